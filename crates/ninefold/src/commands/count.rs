//! `ninefold count`.

use std::io::Write;
use std::num::NonZeroU64;

use ninefold_board::{SolutionCount, Status};
use ninefold_lab::strategy::Strategy;

use crate::answers::{Answers, Batch, Sharing};
use crate::exit::Exit;
use crate::flags::{BudgetFlags, ThreadFlags};
use crate::input::InputFlags;
use crate::output::OutputFlags;

const EXAMPLES: &str = "\
Each puzzle gets one line: its number of solutions, N+ if the count stopped at --limit N,
`limit` if the time or the nodes ran out first, or `invalid`.

Examples:
  ninefold count puzzles.txt                      A proper puzzle gives 1
  ninefold count ................ --limit 1000    The empty 4×4 board has 288";

/// Count the solutions of puzzles
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Stop counting at this many solutions
    #[arg(long, value_name = "N", default_value = "2")]
    limit: NonZeroU64,
    /// How to count: auto, fast or sat
    #[arg(long, value_name = "SPEC", default_value = "auto")]
    strategy: Strategy,
    #[command(flatten)]
    threads: ThreadFlags,
    #[command(flatten)]
    output: OutputFlags,
    #[command(flatten)]
    input: InputFlags,
    #[command(flatten)]
    budget: BudgetFlags,
}

/// Runs the command.
pub fn run(args: Args) -> anyhow::Result<Exit> {
    let (counter, budget) = (args.strategy.counter()?, args.budget.budget());
    let in_batches = args.strategy.solver()?.gains_from_batches();
    let sharing = Sharing { threads: args.threads.count(), in_batches };
    sharing.answer(args.input.chunks()?, args.output.open()?, move |batch| {
        answer(batch, counter.count_batch(&batch.puzzles(), args.limit.get(), &budget))
    })
}

fn answer(batch: &Batch, counts: Vec<SolutionCount>) -> Answers {
    let mut answers = Answers::default();
    for (_, entry, count) in batch.paired_with(counts) {
        match count {
            Some(SolutionCount::Invalid(why)) => answers.rejected(batch, entry, why),
            Some(SolutionCount::OutOfBudget) => answers.unanswered(),
            _ => {}
        }
        let written = match count {
            Some(SolutionCount::Exactly(solutions)) => writeln!(answers.text, "{solutions}"),
            Some(SolutionCount::AtLeast(limit)) => writeln!(answers.text, "{limit}+"),
            Some(SolutionCount::OutOfBudget) => writeln!(answers.text, "{}", Status::Limit),
            _ => writeln!(answers.text, "{}", Status::Invalid),
        };
        written.expect("writing to memory cannot fail");
    }
    answers
}
