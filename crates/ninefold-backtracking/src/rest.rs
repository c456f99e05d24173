//! Taking a cell out of the open ones for a while, without allocating.

use std::mem;

use ninefold_board::Cell;

/// The open cells but the one that the search has picked, still row by row.
///
/// The textbook makes a new list at each node. Here all nodes share one: the picked cell moves to
/// the front, the deeper nodes get what follows it, and then it moves back.
///
/// ```text
/// open           a b c d e
/// without(d)     d a b c e
/// cells()          a b c e
/// put_back()     a b c d e
/// ```
pub(crate) struct Rest<'o> {
    /// The cell that was taken out stands first.
    open: &'o mut [Cell],
    /// Where it stood before.
    place: usize,
}

impl<'o> Rest<'o> {
    #[inline]
    pub(crate) fn without(cell: Cell, open: &'o mut [Cell]) -> Self {
        let mut place = 0;
        if open[0] != cell {
            let mut in_hand = cell;
            let is_found = |slot: &mut Cell| {
                mem::swap(slot, &mut in_hand);
                in_hand == cell
            };
            place = open.iter_mut().position(is_found).expect("a cell order chooses an open cell");
        }
        Self { open, place }
    }

    #[inline]
    pub(crate) fn cells(&mut self) -> &mut [Cell] {
        &mut self.open[1..]
    }

    #[inline]
    pub(crate) fn put_back(self) {
        if self.place > 0 {
            self.open[..=self.place].rotate_left(1);
        }
    }
}
