//! The flags that say which puzzles to read, and how.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use anyhow::{Context, ensure};
use ninefold_board::Shape;
use ninefold_formats::{Options, Symbols};

use super::{Chunk, Chunks, Faults};

/// Which puzzles to read, and how.
#[derive(clap::Args, Clone, Debug, Default)]
pub struct InputFlags {
    /// A file, a folder, - for standard input, or a puzzle typed as one argument (after -- if it starts with a dash)
    #[arg(value_name = "INPUT", help_heading = "Input")]
    pub inputs: Vec<PathBuf>,
    /// Read only the first N puzzles of each INPUT
    #[arg(long, value_name = "N", value_parser = parse_count, help_heading = "Input")]
    pub first: Option<NonZeroUsize>,
    /// The side of the boards, where the input leaves it open
    #[arg(long, value_name = "N", value_parser = parse_side, help_heading = "Input")]
    pub size: Option<usize>,
    /// The rows and columns of a box, such as 3x2 [default: the squarest, no taller than wide]
    #[arg(long = "box", value_name = "RxC", value_parser = parse_box, help_heading = "Input")]
    pub shape: Option<Shape>,
    /// Every symbol in order, such as 0123456789ABCDEF
    #[arg(long, value_name = "TEXT", help_heading = "Input")]
    pub symbols: Option<Symbols>,
    /// The table column (a name, or a number from 1) or JSON key that holds the puzzles
    #[arg(long, value_name = "NAME", help_heading = "Input")]
    pub column: Option<String>,
}

impl InputFlags {
    /// Streams the puzzles of every INPUT, or of standard input if there is none.
    ///
    /// # Errors
    /// If the flags contradict each other.
    pub fn chunks(&self) -> anyhow::Result<Chunks> {
        let inputs = if self.inputs.is_empty() { vec!["-".into()] } else { self.inputs.clone() };
        Ok(Chunks::new(inputs, self.first.map_or(usize::MAX, NonZeroUsize::get), self.options()?))
    }

    /// Reads everything, into one chunk for each file, and reports all that is wrong to `faults`.
    ///
    /// # Errors
    /// If the flags contradict each other.
    pub fn load(&self, faults: &mut Faults) -> anyhow::Result<Vec<Chunk>> {
        let mut files: Vec<Chunk> = Vec::new();
        for chunk in self.chunks()? {
            let Some(chunk) = faults.report(chunk) else { continue };
            match files.last_mut() {
                Some(file) if file.source == chunk.source => file.entries.extend(chunk.entries),
                _ => files.push(chunk),
            }
        }
        Ok(files)
    }

    fn options(&self) -> anyhow::Result<Options> {
        let sides = [
            ("--size", self.size),
            ("--box", self.shape.map(Shape::side)),
            ("--symbols", self.symbols.as_ref().and_then(Symbols::side)),
        ];
        let mut sides = sides.into_iter().filter_map(|(flag, side)| Some((flag, side?)));
        if let Some((flag, side)) = sides.next() {
            for (other_flag, other) in sides {
                ensure!(
                    side == other,
                    "{flag} is for a {side}×{side} board, but {other_flag} for {other}×{other}"
                );
            }
        }
        let mut options = Options::default();
        options.side = self.size;
        options.shape = self.shape;
        options.symbols = self.symbols.clone();
        options.column = self.column.clone();
        Ok(options)
    }
}

fn parse_count(text: &str) -> anyhow::Result<NonZeroUsize> {
    text.parse().context("expected a number from 1")
}

fn parse_side(text: &str) -> anyhow::Result<usize> {
    let side = text.parse().context("expected a number from 4 to 25, such as 9")?;
    Ok(Shape::with_side(side)?.side())
}

fn parse_box(text: &str) -> anyhow::Result<Shape> {
    let sides = text.split_once(['x', 'X', '×']);
    let sides = sides.and_then(|(rows, columns)| rows.parse().ok().zip(columns.parse().ok()));
    let (rows, columns) = sides.context("expected rows and columns, such as 2x3")?;
    Ok(Shape::with_box(rows, columns)?)
}
