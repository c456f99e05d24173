//! The search and its plug-in points.

use ninefold_backtracking::board::{Budget, Cell, Shape, SolutionCount, SolutionCounter, Value};
use ninefold_backtracking::{
    Backtracking, CellOrder, Descending, Inference, Solver, State, Status, Values,
};
use ninefold_testing::{grid, printed};

#[test]
fn a_search_with_no_mistake_has_a_node_for_each_empty_cell_and_one_more() {
    let outcome = Backtracking::default().solve(&grid("12.43.1221.34.21"));
    assert_eq!(outcome.counts.to_string(), "4 inserts, 0 deletes, 5 nodes");
}

#[test]
fn descending_values_give_the_largest_solution() {
    let empty = grid("................");
    assert_eq!(Backtracking::default().solve(&empty).grid, grid("1234341221434321"));
    let descending = Backtracking::default().with_value_order(Descending);
    assert_eq!(descending.solve(&empty).grid, grid("4321214334121234"));
    assert_eq!(descending.solve(&printed()).counts.actions(), Some(276_784));
}

#[test]
fn it_counts_all_288_small_grids_or_stops_at_the_limit() {
    let count =
        |limit| Backtracking::default().count(&grid("................"), limit, &Budget::default());
    assert_eq!(count(289), SolutionCount::Exactly(288));
    assert_eq!(count(288), SolutionCount::AtLeast(288));
    assert_eq!(count(0), SolutionCount::AtLeast(0));
}

#[test]
fn the_open_cells_stay_the_empty_ones_in_order_whichever_is_picked() {
    #[derive(Clone)]
    struct Middle;

    impl<I: Inference> CellOrder<I> for Middle {
        fn choose(&mut self, state: &State<I>) -> Option<Cell> {
            assert_eq!(state.open(), state.board().empty_cells().collect::<Vec<_>>());
            Some(state.open()[state.open().len() / 2])
        }
    }

    let search = Backtracking::default().with_cell_order(Middle);
    let count = search.count(&grid("................"), 1000, &Budget::default());
    assert_eq!(count, SolutionCount::Exactly(288));
}

#[test]
fn without_search_two_peers_with_the_same_one_value_are_unsolvable() {
    let status = |line| Backtracking::default().without_search().solve(&grid(line)).status;
    assert_eq!(status("12.............."), Status::Stalled);
    assert_eq!(status("12....4........."), Status::Unsolvable);
}

#[test]
fn all_25_values_sort_with_ties_to_the_smaller() {
    let all = Shape::with_side(25).unwrap().values();
    let sorted: Vec<u8> =
        Values::sorted_by_key(all, |value| value.get() % 2).map(Value::get).collect();
    assert_eq!(sorted, (2..=24).step_by(2).chain((1..=25).step_by(2)).collect::<Vec<_>>());
}
