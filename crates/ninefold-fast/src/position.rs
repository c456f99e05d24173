//! A puzzle part way to its solution, in scalar words and in vectors.

use ninefold_board::{Candidates, Cell, Grid};

use crate::bits::Cells;
use crate::lanes::Lanes;

/// A puzzle part way to its solution.
#[derive(Clone, Copy, Default)]
pub(crate) struct Position {
    /// For each digit, the cells where it may go.
    pub(crate) places: [Cells<u32>; 9],
    /// The cells with more than one candidate.
    pub(crate) open: Cells<u32>,
}

impl Position {
    /// A 9×9 puzzle in which each empty cell has its marks, or every digit where those run out.
    pub(crate) fn of(puzzle: &Grid, marks: &[Candidates]) -> Self {
        let (mut position, all) = (Self::default(), puzzle.shape().values());
        for &cell in puzzle.shape().cells() {
            let (row, bit) = word_and_bit(cell);
            let candidates = puzzle.get(cell).map(Candidates::only).unwrap_or_else(|| {
                // The first sweep closes the cell if it has but one mark.
                position.open[row] |= bit;
                marks.get(cell.index()).map_or(all, |&marks| marks & all)
            });
            candidates.iter().for_each(|digit| position.places[digit.index()][row] |= bit);
        }
        position
    }
}

/// Where a cell is in a set of [`Cells`].
#[inline(always)]
pub(crate) fn word_and_bit(cell: Cell) -> (usize, u32) {
    (cell.row() % 3, 1 << (cell.row() / 3 * 9 + cell.column()))
}

/// The positions being swept, each in a *slot*. The nine digits form three *trios*, and `WIDTH` is
/// the number of vectors that one word of a trio takes up:
///
/// - [`BATCH`]: each digit has a vector of its own, and each lane is a slot.
/// - [`SOLO`]: a trio shares the first three lanes of one vector, and there is one slot.
pub(crate) struct Slots<L, const WIDTH: usize> {
    pub(crate) trios: [[Cells<L>; WIDTH]; 3],
    pub(crate) open: Cells<L>,
    /// The sum of a slot's 27 words, which cannot overflow, after its last sweep. 0 before its first.
    pub(crate) checksum: L,
}

pub(crate) const BATCH: usize = 3;
pub(crate) const SOLO: usize = 1;

impl<L: Lanes, const WIDTH: usize> Slots<L, WIDTH> {
    pub(crate) const COUNT: usize = if WIDTH == SOLO { 1 } else { L::COUNT };

    #[inline(always)]
    pub(crate) fn new() -> Self {
        let none = [L::splat(0); 3];
        Self { trios: [[none; WIDTH]; 3], open: none, checksum: L::splat(0) }
    }

    /// A trio's three words, each in a vector of its own. Solo, they are in order only in lane 0,
    /// but their sum or union is the same in all three lanes.
    #[inline(always)]
    pub(crate) fn members(trio: &[Cells<L>; WIDTH], row: usize) -> [L; 3] {
        if WIDTH == SOLO {
            let rotated = trio[0][row].rotate_first_three();
            [trio[0][row], rotated, rotated.rotate_first_three()]
        } else {
            [trio[0][row], trio[1][row], trio[2][row]]
        }
    }

    /// A bit for each slot, set if any of its lanes is not 0.
    #[inline(always)]
    pub(crate) fn nonzero(word: L) -> u32 {
        let lanes = !word.zero_lanes();
        if WIDTH == SOLO { u32::from(lanes & 0b111 != 0) } else { lanes }
    }

    /// One word of the cells where a digit may go.
    #[inline(always)]
    pub(crate) fn places(&mut self, slot: usize, digit: usize, row: usize) -> &mut u32 {
        let (vector, lane) = if WIDTH == SOLO { (digit / 3, digit % 3) } else { (digit, slot) };
        &mut self.trios.as_flattened_mut()[vector][row].words_mut()[lane]
    }

    #[inline(always)]
    pub(crate) fn set_open(&mut self, slot: usize, row: usize, open: u32) {
        if WIDTH == SOLO {
            self.open[row] = L::splat(open);
        } else {
            self.open[row].words_mut()[slot] = open;
        }
    }

    #[inline(always)]
    pub(crate) fn save(&mut self, slot: usize, position: &mut Position) {
        for row in 0..3 {
            for digit in 0..9 {
                position.places[digit][row] = *self.places(slot, digit, row);
            }
            position.open[row] = self.open[row].words()[slot];
        }
    }

    #[inline(always)]
    pub(crate) fn restore(&mut self, slot: usize, position: &Position) {
        for row in 0..3 {
            for digit in 0..9 {
                *self.places(slot, digit, row) = position.places[digit][row];
            }
            self.set_open(slot, row, position.open[row]);
        }
    }
}
