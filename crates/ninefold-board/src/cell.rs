//! Places on a board.

use std::fmt;

/// A cell of a board, made by its [`Shape`](crate::Shape). Cells are ordered row by row, and
/// everything about them counts from 0. People count from 1, so the first is displayed as `r1c1`.
// Aligned to eight bytes so that a cell is copied and compared as one word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(align(8))]
pub struct Cell {
    pub(crate) index: u16,
    pub(crate) row: u8,
    pub(crate) column: u8,
    pub(crate) box_index: u8,
}

impl Cell {
    /// Its place among all cells, row by row.
    #[inline]
    pub fn index(self) -> usize {
        usize::from(self.index)
    }

    /// Its row, from the top.
    #[inline]
    pub fn row(self) -> usize {
        usize::from(self.row)
    }

    /// Its column, from the left.
    #[inline]
    pub fn column(self) -> usize {
        usize::from(self.column)
    }

    /// Its box; boxes are numbered row by row.
    #[inline]
    pub fn box_index(self) -> usize {
        usize::from(self.box_index)
    }

    /// Its row, its column and its box.
    #[inline]
    pub fn units(self) -> [Unit; 3] {
        [Unit::Row(self.row()), Unit::Column(self.column()), Unit::Box(self.box_index())]
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "r{}c{}", self.row + 1, self.column + 1)
    }
}

/// A group of cells that must hold each value once, with its number from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Unit {
    /// A row, from the top.
    Row(usize),
    /// A column, from the left.
    Column(usize),
    /// A box; boxes are numbered row by row.
    Box(usize),
}

impl fmt::Display for Unit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Row(index) => write!(f, "row {}", index + 1),
            Self::Column(index) => write!(f, "column {}", index + 1),
            Self::Box(index) => write!(f, "box {}", index + 1),
        }
    }
}
