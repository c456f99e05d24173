//! The second plug-in point: the order in which a cell's values are tried.

use ninefold_board::{Cell, OutOfBudget};

use crate::{Inference, State, Values};

/// Orders the values of the cell that the search has picked. Most orders go with any inference `I`.
pub trait ValueOrder<I> {
    /// Every value of the cell's [domain](State::domain), in the order to try them.
    ///
    /// # Errors
    /// If the budget runs out while the order probes the board.
    fn order(&mut self, state: &mut State<I>, cell: Cell) -> Result<Values, OutOfBudget>;
}

/// The smallest value first.
#[derive(Clone, Copy, Debug, Default)]
pub struct Ascending;

impl<I: Inference> ValueOrder<I> for Ascending {
    #[inline]
    fn order(&mut self, state: &mut State<I>, cell: Cell) -> Result<Values, OutOfBudget> {
        Ok(Values::ascending(state.domain(cell)))
    }
}

/// The largest value first.
#[derive(Clone, Copy, Debug, Default)]
pub struct Descending;

impl<I: Inference> ValueOrder<I> for Descending {
    #[inline]
    fn order(&mut self, state: &mut State<I>, cell: Cell) -> Result<Values, OutOfBudget> {
        Ok(Values::descending(state.domain(cell)))
    }
}

impl<I> ValueOrder<I> for Box<dyn ValueOrder<I>> {
    #[inline]
    fn order(&mut self, state: &mut State<I>, cell: Cell) -> Result<Values, OutOfBudget> {
        (**self).order(state, cell)
    }
}
