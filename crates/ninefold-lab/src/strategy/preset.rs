//! The rows of the strategy table.

use std::fmt;

/// A strategy's name, with the keys that it takes.
#[derive(Debug)]
#[non_exhaustive]
pub struct Preset {
    /// What a spec starts with.
    pub name: &'static str,
    /// What it does, in one plain sentence.
    pub summary: &'static str,
    /// The keys that it takes, each with this preset's default.
    pub keys: &'static [Key],
    pub(super) family: Family,
}

/// What kind of solver a preset is put together as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Family {
    TreeSearch,
    Annealing,
    Fast,
    Sat,
    Auto,
}

/// One option of a strategy.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Key {
    /// What stands before the `=`.
    pub name: &'static str,
    /// What it decides.
    pub help: &'static str,
    /// The values that it takes.
    pub range: Range,
    /// Its value when a spec gives none.
    pub default: &'static str,
}

/// The values that a key takes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Range {
    /// One of these words.
    Choices(&'static [Choice]),
    /// A number above 0, and no more than this.
    Positive(f64),
    /// A whole number from 0.
    Count,
}

/// A word that a key takes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Choice {
    /// What stands after the `=`.
    pub word: &'static str,
    /// What it means.
    pub help: &'static str,
    /// The keys that take only some of their values beside this word, with those values.
    pub only_with: &'static [(&'static str, &'static [&'static str])],
}

impl Preset {
    pub(super) fn key(&self, name: &str) -> Option<&'static Key> {
        self.keys.iter().find(|key| key.name.eq_ignore_ascii_case(name))
    }
}

impl Range {
    /// The words, or none for a number.
    pub fn choices(&self) -> &'static [Choice] {
        match self {
            Self::Choices(choices) => choices,
            Self::Positive(_) | Self::Count => &[],
        }
    }

    pub(super) fn choice(&self, word: &str) -> Option<&'static Choice> {
        self.choices().iter().find(|choice| choice.word.eq_ignore_ascii_case(word))
    }

    /// The one spelling of a value, if it is in range.
    pub(super) fn normalise(&self, value: &str) -> Option<String> {
        match *self {
            Self::Choices(_) => self.choice(value).map(|choice| choice.word.to_owned()),
            Self::Positive(most) => {
                let number = value.parse().ok().filter(|&n: &f64| n > 0.0 && n <= most);
                number.map(|number| number.to_string())
            }
            Self::Count => value.parse().ok().map(|count: u64| count.to_string()),
        }
    }
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Choices(choices) => f.write_str(
                &choices.iter().map(|choice| choice.word).collect::<Vec<_>>().join(", "),
            ),
            Self::Positive(f64::MAX) => f.write_str("a number above 0"),
            Self::Positive(most) => write!(f, "a number above 0 and at most {most}"),
            Self::Count => f.write_str("a whole number from 0"),
        }
    }
}
