//! Solves a puzzle with one strategy crate and nothing else, and prints the counts.

use ninefold_ac3::{Ac3, Grid, Solver};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let puzzle: Grid = "12.43.1221.34.21".parse()?;
    let outcome = Ac3::default().solve(&puzzle);
    println!("{} {}: {}", outcome.status, outcome.grid, outcome.counts);
    Ok(())
}
