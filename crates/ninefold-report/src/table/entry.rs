//! What stands in one place of a table.

use crate::Quantity;
use crate::text::printable;

/// How an entry stands out. No format relies on colour alone: the text must say it too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tone {
    /// It does not.
    #[default]
    Plain,
    /// Bold, as for the best of a column.
    Strong,
    /// Faint.
    Muted,
    /// Green, where there is colour.
    Good,
    /// Red, where there is colour.
    Bad,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Text,
    Number(f64),
    Missing,
}

/// What stands in one place of a table: text, a number or nothing.
///
/// A number is shown rounded, but is sorted and written to CSV in full.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub(super) shown: String,
    pub(super) kind: Kind,
    pub(super) tone: Tone,
}

impl Entry {
    /// Text, which every format keeps as text.
    pub fn text(text: impl AsRef<str>) -> Self {
        Self { shown: printable(text.as_ref()), kind: Kind::Text, tone: Tone::Plain }
    }

    /// A number, or a dash if there is none.
    pub fn number(quantity: Quantity, value: impl Into<Option<f64>>) -> Self {
        match value.into().filter(|value| value.is_finite()) {
            Some(value) => Self { kind: Kind::Number(value), ..Self::text(quantity.format(value)) },
            None => Self::missing(),
        }
    }

    /// A count, or a dash if there is none.
    pub fn count(count: impl Into<Option<u64>>) -> Self {
        Self::number(Quantity::Count, count.into().map(|count| count as f64))
    }

    /// A dash, which sorts last and is an empty field in CSV.
    pub fn missing() -> Self {
        Self { kind: Kind::Missing, ..Self::text("–") }
    }

    /// Shows this text, and keeps the number for sorting and for CSV.
    #[must_use]
    pub fn shown_as(self, text: impl AsRef<str>) -> Self {
        Self { shown: printable(text.as_ref()), ..self }
    }

    /// Makes it stand out.
    #[must_use]
    pub fn with_tone(self, tone: Tone) -> Self {
        Self { tone, ..self }
    }

    pub(super) fn value(&self) -> Option<f64> {
        match self.kind {
            Kind::Number(value) => Some(value),
            Kind::Text | Kind::Missing => None,
        }
    }
}
