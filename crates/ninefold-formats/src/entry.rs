//! What a reader gives for each puzzle.

use ninefold_board::Grid;

use crate::{Invalid, Symbols};

/// One puzzle's place in a file, and what stands there.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// The line on which the puzzle starts, from 1.
    pub line: u64,
    /// How many earlier puzzles start on the same line, as they may in JSON.
    pub earlier_on_line: u32,
    /// The puzzle, whose givens do not clash, or why there is none.
    pub puzzle: Result<Puzzle, Invalid>,
}

impl Entry {
    #[inline]
    pub(crate) fn new(line: u64, puzzle: Result<Puzzle, Invalid>) -> Self {
        Self { line, earlier_on_line: 0, puzzle }
    }

    /// The grid, if one could be read, even if its givens clash.
    #[inline]
    pub fn grid(&self) -> Option<&Grid> {
        self.puzzle.as_ref().map_or_else(Invalid::grid, |puzzle| Some(&puzzle.grid))
    }
}

/// A grid, and the symbols in which its file wrote it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Puzzle {
    /// The givens.
    pub grid: Grid,
    /// The symbols to answer in.
    pub symbols: Symbols,
}
