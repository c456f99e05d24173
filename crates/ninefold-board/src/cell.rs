//! Places on a board.

use std::fmt;

/// A cell of a board, made by its [`Shape`](crate::Shape). Cells are ordered row by row, and
/// everything about them counts from 0. People count from 1, so the first is displayed as `r1c1`.
// One word holds all that a search asks of a cell. From the top: its index, then a byte each for
// the slots of its box, its column and its row.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell(u64);

/// Rows, columns and boxes share one range of slots, in which the latter two start here.
const FIRST_COLUMN: usize = 32;
const FIRST_BOX: usize = 64;

impl Cell {
    pub(crate) fn new(index: usize, row: usize, column: usize, box_index: usize) -> Self {
        let slots = row | (FIRST_COLUMN + column) << 8 | (FIRST_BOX + box_index) << 16;
        Self((index as u64) << 54 | slots as u64)
    }

    /// The slots of its row, its column and its box. Each is under 256.
    #[inline]
    pub(crate) fn unit_slots(self) -> [usize; 3] {
        let [row, column, its_box, ..] = self.0.to_le_bytes();
        [row.into(), column.into(), its_box.into()]
    }

    /// Its place among all cells, row by row.
    #[inline]
    pub fn index(self) -> usize {
        (self.0 >> 54) as usize
    }

    /// Its row, from the top.
    #[inline]
    pub fn row(self) -> usize {
        self.unit_slots()[0]
    }

    /// Its column, from the left.
    #[inline]
    pub fn column(self) -> usize {
        self.unit_slots()[1] - FIRST_COLUMN
    }

    /// Its box; boxes are numbered row by row.
    #[inline]
    pub fn box_index(self) -> usize {
        self.unit_slots()[2] - FIRST_BOX
    }

    /// Its row, its column and its box.
    #[inline]
    pub fn units(self) -> [Unit; 3] {
        [Unit::Row(self.row()), Unit::Column(self.column()), Unit::Box(self.box_index())]
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "r{}c{}", self.row() + 1, self.column() + 1)
    }
}

impl fmt::Debug for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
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
