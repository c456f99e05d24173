//! Cell orders by the size of the domain.

use std::cmp::Reverse;

use ninefold_backtracking::{Because, CellOrder, Inference, State};
use ninefold_board::Cell;

use crate::degree::degree;

/// Minimum remaining values: the cell with the smallest domain. An empty one wins and fails at once.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mrv;

impl<I: Inference> CellOrder<I> for Mrv {
    fn choose(&mut self, state: &State<I>) -> Option<Cell> {
        state.open_with_least(|cell| state.domain(cell).len())
    }

    fn explain(&self, state: &State<I>, cell: Cell) -> Because {
        fewest_values(state, cell).first()
    }
}

/// [`Mrv`], with ties going to the cell with the most empty peers.
#[derive(Clone, Copy, Debug, Default)]
pub struct MrvDegree;

impl<I: Inference> CellOrder<I> for MrvDegree {
    fn choose(&mut self, state: &State<I>) -> Option<Cell> {
        let size = |cell| state.domain(cell).len();
        state.open_with_least_then(size, |cell| Reverse(degree(state, cell)))
    }

    fn explain(&self, state: &State<I>, cell: Cell) -> Because {
        let (because, most) = (fewest_values(state, cell), degree(state, cell));
        let is_alone = because.ties.iter().all(|&other| degree(state, other) < most);
        let wins = if is_alone { "has" } else { "is the first with" };
        because.won(&format!("{wins} the most empty peers, {most}"))
    }
}

/// The cell with the largest domain: the opposite of [`Mrv`], to show why that works.
#[derive(Clone, Copy, Debug, Default)]
pub struct MostValues;

impl<I: Inference> CellOrder<I> for MostValues {
    fn choose(&mut self, state: &State<I>) -> Option<Cell> {
        state.open_with_least(|cell| Reverse(state.domain(cell).len()))
    }

    fn explain(&self, state: &State<I>, cell: Cell) -> Because {
        let size = |cell| state.domain(cell).len();
        Because::new("No open cell has more.").tied_by(state, cell, size).first()
    }
}

/// The open cells that tie for the smallest domain.
pub(crate) fn smallest_domains(state: &State<impl Inference>) -> impl Iterator<Item = Cell> {
    let size = |cell: &Cell| state.domain(*cell).len();
    let smallest = state.open().iter().map(size).min();
    state.open().iter().copied().filter(move |cell| Some(size(cell)) == smallest)
}

pub(crate) fn fewest_values(state: &State<impl Inference>, cell: Cell) -> Because {
    let size = |cell| state.domain(cell).len();
    Because::new("MRV: no open cell has fewer.").tied_by(state, cell, size)
}
