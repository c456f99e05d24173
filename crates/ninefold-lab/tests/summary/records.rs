//! Made-up experiments, whose figures the tests choose.

use ninefold_lab::experiment::{
    Manifest, Options, RunRecord, RunStatus, SetInfo, SolveRecord, StrategyInfo, Timing,
};
use ninefold_lab::summary::{Summary, Tally};

/// One set named `set`, with a time limit of 5 s.
pub(crate) fn manifest(strategies: &[&str], puzzles: usize, runs: u64) -> Manifest {
    let mut options = Options::default();
    (options.runs, options.timeout) = (runs, Some(5.0));
    let strategies = strategies.iter().map(|&name| StrategyInfo::new(name, Timing::Solve));
    Manifest::new(options, vec![SetInfo::new("set", puzzles, "")], strategies.collect())
}

/// A record for each strategy, puzzle and run. `ending` gives its status and its actions, each of
/// which takes a microsecond.
pub(crate) fn records(
    manifest: &Manifest,
    mut ending: impl FnMut(&str, usize, u64) -> (RunStatus, u64),
) -> Vec<RunRecord> {
    let mut records = Vec::new();
    for set in &manifest.sets {
        for strategy in &manifest.strategies {
            for index in 0..set.puzzles {
                for run in 0..manifest.options.runs {
                    let (status, actions) = ending(&strategy.name, index, run);
                    let mut solve = SolveRecord::new(index, "puzzle", &strategy.name, 0);
                    (solve.status, solve.actions) = (status, Some(actions));
                    solve.seconds = actions as f64 / 1e6;
                    records.push(RunRecord::new(&set.name, run, solve));
                }
            }
        }
    }
    records
}

pub(crate) fn tally(manifest: &Manifest, records: &[RunRecord]) -> Summary {
    let mut tally = Tally::new(manifest.clone());
    records.iter().try_for_each(|record| tally.add(record)).unwrap();
    tally.finish()
}

pub(crate) fn summarise(
    manifest: Manifest,
    ending: impl FnMut(&str, usize, u64) -> (RunStatus, u64),
) -> Summary {
    tally(&manifest, &records(&manifest, ending))
}
