//! Putting an experiment together.

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use ninefold_board::Solver;

use super::check::check;
use super::layout::{Key, Layout, Slots};
use super::puzzle_set::Puzzle;
use super::run::{self, Destination, Progress};
use super::store::Folder;
use super::{
    ExperimentError, Manifest, Options, PuzzleSet, Results, RunRecord, RunStatus, StrategyInfo,
    Timing,
};

/// Sets of puzzles, the solvers to compare on them, and how. See the [module](super) for an example.
pub struct Experiment {
    pub(super) options: Options,
    pub(super) sets: Vec<PuzzleSet>,
    pub(super) entrants: Vec<Entrant>,
    pub(super) cancel: Arc<AtomicBool>,
    baseline: Option<String>,
    command: Option<String>,
}

pub(super) struct Entrant {
    pub(super) name: String,
    pub(super) method: Method,
}

pub(super) enum Method {
    Solver(Box<dyn Solver>),
    /// A command line for the system's shell.
    External(String),
}

impl Entrant {
    pub(super) fn timing(&self) -> Timing {
        match &self.method {
            Method::Solver(solver) if solver.gains_from_batches() => Timing::Batch,
            Method::Solver(_) => Timing::Solve,
            Method::External(_) => Timing::Process,
        }
    }

    fn info(&self) -> StrategyInfo {
        let command = match &self.method {
            Method::Solver(_) => None,
            Method::External(command) => Some(command.clone()),
        };
        StrategyInfo { command, ..StrategyInfo::new(&self.name, self.timing()) }
    }
}

impl Experiment {
    /// An experiment with no puzzle and no solver yet.
    pub fn new(options: Options) -> Self {
        Self {
            options,
            sets: Vec::new(),
            entrants: Vec::new(),
            cancel: Arc::default(),
            baseline: None,
            command: None,
        }
    }

    /// Adds a set of puzzles.
    #[must_use]
    pub fn with_set(mut self, set: PuzzleSet) -> Self {
        self.sets.push(set);
        self
    }

    /// Adds a solver. The name is all that tells it from others when an experiment is resumed.
    #[must_use]
    pub fn with_solver(mut self, name: impl Into<String>, solver: Box<dyn Solver>) -> Self {
        self.entrants.push(Entrant { name: name.into(), method: Method::Solver(solver) });
        self
    }

    /// Adds an outside program. The system's shell runs `command` once for each solve, with the
    /// puzzle as one line on standard input, and the answer is looked for on standard output.
    #[must_use]
    pub fn with_external(mut self, name: impl Into<String>, command: impl Into<String>) -> Self {
        self.entrants.push(Entrant { name: name.into(), method: Method::External(command.into()) });
        self
    }

    /// Names the solver that the others are measured against, in place of the first.
    #[must_use]
    pub fn with_baseline(self, name: impl Into<String>) -> Self {
        Self { baseline: Some(name.into()), ..self }
    }

    /// Gives the command line that a report should show.
    #[must_use]
    pub fn with_command(self, command: impl Into<String>) -> Self {
        Self { command: Some(command.into()), ..self }
    }

    /// Ends the experiment early once this flag is set. The runs that had ended are kept, and those
    /// that were cut short leave no record.
    #[must_use]
    pub fn with_cancel(self, cancel: Arc<AtomicBool>) -> Self {
        Self { cancel, ..self }
    }

    /// Runs the experiment, and keeps its records in memory. `progress` is called on this thread:
    /// before the first run, many times a second, and after the last.
    ///
    /// # Errors
    /// If there is no puzzle, solver or run, a name is used twice, or the baseline is unknown.
    pub fn run(self, progress: impl FnMut(Progress)) -> Result<Results, ExperimentError> {
        let (mut manifest, layout) = self.describe()?;
        let done = Slots::none_of(&layout);
        let memory = Destination::Memory(Vec::new());
        let ledger = run::run(self, layout.clone(), &done, memory, progress)?;
        manifest.noise = ledger.noise;
        Ok(Results::in_memory(manifest, layout, ledger.finish()?))
    }

    /// Runs the experiment as [`run`](Self::run) does, but saves each record in a folder as its
    /// run ends. If the folder holds part of this experiment, only the rest is run.
    ///
    /// # Errors
    /// As for `run`; or if the folder holds a different experiment, is in use, is damaged or cannot
    /// be written.
    pub fn run_into(
        self,
        folder: impl AsRef<Path>,
        progress: impl FnMut(Progress),
    ) -> Result<Results, ExperimentError> {
        let (mut manifest, layout) = self.describe()?;
        let locked = Folder::lock(folder.as_ref())?;
        let (done, file) = locked.resume(&mut manifest, &layout, |key, run| self.vet(key, run))?;
        let ledger = run::run(self, layout, &done, Destination::File(file), progress)?;
        manifest.noise.absorb(ledger.noise);
        ledger.finish()?;
        locked.write_manifest(&manifest)?;
        Results::load([folder])
    }

    pub(super) fn puzzle(&self, key: Key) -> &Puzzle {
        &self.sets[key.set].puzzles[key.index]
    }

    fn describe(&self) -> Result<(Manifest, Layout), ExperimentError> {
        let limit = self.options.time_limit().filter(|limit| !limit.is_zero());
        if self.options.timeout.is_some() && limit.is_none() {
            return Err(ExperimentError::Design("the time limit must be above 0 seconds".into()));
        }
        if self.options.threads == 0 {
            return Err(ExperimentError::Design("an experiment needs at least one thread".into()));
        }
        let sets = self.sets.iter().map(PuzzleSet::info).collect();
        let strategies = self.entrants.iter().map(Entrant::info).collect();
        let mut manifest = Manifest::new(self.options.clone(), sets, strategies);
        manifest.command.clone_from(&self.command);
        if let Some(baseline) = &self.baseline {
            manifest.baseline.clone_from(baseline);
        }
        let layout = Layout::of(&manifest).map_err(ExperimentError::Design)?;
        Ok((manifest, layout))
    }

    /// Looks for damage in a saved record that only the puzzle can show.
    fn vet(&self, key: Key, record: &RunRecord) -> Result<(), String> {
        let (grid, solve) = (self.puzzle(key).grid.as_ref(), &record.solve);
        if solve.puzzle != grid.map(ToString::to_string) {
            return Err("the puzzle is not the one in the input".into());
        }
        let Some(grid) = grid.filter(|_| solve.status == RunStatus::Solved) else { return Ok(()) };
        let number = |symbol: char| symbol.to_digit(36).map_or(0, |number| number as u8);
        let answer: Vec<u8> = solve.solution.iter().flat_map(|s| s.chars()).map(number).collect();
        check(grid, &answer).map_err(|flaw| flaw.to_string())
    }
}
