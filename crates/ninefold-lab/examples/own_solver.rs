//! Writes a solver, and compares it with the built-in ones.
//!
//! ```text
//! cargo run --release -p ninefold-lab --example own_solver
//! ```

use ninefold_board::{Board, Ending, Grid, OutOfBudget, Outcome, Settings, Solver};
use ninefold_lab::experiment::{Experiment, Options, PuzzleSet, RunStatus};
use ninefold_lab::strategy::Strategy;
use ninefold_lab::summary::Measure;

/// Backtracking that always tries the cell with the fewest legal values.
struct FewestFirst;

impl Solver for FewestFirst {
    fn solve_with(&self, puzzle: &Grid, settings: Settings<'_>) -> Outcome {
        Board::run(puzzle, settings, search)
    }
}

/// The board counts each step, and `?` leaves the search once the budget has run out.
fn search(board: &mut Board<'_>) -> Result<Ending, OutOfBudget> {
    board.count_node()?;
    let Some(cell) = board.empty_cells().min_by_key(|&cell| board.legal(cell).len()) else {
        return Ok(Ending::Solved);
    };
    for value in board.legal(cell) {
        board.insert(cell, value)?;
        if search(board)? == Ending::Solved {
            return Ok(Ending::Solved);
        }
        board.delete(cell)?;
    }
    Ok(Ending::Unsolvable)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut options = Options::default();
    options.timeout = Some(1.0);
    let mut experiment = Experiment::new(options);
    for (name, puzzles) in ninefold_generate::sample_sets() {
        experiment = experiment.with_set(PuzzleSet::of(name, puzzles));
    }
    for strategy in Strategy::classic() {
        experiment = experiment.with_solver(strategy.to_string(), strategy.solver()?);
    }
    let results = experiment.with_solver("fewest-first", Box::new(FewestFirst)).run(|_| {})?;

    let summary = results.summary()?;
    for strategy in &summary.overall.strategies {
        let solved = strategy.count(RunStatus::Solved);
        print!("{:<16} solved {solved:>2} of {}", strategy.name, strategy.runs);
        match strategy.ratio(Measure::Actions) {
            Some(ratio) => println!(", with {:.3} times the baseline's actions", ratio.estimate),
            None => println!(),
        }
    }
    summary.warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
    Ok(())
}
