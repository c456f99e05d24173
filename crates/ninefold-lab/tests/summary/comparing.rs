//! Which puzzles are compared, and who comes first.

use ninefold_lab::experiment::RunStatus::{Limit, Solved, Stalled, Unsolvable, Wrong};
use ninefold_lab::experiment::SetInfo;
use ninefold_lab::summary::statistics::wilson;
use ninefold_lab::summary::{Measure, SetSummary, StrategySummary, StrayRecord, Tally};
use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

use crate::records::{manifest, records, summarise, tally};

/// Each strategy is named by how many of 100 puzzles it solves. Puzzle `n` takes `n + 1` actions.
fn solving_the_first(counts: &[&str]) -> SetSummary {
    let ending = |name: &str, puzzle, _| {
        (if puzzle < name.parse().unwrap() { Solved } else { Stalled }, puzzle as u64 + 1)
    };
    summarise(manifest(counts, 100, 1), ending).overall
}

fn set_aside(set: &SetSummary) -> Vec<&str> {
    let aside = set.strategies.iter().filter(|strategy| strategy.set_aside);
    aside.map(|strategy| strategy.name.as_str()).collect()
}

fn most_actions(strategy: &StrategySummary) -> f64 {
    strategy.effort.of(Measure::Actions).unwrap().max
}

#[test]
fn effort_is_compared_on_the_puzzles_that_all_solved() {
    let set = solving_the_first(&["100", "80", "50"]);
    assert_eq!((set.solved_by_all, set.compared_puzzles), (50, 50));
    assert!(set.strategies.iter().all(|strategy| most_actions(strategy) == 50.0));
    assert_eq!(set.most_solved, ["100"]);
}

#[test]
fn a_strategy_that_solves_few_is_set_aside_and_keeps_its_own_figures() {
    let set = solving_the_first(&["100", "7", "80"]);
    assert_eq!((set.solved_by_all, set.compared_puzzles, set_aside(&set)), (7, 80, vec!["7"]));
    assert_eq!(set.strategies.iter().map(most_actions).collect::<Vec<_>>(), [80.0, 7.0, 80.0]);
    assert_eq!(set.strategies[0].common_effort.of(Measure::Actions).unwrap().max, 7.0);
    assert_eq!(set.strategies[1].ratio(Measure::Actions).unwrap().pairs, 7);
}

#[test]
fn the_last_two_are_compared_on_whatever_they_have_in_common() {
    let set = solving_the_first(&["100", "7", "0"]);
    assert_eq!((set.compared_puzzles, set_aside(&set)), (7, vec!["0"]));
    let set = solving_the_first(&["0", "100"]);
    assert_eq!((set.compared_puzzles, set_aside(&set)), (100, vec!["0"]));
    assert_eq!(set.strategies[1].ratio(Measure::Seconds), None);
}

#[test]
fn with_nothing_solved_there_is_no_effort_and_no_leader() {
    let set = solving_the_first(&["0", "00"]);
    assert_eq!((set.compared_puzzles, set.most_solved.len(), set.least_time), (0, 0, None));
    assert_eq!(set.strategies[0].effort.of(Measure::Seconds), None);
    assert_eq!(set.strategies[0].penalised_seconds, Some(10.0));
}

#[test]
fn repeated_runs_are_not_taken_for_more_puzzles() {
    let with_runs = |runs| {
        let ending =
            |name: &str, puzzle, _| (Solved, if name == "a" { 5 } else { puzzle as u64 + 1 });
        summarise(manifest(&["a", "b"], 10, runs), ending).overall.strategies.remove(1)
    };
    assert_eq!(with_runs(50).solved_interval, wilson(1.0, 10));
    assert_eq!(with_runs(50).ratio(Measure::Actions), with_runs(1).ratio(Measure::Actions));
}

#[test]
fn a_puzzle_with_one_run_cut_off_is_not_compared() {
    let ending = |name: &str, puzzle, run| {
        (if (name, puzzle, run) == ("b", 0, 1) { Limit } else { Solved }, 1)
    };
    let set = summarise(manifest(&["a", "b"], 10, 2), ending).overall;
    assert_eq!((set.compared_puzzles, set.strategies[1].solved_share), (9, Some(0.95)));
}

#[test]
fn a_strategy_against_itself_shows_no_clear_difference() {
    let ending = |_: &str, puzzle, _| (Solved, puzzle as u64 * 37);
    let set = summarise(manifest(&["a", "again"], 50, 1), ending).overall;
    for measure in [Measure::Seconds, Measure::Actions] {
        let ratio = set.strategies[1].ratio(measure).unwrap();
        assert_eq!((ratio.estimate, ratio.pairs, ratio.is_clear()), (1.0, 50, false));
    }
    assert!(!set.least_time.unwrap().ratio.is_clear());
}

#[test]
fn one_wrong_answer_puts_a_strategy_out_of_every_contest() {
    let ending = |name: &str, puzzle, _| match name {
        "liar" => (if puzzle == 0 { Wrong } else { Solved }, 1),
        "quick" => (if puzzle < 2 { Limit } else { Solved }, 10),
        _ => (if puzzle < 2 { Limit } else { Solved }, 30),
    };
    let set = summarise(manifest(&["slow", "liar", "quick"], 20, 1), ending).overall;
    let contest = set.least_time.unwrap();
    assert_eq!([contest.first, contest.second], ["quick", "slow"]);
    assert!((contest.ratio.estimate - 3.0).abs() < 1e-9);
    assert_eq!(set.most_solved, ["slow", "quick"]);
}

#[test]
fn with_no_time_limit_the_penalty_is_twice_the_longest_run_and_a_proof_pays_none() {
    let mut manifest = manifest(&["a"], 3, 1);
    manifest.options.timeout = None;
    let endings = [(Solved, 4_000_000), (Unsolvable, 3_000_000), (Limit, 1)];
    let set = summarise(manifest, |_, puzzle, _| endings[puzzle]).overall;
    assert_eq!((set.penalty_seconds, set.strategies[0].penalised_seconds), (8.0, Some(5.0)));
}

#[test]
fn the_order_of_the_records_changes_nothing() {
    let mut manifest = manifest(&["a", "b", "c"], 12, 3);
    manifest.sets.push(SetInfo::new("second", 9, ""));
    let mut records = records(&manifest, |name, puzzle, run| {
        let actions = (u64::from(name.as_bytes()[0]) * (puzzle as u64 + 3) * (run + 5)) % 101;
        (if actions < 4 { Limit } else { Solved }, actions)
    });
    let in_order = tally(&manifest, &records);
    records.shuffle(&mut ChaCha8Rng::seed_from_u64(0));
    assert_eq!(tally(&manifest, &records), in_order);
    let puzzles = [&in_order.sets[0], &in_order.sets[1], &in_order.overall].map(|set| set.puzzles);
    assert_eq!(puzzles, [12, 9, 21]);
}

#[test]
fn a_run_that_is_missing_is_counted_and_is_not_held_against_its_strategy() {
    let manifest = manifest(&["a", "b"], 20, 1);
    let summary = tally(&manifest, &records(&manifest, |_, _, _| (Solved, 1))[..25]);
    let set = &summary.overall;
    assert_eq!((summary.missing_runs, set.compared_puzzles), (15, 5));
    assert_eq!(set.strategies[1].solved_share, Some(1.0));
    assert_eq!(set.most_solved, ["a", "b"]);
}

#[test]
fn a_record_of_another_experiment_is_refused() {
    let manifest = manifest(&["a"], 1, 1);
    let mut record = records(&manifest, |_, _, _| (Solved, 1)).remove(0);
    let mut tally = Tally::new(manifest);
    record.solve.seconds = -1.0;
    assert_eq!(tally.add(&record), Err(StrayRecord::Seconds(-1.0)));
    record.solve.strategy = "b".into();
    assert_eq!(tally.add(&record), Err(StrayRecord::Strategy("b".into())));
    record.set = "other".into();
    assert_eq!(tally.add(&record), Err(StrayRecord::Set("other".into())));
}
