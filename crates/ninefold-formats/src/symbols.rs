//! How a file writes values.

use std::str::FromStr;
use std::sync::Arc;

use ninefold_board::{Shape, ShapeError, Value};

/// How a file writes values. The default is `1`–`9`, then `A`–`P`.
///
/// It is parsed from a list of every symbol in order, such as `0123456789ABCDEF` or `WORD`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Symbols(pub(crate) Alphabet);

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Alphabet {
    /// Up to `digits` digits counted from `first_digit`, then letters from `first_letter`.
    Run(Run),
    /// Decimal numbers from 1.
    Numbers,
    /// The symbols that the user listed.
    Listed(Arc<Vec<char>>),
}

/// Digits from `first_digit` to 9, then letters from `first_letter`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Run {
    first_digit: u8,
    first_letter: u8,
}

impl Run {
    pub(crate) const FROM_ONE: Self = Self { first_digit: 1, first_letter: b'A' };

    /// The symbol of a number, or `.` for 0. It has no branch, so that loops over it vectorise.
    #[inline]
    pub(crate) fn symbol(self, number: u8) -> u8 {
        let place = number.wrapping_add(self.first_digit).wrapping_sub(1);
        let base = if place < 10 { b'0' } else { self.first_letter - 10 };
        if number == 0 { b'.' } else { place.wrapping_add(base) }
    }
}

/// Why a list of symbols cannot be used.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SymbolsError {
    /// A symbol is listed twice, in either case.
    #[error("{0:?} is listed twice")]
    Repeated(char),
    /// A symbol is no letter or digit.
    #[error("{0:?} is neither a letter nor a digit; list each symbol once, as in 0123456789ABCDEF")]
    Unfit(char),
    /// No board has this many values.
    #[error("{0} symbols fit no board: {1}")]
    Count(usize, ShapeError),
}

impl Symbols {
    /// `1`–`9`, then `A`–`P`.
    pub const STANDARD: Self = Self(Alphabet::Run(Run::FROM_ONE));

    /// Decimal numbers from 1.
    pub const NUMBERS: Self = Self(Alphabet::Numbers);

    /// The side of the one board that a list of symbols fits; `None` if they were not listed.
    pub fn side(&self) -> Option<usize> {
        match &self.0 {
            Alphabet::Listed(symbols) => Some(symbols.len()),
            _ => None,
        }
    }

    /// How a value is written. One that a list has no symbol for is written `?`.
    pub fn spell(&self, value: Value) -> String {
        match &self.0 {
            Alphabet::Run(run) => char::from(run.symbol(value.get())).to_string(),
            Alphabet::Numbers => value.get().to_string(),
            Alphabet::Listed(symbols) => symbols.get(value.index()).unwrap_or(&'?').to_string(),
        }
    }
}

impl Default for Symbols {
    fn default() -> Self {
        Self::STANDARD
    }
}

impl FromStr for Symbols {
    type Err = SymbolsError;

    fn from_str(list: &str) -> Result<Self, SymbolsError> {
        let symbols: Vec<char> = list.chars().filter(|&c| c != ',' && c != ' ').collect();
        if let Some(&unfit) = symbols.iter().find(|symbol| !symbol.is_alphanumeric()) {
            return Err(SymbolsError::Unfit(unfit));
        }
        Shape::with_side(symbols.len()).map_err(|why| SymbolsError::Count(symbols.len(), why))?;
        for (index, &symbol) in symbols.iter().enumerate() {
            if symbols[..index].iter().any(|&earlier| same_symbol(earlier, symbol)) {
                return Err(SymbolsError::Repeated(symbol));
            }
        }
        Ok(Self(Alphabet::Listed(Arc::new(symbols))))
    }
}

/// Whether two characters differ in case at most.
pub(crate) fn same_symbol(a: char, b: char) -> bool {
    a == b || a.to_lowercase().eq(b.to_lowercase())
}
