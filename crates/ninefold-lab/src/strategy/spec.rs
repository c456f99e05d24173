//! A strategy with its options.

use std::fmt;

use super::preset::Family;
use super::{Key, PRESETS, Preset};

/// A valid spec. It is displayed with the options that were given, in their order.
/// Two are equal if they have one name and, with the defaults filled in, the same options.
#[derive(Clone, Debug)]
pub struct Strategy {
    preset: &'static Preset,
    given: Vec<(&'static str, String)>,
}

impl Strategy {
    pub(super) fn of(preset: &'static Preset) -> Self {
        Self { preset, given: Vec::new() }
    }

    pub(super) fn with(&self, key: &'static Key, value: &str) -> Self {
        let mut strategy = self.clone();
        strategy.given.push((key.name, value.to_owned()));
        strategy
    }

    /// Backtracking, forward checking, AC-3, the heuristics and annealing, with their defaults.
    pub fn classic() -> Vec<Self> {
        PRESETS.iter().map(Self::of).filter(Self::keeps_actions).collect()
    }

    /// Its row of the table.
    pub fn preset(&self) -> &'static Preset {
        self.preset
    }

    /// What the spec starts with.
    pub fn name(&self) -> &'static str {
        self.preset.name
    }

    /// The keys and values that the spec gave, in its order.
    pub fn options(&self) -> impl Iterator<Item = (&'static str, &str)> {
        self.given.iter().map(|(key, value)| (*key, value.as_str()))
    }

    /// A key's value, given or by default; `None` if the strategy has no such key.
    pub fn option(&self, key: &str) -> Option<&str> {
        let key = self.preset.key(key)?;
        Some(
            self.options()
                .find(|&(given, _)| given == key.name)
                .map_or(key.default, |(_, value)| value),
        )
    }

    pub(super) fn word(&self, key: &str) -> &str {
        self.option(key).unwrap_or_default()
    }

    /// Whether it works through counted inserts and deletes, which an observer can watch.
    pub fn keeps_actions(&self) -> bool {
        matches!(self.preset.family, Family::TreeSearch | Family::Annealing)
    }
}

impl PartialEq for Strategy {
    fn eq(&self, other: &Self) -> bool {
        let agree = |key: &Key| self.option(key.name) == other.option(key.name);
        self.name() == other.name() && self.preset.keys.iter().all(agree)
    }
}

impl Eq for Strategy {}

impl fmt::Display for Strategy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let options: Vec<String> =
            self.options().map(|(key, value)| format!("{key}={value}")).collect();
        match options.as_slice() {
            [] => f.pad(self.name()),
            _ => f.pad(&format!("{}:{}", self.name(), options.join(","))),
        }
    }
}
