//! `solve` without `--all`: one answer for each puzzle, on all cores.

use std::time::{Duration, Instant};

use ninefold_board::{Budget, Outcome, Settings, Solver};
use ninefold_formats::Entry;
use ninefold_solutions::Found;

use super::answer::{Answer, Printer};
use super::trace::Trace;
use crate::answers::{Answers, Batch};
use crate::marks::MarkKeeper;

/// The longest to look for a second solution that nobody asked for. Only large boards need it.
const TIME_FOR_A_SECOND: Duration = Duration::from_secs(2);

/// What every thread needs to answer a batch.
pub(super) struct Solving {
    pub(super) solver: Box<dyn Solver>,
    pub(super) keeper: MarkKeeper,
    pub(super) budget: Budget,
    pub(super) printer: Printer,
    pub(super) trace: Option<Trace>,
}

impl Solving {
    pub(super) fn answer(&self, batch: &Batch) -> Answers {
        let (source, mut answers) = (batch.source(), Answers::default());
        let (puzzles, started) = (batch.puzzles(), Instant::now());
        let settings =
            Settings::default().with_budget(self.budget.clone()).with_seed(self.printer.seed);
        let marked = batch.marked();
        let kept =
            marked.and_then(|entry| self.keeper.solutions(source, entry, &mut answers.messages));
        let outcomes = match (kept, &self.trace) {
            (Some(solutions), _) => solutions.take(1).collect(),
            (None, None) => self.solver.solve_batch(&puzzles, settings),
            (None, Some(trace)) => match trace.solve(&*self.solver, batch, settings) {
                Ok(outcomes) => outcomes,
                Err(error) => return Answers::failed(error),
            },
        };
        let time = started.elapsed() / puzzles.len().max(1) as u32;
        answers
            .text
            .reserve(puzzles.len() * puzzles.first().map_or(0, |it| it.numbers().len() + 1));
        for (index, entry, outcome) in batch.paired_with(&outcomes) {
            let answer = Answer { source, index, entry, number: 1, outcome, time };
            self.printer.print(&mut answers, answer);
            if self.printer.on_terminal
                && outcome.and_then(Outcome::solution).is_some()
                && has_several(entry)
            {
                let name = source.name(entry);
                answers
                    .messages
                    .push(format!("{name}: this solution is one of several; --all lists them"));
            }
        }
        answers
    }
}

fn has_several(entry: &Entry) -> bool {
    entry.puzzle.as_ref().is_ok_and(|puzzle| {
        let found = Found::in_puzzle(&puzzle.grid, puzzle.marks(), Some(TIME_FOR_A_SECOND));
        matches!(found, Ok(Found::OneOfSeveral(_)))
    })
}
