//! The rules of the sweep, on slices. Each `L` here is a yes or no for every puzzle of a block.
//!
//! No candidates are stored. A digit may go in an empty cell if the cell's row and its column are
//! both still allowed for the digit in that box, and no rule rules out more than this can say.

use std::hint::black_box;

use super::slices::Slices;
use crate::bits::{binary, one_hot};
use crate::lanes::Lanes;

/// The cells of a box, by row and column.
type Square<L> = [[L; 3]; 3];

/// Where in one box one digit may go.
#[derive(Clone, Copy)]
struct Lines<L> {
    rows: [L; 3],
    columns: [L; 3],
    /// The digit has no cell yet. If it has, only that cell's row and column are left.
    open: L,
}

/// A block of puzzles part way to their solutions, box by box.
pub(super) struct Block<L> {
    lines: [[Lines<L>; 9]; 9],
    filled: [Square<L>; 9],
}

impl<L: Lanes> Block<L> {
    #[inline(always)]
    pub(super) fn new(numbers: &Slices<L>) -> Self {
        let (none, all) = (L::splat(0), L::splat(u32::MAX));
        let anywhere = Lines { rows: [all; 3], columns: [all; 3], open: all };
        let mut block = Self { lines: [[anywhere; 9]; 9], filled: [[[none; 3]; 3]; 9] };
        for at in 0..9 {
            let mut givens = [[[none; 3]; 3]; 9];
            for (row, column) in CELLS {
                let [ones, twos, fours, eights] = numbers[cell(at, row, column)];
                block.filled[at][row][column] = ones | twos | fours | eights;
                for (givens, holds) in givens.iter_mut().zip(one_hot([ones, twos, fours, eights])) {
                    givens[row][column] = holds;
                }
            }
            for (lines, givens) in block.lines[at].iter_mut().zip(&givens) {
                lines.place(givens);
            }
        }
        block
    }

    /// Applies locked candidates and hidden singles. Returns the puzzles that have filled a cell.
    #[inline(always)]
    pub(super) fn place_hidden_singles(&mut self) -> L {
        let mut gained = L::splat(0);
        for at in 0..9 {
            for digit in 0..9 {
                let lines = self.locked(at, digit);
                // Left in memory, since the registers are too few for it.
                let filled = black_box(&mut self.filled[at]);
                let mut places = lines.crossings();
                for (row, column) in CELLS {
                    places[row][column] = places[row][column] & !(filled[row][column] & lines.open);
                }
                let ([a, b, c], [d, e, f]) = rows_and_columns(&places);
                let open = L::majority(a, b, c) | L::majority(d, e, f);
                let filled = black_box(filled);
                for (row, column) in CELLS {
                    filled[row][column] =
                        filled[row][column] | [a, b, c][row] & !open & [d, e, f][column];
                }
                gained = gained | lines.open & !open;
                self.lines[at][digit] = Lines { rows: [a, b, c], columns: [d, e, f], open };
            }
        }
        gained
    }

    /// Applies naked singles. Returns the puzzles that have filled a cell.
    #[inline(always)]
    pub(super) fn place_naked_singles(&mut self) -> L {
        let mut gained = L::splat(0);
        for (lines, filled) in self.lines.iter_mut().zip(&mut self.filled) {
            let mut singles = *filled;
            for (row, column) in CELLS {
                let [mut once, mut twice] = [L::splat(0); 2];
                for lines in &*lines {
                    let may_go = lines.rows[row] & lines.columns[column];
                    (once, twice) = (once | may_go, twice | once & may_go);
                }
                singles[row][column] = once & !twice & !filled[row][column];
                filled[row][column] = filled[row][column] | singles[row][column];
                gained = gained | singles[row][column];
            }
            for lines in lines {
                let mut places = lines.crossings();
                for (row, column) in CELLS {
                    places[row][column] = places[row][column] & singles[row][column];
                }
                lines.place(&places);
            }
        }
        gained
    }

    /// The puzzles with an empty cell.
    #[inline(always)]
    pub(super) fn unfinished(&self) -> L {
        let mut full = L::splat(u32::MAX);
        for &filled in self.filled.as_flattened().as_flattened() {
            full = full & filled;
        }
        !full
    }

    /// Adds the digits that have been placed to the givens, and returns the puzzles that are solved.
    /// A digit that clashes with another is left with no line, so its cell stays without a digit.
    #[inline(always)]
    pub(super) fn fill_in(&self, numbers: &mut Slices<L>) -> L {
        let mut solved = L::splat(u32::MAX);
        for at in 0..9 {
            let mut placed = self.lines[at];
            for (digit, placed) in placed.iter_mut().enumerate() {
                *placed = self.locked(at, digit);
                for row in &mut placed.rows {
                    *row = *row & !placed.open;
                }
            }
            for (row, column) in CELLS {
                let mut holds = [solved; 9];
                for (holds, placed) in holds.iter_mut().zip(&placed) {
                    *holds = placed.rows[row] & placed.columns[column];
                }
                let [ones, twos, fours, eights] = binary(holds);
                solved = solved & (ones | twos | fours | eights);
                let number = &mut numbers[cell(at, row, column)];
                *number =
                    [number[0] | ones, number[1] | twos, number[2] | fours, number[3] | eights];
            }
        }
        solved
    }

    /// A digit's lines in a box, after the permutation filter along its band and its stack.
    #[inline(always)]
    fn locked(&self, at: usize, digit: usize) -> Lines<L> {
        let (band, stack) = (at / 3 * 3, at % 3);
        let left = &self.lines[band + (at + 1) % 3][digit].rows;
        let right = &self.lines[band + (at + 2) % 3][digit].rows;
        let above = &self.lines[(band + 3) % 9 + stack][digit].columns;
        let below = &self.lines[(band + 6) % 9 + stack][digit].columns;
        let mut lines = self.lines[at][digit];
        for (line, a, b) in OTHERS {
            lines.rows[line] = lines.rows[line] & (left[a] & right[b] | left[b] & right[a]);
            lines.columns[line] = lines.columns[line] & (above[a] & below[b] | above[b] & below[a]);
        }
        lines
    }
}

impl<L: Lanes> Lines<L> {
    #[inline(always)]
    fn crossings(&self) -> Square<L> {
        let mut cells = [self.rows; 3];
        for (row, column) in CELLS {
            cells[row][column] = self.rows[row] & self.columns[column];
        }
        cells
    }

    /// Puts the digit in these cells. Two in one puzzle leave it no row or no column.
    #[inline(always)]
    fn place(&mut self, cells: &Square<L>) {
        let (rows, columns) = rows_and_columns(cells);
        for (line, a, b) in OTHERS {
            self.rows[line] = self.rows[line] & !(rows[a] | rows[b]);
            self.columns[line] = self.columns[line] & !(columns[a] | columns[b]);
        }
        self.open = self.open & !(rows[0] | rows[1] | rows[2]);
    }
}

const CELLS: [(usize, usize); 9] =
    [(0, 0), (0, 1), (0, 2), (1, 0), (1, 1), (1, 2), (2, 0), (2, 1), (2, 2)];

/// Each line of a box, and the other two.
const OTHERS: [(usize, usize, usize); 3] = [(0, 1, 2), (1, 0, 2), (2, 0, 1)];

#[inline(always)]
fn cell(its_box: usize, row: usize, column: usize) -> usize {
    its_box / 3 * 27 + its_box % 3 * 3 + row * 9 + column
}

/// Whether each row, and each column, has any of these cells.
#[inline(always)]
fn rows_and_columns<L: Lanes>(&[[a, b, c], [d, e, f], [g, h, i]]: &Square<L>) -> ([L; 3], [L; 3]) {
    ([a | b | c, d | e | f, g | h | i], [a | d | g, b | e | h, c | f | i])
}
