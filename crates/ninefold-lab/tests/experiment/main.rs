//! Experiments, run through the library.

mod design;
#[cfg(target_os = "linux")]
mod external;
mod faults;
mod fixtures;
mod merging;
mod resuming;
mod timing;
