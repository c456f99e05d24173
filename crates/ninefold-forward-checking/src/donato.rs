//! Forward checking as the program of Donato and Dukewich (2019) ran it.
//!
//! There a given is a variable like any other, with one value. It constrains its peers only once
//! the search has reached and assigned it, which is a node but no action.

use ninefold_backtracking::{Because, CellOrder, Domains, Inference, State, ValueOrder, Values};
use ninefold_board::{Board, Candidates, Cell, Ending, OutOfBudget, Value};

/// Forward checking over all cells, the givens too.
#[derive(Clone, Debug, Default)]
pub struct Forward {
    domains: Domains,
}

impl Inference for Forward {
    fn before_search(&mut self, board: &mut Board<'_>) -> Result<Option<Ending>, OutOfBudget> {
        self.domains = Domains::new(board);
        Ok(None)
    }

    fn propagate(
        &mut self,
        board: &mut Board<'_>,
        cell: Cell,
        value: Value,
    ) -> Result<bool, OutOfBudget> {
        let (domains, value) = (&mut self.domains, Candidates::only(value));
        domains.checkpoint();
        domains.keep(cell, value);
        let mut peers = board.shape().peers(cell).iter();
        Ok(!peers.any(|&peer| domains.remove(peer, value) && domains[peer].is_empty()))
    }

    fn undo(&mut self) {
        self.domains.roll_back();
    }

    #[inline]
    fn domain(&self, _board: &Board<'_>, cell: Cell) -> Candidates {
        self.domains[cell]
    }

    fn may_clash(&self) -> bool {
        true
    }

    fn variables(&self, board: &Board<'_>) -> Vec<Cell> {
        board.shape().cells().to_vec()
    }

    fn assign(
        &mut self,
        board: &mut Board<'_>,
        cell: Cell,
        value: Value,
    ) -> Result<(), OutOfBudget> {
        if board.is_given(cell) { Ok(()) } else { board.insert(cell, value) }
    }

    fn unassign(&mut self, board: &mut Board<'_>, cell: Cell) -> Result<(), OutOfBudget> {
        if board.is_given(cell) { Ok(()) } else { board.delete(cell) }
    }
}

/// Takes cells with one value in order, and leaves the choice among the rest to another order.
/// Around MRV with random ties, it is the program's "MRV + random".
#[derive(Clone, Debug, Default)]
pub struct SinglesFirst<C>(pub C);

impl<C: CellOrder<Forward>> CellOrder<Forward> for SinglesFirst<C> {
    fn choose(&mut self, state: &State<Forward>) -> Option<Cell> {
        let single = state.open().iter().find(|&&cell| state.domain(cell).single().is_some());
        single.copied().or_else(|| self.0.choose(state))
    }

    fn explain(&self, state: &State<Forward>, cell: Cell) -> Because {
        match state.domain(cell).single() {
            Some(_) => Because::new("It is the first such cell, row by row."),
            None => self.0.explain(state, cell),
        }
    }
}

/// The value in the fewest domains of the whole board first, peers or not.
#[derive(Clone, Copy, Debug, Default)]
pub struct Lcv;

impl ValueOrder<Forward> for Lcv {
    fn order(&mut self, state: &mut State<Forward>, cell: Cell) -> Result<Values, OutOfBudget> {
        let domains = state.inference().domains.all();
        let holders = |value| domains.iter().filter(|domain| domain.contains(value)).count();
        Ok(Values::sorted_by_key(state.domain(cell), holders))
    }

    fn explain(&self, _state: &State<Forward>, _cell: Cell, _values: &[Value]) -> String {
        "LCV: first the value in the fewest domains of the whole board.".into()
    }
}

/// The value that the search has assigned least often first. A given counts once it is reached.
#[derive(Clone, Copy, Debug, Default)]
pub struct LeastUsed;

impl ValueOrder<Forward> for LeastUsed {
    fn order(&mut self, state: &mut State<Forward>, cell: Cell) -> Result<Values, OutOfBudget> {
        let board = state.board();
        let holders = |value| {
            board.shape().cells().iter().filter(move |&&other| board.get(other) == Some(value))
        };
        let uses = |value| {
            holders(value).filter(|other| state.open().binary_search(other).is_err()).count()
        };
        Ok(Values::sorted_by_key(state.domain(cell), uses))
    }

    fn explain(&self, _state: &State<Forward>, _cell: Cell, _values: &[Value]) -> String {
        "First the value that the search has assigned least often.".into()
    }
}
