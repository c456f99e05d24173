//! The sentence on who won.

use ninefold_lab::experiment::RunStatus::{self, Limit, Solved, Wrong};
use ninefold_report::comparison::Report;

use crate::experiments::{manifest, summarise};

/// That on `a` and `b`, where `ending` takes the numbers of the strategy and the puzzle.
fn verdict(puzzles: usize, ending: impl Fn(usize, usize) -> (RunStatus, u64)) -> String {
    let manifest = manifest(&["a", "b"], &[("set", puzzles)]);
    Report::new(&summarise(manifest, |_, strategy, puzzle| ending(strategy, puzzle))).verdict()
}

/// Deletes that make the first strategy take four times as long as the second.
const FOUR_TO_ONE: [u64; 2] = [75, 0];

#[test]
fn the_winner_solved_the_most_and_was_clearly_the_fastest() {
    insta::assert_snapshot!(verdict(10, |strategy, _| (Solved, FOUR_TO_ONE[strategy])), @"");
}

#[test]
fn an_interval_that_includes_one_is_no_clear_difference() {
    insta::assert_snapshot!(verdict(11, |strategy, puzzle| (Solved, FOUR_TO_ONE[(strategy + puzzle) % 2])), @"");
}

#[test]
fn speed_does_not_make_up_for_unsolved_puzzles() {
    let status = |strategy, puzzle| if strategy == 1 && puzzle < 3 { Limit } else { Solved };
    insta::assert_snapshot!(verdict(10, |strategy, puzzle| (status(strategy, puzzle), FOUR_TO_ONE[strategy])), @"");
}

#[test]
fn one_puzzle_names_no_winner() {
    insta::assert_snapshot!(verdict(1, |strategy, _| (Solved, FOUR_TO_ONE[strategy])), @"");
}

#[test]
fn a_wrong_answer_comes_first_and_cannot_win() {
    let status = |strategy, puzzle| if (strategy, puzzle) == (1, 0) { Wrong } else { Solved };
    insta::assert_snapshot!(verdict(10, |strategy, puzzle| (status(strategy, puzzle), FOUR_TO_ONE[strategy])), @"");
}

#[test]
fn nothing_solved_is_no_winner() {
    assert_eq!(verdict(10, |_, _| (Limit, 0)), "No winner: no puzzle was solved.");
}

#[test]
fn a_set_with_another_winner_is_named() {
    let manifest = manifest(&["a", "b"], &[("small", 6), ("large", 60)]);
    let summary =
        summarise(manifest, |set, strategy, _| (Solved, FOUR_TO_ONE[(set + strategy) % 2]));
    let verdict = Report::new(&summary).verdict();
    assert!(verdict.starts_with("a won") && verdict.contains("On small, b was the fastest."));
}

#[test]
fn an_unfinished_experiment_says_so_first() {
    let mut summary = summarise(manifest(&["a"], &[("set", 3)]), |_, _, _| (Solved, 0));
    summary.missing_runs = 1200;
    assert!(Report::new(&summary).verdict().starts_with("The experiment lacks 1,200 of its runs."));
}
