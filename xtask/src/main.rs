//! The tasks that need this checkout.

mod bench;
mod bench_data;
mod fetch;
mod reproduce;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use ninefold::commands::{compare, replay};
use ninefold::input::InputFlags;

/// The tasks that need this checkout
#[derive(Parser)]
#[command(bin_name = "cargo xtask", max_term_width = 100)]
enum Task {
    /// Compare strategies; with no INPUT, on the sets in bench-data/
    Compare(compare::Args),
    Reproduce(reproduce::Args),
    /// Write a page on which strategies race; with no INPUT, on the printed puzzle
    Replay(replay::Args),
    Bench(bench::Args),
    /// Download or remake puzzle files
    #[command(subcommand)]
    Data(DataTask),
}

#[derive(Subcommand)]
enum DataTask {
    Fetch(fetch::Args),
    Generate(bench_data::Args),
}

fn main() -> ExitCode {
    ninefold::exit::finish(match Task::parse_from(ninefold::arguments()) {
        Task::Compare(mut args) => {
            default_to(&mut args.input, &["printed", "easy", "medium", "hard"]);
            compare::run(args)
        }
        Task::Reproduce(args) => reproduce::run(args),
        Task::Replay(mut args) => {
            default_to(&mut args.input, &["printed"]);
            replay::run(args)
        }
        Task::Bench(args) => bench::run(args),
        Task::Data(DataTask::Fetch(args)) => fetch::run(args),
        Task::Data(DataTask::Generate(args)) => bench_data::run(args),
    })
}

/// Makes a command that was given no INPUT read these sets of `bench-data/`.
fn default_to(input: &mut InputFlags, sets: &[&str]) {
    if input.inputs.is_empty() {
        input.inputs.extend(sets.iter().map(|set| checkout(&format!("bench-data/{set}.txt"))));
    }
}

/// A path inside the checkout.
fn checkout(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name(path)
}
