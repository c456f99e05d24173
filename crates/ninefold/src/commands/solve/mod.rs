//! `ninefold solve`.

mod format;
mod trace;

use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::ensure;
use ninefold_board::{Budget, Outcome, Settings, Solver, Status};
use ninefold_formats::Entry;
use ninefold_lab::experiment::SolveRecord;
use ninefold_lab::strategy::Strategy;

use self::format::{Format, Printer};
use self::trace::Trace;
use crate::answers::{Answers, Batch, Sharing};
use crate::exit::Exit;
use crate::flags::{BudgetFlags, ThreadFlags};
use crate::input::InputFlags;
use crate::output::OutputFlags;

const EXAMPLES: &str = "\
Examples:
  ninefold solve 12.4..3..3...1..5...6...1..7...9.....4.6.3.....3..2...5...8.7....7.....5.......98
  ninefold solve puzzles.csv -o solutions.txt     Line n answers puzzle n
  ninefold solve week.txt --strategy ac3:search=off --format json
  ninefold solve week.txt --strategy backtracking --timeout 1 --trace actions.jsonl";

/// Solve puzzles
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// How to solve them; `ninefold strategies` lists the choices
    #[arg(long, value_name = "SPEC", default_value = "auto")]
    strategy: Strategy,
    /// How to write the answers [default: grid on a terminal, otherwise line]
    #[arg(long)]
    format: Option<Format>,
    /// Decides every random choice
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    threads: ThreadFlags,
    /// Also write every insert and delete to this file, as JSON Lines
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    #[command(flatten)]
    output: OutputFlags,
    #[command(flatten)]
    input: InputFlags,
    #[command(flatten)]
    budget: BudgetFlags,
}

/// Runs the command.
pub fn run(args: Args) -> anyhow::Result<Exit> {
    let Args { strategy, .. } = &args;
    ensure!(
        args.trace.is_none() || strategy.keeps_actions(),
        "{strategy} keeps no actions, so there is nothing to trace; \
         choose another with --strategy, such as backtracking or heuristics"
    );
    let (solver, chunks) = (strategy.solver()?, args.input.chunks()?);
    let trace = args.trace.as_deref().map(|path| Trace::open(path, &args)).transpose()?;
    let destination = args.output.open()?;
    // One thread keeps the puzzles of a trace in order.
    let threads = if trace.is_some() { 1 } else { args.threads.count() };
    let sharing = Sharing { threads, in_batches: solver.gains_from_batches() };
    let solving = Arc::new(Solving {
        spec: strategy.to_string(),
        solver,
        budget: args.budget.budget(),
        seed: args.seed,
        printer: Printer::new(args.format, &destination),
        trace,
    });
    let worker = Arc::clone(&solving);
    let exit = sharing.answer(chunks, destination, move |batch| worker.answer(batch))?;
    solving.trace.as_ref().map_or(Ok(()), Trace::finish)?;
    Ok(exit)
}

/// What every thread needs to answer a batch.
struct Solving {
    spec: String,
    solver: Box<dyn Solver>,
    budget: Budget,
    seed: u64,
    printer: Printer,
    trace: Option<Trace>,
}

/// One entry, and what became of it. An invalid entry has no outcome.
struct Answer<'a> {
    solving: &'a Solving,
    batch: &'a Batch,
    index: u64,
    entry: &'a Entry,
    outcome: Option<&'a Outcome>,
    time: Duration,
}

impl Solving {
    fn answer(&self, batch: &Batch) -> Answers {
        let (puzzles, started) = (batch.puzzles(), Instant::now());
        let settings = Settings::default().with_budget(self.budget.clone()).with_seed(self.seed);
        let outcomes = match &self.trace {
            Some(trace) => trace.solve(self, batch, settings),
            None => self.solver.solve_batch(&puzzles, settings),
        };
        let time = started.elapsed() / puzzles.len().max(1) as u32;
        let mut answers = Answers::default();
        answers.text.reserve(puzzles.iter().map(|puzzle| puzzle.numbers().len() + 1).sum());
        for (index, entry, outcome) in batch.paired_with(&outcomes) {
            match outcome {
                Some(&Outcome { rejection: Some(why), .. }) => answers.rejected(batch, entry, why),
                Some(Outcome { status: Status::Solved, .. }) => {}
                _ => answers.unanswered(),
            }
            let answer = Answer { solving: self, batch, index, entry, outcome, time };
            self.printer.print(&mut answers.text, &answer);
        }
        answers
    }
}

impl Answer<'_> {
    fn record(&self) -> SolveRecord {
        let Self { solving, entry, .. } = self;
        let name = self.batch.source().name(entry).to_string();
        let mut record = SolveRecord::new(self.index as usize, name, &solving.spec, solving.seed);
        if let Some((puzzle, outcome)) = entry.grid().zip(self.outcome) {
            return record.with_outcome(puzzle, outcome, self.time);
        }
        record.puzzle = entry.grid().map(ToString::to_string);
        match &entry.puzzle {
            Ok(_) => record,
            Err(cause) => record.unreadable(cause),
        }
    }
}
