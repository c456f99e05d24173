use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use ninefold_board::{
    Action, Board, Budget, Ending, OutOfBudget, Outcome, Settings, Status, Value,
};
use ninefold_testing::{grid, printed};

const PUZZLE: &str = "1...............";

fn run(
    budget: Budget,
    strategy: impl FnOnce(&mut Board) -> Result<Ending, OutOfBudget>,
) -> Outcome {
    Board::run(&grid(PUZZLE), Settings::default().with_budget(budget), strategy)
}

fn value(number: u8) -> Value {
    Value::new(number).unwrap()
}

fn churn(board: &mut Board) -> Result<Ending, OutOfBudget> {
    let cell = board.shape().cell(3, 3);
    for _ in 0..100_000 {
        board.count_node()?;
        board.insert(cell, value(2))?;
        board.delete(cell)?;
    }
    Ok(Ending::Stalled)
}

#[test]
fn each_action_is_counted_and_observed() {
    let (puzzle, mut actions) = (grid(PUZZLE), Vec::new());
    let (a, b) = (puzzle.shape().cell(0, 1), puzzle.shape().cell(2, 2));
    let outcome = Board::run(&puzzle, Settings::default().with_observer(&mut actions), |board| {
        board.insert(a, value(2))?;
        board.insert(b, value(4))?;
        board.delete(a)?;
        Ok(Ending::Stalled)
    });
    let expected =
        [Action::Insert(a, value(2)), Action::Insert(b, value(4)), Action::Delete(a, value(2))];
    assert_eq!(actions, expected);
    assert_eq!(outcome.counts.to_string(), "2 inserts, 1 delete");
    assert_eq!(outcome.grid, grid("1.........4....."));
}

#[test]
fn legal_values_are_right_again_once_a_clash_is_undone() {
    run(Budget::default(), |board| {
        let (clashing, other) = (board.shape().cell(0, 1), board.shape().cell(0, 3));
        board.insert(clashing, value(1))?;
        board.delete(clashing)?;
        assert_eq!(board.legal(other), [2, 3, 4].map(value).into_iter().collect());
        Ok(Ending::Stalled)
    });
}

#[test]
fn action_and_node_limits_are_met_exactly() {
    for limit in [0, 1, 7, 512, 5001] {
        let outcome = run(Budget::default().with_max_actions(limit), churn);
        assert_eq!((outcome.status, outcome.counts.actions()), (Status::Limit, Some(limit)));
        let outcome = run(Budget::default().with_max_nodes(limit), churn);
        assert_eq!((outcome.status, outcome.counts.nodes), (Status::Limit, Some(limit)));
    }
    assert_eq!(run(Budget::default().with_max_actions(200_000), churn).status, Status::Stalled);
}

#[test]
fn the_clock_and_the_cancel_flag_end_a_solve() {
    assert_eq!(run(Budget::default().with_timeout(Duration::ZERO), churn).status, Status::Limit);
    assert_eq!(run(Budget::default().with_timeout(Duration::MAX), churn).status, Status::Stalled);

    let flag = Arc::new(AtomicBool::new(false));
    let outcome = run(Budget::default().with_cancel(flag.clone()), |board| {
        churn(board)?;
        flag.store(true, Ordering::Relaxed);
        churn(board)
    });
    assert_eq!(outcome.status, Status::Limit);
    assert!((200_000..201_000).contains(&outcome.counts.actions().unwrap()));
}

#[test]
fn clashing_givens_never_reach_the_strategy() {
    let outcome = Board::run(&grid("11.............."), Settings::default(), |_| unreachable!());
    assert_eq!(outcome.status, Status::Invalid);
    assert_eq!(
        outcome.rejection.unwrap().to_string(),
        "1 appears twice in row 1 (columns 1 and 2)"
    );
}

#[test]
#[should_panic(expected = "delete the given in r1c1")]
fn a_given_cannot_be_deleted() {
    run(Budget::default(), |board| {
        board.delete(board.shape().cell(0, 0)).map(|()| Ending::Stalled)
    });
}

#[test]
#[should_panic(expected = "insert into the filled cell r1c1")]
fn a_filled_cell_cannot_be_overwritten() {
    let overwrite = |board: &mut Board| board.insert(board.shape().cell(0, 0), value(2));
    run(Budget::default(), |board| overwrite(board).map(|()| Ending::Stalled));
}

#[test]
fn the_random_key_depends_on_the_seed_the_run_and_the_puzzle() {
    let key =
        |seed, run, puzzle| Settings::default().with_seed(seed).with_run(run).random_key(&puzzle);
    let keys =
        [key(0, 0, printed()), key(1, 0, printed()), key(0, 1, printed()), key(0, 0, grid(PUZZLE))];
    assert_eq!(std::collections::HashSet::from(keys).len(), 4);
}
