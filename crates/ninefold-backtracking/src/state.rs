//! What a cell order or a value order can see of the search.

use ninefold_board::{Board, Candidates, Cell};

use crate::Inference;
use crate::least::least_then;

/// The search at one node: the board, the cells still to assign and their domains.
pub struct State<'s, 'b, I> {
    board: &'s mut Board<'b>,
    inference: &'s I,
    open: &'s [Cell],
}

impl<'s, 'b, I: Inference> State<'s, 'b, I> {
    #[inline]
    pub(crate) fn new(board: &'s mut Board<'b>, inference: &'s I, open: &'s [Cell]) -> Self {
        Self { board, inference, open }
    }

    /// The board as it stands.
    #[inline]
    pub fn board(&self) -> &Board<'b> {
        self.board
    }

    /// The board, to probe with counted actions. Whoever probes leaves it as it was.
    #[inline]
    pub fn board_mut(&mut self) -> &mut Board<'b> {
        self.board
    }

    /// The inference, for an order that is written to go with it.
    #[inline]
    pub fn inference(&self) -> &I {
        self.inference
    }

    /// The cells that the search has yet to assign, row by row.
    #[inline]
    pub fn open(&self) -> &[Cell] {
        self.open
    }

    /// The values that an open cell may still take.
    #[inline]
    pub fn domain(&self, cell: Cell) -> Candidates {
        self.inference.domain(self.board, cell)
    }

    /// The open cell with the least key. A tie goes to the first.
    #[inline]
    pub fn open_with_least<K: Ord>(&self, mut key: impl FnMut(Cell) -> K) -> Option<Cell> {
        self.open().iter().copied().min_by_key(|&cell| key(cell))
    }

    /// Of the open cells with the least size, the one with the least key. A tie goes to the first.
    /// The key is worked out only for cells that tie, so it may be dear.
    #[inline]
    pub fn open_with_least_then<K: Ord>(
        &self,
        size: impl Fn(Cell) -> usize,
        key: impl Fn(Cell) -> K,
    ) -> Option<Cell> {
        least_then(self.open, size, key)
    }
}
