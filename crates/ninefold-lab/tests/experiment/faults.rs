//! Solvers inside the process that lie, panic or hang.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use ninefold_board::{Grid, Meter, Outcome, Settings, Shape, Solver, Status};
use ninefold_lab::experiment::RunStatus::{Failed, Invalid, Limit, Solved, Unsolvable, Wrong};
use ninefold_testing::{HARD_CASES, grid, printed, random_puzzle};

use crate::fixtures::{
    built_in, claim, error_of, honest, on, puzzles, quick, records, scripted, statuses, warnings,
    with,
};

fn hang() -> Outcome {
    loop {
        thread::park();
    }
}

#[test]
fn every_kind_of_lie_is_wrong_and_leaves_no_solution() {
    let other_solution = random_puzzle(Shape::CLASSIC, 1.0, 0);
    let no_blanks = grid(&printed().to_string().replace('.', "1"));
    for (outcome, cause) in [
        (claim(Status::Solved, &printed()), "no value in row 1, column 3"),
        (claim(Status::Solved, &other_solution), "changes the given"),
        (claim(Status::Solved, &no_blanks), "1 twice in row 1"),
        (claim(Status::Solved, &grid("1234341221434321")), "16 cells, not 81"),
        (claim(Status::Unsolvable, &printed()), "but there is one"),
        (claim(Status::Invalid, &printed()), "no givens clash"),
    ] {
        let liar = scripted(move |_, _| outcome.clone());
        let record = records(on(vec![printed()], quick()).with_solver("liar", liar)).remove(0);
        assert_eq!((record.solve.status, &record.solve.solution), (Wrong, &None));
        assert!(error_of(&record).contains(cause), "{}", error_of(&record));
    }
}

#[test]
fn a_claim_of_no_solution_stands_only_where_it_is_true() {
    let large = random_puzzle(Shape::with_side(16).unwrap(), 0.6, 0);
    let pessimist = scripted(|puzzle, _| claim(Status::Unsolvable, puzzle));
    let experiment = on(vec![grid(HARD_CASES[5].0), large], quick()).with_solver("no", pessimist);
    assert_eq!(statuses(&records(experiment)), [Unsolvable, Wrong]);
}

#[test]
fn a_board_that_the_solver_does_not_take_is_invalid_rather_than_wrong() {
    let experiment = on(vec![grid("1..............."), printed()], quick());
    let records = records(experiment.with_solver("fast", built_in("fast")));
    assert_eq!(statuses(&records), [Invalid, Solved]);
    assert!(error_of(&records[0]).contains("only 9×9"));
}

#[test]
fn a_panic_fails_its_own_run_alone() {
    let cursed = puzzles(3).remove(1);
    let solver = scripted(move |puzzle, _| {
        assert!(*puzzle != cursed, "index out of range");
        honest(puzzle)
    });
    let options = with(|options| options.careful_timing = true);
    let records = records(on(puzzles(3), options).with_solver("shaky", solver));
    assert_eq!(statuses(&records), [Solved, Failed, Solved]);
    assert_eq!(error_of(&records[1]), "the solver panicked: index out of range");
}

#[test]
fn the_first_cause_of_each_kind_of_fault_is_told_once() {
    let experiment = on([puzzles(2), vec![grid("11..............")]].concat(), quick())
        .with_solver("good", built_in("sat"))
        .with_solver("bad", scripted(|_, _| panic!("oops")));
    assert_eq!(
        experiment.run(|_| {}).unwrap().summary().unwrap().warnings,
        [
            "good and bad each have 1 invalid run, on set:3: 1 appears twice in row 1 (columns 1 and 2)",
            "bad has 2 failed runs, first on set:1: the solver panicked: oops",
        ]
    );
}

#[test]
fn a_solver_that_never_returns_hits_the_limit_and_the_experiment_goes_on() {
    let options = with(|options| (options.timeout, options.careful_timing) = (Some(0.02), true));
    let experiment = on(puzzles(2), options).with_solver("stuck", scripted(|_, _| hang()));
    let results = experiment.run(|_| {}).unwrap();
    assert_eq!(statuses(&results.records().unwrap()), [Limit, Limit]);
    assert!(warnings(&results).contains("ignored its time limit, in 2 of the runs"));
}

#[test]
fn an_answer_that_comes_after_the_time_limit_does_not_count() {
    let late = scripted(|puzzle, _| {
        thread::sleep(Duration::from_millis(30));
        honest(puzzle)
    });
    let options = with(|options| options.timeout = Some(0.01));
    let record = records(on(puzzles(1), options).with_solver("late", late)).remove(0).solve;
    assert_eq!((record.status, record.solution), (Limit, None));
}

/// Panics on the printed puzzle, and does this with a batch.
struct Batched(fn(&[Grid]) -> Vec<Outcome>);

impl Solver for Batched {
    fn solve_with(&self, puzzle: &Grid, _: Settings<'_>) -> Outcome {
        assert!(*puzzle != printed());
        honest(puzzle)
    }

    fn solve_batch(&self, puzzles: &[Grid], _: Settings<'_>) -> Vec<Outcome> {
        self.0(puzzles)
    }

    fn gains_from_batches(&self) -> bool {
        true
    }
}

#[test]
fn a_batch_that_panics_or_loses_outcomes_is_done_again_one_by_one() {
    for solver in [Batched(|_| panic!()), Batched(|puzzles| vec![honest(&puzzles[0])])] {
        let experiment = on([puzzles(2), vec![printed()]].concat(), quick());
        let records = records(experiment.with_solver("batched", Box::new(solver)));
        assert_eq!(statuses(&records), [Solved, Solved, Failed]);
    }
}

#[test]
fn a_batch_that_hangs_is_done_again_one_by_one() {
    let experiment = on(vec![printed(); 2], with(|options| options.timeout = Some(0.2)));
    let records = records(experiment.with_solver("batched", Box::new(Batched(|_| vec![hang()]))));
    assert_eq!(statuses(&records), [Failed, Failed]);
}

#[test]
fn a_batch_in_which_a_puzzle_used_up_the_time_is_done_again_one_by_one() {
    let solver = Batched(|puzzles| {
        thread::sleep(Duration::from_millis(250));
        puzzles.iter().map(|puzzle| claim(Status::Limit, puzzle)).collect()
    });
    let experiment = on(vec![printed(); 2], with(|options| options.timeout = Some(0.2)));
    let records = records(experiment.with_solver("batched", Box::new(solver)));
    assert_eq!(statuses(&records), [Failed, Failed]);
}

#[test]
fn cancelling_keeps_the_ended_runs_and_none_that_it_cut_short() {
    for heeds_budget in [true, false] {
        let cancel = Arc::new(AtomicBool::new(false));
        let (flag, is_second) = (cancel.clone(), AtomicBool::new(false));
        let solver = scripted(move |puzzle, settings| {
            if !is_second.swap(true, Ordering::Relaxed) {
                return honest(puzzle);
            }
            flag.store(true, Ordering::Relaxed);
            while Meter::start(&settings.budget).check().is_ok() {
                thread::yield_now();
            }
            if heeds_budget { claim(Status::Limit, puzzle) } else { hang() }
        });
        let experiment = on(puzzles(4), quick()).with_solver("slow", solver).with_cancel(cancel);
        let results = experiment.run(|_| {}).unwrap();
        assert_eq!(statuses(&results.records().unwrap()), [Solved]);
        assert!(warnings(&results).contains("3 of 4 runs missing"));
    }
}
