//! What each cell and each unit of a board holds, as bits.

use crate::{Candidates, Cell, Grid, Value};

/// Marks a given, above the bit of any value.
const GIVEN: u32 = 1 << 31;

/// The lengths of the arrays spare every bounds check: a cell's index has ten bits, and a unit's
/// slot eight.
pub(crate) struct Contents {
    /// The bit of each cell's value, or 0.
    cells: [u32; 1024],
    /// The values that each row, column and box lacks.
    missing: [Candidates; 256],
}

impl Contents {
    pub(crate) fn of(puzzle: &Grid) -> Self {
        let mut contents = Self { cells: [0; _], missing: [puzzle.shape().values(); _] };
        for (cell, value) in puzzle.filled() {
            contents.insert(cell, value);
            *contents.cell_mut(cell) |= GIVEN;
        }
        contents
    }

    #[inline]
    pub(crate) fn get(&self, cell: Cell) -> Option<Value> {
        Value::from_bit(self.cell(cell) & !GIVEN)
    }

    #[inline]
    pub(crate) fn is_empty(&self, cell: Cell) -> bool {
        self.cell(cell) == 0
    }

    #[inline]
    pub(crate) fn is_given(&self, cell: Cell) -> bool {
        self.cell(cell) & GIVEN != 0
    }

    #[inline]
    pub(crate) fn empty_among(&self, cells: &'static [Cell]) -> impl Iterator<Item = Cell> {
        cells.iter().copied().filter(|&cell| self.is_empty(cell))
    }

    #[inline]
    pub(crate) fn legal(&self, cell: Cell) -> Candidates {
        let [row, column, its_box] = cell.unit_slots().map(|slot| self.missing[slot]);
        row & column & its_box
    }

    /// The values that a cell's row, column and box lack, added up.
    #[inline]
    pub(crate) fn missing_around(&self, cell: Cell) -> usize {
        cell.unit_slots().iter().map(|&slot| self.missing[slot].len()).sum()
    }

    #[inline]
    pub(crate) fn insert(&mut self, cell: Cell, value: Value) {
        *self.cell_mut(cell) = value.bit();
        self.toggle(cell, value);
    }

    #[inline]
    pub(crate) fn delete(&mut self, cell: Cell, value: Value) {
        *self.cell_mut(cell) = 0;
        self.toggle(cell, value);
    }

    /// Flipping a bit, rather than setting and clearing it, keeps it right once a clash is undone.
    #[inline]
    fn toggle(&mut self, cell: Cell, value: Value) {
        for slot in cell.unit_slots() {
            self.missing[slot] ^= Candidates::only(value);
        }
    }

    #[inline]
    fn cell(&self, cell: Cell) -> u32 {
        self.cells[cell.index()]
    }

    #[inline]
    fn cell_mut(&mut self, cell: Cell) -> &mut u32 {
        &mut self.cells[cell.index()]
    }
}
