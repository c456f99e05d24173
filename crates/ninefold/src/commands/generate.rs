//! `ninefold generate`.

use std::time::Duration;

use anyhow::anyhow;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use ninefold_board::{Grid, Shape};
use ninefold_formats::Symbols;
use ninefold_generate::{Difficulty, GenerateError, Generator};

use crate::exit::Exit;
use crate::flags::{ThreadFlags, agreed_board, parse_box, parse_seconds, parse_size};
use crate::input::Faults;
use crate::output::{Format, OutputFlags};
use crate::parallel::{InOrder, Jobs};

const EXAMPLES: &str = "\
Examples:
  ninefold generate --difficulty hard --symmetric
  ninefold generate --count 1000 --minimal --seed 7 -o minimal.txt
  ninefold generate --size 16 --difficulty easy --format grid";

/// Make puzzles that have exactly one solution
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// How many to make
    #[arg(long, value_name = "N", default_value_t = 1)]
    count: u64,
    /// The side of the board, from 4 to 25 and not prime [default: 9]
    #[arg(long, value_name = "N", value_parser = parse_size)]
    size: Option<Shape>,
    /// The rows and columns of a box, such as 3x2 [default: the squarest, no taller than wide]
    #[arg(long = "box", value_name = "RxC", value_parser = parse_box)]
    shape: Option<Shape>,
    /// The weakest method that solves them [default: any]
    #[arg(long, value_parser = difficulty_parser())]
    difficulty: Option<Difficulty>,
    /// Leave no given that could go; with --symmetric, no pair
    #[arg(long)]
    minimal: bool,
    /// Make the pattern of givens the same after a half turn
    #[arg(long)]
    symmetric: bool,
    /// Decides the puzzles: one seed gives one output
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// How to write them [default: grid on a terminal, otherwise line]
    #[arg(long)]
    format: Option<Format>,
    /// Give up if one puzzle takes longer than this
    #[arg(long, value_name = "SECONDS", value_parser = parse_seconds, default_value = "60")]
    timeout: Duration,
    #[command(flatten)]
    threads: ThreadFlags,
    #[command(flatten)]
    output: OutputFlags,
}

fn difficulty_parser() -> impl TypedValueParser<Value = Difficulty> {
    let choice = |grade: &Difficulty| PossibleValue::new(grade.as_str()).help(grade.meaning());
    PossibleValuesParser::new(Difficulty::ALL.iter().map(choice)).try_map(|word| {
        Difficulty::ALL.iter().copied().find(|grade| grade.as_str() == word).ok_or("no such grade")
    })
}

/// Runs the command.
pub fn run(args: Args) -> anyhow::Result<Exit> {
    let generator = args.generator()?;
    let mut destination = args.output.open()?;
    let format = args.format.unwrap_or(destination.default_format(Format::Line, Format::Grid));
    let produce = move |jobs: &Jobs<_, _>| (0..args.count).all(|index| jobs.submit(index));
    let work = move |index| generator.puzzle(index).map(|puzzle| text(format, index, &puzzle));
    let puzzles = InOrder::start(args.threads.count(), 16, produce, work)?;
    puzzles.for_each(|text| destination.write(&text.map_err(|error| args.explain(error))?))?;
    destination.finish(&Faults::default())?;
    Ok(Exit::Success)
}

impl Args {
    fn generator(&self) -> anyhow::Result<Generator> {
        let board = agreed_board([("--size", self.size), ("--box", self.shape)])?;
        Ok(Generator::default()
            .with_shape(board.unwrap_or(Shape::CLASSIC))
            .with_difficulty(self.difficulty)
            .with_minimal(self.minimal)
            .with_symmetric(self.symmetric)
            .with_seed(self.seed)
            .with_timeout(self.timeout))
    }

    fn explain(&self, error: GenerateError) -> anyhow::Error {
        let remedy = match error {
            GenerateError::TimedOut if self.minimal => "raise --timeout, or leave out --minimal",
            GenerateError::TimedOut => "raise --timeout",
            _ => "try another --difficulty or a larger --size",
        };
        anyhow!("{error}; {remedy}")
    }
}

fn text(format: Format, index: u64, puzzle: &Grid) -> Vec<u8> {
    let mut text = Vec::new();
    format.write(
        &mut text,
        index,
        || format!("generated:{}", index + 1),
        Ok((puzzle, &Symbols::STANDARD)),
    );
    text
}
