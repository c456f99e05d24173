//! The tables behind the main one.

use std::collections::BTreeSet;

use ninefold_lab::experiment::RunStatus;
use ninefold_lab::summary::statistics::{Interval, Ratio};
use ninefold_lab::summary::{Measure, SetSummary, StrategySummary, Summary};

use super::phrases::{self, counted, quantity};
use super::{notes, shown_sets};
use crate::Quantity;
use crate::table::{Entry, Table, Tone};

/// The sets that are shown, and then all as one if those are several.
fn sets(summary: &Summary) -> impl Iterator<Item = &SetSummary> + Clone {
    let shown = shown_sets(summary);
    shown.iter().chain((shown.len() > 1).then_some(&summary.overall))
}

fn strategies(summary: &Summary) -> impl Iterator<Item = &StrategySummary> {
    sets(summary).flat_map(|set| &set.strategies)
}

fn interval(quantity: Quantity, interval: Option<Interval>) -> Entry {
    let entry =
        |ends: Interval| Entry::number(quantity, ends.low).shown_as(phrases::range(quantity, ends));
    interval.map_or_else(Entry::missing, entry)
}

/// Solved shares, the other endings, and penalised time.
pub(super) fn solved(summary: &Summary) -> Table {
    let seen = strategies(summary).flat_map(|strategy| strategy.statuses.keys().copied());
    let mut endings: BTreeSet<RunStatus> = seen.chain([RunStatus::Limit]).collect();
    endings.remove(&RunStatus::Solved);
    let headers = ["strategy", "solved", "95% interval", "penalised time"];
    let headers = headers.into_iter().chain(endings.iter().map(|status| status.as_str()));
    let mut table = Table::new("Solved share and penalised time", headers);
    for set in sets(summary) {
        table.group(phrases::set_heading(set));
        for strategy in &set.strategies {
            let entries = [
                Entry::text(&strategy.name),
                Entry::number(Quantity::Share, strategy.solved_share),
                interval(Quantity::Share, strategy.solved_interval),
                Entry::number(Quantity::Seconds, strategy.penalised_seconds),
            ];
            let counts = endings.iter().map(|&status| Entry::count(strategy.count(status)));
            table.row(entries.into_iter().chain(counts));
        }
    }
    let penalty = match summary.experiment.options.timeout {
        Some(_) => {
            Quantity::Seconds.tick(summary.overall.penalty_seconds) + ", twice the time limit"
        }
        None => "twice the longest run on its set".into(),
    };
    table.note(format!(
        "Intervals are Wilson's, with one trial for each puzzle. Penalised time is the mean of all \
         runs, in which a run with no answer counts as {penalty}."
    ));
    table
}

/// The ratios of a measure to the baseline's, if there are any.
pub(super) fn ratios(summary: &Summary, measure: Measure) -> Option<Table> {
    strategies(summary).find_map(|strategy| strategy.ratio(measure))?;
    let baseline = &summary.experiment.baseline;
    let caption = format!("{} relative to {baseline}", phrases::title(measure));
    let mut table =
        Table::new(caption, ["strategy", "ratio", "95% interval", "puzzles", "finding"]);
    for set in sets(summary) {
        table.group(&set.name);
        for strategy in set.strategies.iter().filter(|strategy| strategy.name != *baseline) {
            let figures = strategy.ratio(measure).into_iter().flat_map(|ratio| {
                [
                    Entry::number(Quantity::Ratio, ratio.estimate),
                    interval(Quantity::Ratio, ratio.interval),
                    Entry::count(ratio.pairs as u64),
                    finding(ratio, measure),
                ]
            });
            table.row([Entry::text(phrases::label(strategy))].into_iter().chain(figures));
        }
    }
    table.note(
        "Geometric means of the ratio on each puzzle, with bootstrap intervals over puzzles.",
    );
    Some(with_notes(table, summary, measure))
}

fn finding(ratio: Ratio, measure: Measure) -> Entry {
    let (less, more) =
        if measure == Measure::Seconds { ("faster", "slower") } else { ("fewer", "more") };
    match ratio.interval {
        None => Entry::text("too few puzzles").with_tone(Tone::Muted),
        Some(_) if !ratio.is_clear() => Entry::text("no clear difference"),
        Some(_) if ratio.estimate < 1.0 => Entry::text(less).with_tone(Tone::Good),
        Some(_) => Entry::text(more).with_tone(Tone::Bad),
    }
}

/// The distribution of a measure, if any strategy keeps it.
pub(super) fn spread(summary: &Summary, measure: Measure) -> Option<Table> {
    strategies(summary).find_map(|strategy| strategy.effort.of(measure))?;
    let headers = ["strategy", "puzzles", "median", "mean", "90th percentile", "maximum"];
    let mut table = Table::new(format!("{} per solved run", phrases::title(measure)), headers);
    for set in sets(summary) {
        table.group(phrases::effort_heading(set));
        for strategy in &set.strategies {
            let puzzles = Entry::count(strategy.effort.puzzles as u64);
            let spread = strategy.effort.of(measure).into_iter();
            let figures =
                spread.flat_map(|spread| [spread.median, spread.mean, spread.p90, spread.max]);
            let figures = figures.map(|figure| Entry::number(quantity(measure), figure));
            table.row([Entry::text(phrases::label(strategy)), puzzles].into_iter().chain(figures));
        }
    }
    Some(with_notes(table, summary, measure))
}

/// Where a strategy is set aside, the medians on the few puzzles that all solved, if there are any.
pub(super) fn common(summary: &Summary) -> Option<Table> {
    let sets = sets(summary).filter(|set| (1..set.compared_puzzles).contains(&set.solved_by_all));
    sets.clone().next()?;
    let headers = ["strategy"].into_iter().chain(Measure::ALL.iter().copied().map(phrases::noun));
    let mut table = Table::new("Median effort on the puzzles that every strategy solved", headers);
    for set in sets {
        table.group(format!("{}: {}", set.name, counted(set.solved_by_all, "puzzle")));
        for strategy in &set.strategies {
            let medians = Measure::ALL.iter().map(|&measure| {
                let spread = strategy.common_effort.of(measure);
                Entry::number(quantity(measure), spread.map(|spread| spread.median))
            });
            table.row([Entry::text(&strategy.name)].into_iter().chain(medians));
        }
    }
    Some(table)
}

fn with_notes(mut table: Table, summary: &Summary, measure: Measure) -> Table {
    let timing = notes::timing(summary).filter(|_| measure == Measure::Seconds);
    for note in notes::set_aside(sets(summary)).into_iter().chain(timing) {
        table.note(note);
    }
    table
}
