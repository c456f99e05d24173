//! The report's bar charts.

use ninefold_lab::summary::statistics::Interval;
use ninefold_lab::summary::{Measure, StrategySummary, Summary};

use super::{NamedChart, phrases, shown_sets};
use crate::Quantity;
use crate::chart::{Axis, Bar, Bars, Chart};

/// A chart that would have more bars shows the sets as one.
const MOST_BARS: usize = 48;

pub(super) fn charts(summary: &Summary) -> Vec<NamedChart> {
    let charts = [
        ("solved", solved(summary)),
        ("time", median_time(summary)),
        ("time-ratio", ratios(summary, Measure::Seconds)),
        ("actions-ratio", ratios(summary, Measure::Actions)),
    ];
    charts.into_iter().filter_map(|(name, chart)| Some((name.into(), chart?))).collect()
}

fn solved(summary: &Summary) -> Option<Chart> {
    let bars =
        Bars::new("Solved share", Axis::linear("runs solved", Quantity::Share).including(1.0));
    let chart = fill(bars, summary, |strategy| {
        Some(with_interval(
            Bar::new(&strategy.name, strategy.solved_share?),
            strategy.solved_interval,
        ))
    });
    Some(chart?.with_note("Whiskers are 95% Wilson intervals, with one trial for each puzzle."))
}

fn median_time(summary: &Summary) -> Option<Chart> {
    let bars = Bars::new("Median time", Axis::log("time (log scale)", Quantity::Seconds));
    fill(bars, summary, |strategy| {
        Some(Bar::new(phrases::label(strategy), strategy.effort.of(Measure::Seconds)?.median))
    })
}

fn ratios(summary: &Summary, measure: Measure) -> Option<Chart> {
    let title = format!("{} relative to {}", phrases::title(measure), summary.experiment.baseline);
    let bars = Bars::new(title, Axis::log("ratio (log scale)", Quantity::Ratio)).with_origin(1.0);
    let chart = fill(bars, summary, |strategy| {
        let ratio = phrases::compared_ratio(strategy, measure)?;
        let bar =
            Bar::new(phrases::label(strategy), ratio.estimate).shown_as(phrases::marked(ratio));
        Some(with_interval(bar, ratio.interval))
    });
    Some(chart?.with_note(format!(
        "Left is better. Whiskers are 95% bootstrap intervals; {} marks no clear difference.",
        phrases::UNCLEAR
    )))
}

fn with_interval(bar: Bar, interval: Option<Interval>) -> Bar {
    interval.into_iter().fold(bar, |bar, interval| bar.with_interval(interval.low, interval.high))
}

/// Draws a group for each set, unless no strategy has a bar.
fn fill(
    mut chart: Bars,
    summary: &Summary,
    bar: impl Fn(&StrategySummary) -> Option<Bar>,
) -> Option<Chart> {
    let sets = match shown_sets(summary) {
        sets if sets.len() * summary.overall.strategies.len() <= MOST_BARS => sets,
        _ => std::slice::from_ref(&summary.overall),
    };
    let mut is_empty = true;
    for set in sets {
        let numbered = set.strategies.iter().enumerate();
        let bars =
            numbered.filter_map(|(number, strategy)| Some(bar(strategy)?.with_colour(number)));
        for (place, bar) in bars.enumerate() {
            if place == 0 {
                chart.group(&set.name);
            }
            chart.bar(bar);
            is_empty = false;
        }
    }
    (!is_empty).then(|| chart.draw())
}
