//! Naming a strategy and its options.
//!
//! A spec is `name` or `name:key=value,key=value`. [`PRESETS`] is the one table of what may stand
//! there; parsing, error messages and the reference all come from it.
//!
//! ```
//! use ninefold_lab::strategy::Strategy;
//!
//! let strategy: Strategy = "heuristics:infer=mac".parse()?;
//! assert_eq!(strategy.option("cell"), Some("mrv-degree"));
//! let outcome = strategy.solver()?.solve(&"1.....2..3.....4".parse()?);
//! assert!(outcome.solution().is_some());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod assemble;
mod auto;
mod error;
mod general;
mod orders;
mod parse;
mod preset;
mod sentence;
mod spec;
mod table;

pub use error::{SolverError, SpecError};
pub use preset::{Choice, Key, Preset, Range};
pub use spec::Strategy;
pub use table::PRESETS;
