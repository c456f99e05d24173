//! The solver and the counter.

use ninefold_board::{
    Budget, Counts, Grid, OutOfBudget, Outcome, Settings, SolutionCount, SolutionCounter, Solver,
    Status,
};

use crate::formula::Formula;
use crate::nodes::Nodes;

/// Solves and counts by clause learning. It draws no random numbers, so the seed changes nothing.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sat;

impl Solver for Sat {
    fn solve_with(&self, puzzle: &Grid, settings: Settings<'_>) -> Outcome {
        if let Some(clash) = puzzle.clash() {
            return Outcome::invalid(puzzle, clash);
        }
        let nodes = Nodes::within(&settings.budget);
        let solution = Formula::new(puzzle, &nodes).and_then(|mut formula| formula.next_solution());
        let (status, grid) = match solution {
            Ok(Some(solution)) => (Status::Solved, solution),
            Ok(None) => (Status::Unsolvable, puzzle.clone()),
            Err(OutOfBudget) => (Status::Limit, puzzle.clone()),
        };
        Outcome::new(status, grid, Counts::of_nodes(nodes.count()))
    }
}

impl SolutionCounter for Sat {
    fn count(&self, puzzle: &Grid, limit: u64, budget: &Budget) -> SolutionCount {
        match puzzle.clash() {
            Some(clash) => SolutionCount::Invalid(clash.into()),
            None => {
                count(puzzle, limit, &Nodes::within(budget)).unwrap_or(SolutionCount::OutOfBudget)
            }
        }
    }
}

fn count(puzzle: &Grid, limit: u64, nodes: &Nodes) -> Result<SolutionCount, OutOfBudget> {
    let mut formula = Formula::new(puzzle, nodes)?;
    let mut found = 0;
    while found < limit && formula.next_solution()?.is_some() {
        found += 1;
    }
    Ok(SolutionCount::found(found, limit))
}
