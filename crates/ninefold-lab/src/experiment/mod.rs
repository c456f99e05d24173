//! Running experiments, and the files that hold their results.
//!
//! An experiment is described by a [`Manifest`], and gives one [`RunRecord`] for each puzzle,
//! strategy and run.

mod machine;
mod manifest;
mod record;
mod shard;

pub use machine::Machine;
pub use manifest::{FORMAT_VERSION, Manifest, Options, SetInfo, StrategyInfo, Timing};
pub use record::{RunRecord, RunStatus, SolveRecord};
pub use shard::{Shard, ShardError};
