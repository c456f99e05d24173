//! The value order by how often a value stands on the board.

use ninefold_backtracking::{Inference, State, ValueOrder, Values};
use ninefold_board::{Cell, OutOfBudget};

/// First the value that the fewest cells hold, givens included.
#[derive(Clone, Copy, Debug, Default)]
pub struct LeastUsed;

impl<I: Inference> ValueOrder<I> for LeastUsed {
    fn order(&mut self, state: &mut State<I>, cell: Cell) -> Result<Values, OutOfBudget> {
        let board = state.board();
        let cells = board.shape().cells();
        let uses = |value| cells.iter().filter(|&&other| board.get(other) == Some(value)).count();
        Ok(Values::sorted_by_key(state.domain(cell), uses))
    }
}
