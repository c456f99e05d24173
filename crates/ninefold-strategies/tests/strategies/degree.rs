//! The short cuts behind MRV and degree choose as the definition does.

use std::cmp::Reverse;

use ninefold_backtracking::{Ascending, CellOrder, Inference, NoInference, Search, State};
use ninefold_board::{Budget, Cell, Settings, Shape};
use ninefold_forward_checking::donato;
use ninefold_heuristics::MrvDegree;
use ninefold_testing::random_puzzle;

struct ByDefinition;

impl<I: Inference> CellOrder<I> for ByDefinition {
    fn choose(&mut self, state: &State<I>) -> Option<Cell> {
        let degree = |cell| state.board().empty_peers(cell).count();
        let chosen =
            state.open_with_least(|cell| (state.domain(cell).len(), Reverse(degree(cell))));
        assert_eq!(MrvDegree.choose(state), chosen);
        chosen
    }
}

#[test]
fn on_every_board_and_when_the_givens_are_variables() {
    let settings = || Settings::default().with_budget(Budget::default().with_max_nodes(300));
    for shape in [4, 6, 9, 12, 16].into_iter().flat_map(Shape::with_side) {
        let puzzle = random_puzzle(shape, 0.3, 1);
        let outcomes = [
            Search::new(ByDefinition, Ascending, NoInference).solve_once(&puzzle, settings()),
            Search::new(ByDefinition, Ascending, donato::Forward::default())
                .solve_once(&puzzle, settings()),
        ];
        assert!(outcomes.iter().all(|outcome| outcome.counts.nodes > Some(5)));
    }
}
