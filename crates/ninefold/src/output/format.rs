//! The ways to write puzzles, for `convert` and `generate`.

use ninefold_board::{Grid, Status};
use ninefold_formats::{Invalid, Symbols, write};

#[derive(clap::ValueEnum, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Format {
    /// One line for each puzzle
    Line,
    /// A drawn board
    Grid,
    /// A table of index, name, size, box and puzzle
    Csv,
    /// One object for each puzzle, with its cells as numbers
    Json,
}

impl Format {
    /// Appends the puzzle at `index` of the output. Lines and boards are in its own symbols.
    #[inline]
    pub(crate) fn write(
        self,
        out: &mut Vec<u8>,
        index: u64,
        name: impl FnOnce() -> String,
        puzzle: Result<(&Grid, &Symbols), &Invalid>,
    ) {
        match (self, index) {
            (Self::Csv, 0) => out.extend(write::CSV_HEADER.bytes()),
            (Self::Grid, 1..) => out.push(b'\n'),
            _ => {}
        }
        match (self, puzzle) {
            (Self::Line, Ok((grid, symbols))) => write::line(out, grid, symbols),
            (Self::Grid, Ok((grid, symbols))) => write::grid(out, grid, symbols),
            (Self::Line | Self::Grid, Err(_)) => {
                out.extend(format!("{}\n", Status::Invalid).bytes())
            }
            (Self::Csv, _) => write::csv(out, index, &name(), puzzle.map(|(grid, _)| grid)),
            (Self::Json, _) => write::json(out, index, &name(), puzzle.map(|(grid, _)| grid)),
        }
    }
}
