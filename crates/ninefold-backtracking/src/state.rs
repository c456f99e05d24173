//! What a cell order or a value order can see of the search.

use ninefold_board::{Board, Candidates, Cell, OutOfBudget, Value};

use crate::Inference;

/// The search at one node: the board, the cells still to assign and their domains.
pub struct State<'s, 'b, I> {
    board: &'s mut Board<'b>,
    inference: I,
    /// The assigned variables in the order they were taken, then the open ones row by row.
    variables: Vec<Cell>,
    depth: usize,
}

impl<'s, 'b, I: Inference> State<'s, 'b, I> {
    pub(crate) fn new(board: &'s mut Board<'b>, inference: I) -> Self {
        Self { variables: inference.variables(board), board, inference, depth: 0 }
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
        &self.inference
    }

    /// The cells that the search has yet to assign, row by row.
    #[inline]
    pub fn open(&self) -> &[Cell] {
        &self.variables[self.depth..]
    }

    /// The cells that the search has assigned, the earliest first.
    #[inline]
    pub fn assigned(&self) -> &[Cell] {
        &self.variables[..self.depth]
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

    #[inline]
    pub(crate) fn assign(&mut self, cell: Cell, value: Value) -> Result<(), OutOfBudget> {
        if self.variables[self.depth] != cell {
            let skipped = self.open().partition_point(|open| open.index() < cell.index());
            self.variables[self.depth..=self.depth + skipped].rotate_right(1);
        }
        self.depth += 1;
        self.inference.assign(self.board, cell, value)
    }

    #[inline]
    pub(crate) fn infer(&mut self, cell: Cell, value: Value) -> Result<bool, OutOfBudget> {
        self.inference.propagate(self.board, cell, value)
    }

    #[inline]
    pub(crate) fn unassign(&mut self, cell: Cell) -> Result<(), OutOfBudget> {
        if self.open().first().is_some_and(|open| open.index() < cell.index()) {
            let skipped = self.open().partition_point(|open| open.index() < cell.index());
            self.variables[self.depth - 1..self.depth + skipped].rotate_left(1);
        }
        self.depth -= 1;
        self.inference.undo();
        self.inference.unassign(self.board, cell)
    }
}
