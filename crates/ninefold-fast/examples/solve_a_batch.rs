//! Solves many puzzles in one call, which keeps every vector lane busy.

use ninefold_fast::board::Settings;
use ninefold_fast::{Fast, Grid, Solver};

const PUZZLES: &str = "\
12.4..3..3...1..5...6...1..7...9.....4.6.3.....3..2...5...8.7....7.....5.......98
..............3.85..1.2.......5.7.....4...1...9.......5......73..2.1........4...9
.....5.8....6.1.43..........1.5........1.6...3.......553.....61........4.........";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let puzzles: Vec<Grid> = PUZZLES.lines().map(str::parse).collect::<Result<_, _>>()?;
    for outcome in Fast::default().solve_batch(&puzzles, Settings::default()) {
        match outcome.solution() {
            Some(solution) => println!("{solution}"),
            None => println!("{}", outcome.status),
        }
    }
    Ok(())
}
