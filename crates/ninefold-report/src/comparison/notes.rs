//! What a reader must know about how the figures were taken.

use std::collections::BTreeSet;

use ninefold_lab::experiment::{Manifest, Options, Timing};
use ninefold_lab::summary::{SetSummary, Summary};

use super::phrases::{SET_ASIDE, count, counted, listed, stands_apart};
use crate::Quantity;

/// The meaning of the mark on a strategy that is set aside, if any is.
pub(super) fn set_aside<'a>(sets: impl IntoIterator<Item = &'a SetSummary>) -> Option<String> {
    let mut strategies = sets.into_iter().flat_map(|set| &set.strategies);
    strategies.any(stands_apart).then(|| {
        format!("{SET_ASIDE} Solved too few to compare: its figures cover only the runs it solved.")
    })
}

/// A sentence for each way of timing other than one solve at a time.
pub(super) fn timing(summary: &Summary) -> impl Iterator<Item = String> {
    let ways = [
        (Timing::Batch, "a batch's time divided by its puzzles, not one puzzle's latency"),
        (Timing::Process, "that of a whole process, start-up included"),
    ];
    ways.into_iter().filter_map(|(timing, meaning)| {
        let timed = summary.experiment.strategies.iter().filter(|info| info.timing == timing);
        let names: Vec<&str> = timed.map(|info| info.name.as_str()).collect();
        let listed = listed(&names, usize::MAX, "strategies");
        (!names.is_empty()).then(|| format!("The time of {listed} is {meaning}."))
    })
}

/// The limits on each solve: `10 s or 1,000 nodes`.
pub(super) fn limits(options: &Options) -> Option<String> {
    let limits = [
        options.timeout.map(|seconds| Quantity::Seconds.tick(seconds)),
        options.max_actions.map(|actions| counted(actions, "action")),
        options.max_nodes.map(|nodes| counted(nodes, "node")),
    ];
    limits.into_iter().flatten().reduce(|all, limit| format!("{all} or {limit}"))
}

pub(super) fn missing_runs(summary: &Summary) -> Option<String> {
    let missing = count(summary.missing_runs);
    (summary.missing_runs > 0).then(|| format!("The experiment lacks {missing} of its runs."))
}

/// Each kind of machine that took some of the times.
pub(super) fn machines(experiment: &Manifest) -> Vec<String> {
    let kinds: BTreeSet<String> = experiment.machines().map(ToString::to_string).collect();
    kinds.into_iter().collect()
}

/// The program, the machine and the options, in a sentence.
pub(super) fn conditions(summary: &Summary) -> String {
    let (experiment, options) = (&summary.experiment, &summary.experiment.options);
    format!(
        "Measured by ninefold {} ({}) with seed {}, {} of each puzzle, {} and {}.",
        experiment.program_version,
        machines(experiment).join("; "),
        options.seed,
        counted(options.runs, "run"),
        counted(options.threads, "thread"),
        limits(options).map_or("no limit".into(), |limits| format!("a limit of {limits}")),
    )
}
