//! The main table, which fits 80 columns.

use ninefold_lab::experiment::RunStatus;
use ninefold_lab::summary::{Measure, SetSummary, StrategySummary, Summary};

use super::phrases::{self, SET_ASIDE, UNCLEAR, count, counted};
use super::{MOST_SETS, notes, shown_sets};
use crate::Quantity;
use crate::table::{Entry, Table, Tone};

const MEASURES: [Measure; 3] = [Measure::Inserts, Measure::Deletes, Measure::Seconds];
/// The sets that get a line each, when they are too many to show in full.
const MOST_LISTED: usize = 40;

/// The main table, after a line on each set if it shows them as one.
pub(super) fn tables(summary: &Summary) -> Vec<Table> {
    let by_set = (summary.sets.len() > MOST_SETS).then(|| by_set(&summary.sets));
    by_set.into_iter().chain([overview(summary)]).collect()
}

fn overview(summary: &Summary) -> Table {
    let headers = ["strategy", "solved", "inserts", "deletes", "time", "ratio", "unsolved"];
    let mut table = Table::new("Solved runs and median effort", headers);
    for set in shown_sets(summary) {
        table.group(phrases::effort_heading(set));
        for strategy in &set.strategies {
            let medians = MEASURES.map(|measure| median(set, strategy, measure));
            let opening = [Entry::text(phrases::label(strategy)), solved(strategy)];
            let closing = [ratio(strategy, &summary.experiment.baseline), unsolved(strategy)];
            table.row(opening.into_iter().chain(medians).chain(closing));
        }
    }
    for note in footnotes(summary) {
        table.note(note);
    }
    table
}

fn solved(strategy: &StrategySummary) -> Entry {
    Entry::number(Quantity::Share, strategy.solved_share).shown_as(phrases::solved_runs(strategy))
}

/// The median, in bold if it is the lowest of those that are compared and not all are equal.
pub(super) fn median(set: &SetSummary, strategy: &StrategySummary, measure: Measure) -> Entry {
    let median_of = |strategy: &StrategySummary| Some(strategy.effort.of(measure)?.median);
    let compared = set.strategies.iter().filter(|strategy| !strategy.set_aside);
    let medians = || compared.clone().filter_map(median_of);
    let is_lowest = |own| medians().all(|other| own <= other) && medians().any(|other| own < other);
    let tone = match median_of(strategy) {
        Some(own) if !strategy.set_aside && is_lowest(own) => Tone::Strong,
        _ => Tone::Plain,
    };
    Entry::number(phrases::quantity(measure), median_of(strategy)).with_tone(tone)
}

fn ratio(strategy: &StrategySummary, baseline: &str) -> Entry {
    match phrases::compared_ratio(strategy, Measure::Seconds) {
        Some(ratio) => {
            Entry::number(Quantity::Ratio, ratio.estimate).shown_as(phrases::marked(ratio))
        }
        None if strategy.name == baseline && strategy.effort.puzzles > 0 => {
            Entry::number(Quantity::Ratio, 1.0).shown_as("1×").with_tone(Tone::Muted)
        }
        None => Entry::missing(),
    }
}

/// `2 limit, 1 wrong`.
fn unsolved(strategy: &StrategySummary) -> Entry {
    let endings = strategy.statuses.iter().filter(|&(&status, _)| status != RunStatus::Solved);
    let endings: Vec<_> =
        endings.map(|(status, &runs)| format!("{} {status}", count(runs))).collect();
    let faults = strategy.count(RunStatus::Wrong) + strategy.count(RunStatus::Failed);
    Entry::text(endings.join(", ")).with_tone(if faults > 0 { Tone::Bad } else { Tone::Plain })
}

fn footnotes(summary: &Summary) -> impl Iterator<Item = String> {
    let (experiment, sets) = (&summary.experiment, shown_sets(summary));
    let strategies = || sets.iter().flat_map(|set| &set.strategies);
    let ratios =
        || strategies().filter_map(|strategy| phrases::compared_ratio(strategy, Measure::Seconds));
    let baseline = &experiment.baseline;
    let mut baselines = sets.iter().filter_map(|set| set.strategy(baseline));
    let is_baseline_weak = baselines.any(phrases::stands_apart);
    let is_limited = strategies().any(|strategy| strategy.count(RunStatus::Limit) > 0);
    let (runs, limits) = (experiment.options.runs, notes::limits(&experiment.options));
    let notes = [
        ratios().next().map(|_| {
            format!("ratio: time over that of {baseline}; geometric mean on puzzles both solved.")
        }),
        ratios().any(phrases::is_unclear).then(|| {
            format!("{UNCLEAR} No clear difference: the 95% interval includes 1, or nearly.")
        }),
        notes::set_aside(sets),
        is_baseline_weak.then(|| {
            format!("A baseline marked {SET_ASIDE} skews the ratios; try another --baseline.")
        }),
        limits.filter(|_| is_limited).map(|limits| format!("limit: stopped at {limits}.")),
        (runs > 1).then(|| format!("Each puzzle has {}.", counted(runs, "run"))),
    ];
    notes.into_iter().flatten().chain(notes::timing(summary))
}

fn by_set(sets: &[SetSummary]) -> Table {
    let headers = ["set", "puzzles", "solved by all", "fastest", "lead"];
    let mut table = Table::new("The fastest on each set", headers);
    for set in sets.iter().take(MOST_LISTED) {
        let counts = [set.puzzles, set.solved_by_all].map(|number| Entry::count(number as u64));
        let contest = set.least_time.iter().flat_map(|contest| {
            let lead = Entry::number(Quantity::Ratio, contest.ratio.estimate);
            [Entry::text(&contest.first), lead.shown_as(phrases::marked(contest.ratio))]
        });
        table.row([Entry::text(&set.name)].into_iter().chain(counts).chain(contest));
    }
    table.note(format!("lead: the next fastest's time over its own; {UNCLEAR} if not clear."));
    table.note(format!(
        "The CSV and JSON formats give each of the {} in full.",
        counted(sets.len(), "set")
    ));
    table
}
