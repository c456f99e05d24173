//! The report as a page.

use ninefold_lab::experiment::Manifest;
use ninefold_lab::summary::{Measure, Summary};

use super::phrases::{count, counted, title};
use super::{Charts, MOST_SETS, NamedChart, details, notes, overview, shown_sets, sweep, verdict};
use crate::chart::Chart;
use crate::page::Page;
use crate::table::Table;

/// More would make the page heavy. All are saved as files.
const MOST_SCATTERS: usize = 24;

pub(super) fn page(summary: &Summary, charts: &Charts) -> Page {
    let mut page = Page::new("Sudoku solvers compared");
    page.lead(verdict::verdict(summary));
    for warning in &summary.warnings {
        page.warning(warning);
    }
    add_tables(page.section("Summary"), overview::tables(summary));
    add_tables(&mut page, sweep::grids(shown_sets(summary)));
    page.section("Charts").charts(drawings(&charts.bars));
    for note in notes::set_aside(shown_sets(summary)).into_iter().chain(notes::timing(summary)) {
        page.paragraph(note);
    }
    add_plots(&mut page, charts);
    add_statistics(page.section("Statistics"), summary);
    add_experiment(page.section("Experiment"), &summary.experiment);
    page
}

fn drawings(charts: &[NamedChart]) -> impl Iterator<Item = &Chart> {
    charts.iter().map(|(_, chart)| chart)
}

fn add_tables(page: &mut Page, tables: impl IntoIterator<Item = Table>) {
    for table in tables {
        page.table(&table);
    }
}

fn add_plots(page: &mut Page, charts: &Charts) {
    page.subsection("Puzzle by puzzle").charts(drawings(&charts.curves));
    if !charts.set_cacti.is_empty() {
        page.folded("Solved against time, for each set", |page| {
            page.charts(drawings(&charts.set_cacti));
        });
    }
    if !charts.scatters.is_empty() {
        page.subsection("Against the baseline");
        page.paragraph("Each dot is a puzzle. Below the diagonal, the baseline took longer.");
        page.charts(drawings(&charts.scatters).take(MOST_SCATTERS));
    }
    if charts.scatters.len() > MOST_SCATTERS {
        page.paragraph("The folder of charts beside this page has the other strategies.");
    }
}

fn add_statistics(page: &mut Page, summary: &Summary) {
    page.table(&details::solved(summary));
    for &measure in Measure::ALL {
        let tables = [details::ratios(summary, measure), details::spread(summary, measure)];
        let tables: Vec<Table> = tables.into_iter().flatten().collect();
        if measure == Measure::Seconds {
            add_tables(page, tables);
        } else if !tables.is_empty() {
            page.folded(title(measure), |page| add_tables(page, tables));
        }
    }
    if let Some(table) = details::common(summary) {
        page.folded("The puzzles that every strategy solved", |page| add_tables(page, [table]));
    }
}

fn add_experiment(page: &mut Page, experiment: &Manifest) {
    if let Some(command) = &experiment.command {
        page.command(command);
    }
    let options = &experiment.options;
    let mut facts = vec![
        ("Program", format!("ninefold {}", experiment.program_version)),
        ("Machine", notes::machines(experiment).join("; ")),
        ("Baseline", experiment.baseline.clone()),
        ("Seed", options.seed.to_string()),
        ("Runs per puzzle", count(options.runs)),
        ("Threads", count(options.threads)),
        ("Limit per solve", notes::limits(options).unwrap_or_else(|| "none".into())),
    ];
    facts.extend(experiment.strategies.iter().filter_map(|strategy| {
        Some(("Outside program", format!("{}: {}", strategy.name, strategy.command.as_ref()?)))
    }));
    facts.extend(experiment.sets.iter().take(MOST_SETS).map(|set| {
        (
            "Set",
            format!(
                "{}: {}, SHA-256 {:.16}…",
                set.name,
                counted(set.puzzles, "puzzle"),
                set.sha256
            ),
        )
    }));
    if experiment.sets.len() > MOST_SETS {
        facts.push(("Other sets", count(experiment.sets.len() - MOST_SETS)));
    }
    page.facts(facts);
}
