//! The ways that `solve` writes an answer.

use ninefold_board::Status;
use ninefold_formats::write::{self, Emphasis};

use super::Answer;
use crate::output::Destination;

#[derive(clap::ValueEnum, Clone, Copy, PartialEq, Eq)]
pub(super) enum Format {
    /// One line for each puzzle: the solution, or else the status
    Line,
    /// A drawn board, with the givens set apart
    Grid,
    /// One object for each puzzle, with its counts and time
    Json,
}

pub(super) struct Printer {
    format: Format,
    emphasis: Emphasis,
    /// Whether a person reads the boards, and so wants the name and the counts above each.
    captions: bool,
}

impl Printer {
    pub(super) fn new(format: Option<Format>, destination: &Destination) -> Self {
        let format = format.unwrap_or(destination.default_format(Format::Line, Format::Grid));
        Self { format, emphasis: destination.emphasis(), captions: destination.is_terminal() }
    }

    pub(super) fn print(&self, out: &mut Vec<u8>, answer: &Answer<'_>) {
        if self.format == Format::Grid {
            self.introduce(out, answer);
        }
        let solution = answer.outcome.and_then(|outcome| outcome.solution());
        match (self.format, answer.entry.puzzle.as_ref().ok().zip(solution)) {
            (Format::Line, Some((puzzle, solution))) => write::line(out, solution, &puzzle.symbols),
            (Format::Grid, Some((puzzle, solution))) => {
                write::solved_grid(out, &puzzle.grid, solution, &puzzle.symbols, self.emphasis);
            }
            (Format::Line | Format::Grid, None) => {
                let status = answer.outcome.map_or(Status::Invalid, |outcome| outcome.status);
                out.extend(status.as_str().bytes().chain(*b"\n"));
            }
            (Format::Json, _) => {
                serde_json::to_writer(&mut *out, &answer.record()).expect("a record is plain data");
                out.push(b'\n');
            }
        }
    }

    fn introduce(&self, out: &mut Vec<u8>, answer: &Answer<'_>) {
        if answer.index > 0 {
            out.push(b'\n');
        }
        if self.captions {
            let name = answer.batch.source().name(answer.entry);
            let counted = answer.outcome.filter(|outcome| outcome.counts.actions().is_some());
            let counts = counted.map(|outcome| format!(": {}", outcome.counts)).unwrap_or_default();
            out.extend(format!("# {name}{counts}\n").bytes());
        }
    }
}
