//! The `ninefold` command: solve Sudoku, and compare the ways to do it.
//!
//! This library exists for the command and for the workspace's `xtask`, and is no stable interface.
//! Programs link `ninefold-lab`, or the crate of one strategy.
#![doc(hidden)]

mod answers;
pub mod commands;
pub mod exit;
pub mod flags;
pub mod input;
pub mod output;
mod parallel;
pub mod terminal;

use std::process::ExitCode;

use clap::Parser;

/// Solve Sudoku, and compare the ways to do it
#[derive(Parser)]
#[command(name = "ninefold", version, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: commands::Command,
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    exit::finish(Cli::parse().command.run())
}
