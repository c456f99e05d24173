//! Printing and saving a summary.

use std::io::{self, Write};
use std::path::Path;

use anyhow::Context;
use ninefold_lab::summary::Summary;
use ninefold_report::comparison::Report;
use ninefold_report::table::{Terminal, Tone};

use crate::terminal;

#[derive(clap::ValueEnum, Clone, Copy, Default)]
pub(in crate::commands) enum Format {
    /// The main table, and who won
    #[default]
    Table,
    /// Every table
    Markdown,
    /// One row for each set and strategy
    Csv,
    /// Every table, for a document that loads booktabs
    Latex,
    /// Every figure, as one object
    Json,
}

/// Saves the reports in `out`, prints one of them, and then the warnings.
pub(in crate::commands) fn present(
    summary: &Summary,
    format: Format,
    out: Option<&Path>,
) -> anyhow::Result<()> {
    let report = Report::new(summary);
    // The files come first, so that a closed pipe does not cost them.
    let page = out.map(|out| report.save(out)).transpose();
    let text = match format {
        Format::Table => report.to_terminal(terminal::screen()),
        Format::Markdown => report.to_markdown(),
        Format::Csv => report.to_csv(),
        Format::Latex => report.to_latex(),
        Format::Json => report.to_json(),
    };
    let printed = io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush());
    for warning in &summary.warnings {
        say(&format!("warning: {warning}"));
    }
    if let Some(page) = page? {
        say(&format!("The full report is {}", page.display()));
    }
    printed.context("cannot write to standard output")
}

/// Writes one line to standard error, without any character of a name that would steer a terminal.
fn say(message: &str) {
    let unwrapped = Terminal::default().with_width(usize::MAX >> 1);
    terminal::say(unwrapped.paragraph(message, Tone::Plain).trim_end());
}
