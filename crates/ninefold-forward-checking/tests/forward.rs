//! Forward checking, by the textbook and as Donato and Dukewich ran it.

use ninefold_forward_checking::board::{Action, Settings};
use ninefold_forward_checking::search::{Ascending, Backtracking, FirstCell, Search};
use ninefold_forward_checking::{ForwardChecking, Solver, donato};
use ninefold_testing::grid;

/// The first actions, as `+value` and `-value`.
fn start(solver: impl Solver, puzzle: &str, length: usize) -> String {
    let mut actions = Vec::new();
    solver.solve_with(&grid(puzzle), Settings::default().with_observer(&mut actions));
    let sign = |action| if matches!(action, Action::Insert(..)) { '+' } else { '-' };
    actions[..length].iter().map(|&action| format!("{}{}", sign(action), action.value())).collect()
}

fn as_donato() -> Search<FirstCell, Ascending, donato::Forward> {
    ForwardChecking::default().with_inference(donato::Forward::default())
}

#[test]
fn a_value_that_leaves_a_peer_with_none_is_deleted_at_once() {
    let only_1_fits_r4c1 = ".............234";
    assert_eq!(start(Backtracking::default(), only_1_fits_r4c1, 2), "+1+3");
    assert_eq!(start(ForwardChecking::default(), only_1_fits_r4c1, 3), "+1-1+2");
}

#[test]
fn donatos_givens_are_nodes_but_not_actions() {
    let outcome = as_donato().solve(&grid("1234341221434321"));
    assert_eq!(outcome.counts.to_string(), "0 inserts, 0 deletes, 17 nodes");
}

#[test]
fn donatos_givens_rule_nothing_out_before_they_are_reached() {
    assert_eq!(start(ForwardChecking::default(), "...1............", 1), "+2");
    assert_eq!(start(as_donato(), "...1............", 3), "+1-1+2");
}

#[test]
fn donatos_lcv_counts_over_the_whole_board() {
    // 1 is in one more domain than the other values, far from the first cell.
    let puzzle = "...............1";
    assert_eq!(start(as_donato().with_value_order(donato::Lcv), puzzle, 1), "+2");
}

#[test]
fn donatos_least_used_counts_only_what_the_search_has_reached() {
    let least_used = || as_donato().with_value_order(donato::LeastUsed);
    assert_eq!(start(least_used(), "...............1", 1), "+1");
    // With its one-value cells first, the search has reached the given 1 before it picks a value.
    let singles_first = least_used().with_cell_order(donato::SinglesFirst(FirstCell));
    assert_eq!(start(singles_first, "...............1", 1), "+2");
}
