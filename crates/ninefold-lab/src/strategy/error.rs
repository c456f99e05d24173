//! What can be wrong with a spec.

use super::{Key, PRESETS, Preset};

/// Why some text names no strategy. Each message lists what would be valid.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SpecError {
    /// No strategy has this name.
    #[error("there is no strategy {0:?}; the strategies are {names}", names = list(PRESETS.iter().map(|p| p.name)))]
    Name(String),
    /// An option is not `key=value`.
    #[error("{0:?} is not key=value; a spec looks like ac3:queue=mrv,search=off")]
    Syntax(String),
    /// The strategy has no such key.
    #[error("{} has no key {key:?}; {}", preset.name, keys_of(preset))]
    #[non_exhaustive]
    Key {
        /// The strategy.
        preset: &'static Preset,
        /// The key as it was typed.
        key: String,
    },
    /// A key stands twice.
    #[error("the key {0} is given twice")]
    Repeated(&'static str),
    /// A value is out of its key's range.
    #[error("{value:?} is no value of {}:{}; it takes {}", preset.name, key.name, key.range)]
    #[non_exhaustive]
    Value {
        /// The strategy.
        preset: &'static Preset,
        /// The key.
        key: &'static Key,
        /// The value as it was typed.
        value: String,
    },
    /// An author's program had no such option.
    #[error("{cause} does not go with {key}={value}; there {key} takes {}", valid.join(", "))]
    #[non_exhaustive]
    Combination {
        /// The `key=value` that rules it out.
        cause: String,
        /// The key.
        key: &'static str,
        /// Its value.
        value: String,
        /// The values that the key takes there.
        valid: &'static [&'static str],
    },
    /// A sweep stands where one strategy is needed.
    #[error("{0:?} sweeps several strategies with `|`, but only one can be used here")]
    Sweep(String),
    /// A sweep has more combinations than this limit.
    #[error("the sweep is past the limit of {0} strategies")]
    SweepTooLarge(usize),
}

fn keys_of(preset: &Preset) -> String {
    match preset.keys {
        [] => "it takes no options".to_owned(),
        keys => format!("its keys are {}", list(keys.iter().map(|key| key.name))),
    }
}

fn list(words: impl Iterator<Item = &'static str>) -> String {
    words.collect::<Vec<_>>().join(", ")
}

/// Why a valid strategy cannot be run as asked.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SolverError {
    /// `NINEFOLD_SIMD` names an instruction set that cannot be used.
    #[error(transparent)]
    Simd(#[from] ninefold_fast::SimdError),
    /// The strategy was asked to count solutions, which only some can.
    #[error("{0} cannot count solutions; use auto, fast or sat")]
    CannotCount(String),
}
