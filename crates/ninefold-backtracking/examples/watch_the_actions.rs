//! Prints each insert and delete as the search makes it.

use ninefold_backtracking::board::{Action, Observer, Settings};
use ninefold_backtracking::{Backtracking, Grid, Solver};

struct Narrator;

impl Observer for Narrator {
    fn action(&mut self, action: Action) {
        match action.result() {
            Some(value) => println!("insert {value} into {}", action.cell()),
            None => println!("delete {} from {}", action.value(), action.cell()),
        }
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let puzzle: Grid = "...1.....3....4.".parse()?;
    let outcome = Backtracking::default()
        .solve_with(&puzzle, Settings::default().with_observer(&mut Narrator));
    println!("{} after {}", outcome.status, outcome.counts);
    Ok(())
}
