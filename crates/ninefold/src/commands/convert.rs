//! `ninefold convert`.

use crate::exit::Exit;
use crate::input::{Faults, InputFlags};
use crate::output::{Format, OutputFlags};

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

/// Runs the command.
pub fn run(args: Args) -> anyhow::Result<Exit> {
    let chunks = args.input.chunks()?;
    let mut destination = args.output.open()?;
    let format = args.format.unwrap_or(destination.default_format(Format::Line, Format::Grid));
    let mut faults = Faults::default();
    let mut text = Vec::new();
    for chunk in chunks.filter_map(|chunk| faults.report(chunk)) {
        text.clear();
        for (index, entry) in chunk.indexed() {
            let puzzle = entry.puzzle.as_ref().map(|puzzle| (&puzzle.grid, &puzzle.symbols));
            format.write(&mut text, index, || chunk.source.name(entry).to_string(), puzzle);
        }
        destination.write(&text)?;
    }
    destination.finish(&faults)?;
    Ok(faults.exit())
}
