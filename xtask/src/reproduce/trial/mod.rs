//! Having the lab run strategies on one set of puzzles.

mod shared_budget;
mod stopwatch;

use anyhow::{Context, bail};
use ninefold::{flags, terminal};
use ninefold_board::Solver;
use ninefold_lab::experiment::{Experiment, Options, PuzzleSet, RunRecord, RunStatus};
use ninefold_lab::strategy::Strategy;

use self::shared_budget::SharedBudget;
use self::stopwatch::Stopwatch;
use super::puzzles::Puzzles;
use super::sample::Sample;
use super::study::Depth;

/// By default one run on each puzzle, on all cores and with no limit.
#[derive(Clone, Debug)]
pub(super) struct Trial<'a> {
    puzzles: &'a Puzzles,
    options: Options,
    shares_budget: bool,
}

impl<'a> Trial<'a> {
    pub(super) fn on(puzzles: &'a Puzzles) -> Self {
        let mut options = Options::default();
        options.careful_timing = false;
        options.threads = flags::threads_or_all(None);
        Self { puzzles, options, shares_budget: false }
    }

    pub(super) fn with_runs(mut self, runs: usize) -> Self {
        self.options.runs = runs as u64;
        self
    }

    pub(super) fn with_nodes_for_each(mut self, nodes: u64) -> Self {
        self.options.max_nodes = Some(nodes);
        self
    }

    pub(super) fn with_nodes_for_all(self, nodes: u64) -> Self {
        Self { shares_budget: true, ..self.with_nodes_for_each(nodes) }
    }

    pub(super) fn run(&self, spec: &str) -> anyhow::Result<Sample> {
        Ok(self.run_each(&[spec])?.remove(0))
    }

    /// A sample for each spec.
    pub(super) fn run_each(&self, specs: &[impl AsRef<str>]) -> anyhow::Result<Vec<Sample>> {
        let runs = self.records(specs, |_, solver| match self.shares_budget {
            true => Box::new(SharedBudget(solver)),
            false => solver,
        })?;
        Ok(runs.into_iter().map(Sample::of).collect())
    }

    /// As [`run_each`](Self::run_each), but on one thread and several times over, keeping each
    /// run's least time. A run does the same work every time, so whatever it takes more is noise.
    pub(super) fn time_each(
        mut self,
        specs: &[impl AsRef<str>],
        depth: Depth,
    ) -> anyhow::Result<Vec<Sample>> {
        self.options.threads = 1;
        let watches: Vec<Stopwatch> = specs.iter().map(|_| Stopwatch::default()).collect();
        let pass = || self.records(specs, |index, solver| watches[index].around(solver));
        for _ in 1..timings(depth) {
            pass()?;
        }
        let mut records = pass()?;
        for (runs, watch) in records.iter_mut().zip(&watches) {
            for RunRecord { run, solve, .. } in runs {
                solve.seconds = watch.least(&self.puzzles.grids[solve.index], *run);
            }
        }
        Ok(records.into_iter().map(Sample::of).collect())
    }

    /// The records of each spec. `wrap` is given its place among them, and its solver.
    fn records(
        &self,
        specs: &[impl AsRef<str>],
        wrap: impl Fn(usize, Box<dyn Solver>) -> Box<dyn Solver>,
    ) -> anyhow::Result<Vec<Vec<RunRecord>>> {
        let [first, others @ ..] = specs else { return Ok(Vec::new()) };
        let set = PuzzleSet::of(&self.puzzles.name, self.puzzles.grids.iter().cloned());
        let mut experiment = Experiment::new(self.options.clone()).with_set(set);
        for (index, spec) in specs.iter().enumerate() {
            // A spec may come twice, and a name may not.
            experiment =
                experiment.with_solver(index.to_string(), wrap(index, solver(spec.as_ref())?));
        }
        let bar = terminal::progress_bar(0);
        bar.set_message(match others.len() {
            0 => first.as_ref().to_owned(),
            _ => format!("{} strategies on {}", specs.len(), self.puzzles.name),
        });
        let results = experiment.run(|progress| {
            bar.set_length(progress.total as u64);
            bar.set_position(progress.done as u64);
        });
        bar.finish_and_clear();
        let mut by_spec = vec![Vec::new(); specs.len()];
        for record in results?.records()? {
            let index: usize = record.solve.strategy.parse()?;
            require_sound(specs[index].as_ref(), &record)?;
            by_spec[index].push(record);
        }
        Ok(by_spec)
    }
}

pub(super) fn solver(spec: &str) -> anyhow::Result<Box<dyn Solver>> {
    Ok(spec.parse::<Strategy>().with_context(|| format!("cannot build {spec}"))?.solver()?)
}

/// How often a run is timed, for a verdict that rests on time.
pub(super) fn timings(depth: Depth) -> usize {
    depth.pick(9, 3)
}

/// No verdict may rest on a wrong answer or a crash.
fn require_sound(spec: &str, RunRecord { solve, .. }: &RunRecord) -> anyhow::Result<()> {
    if matches!(solve.status, RunStatus::Wrong | RunStatus::Failed | RunStatus::Invalid) {
        let cause = solve.error.as_deref().unwrap_or_default();
        bail!("the run of {spec} on {} is {}: {cause}", solve.name, solve.status);
    }
    Ok(())
}
