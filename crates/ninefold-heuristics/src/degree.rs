//! The degree heuristic.

use std::cmp::Reverse;

use ninefold_backtracking::{Because, CellOrder, Inference, State};
use ninefold_board::Cell;

/// The cell with the most empty peers, whose value constrains the most others.
#[derive(Clone, Copy, Debug, Default)]
pub struct Degree;

impl<I: Inference> CellOrder<I> for Degree {
    fn choose(&mut self, state: &State<I>) -> Option<Cell> {
        state.open_with_least(|cell| Reverse(degree(state, cell)))
    }

    fn explain(&self, state: &State<I>, cell: Cell) -> Because {
        let text =
            format!("Degree: no open cell has more empty peers than its {}.", degree(state, cell));
        Because::new(text).tied_by(state, cell, |cell| degree(state, cell)).first()
    }
}

pub(crate) fn degree(state: &State<impl Inference>, cell: Cell) -> usize {
    let board = state.board();
    if state.inference().may_clash() { board.empty_peers(cell).count() } else { board.degree(cell) }
}
