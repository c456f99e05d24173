//! What a reader is told, for files that cannot be told by themselves.

use ninefold_board::Shape;

use crate::Symbols;

/// What a [`Reader`](crate::Reader) is told. By default it tells everything from the content.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The side of every board.
    pub side: Option<usize>,
    /// The shape of every board, which settles its boxes as well as its side.
    pub shape: Option<Shape>,
    /// The symbols of every puzzle.
    pub symbols: Option<Symbols>,
    /// The table column or JSON key that holds the puzzles.
    pub column: Option<String>,
}
