//! The short cut for what large files hold: 81 digits and dots in which nothing clashes.
//!
//! Whatever it declines goes through the general stages, which would read the rest the same way.

use ninefold_board::{Grid, Shape};

use crate::{Puzzle, Symbols};

/// The cells of a classic puzzle.
pub(crate) const CELLS: usize = 81;

// A unit is checked by adding up a word for each of its cells. The word is a row of four-bit
// counters, none of which nine cells can overflow:
//
//     other  dot  9  8  7  6  5  4  3  2  1  0
const ZEROS: u64 = 0xF;
const REPEATED_VALUES: u64 = 0xEE_EEEE_EEE0;
const DOTS: u64 = 0xF << 40;
const OTHERS: u64 = 0xF << 44;

static COUNTERS: [u64; 256] = {
    let mut counters = [1 << 44; 256];
    counters[b'.' as usize] = 1 << 40;
    let mut digit = 0;
    while digit <= 9 {
        counters[b'0' as usize + digit] = 1 << (4 * digit);
        digit += 1;
    }
    counters
};

/// The puzzle that `text` is, if it is a plain and valid one.
// Inlined so that the grid is built where it is needed, and not copied there.
#[inline(always)]
pub(crate) fn read(text: &[u8]) -> Option<Puzzle> {
    let cells: &[u8; CELLS] = text.try_into().ok()?;
    let seen = counts_of_all_units(cells);
    let mixes_blanks = seen & ZEROS != 0 && seen & DOTS != 0;
    if seen & (REPEATED_VALUES | OTHERS) != 0 || mixes_blanks {
        return None;
    }
    let mut numbers = *cells;
    for number in &mut numbers {
        *number = number.saturating_sub(b'0');
    }
    let grid = Grid::from_numbers(Shape::CLASSIC, &numbers).ok()?;
    Some(Puzzle { grid, symbols: Symbols::STANDARD })
}

/// The digits and dots of a classic grid's numbers.
#[inline]
pub(crate) fn spell(mut numbers: [u8; CELLS]) -> [u8; CELLS] {
    for number in &mut numbers {
        *number += if *number == 0 { b'.' } else { b'0' };
    }
    numbers
}

/// The counters of all 27 units, joined by `|`.
#[inline]
fn counts_of_all_units(cells: &[u8; CELLS]) -> u64 {
    let mut seen = 0;
    let mut columns = [0; 9];
    for band in cells.as_chunks::<27>().0 {
        let mut boxes = [0; 3];
        for row in band.as_chunks::<9>().0 {
            let mut thirds = [0; 3];
            for (column, &cell) in row.iter().enumerate() {
                let counter = COUNTERS[usize::from(cell)];
                columns[column] += counter;
                thirds[column / 3] += counter;
            }
            seen |= thirds[0] + thirds[1] + thirds[2];
            boxes = [boxes[0] + thirds[0], boxes[1] + thirds[1], boxes[2] + thirds[2]];
        }
        seen |= boxes[0] | boxes[1] | boxes[2];
    }
    columns.into_iter().fold(seen, |seen, column| seen | column)
}
