//! Checking answers: a solution by the rules, a canonical form by that of shuffled copies, and all
//! else by a SAT solver that shares no search with what is timed.

use std::error::Error;
use std::fmt;

use ninefold_board::{Budget, Grid, Outcome, SolutionCount, Status};
use ninefold_generate::{canonical, shuffle};
use ninefold_lab::experiment::is_solution;
use ninefold_lab::strategy::Strategy;

/// The answers for one batch.
#[derive(PartialEq)]
pub(super) enum Answers {
    Outcomes(Vec<Outcome>),
    Counts(Vec<SolutionCount>),
    Minimal(Vec<Grid>),
    Forms(Vec<Grid>),
}

#[derive(Debug)]
pub(super) enum WrongAnswer {
    /// The answer to this puzzle failed its check.
    For(Grid),
    /// A later pass gave another answer than the one that was checked.
    Unsteady,
}

impl fmt::Display for WrongAnswer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::For(puzzle) => write!(f, "ninefold gave a wrong answer for {puzzle}"),
            Self::Unsteady => write!(f, "ninefold gave two answers for one puzzle"),
        }
    }
}

impl Error for WrongAnswer {}

/// Fails with a [`WrongAnswer`] unless each puzzle has a right one, in order.
pub(super) fn answers(puzzles: &[Grid], answers: &Answers, limit: u64) -> anyhow::Result<()> {
    let sat = "sat".parse::<Strategy>()?.counter()?;
    // Under a limit on nodes, `sat` counts with `batsat` on every board.
    let count = |puzzle: &Grid, limit| {
        sat.count(puzzle, limit, &Budget::default().with_max_nodes(u64::MAX))
    };
    let is_unique = |puzzle: &Grid| count(puzzle, 2) == SolutionCount::Exactly(1);
    let is_needed = |puzzle: &Grid, cell| {
        let mut sparser = puzzle.clone();
        sparser.set(cell, None);
        !is_unique(&sparser)
    };
    let is_right = |at: usize, puzzle: &Grid| match answers {
        Answers::Outcomes(outcomes) => outcomes.get(at).is_some_and(|ours| match ours.status {
            Status::Solved => is_solution(puzzle, &ours.grid),
            Status::Unsolvable => count(puzzle, 1) == SolutionCount::Exactly(0),
            _ => false,
        }),
        Answers::Counts(counts) => counts.get(at) == Some(&count(puzzle, limit)),
        Answers::Minimal(made) => {
            made.get(at) == Some(puzzle)
                && is_unique(puzzle)
                && puzzle.filled().all(|(cell, _)| is_needed(puzzle, cell))
        }
        Answers::Forms(forms) => forms.get(at).is_some_and(|form| {
            let is_form_of = |grid| canonical(&shuffle(grid, 0, at as u64)).as_ref() == Ok(form);
            form.filled().count() == puzzle.filled().count()
                && is_form_of(puzzle)
                && is_form_of(form)
        }),
    };
    let wrong = puzzles.iter().enumerate().find(|&(at, puzzle)| !is_right(at, puzzle));
    wrong.map_or(Ok(()), |(_, puzzle)| Err(WrongAnswer::For(puzzle.clone()).into()))
}

#[cfg(test)]
mod tests {
    use ninefold_board::{Counts, Shape};
    use ninefold_testing::{printed, random_puzzle};

    use super::*;

    fn is_caught(puzzle: Grid, batch: Answers, limit: u64) -> bool {
        answers(&[puzzle], &batch, limit).is_err_and(|error| error.is::<WrongAnswer>())
    }

    fn claim(status: Status, numbers: &[u8]) -> Answers {
        let grid = Grid::from_numbers(Shape::CLASSIC, numbers).unwrap();
        Answers::Outcomes(vec![Outcome::new(status, grid, Counts::default())])
    }

    #[test]
    fn a_solution_must_keep_the_givens_and_each_kind_of_unit() {
        let full = random_puzzle(Shape::CLASSIC, 1.0, 0);
        let passes = |numbers: &[u8]| {
            !is_caught(Grid::empty(Shape::CLASSIC), claim(Status::Solved, numbers), 1)
        };
        let swapped = |a, b| {
            let mut numbers = full.numbers().to_vec();
            numbers.swap(a, b);
            numbers
        };
        let latin_square: Vec<u8> = (0..81).map(|at| (at / 9 + at) % 9 + 1).collect();
        assert!(passes(full.numbers()));
        assert!(!passes(&swapped(0, 1)) && !passes(&swapped(0, 9)) && !passes(&latin_square));
        assert!(is_caught(printed(), claim(Status::Solved, full.numbers()), 1));
    }

    #[test]
    fn a_false_verdict_a_false_count_and_a_missing_answer_are_caught() {
        assert!(is_caught(printed(), claim(Status::Unsolvable, printed().numbers()), 1));
        assert!(is_caught(printed(), Answers::Counts(vec![SolutionCount::AtLeast(2)]), 2));
        assert!(is_caught(printed(), Answers::Counts(Vec::new()), 2));
        assert!(!is_caught(printed(), Answers::Counts(vec![SolutionCount::Exactly(1)]), 2));
    }

    #[test]
    fn a_puzzle_that_is_not_minimal_and_a_form_that_is_not_canonical_are_caught() {
        for puzzle in [Grid::empty(Shape::CLASSIC), random_puzzle(Shape::CLASSIC, 1.0, 0)] {
            assert!(is_caught(puzzle.clone(), Answers::Minimal(vec![puzzle]), 1));
        }
        assert!(is_caught(printed(), Answers::Forms(vec![printed()]), 1));
    }
}
