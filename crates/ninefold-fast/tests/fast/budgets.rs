//! Each puzzle has the whole budget, in a batch too.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use ninefold_board::SolutionCount::{Exactly, OutOfBudget};
use ninefold_board::{
    Budget, Counts, Grid, Outcome, Settings, Shape, SolutionCounter, Solver, Status,
};
use ninefold_testing::{HARD_CASES, grid, printed, random_puzzle};

use crate::solvers;

/// Counting its solutions never ends.
fn endless() -> Grid {
    Grid::empty(Shape::CLASSIC)
}

#[test]
fn a_node_budget_that_is_just_enough_solves_and_one_less_does_not() {
    for fast in solvers() {
        let solved = fast.solve(&endless());
        let nodes = solved.counts.nodes.unwrap();
        let within = |nodes| {
            let budget = Budget::default().with_max_nodes(nodes);
            fast.solve_batch(&vec![endless(); 20], Settings::default().with_budget(budget))
        };
        let stopped = |nodes| Outcome::new(Status::Limit, endless(), Counts::of_nodes(nodes));
        assert_eq!(within(nodes), vec![solved; 20]);
        assert_eq!(within(nodes - 1), vec![stopped(nodes - 1); 20]);
        assert_eq!(within(0), vec![stopped(0); 20]);
    }
}

#[test]
fn a_puzzle_that_waited_behind_slow_ones_still_has_its_time() {
    let mut batch = vec![endless(); 17];
    batch.push(random_puzzle(Shape::CLASSIC, 1.0, 0));
    let budget = Budget::default().with_timeout(Duration::from_millis(10));
    for fast in solvers() {
        let counts = fast.count_batch(&batch, u64::MAX, &budget);
        assert_eq!((&counts[..17], counts[17]), (&[OutOfBudget; 17][..], Exactly(1)));
        assert_eq!(fast.count(&endless(), u64::MAX, &budget), OutOfBudget);
    }
}

#[test]
fn one_slow_puzzle_leaves_the_other_lanes_to_the_rest() {
    let mut batch = vec![printed(); 200];
    batch[3] = endless();
    let mut expected = vec![Exactly(1); 200];
    expected[3] = OutOfBudget;
    let budget = Budget::default().with_max_nodes(20_000);
    for fast in solvers() {
        assert_eq!(fast.count_batch(&batch, u64::MAX, &budget), expected);
    }
}

#[test]
fn another_thread_can_cancel_a_batch() {
    for (fast, length) in solvers().flat_map(|fast| [(fast, 1), (fast, 40)]) {
        let flag = Arc::new(AtomicBool::new(false));
        let budget = Budget::default().with_cancel(flag.clone());
        let counter =
            thread::spawn(move || fast.count_batch(&vec![endless(); length], u64::MAX, &budget));
        thread::sleep(Duration::from_millis(10));
        flag.store(true, Ordering::Relaxed);
        assert_eq!(counter.join().unwrap(), vec![OutOfBudget; length]);
    }
}

#[test]
fn a_budget_that_is_already_spent_solves_nothing_but_still_names_a_clash() {
    let cancelled = Budget::default().with_cancel(Arc::new(AtomicBool::new(true)));
    let batch = [printed(), grid(HARD_CASES[1].0)];
    for fast in solvers() {
        for budget in [cancelled.clone(), Budget::default().with_timeout(Duration::ZERO)] {
            let outcomes = fast.solve_batch(&batch, Settings::default().with_budget(budget));
            assert_eq!([outcomes[0].status, outcomes[1].status], [Status::Limit, Status::Invalid]);
        }
    }
}
