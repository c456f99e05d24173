//! The textbook inference.

use ninefold_backtracking::Inference;
use ninefold_board::{Board, Cell, OutOfBudget, Value};

/// The inference that finds a contradiction when an insert leaves an empty peer with no value.
///
/// The textbook removes the value from each peer's domain and restores it on the way back.
/// The board's legal values are those very domains, so there is nothing to store or undo.
#[derive(Clone, Copy, Debug, Default)]
pub struct Forward;

impl Inference for Forward {
    #[inline]
    fn propagate(
        &mut self,
        board: &mut Board<'_>,
        cell: Cell,
        _value: Value,
    ) -> Result<bool, OutOfBudget> {
        Ok(board.empty_peers(cell).all(|peer| !board.legal(peer).is_empty()))
    }
}
