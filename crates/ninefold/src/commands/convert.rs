//! `ninefold convert`.

use ninefold_board::Status;
use ninefold_formats::write;

use crate::exit::Exit;
use crate::input::{Chunk, Faults, InputFlags};
use crate::output::OutputFlags;

const EXAMPLES: &str = "\
Examples:
  ninefold convert forum-post.txt                 See what a file holds
  ninefold convert puzzles/ -o all.txt            Gather a folder, one puzzle per line
  ninefold convert sudoku.csv --first 100 --format json
  ninefold convert sixes.txt --box 3x2 --format grid";

/// Rewrite puzzles in another format
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// How to write the puzzles [default: grid on a terminal, otherwise line]
    #[arg(long)]
    format: Option<Format>,
    #[command(flatten)]
    output: OutputFlags,
    #[command(flatten)]
    input: InputFlags,
}

#[derive(clap::ValueEnum, Clone, Copy, PartialEq, Eq)]
enum Format {
    /// One line for each puzzle, in the input's symbols
    Line,
    /// A drawn board, in the input's symbols
    Grid,
    /// A table of index, name, size, box and puzzle
    Csv,
    /// One object for each puzzle, with its cells as numbers
    Json,
}

/// Runs the command.
pub fn run(args: Args) -> anyhow::Result<Exit> {
    let chunks = args.input.chunks()?;
    let mut destination = args.output.open()?;
    let format = args.format.unwrap_or(destination.default_format(Format::Line, Format::Grid));
    let mut faults = Faults::default();
    let mut text = Vec::new();
    for chunk in chunks.filter_map(|chunk| faults.report(chunk)) {
        text.clear();
        format.write(&mut text, &chunk);
        destination.write(&text)?;
    }
    destination.finish(&faults)?;
    Ok(faults.exit())
}

impl Format {
    fn write(self, out: &mut Vec<u8>, chunk: &Chunk) {
        for (index, entry) in chunk.indexed() {
            match (self, index) {
                (Self::Csv, 0) => out.extend(write::CSV_HEADER.bytes()),
                (Self::Grid, 1..) => out.push(b'\n'),
                _ => {}
            }
            let name = || chunk.source.name(entry).to_string();
            let grid = entry.puzzle.as_ref().map(|puzzle| &puzzle.grid);
            match (self, &entry.puzzle) {
                (Self::Line, Ok(puzzle)) => write::line(out, &puzzle.grid, &puzzle.symbols),
                (Self::Grid, Ok(puzzle)) => write::grid(out, &puzzle.grid, &puzzle.symbols),
                (Self::Line | Self::Grid, Err(_)) => {
                    out.extend(format!("{}\n", Status::Invalid).bytes());
                }
                (Self::Csv, _) => write::csv(out, index, &name(), grid),
                (Self::Json, _) => write::json(out, index, &name(), grid),
            }
        }
    }
}
