//! The depth-first search.

use ninefold_board::{
    Board, Budget, Cell, Ending, Grid, OutOfBudget, Outcome, Settings, SolutionCount,
    SolutionCounter, Solver, Status,
};

use crate::rest::Rest;
use crate::{CellOrder, Inference, InferenceOnly, State, ValueOrder};

/// The depth-first search, with a [`CellOrder`], a [`ValueOrder`] and an [`Inference`].
///
/// Each solve works on its own clone of the three, so they may keep what they like in themselves.
#[derive(Clone, Debug, Default)]
pub struct Search<C, V, I> {
    cell_order: C,
    value_order: V,
    inference: I,
}

/// One search under way.
struct Descent<C, V, I> {
    cell_order: C,
    value_order: V,
    inference: I,
    solutions_wanted: u64,
}

impl<C: CellOrder<I>, V: ValueOrder<I>, I: Inference> Descent<C, V, I> {
    /// Assigns the `open` cells, and says whether it has found all the solutions that were wanted.
    /// It recurses once for each cell, so at most 625 deep.
    fn backtrack(&mut self, board: &mut Board<'_>, open: &mut [Cell]) -> Result<bool, OutOfBudget> {
        board.count_node()?;
        if open.is_empty() {
            self.solutions_wanted -= 1;
            return Ok(self.solutions_wanted == 0);
        }
        let mut state = State::new(board, &self.inference, open);
        let Some(cell) = self.cell_order.choose(&state) else { return Ok(false) };
        let values = self.value_order.order(&mut state, cell)?;
        let mut rest = Rest::without(cell, open);
        for value in values {
            self.inference.assign(board, cell, value)?;
            if self.inference.propagate(board, cell, value)?
                && self.backtrack(board, rest.cells())?
            {
                return Ok(true);
            }
            self.inference.undo();
            self.inference.unassign(board, cell)?;
        }
        rest.put_back();
        Ok(false)
    }
}

impl<C, V, I> Search<C, V, I> {
    /// The search with these three plug-ins.
    pub fn new(cell_order: C, value_order: V, inference: I) -> Self {
        Self { cell_order, value_order, inference }
    }

    /// The same search with another cell order.
    pub fn with_cell_order<T>(self, cell_order: T) -> Search<T, V, I> {
        Search::new(cell_order, self.value_order, self.inference)
    }

    /// The same search with another value order.
    pub fn with_value_order<T>(self, value_order: T) -> Search<C, T, I> {
        Search::new(self.cell_order, value_order, self.inference)
    }

    /// The same search with another inference.
    pub fn with_inference<T>(self, inference: T) -> Search<C, V, T> {
        Search::new(self.cell_order, self.value_order, inference)
    }

    /// The solver that stops after the first inference.
    pub fn without_search(self) -> InferenceOnly<I> {
        InferenceOnly::new(self.inference)
    }
}

impl<C: CellOrder<I>, V: ValueOrder<I>, I: Inference> Search<C, V, I> {
    /// Solves one puzzle and uses the search up, for plug-ins that cannot be cloned.
    pub fn solve_once(self, puzzle: &Grid, settings: Settings<'_>) -> Outcome {
        Board::run(puzzle, settings, |board| self.find(board, &mut 1))
    }

    /// Takes one off `solutions_wanted` for each solution, and stops when none is left.
    fn find(
        self,
        board: &mut Board<'_>,
        solutions_wanted: &mut u64,
    ) -> Result<Ending, OutOfBudget> {
        let Self { cell_order, value_order, mut inference } = self;
        board.keep_nodes();
        if let Some(ending) = inference.before_search(board)? {
            *solutions_wanted -= u64::from(ending == Ending::Solved);
            return Ok(ending);
        }
        let mut open = inference.variables(board);
        let mut descent =
            Descent { cell_order, value_order, inference, solutions_wanted: *solutions_wanted };
        let found = descent.backtrack(board, &mut open)?;
        *solutions_wanted = descent.solutions_wanted;
        Ok(if found { Ending::Solved } else { Ending::Unsolvable })
    }
}

impl<C, V, I> Solver for Search<C, V, I>
where
    C: CellOrder<I>,
    V: ValueOrder<I>,
    I: Inference,
    Self: Clone + Send + Sync,
{
    fn solve_with(&self, puzzle: &Grid, settings: Settings<'_>) -> Outcome {
        self.clone().solve_once(puzzle, settings)
    }
}

impl<C, V, I> SolutionCounter for Search<C, V, I>
where
    C: CellOrder<I>,
    V: ValueOrder<I>,
    I: Inference,
    Self: Clone + Send + Sync,
{
    fn count(&self, puzzle: &Grid, limit: u64, budget: &Budget) -> SolutionCount {
        let mut wanted = limit;
        let settings = Settings::default().with_budget(budget.clone());
        let outcome = Board::run(puzzle, settings, |board| match limit {
            0 => Ok(Ending::Stalled),
            _ => self.clone().find(board, &mut wanted),
        });
        match (outcome.rejection, outcome.status) {
            (Some(rejection), _) => SolutionCount::Invalid(rejection),
            (None, Status::Limit) => SolutionCount::OutOfBudget,
            (None, _) => SolutionCount::found(limit - wanted, limit),
        }
    }
}
