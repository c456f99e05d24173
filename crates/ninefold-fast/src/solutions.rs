//! One solution after another, by a search that pauses at each.

use std::cell::RefCell;
use std::slice;

use ninefold_board::{Budget, Candidates, Counts, Grid, Meter, Outcome, Status};

use crate::job::Job;
use crate::outcome::{outcome, turned_away};
use crate::position::Position;
use crate::simd::Simd;

/// The solutions of a puzzle; see [`Fast::solutions`](crate::Fast::solutions).
pub(crate) struct Solutions {
    simd: Simd,
    puzzle: Grid,
    /// The search's stack, which is all that it keeps between two solutions.
    untried: RefCell<Vec<Position>>,
    /// An outcome that is known without search.
    invalid: Option<Outcome>,
    budget: Budget,
    meter: Meter,
    nodes: u64,
    found_any: bool,
}

impl Solutions {
    pub(crate) fn of(simd: Simd, puzzle: &Grid, marks: &[Candidates], budget: &Budget) -> Self {
        let invalid = turned_away(puzzle).map(|why| Outcome::invalid(puzzle, why));
        let start = invalid.is_none().then(|| Position::of(puzzle, marks));
        Self {
            simd,
            puzzle: puzzle.clone(),
            untried: RefCell::new(Vec::from_iter(start)),
            invalid,
            budget: budget.clone(),
            meter: Meter::start(budget),
            nodes: 0,
            found_any: false,
        }
    }
}

impl Iterator for Solutions {
    type Item = Outcome;

    fn next(&mut self) -> Option<Outcome> {
        if self.untried.get_mut().is_empty() {
            return self.invalid.take();
        }
        let nodes_left = self.budget.max_nodes.map(|most| most - self.nodes);
        let budget =
            &self.budget.clone().with_max_nodes(nodes_left).with_timeout(self.meter.time_left());
        let paused = Some(&self.untried);
        let job = Job { paused, ..Job::solving(slice::from_ref(&self.puzzle), budget) };
        let findings = &self.simd.search(&job)[0];
        self.nodes += findings.nodes;
        let mut outcome = outcome(&self.puzzle, findings);
        outcome.counts = Counts::of_nodes(self.nodes);
        match outcome.status {
            Status::Solved => self.found_any = true,
            Status::Unsolvable if self.found_any => return None,
            _ => self.untried.get_mut().clear(),
        }
        Some(outcome)
    }
}
