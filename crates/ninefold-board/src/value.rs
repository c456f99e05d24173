//! What a cell holds.

use std::fmt;
use std::num::NonZeroU8;

use crate::Shape;

const SYMBOLS: &[u8; Shape::MAX_SIDE] = b"123456789ABCDEFGHIJKLMNOP";

/// A value from 1 to 25. It is displayed as its symbol: `1`–`9`, then `A`–`P`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Value(NonZeroU8);

impl Value {
    /// The value with this number, if it is from 1 to 25.
    #[inline]
    pub fn new(number: u8) -> Option<Self> {
        NonZeroU8::new(number).filter(|_| usize::from(number) <= Shape::MAX_SIDE).map(Self)
    }

    /// The value that a symbol of either case stands for.
    #[inline]
    pub fn from_symbol(symbol: char) -> Option<Self> {
        Self::new(symbol.to_digit(36)? as u8)
    }

    #[inline]
    pub(crate) fn from_index(index: u8) -> Self {
        Self(NonZeroU8::MIN.saturating_add(index))
    }

    /// The number, from 1.
    #[inline]
    pub fn get(self) -> u8 {
        self.0.get()
    }

    /// The number less one, to index a table with.
    #[inline]
    pub fn index(self) -> usize {
        usize::from(self.get() - 1)
    }

    /// `1`–`9`, then `A`–`P`.
    #[inline]
    pub fn symbol(self) -> char {
        char::from(SYMBOLS[self.index()])
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.symbol().fmt(f)
    }
}
