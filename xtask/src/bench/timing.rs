//! Timing the work through its public interface.

use std::fmt;
use std::time::{Duration, Instant};

use ninefold_board::{Budget, Grid, Settings, SolutionCounter, Solver};
use ninefold_fast::Fast;
use ninefold_generate::{Generator, canonical};

use super::check::{self, Answers, WrongAnswer};
use super::sets::Set;

const BATCH: usize = 1024;

/// A turn repeats the set for this long, so that a small set too is timed with warm caches.
const TURN: Duration = Duration::from_millis(100);

/// What is done for each puzzle of a set.
pub(super) enum Workload {
    Solve {
        engine: Engine,
        limit: u64,
        alone: bool,
    },
    /// Makes the puzzles of the set again.
    Generate {
        alone: bool,
    },
    Canonical,
}

pub(super) enum Engine {
    Fast(Fast),
    /// The strategy `auto`, for the other boards.
    Auto(Box<dyn Solver>, Box<dyn SolutionCounter>),
}

/// The series that is timed.
pub(super) fn minimal_series(seed: Option<u64>) -> Generator {
    Generator::default().with_minimal(true).with_seed(seed.unwrap_or(0))
}

impl Workload {
    /// One turn: the microseconds per puzzle of the best pass over the set. With the clock stopped,
    /// the first pass ever is checked and kept in `checked`, and each later one compared with it.
    pub(super) fn time(&self, set: &Set, checked: &mut Vec<Answers>) -> anyhow::Result<f64> {
        let (mut best, mut total) = (Duration::MAX, Duration::ZERO);
        while total < TURN {
            let mut pass = Duration::ZERO;
            for (number, batch) in set.puzzles.chunks(BATCH).enumerate() {
                let start = Instant::now();
                let answers = self.answer(batch, (number * BATCH) as u64, set.seed)?;
                pass += start.elapsed();
                if number == checked.len() {
                    check::answers(batch, checked.push_mut(answers), self.limit())?;
                } else if answers != checked[number] {
                    return Err(WrongAnswer::Unsteady.into());
                }
            }
            best = best.min(pass);
            total += pass;
        }
        Ok(best.as_secs_f64() * 1e6 / set.puzzles.len() as f64)
    }

    fn answer(&self, batch: &[Grid], first: u64, seed: Option<u64>) -> anyhow::Result<Answers> {
        let (budget, each) = (&Budget::default(), batch.iter());
        let places = first..first + batch.len() as u64;
        Ok(match *self {
            Self::Solve { ref engine, limit, alone } => {
                let (solver, counter): (&dyn Solver, &dyn SolutionCounter) = match engine {
                    Engine::Fast(fast) => (fast, fast),
                    Engine::Auto(solver, counter) => (&**solver, &**counter),
                };
                match (limit, alone) {
                    (1, false) => Answers::Outcomes(solver.solve_batch(batch, Settings::default())),
                    (1, true) => Answers::Outcomes(each.map(|it| solver.solve(it)).collect()),
                    (_, false) => Answers::Counts(counter.count_batch(batch, limit, budget)),
                    (_, true) => {
                        Answers::Counts(each.map(|it| counter.count(it, limit, budget)).collect())
                    }
                }
            }
            Self::Generate { alone } => {
                let series = minimal_series(seed);
                Answers::Minimal(if alone {
                    places.map(|place| series.puzzle(place)).collect::<Result<_, _>>()?
                } else {
                    series.puzzles(places).collect::<Result<_, _>>()?
                })
            }
            Self::Canonical => Answers::Forms(each.map(canonical).collect::<Result<_, _>>()?),
        })
    }

    fn limit(&self) -> u64 {
        if let Self::Solve { limit, .. } = self { *limit } else { 1 }
    }

    /// The last argument of a peer.
    pub(super) fn for_peers(&self) -> String {
        match self {
            Self::Solve { limit, .. } => limit.to_string(),
            Self::Generate { .. } => "generate".into(),
            Self::Canonical => "canonical".into(),
        }
    }
}

impl fmt::Display for Workload {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Solve { limit: 1, .. } => write!(f, "to find a solution")?,
            Self::Solve { limit, .. } => write!(f, "to count up to {limit} solutions")?,
            Self::Generate { .. } => write!(f, "to generate a minimal 9×9")?,
            Self::Canonical => write!(f, "to find the canonical form")?,
        }
        let (fast, alone) = match *self {
            Self::Solve { engine: Engine::Fast(fast), alone, .. } => (fast, alone),
            Self::Solve { engine: Engine::Auto(..), .. } => return write!(f, ", by auto"),
            Self::Generate { alone } => (Fast::default(), alone),
            Self::Canonical => return Ok(()),
        };
        write!(f, ", {}, on {}", if alone { "one at a time" } else { "in batches" }, fast.simd())
    }
}
