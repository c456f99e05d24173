//! One module for each command, with its `Args` and its `run`.

pub mod compare;
pub mod completions;
pub mod convert;
pub mod count;
pub mod generate;
pub mod replay;
pub mod report;
pub mod solve;
pub mod strategies;

use crate::exit::Exit;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    Solve(solve::Args),
    Count(count::Args),
    Convert(convert::Args),
    Generate(generate::Args),
    Compare(compare::Args),
    Report(report::Args),
    Replay(replay::Args),
    Strategies(strategies::Args),
    Completions(completions::Args),
}

impl Command {
    pub(crate) fn run(self) -> anyhow::Result<Exit> {
        match self {
            Self::Solve(args) => solve::run(args),
            Self::Count(args) => count::run(args),
            Self::Convert(args) => convert::run(args),
            Self::Generate(args) => generate::run(args),
            Self::Compare(args) => compare::run(args),
            Self::Report(args) => report::run(args),
            Self::Replay(args) => replay::run(args),
            Self::Strategies(args) => strategies::run(args),
            Self::Completions(args) => completions::run(args),
        }
    }
}
