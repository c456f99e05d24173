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
    assert_eq!(
        verdict(10, |strategy, _| (Solved, FOUR_TO_ONE[strategy])),
        "b won: it solved all 10 puzzles and was the fastest, 4.00× as fast as a (95% interval \
         4.00–4.00×). b took the fewest actions."
    );
}

#[test]
fn an_interval_that_includes_one_is_no_clear_difference() {
    let verdict = verdict(11, |strategy, puzzle| (Solved, FOUR_TO_ONE[(strategy + puzzle) % 2]));
    let opening = "a and b each solved all 11 puzzles. There is no clear difference in time \
                   between the fastest two, b and a (1.13×, 95% interval 0.";
    assert!(verdict.starts_with(opening) && !verdict.contains("fewest"), "{verdict}");
}

#[test]
fn speed_does_not_make_up_for_unsolved_puzzles() {
    let status = |strategy, puzzle| if strategy == 1 && puzzle < 3 { Limit } else { Solved };
    assert_eq!(
        verdict(10, |strategy, puzzle| (status(strategy, puzzle), FOUR_TO_ONE[strategy])),
        "No outright winner: a solved all 10 puzzles, but b was the fastest, 4.00× as fast as a \
         (95% interval 4.00–4.00×, on 7 puzzles). b took the fewest actions."
    );
}

#[test]
fn one_puzzle_names_no_winner() {
    assert_eq!(
        verdict(1, |strategy, _| (Solved, FOUR_TO_ONE[strategy])),
        "a and b each solved the puzzle. b was the fastest, 4.00× as fast as a, but a winner \
         cannot be named from 1 puzzle."
    );
}

#[test]
fn a_wrong_answer_comes_first_and_cannot_win() {
    let status = |strategy, puzzle| if (strategy, puzzle) == (1, 0) { Wrong } else { Solved };
    assert_eq!(
        verdict(10, |strategy, puzzle| (status(strategy, puzzle), FOUR_TO_ONE[strategy])),
        "b answered wrongly, and cannot win. a solved all 10 puzzles."
    );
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
