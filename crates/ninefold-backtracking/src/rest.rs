//! Taking a cell out of the open ones for a while, without allocating.

use ninefold_board::Cell;

/// The open cells but one, still row by row.
pub(crate) struct Rest<'o> {
    /// The cell that was taken out stands first.
    open: &'o mut [Cell],
    place: usize,
}

impl<'o> Rest<'o> {
    #[inline]
    pub(crate) fn without(cell: Cell, open: &'o mut [Cell]) -> Self {
        let mut place = 0;
        if open[0] != cell {
            place = open.binary_search(&cell).expect("a cell order chooses an open cell");
            open[..=place].rotate_right(1);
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
