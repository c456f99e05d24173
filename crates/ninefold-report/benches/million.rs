//! The time, memory and page size of a report, from 100,000 to a million made-up records.
//!
//! `cargo bench -p ninefold-report --bench million`. Each line times what `ninefold report DIR
//! --out DIR` does: reading `runs.jsonl`, the statistics, and writing every file.

use std::error::Error;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;
use std::time::Instant;

use ninefold_lab::experiment::{
    Manifest, Options, Results, RunRecord, RunStatus, SetInfo, SolveRecord, StrategyInfo, Timing,
};
use ninefold_report::Quantity;
use ninefold_report::comparison::Report;
use ninefold_report::table::{Entry, Table, Terminal};
use ninefold_testing::PRINTED;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

const STRATEGIES: [&str; 5] =
    ["backtracking", "forward-checking", "ac3", "heuristics", "annealing"];

/// Sets, and puzzles in each. They grow, since the system tells only the peak of memory so far.
const SHAPES: [(usize, usize); 4] = [(4, 5_000), (4, 15_000), (4, 50_000), (1_000, 200)];

fn main() -> Result<(), Box<dyn Error>> {
    let mut table = Table::new("", ["records", "sets", "time", "per record", "peak MB", "page MB"]);
    for (sets, puzzles) in SHAPES {
        let folder = tempfile::tempdir()?;
        write_results(folder.path(), sets, puzzles)?;
        let start = Instant::now();
        let summary = Results::load([folder.path()])?.summary()?;
        let page = Report::new(&summary).save(folder.path())?;
        let seconds = start.elapsed().as_secs_f64();
        assert_eq!(summary.missing_runs, 0);
        let records = (sets * puzzles * STRATEGIES.len()) as f64;
        table.row([
            Entry::number(Quantity::Count, records),
            Entry::count(sets as u64),
            Entry::number(Quantity::Seconds, seconds),
            Entry::number(Quantity::Seconds, seconds / records),
            Entry::number(Quantity::Count, peak_megabytes()),
            Entry::number(Quantity::Number, fs::metadata(page)?.len() as f64 / 1e6),
        ]);
    }
    print!("{}", table.to_terminal(Terminal::default()));
    Ok(())
}

fn write_results(folder: &Path, sets: usize, puzzles: usize) -> Result<(), Box<dyn Error>> {
    let sets = (0..sets).map(|set| SetInfo::new(format!("set-{set}"), puzzles, "")).collect();
    let strategies = STRATEGIES.map(|name| StrategyInfo::new(name, Timing::Solve));
    let manifest = Manifest::new(Options::default(), sets, strategies.into());
    fs::write(folder.join("experiment.json"), serde_json::to_string(&manifest)?)?;
    let mut runs = BufWriter::new(File::create(folder.join("runs.jsonl"))?);
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    for set in &manifest.sets {
        for (index, strategy) in (0..puzzles).flat_map(|index| STRATEGIES.map(|name| (index, name)))
        {
            let record = RunRecord::new(&set.name, 0, made_up(index, strategy, &mut rng));
            writeln!(runs, "{}", serde_json::to_string(&record)?)?;
        }
    }
    Ok(runs.flush()?)
}

/// A record of the usual length, whose effort is spread over six powers of ten.
fn made_up(index: usize, strategy: &str, rng: &mut ChaCha8Rng) -> SolveRecord {
    let mut solve = SolveRecord::new(index, format!("puzzles.txt:{index}"), strategy, 0);
    let deletes = 10_f64.powf(rng.random_range(0.0..6.0)) as u64;
    let is_solved = rng.random_bool(0.98);
    solve.status = if is_solved { RunStatus::Solved } else { RunStatus::Limit };
    solve.puzzle = Some(PRINTED.into());
    solve.solution = is_solved.then(|| PRINTED.replace('.', "1"));
    (solve.inserts, solve.deletes) = (Some(deletes + 57), Some(deletes));
    (solve.actions, solve.nodes) = (Some(2 * deletes + 57), Some(deletes + 58));
    solve.seconds = (deletes + 57) as f64 * rng.random_range(2e-8..4e-8);
    solve
}

/// The most memory that this process has held, where the system tells it.
fn peak_megabytes() -> Option<f64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let (_, rest) = status.split_once("VmHWM:")?;
    Some(rest.split_whitespace().next()?.parse::<f64>().ok()? * 1024.0 / 1e6)
}
