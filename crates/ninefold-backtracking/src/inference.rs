//! The third plug-in point: what follows from an insert.

use ninefold_board::{Board, Candidates, Cell, Ending, OutOfBudget, Unit, Value};

/// Narrows domains and spots contradictions. Every method's default infers nothing.
///
/// Most inferences write only the first four. The last four serve to imitate a program that
/// treats the givens as variables too, and a first reading can skip them.
///
/// The search tells an observer what has left each [`domain`](Self::domain). An inference may
/// [tell](Board::tell) its prunings first, with their causes.
///
/// A method that returns [`OutOfBudget`] passes on what the board told it.
pub trait Inference {
    /// Runs once, first. It gives an [`Ending`] if that settles the puzzle, and `None` to search.
    fn before_search(&mut self, _board: &mut Board<'_>) -> Result<Option<Ending>, OutOfBudget> {
        Ok(None)
    }

    /// Runs after each assignment. `false` is a contradiction, and the search goes no deeper.
    #[inline]
    fn propagate(
        &mut self,
        _board: &mut Board<'_>,
        _cell: Cell,
        _value: Value,
    ) -> Result<bool, OutOfBudget> {
        Ok(true)
    }

    /// Takes back what the latest [`propagate`](Self::propagate) not yet undone has ruled out.
    #[inline]
    fn undo(&mut self) {}

    /// The values that an open cell may still take.
    #[inline]
    fn domain(&self, board: &Board<'_>, cell: Cell) -> Candidates {
        board.legal(cell)
    }

    /// The unit in which the latest [`propagate`](Self::propagate) found its contradiction, if the
    /// inference can name one. A cell order that learns from failures asks for it.
    fn failed_unit(&self) -> Option<Unit> {
        None
    }

    /// Whether a domain may have a value that a peer holds, so that the board can clash for a while.
    #[inline]
    fn may_clash(&self) -> bool {
        false
    }

    /// The cells that the search has to assign, row by row.
    fn variables(&self, board: &Board<'_>) -> Vec<Cell> {
        let mut variables = Vec::with_capacity(board.shape().cell_count());
        variables.extend(board.empty_cells());
        variables
    }

    /// Gives a variable its value. Only an inference with variables of its own changes this.
    #[inline]
    fn assign(
        &mut self,
        board: &mut Board<'_>,
        cell: Cell,
        value: Value,
    ) -> Result<(), OutOfBudget> {
        board.insert(cell, value)
    }

    /// Takes back [`assign`](Self::assign).
    #[inline]
    fn unassign(&mut self, board: &mut Board<'_>, cell: Cell) -> Result<(), OutOfBudget> {
        board.delete(cell)
    }
}

/// Infers nothing: a cell's domain is its legal values.
#[derive(Clone, Copy, Debug, Default)]
pub struct NoInference;

impl Inference for NoInference {}
