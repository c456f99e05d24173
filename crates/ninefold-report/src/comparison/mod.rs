//! An experiment's [`Summary`] in every format.

mod bars;
mod details;
mod flat;
mod html;
mod notes;
mod overview;
mod phrases;
mod plots;
mod sweep;
mod verdict;

use std::path::{Path, PathBuf};
use std::{fs, io, slice};

use ninefold_lab::summary::{Measure, SetSummary, Summary};

use crate::chart::Chart;
use crate::table::{Table, Terminal, Tone, latex, markdown};

/// Tables and charts show this many sets one by one. More are shown together, with a line on each.
const MOST_SETS: usize = 8;

/// Why a file of a report could not be written.
#[derive(Debug, thiserror::Error)]
#[error("cannot write {}", path.display())]
#[non_exhaustive]
pub struct SaveError {
    /// The file or folder.
    pub path: PathBuf,
    /// What the system said.
    pub source: io::Error,
}

/// An experiment's summary, ready to be written in any format.
///
/// ```
/// use ninefold_lab::experiment::{Manifest, Options};
/// use ninefold_lab::summary::Tally;
/// use ninefold_report::comparison::Report;
///
/// let summary = Tally::new(Manifest::new(Options::default(), vec![], vec![])).finish();
/// assert_eq!(Report::new(&summary).verdict(), "There are no runs to compare.");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Report<'a> {
    summary: &'a Summary,
}

impl<'a> Report<'a> {
    /// The report on a summary.
    pub fn new(summary: &'a Summary) -> Self {
        Self { summary }
    }

    /// Who won, in a sentence or a few.
    pub fn verdict(&self) -> String {
        verdict::verdict(self.summary)
    }

    /// The main table, each sweep's grids, and the verdict. It leaves the summary's warnings to
    /// the caller, since they belong on standard error.
    pub fn to_terminal(&self, terminal: Terminal) -> String {
        let grids = sweep::grids(slice::from_ref(&self.summary.overall));
        let tables = overview::tables(self.summary).into_iter().chain(grids);
        let verdict = terminal.paragraph(&self.verdict(), Tone::Strong);
        tables.map(|table| table.to_terminal(terminal) + "\n").chain([verdict]).collect()
    }

    /// The verdict and every table, as Markdown.
    pub fn to_markdown(&self) -> String {
        let opening = self.opening().map(|text| markdown::paragraph(&text));
        let tables = self.tables().into_iter().map(|table| table.to_markdown());
        opening.chain(tables).collect::<Vec<_>>().join("\n")
    }

    /// The verdict and every table, for `\input` in a LaTeX document that loads booktabs.
    pub fn to_latex(&self) -> String {
        let opening = self.opening().map(|text| latex::paragraph(&text));
        let tables = self.tables().into_iter().map(|table| table.to_latex());
        let blocks: Vec<String> = opening.chain(tables).collect();
        format!("% Needs \\usepackage{{booktabs}}.\n{}", blocks.join("\n"))
    }

    /// One row for each set and strategy, with the figures in full.
    pub fn to_csv(&self) -> String {
        flat::table(self.summary).to_csv()
    }

    /// The whole summary as one JSON object on one line.
    pub fn to_json(&self) -> String {
        serde_json::to_string(self.summary).expect("a summary's keys are strings") + "\n"
    }

    /// A page with every table and chart, which needs no other file.
    pub fn to_html(&self) -> String {
        html::page(self.summary, &Charts::new(self.summary)).to_html()
    }

    /// Writes `summary.md`, `.csv`, `.tex` and `.json`, `report.html` and `charts/*.svg` into a
    /// folder, which is made if need be. Returns the path of the page.
    ///
    /// # Errors
    /// If a file or folder cannot be written.
    pub fn save(&self, folder: &Path) -> Result<PathBuf, SaveError> {
        let write = |path: PathBuf, text: String| match fs::write(&path, text) {
            Ok(()) => Ok(path),
            Err(source) => Err(SaveError { path, source }),
        };
        let chart_folder = folder.join("charts");
        fs::create_dir_all(&chart_folder)
            .map_err(|source| SaveError { path: chart_folder.clone(), source })?;
        write(folder.join("summary.md"), self.to_markdown())?;
        write(folder.join("summary.csv"), self.to_csv())?;
        write(folder.join("summary.tex"), self.to_latex())?;
        write(folder.join("summary.json"), self.to_json())?;
        let charts = Charts::new(self.summary);
        for (name, chart) in charts.all() {
            write(chart_folder.join(format!("{name}.svg")), chart.to_svg())?;
        }
        write(folder.join("report.html"), html::page(self.summary, &charts).to_html())
    }

    fn opening(&self) -> impl Iterator<Item = String> {
        let warnings = self.summary.warnings.iter().map(|warning| format!("Warning: {warning}"));
        [self.verdict(), notes::conditions(self.summary)].into_iter().chain(warnings)
    }

    fn tables(&self) -> Vec<Table> {
        let summary = self.summary;
        let mut tables = overview::tables(summary);
        tables.extend(sweep::grids(shown_sets(summary)));
        tables.push(details::solved(summary));
        tables.extend(Measure::ALL.iter().filter_map(|&measure| details::ratios(summary, measure)));
        tables.extend(Measure::ALL.iter().filter_map(|&measure| details::spread(summary, measure)));
        tables.extend(details::common(summary));
        tables
    }
}

/// A chart, and the name of its file without the extension.
type NamedChart = (String, Chart);

struct Charts {
    bars: Vec<NamedChart>,
    curves: Vec<NamedChart>,
    set_cacti: Vec<NamedChart>,
    scatters: Vec<NamedChart>,
}

impl Charts {
    fn new(summary: &Summary) -> Self {
        Self {
            bars: bars::charts(summary),
            curves: plots::curves(&summary.overall),
            set_cacti: plots::set_cacti(shown_sets(summary)),
            scatters: plots::scatters(&summary.overall, &summary.experiment.baseline),
        }
    }

    fn all(&self) -> impl Iterator<Item = &NamedChart> {
        [&self.bars, &self.curves, &self.set_cacti, &self.scatters].into_iter().flatten()
    }
}

/// Each set, or all as one if there are too many.
fn shown_sets(summary: &Summary) -> &[SetSummary] {
    if summary.sets.len() > MOST_SETS { slice::from_ref(&summary.overall) } else { &summary.sets }
}
