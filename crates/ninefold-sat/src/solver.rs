//! The solver and the counter.

use ninefold_board::{
    Budget, Counts, Grid, OutOfBudget, Outcome, Settings, SolutionCount, SolutionCounter, Solver,
    Status,
};

use crate::formula::Formula;
use crate::nodes::Nodes;
use crate::singles::Reduced;

/// Solves and counts by clause learning. It draws no random numbers, so the seed changes nothing.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Sat;

impl Solver for Sat {
    fn solve_with(&self, puzzle: &Grid, settings: Settings<'_>) -> Outcome {
        if let Some(clash) = puzzle.clash() {
            return Outcome::invalid(puzzle, clash);
        }
        let nodes = Nodes::within(&settings.budget);
        let (status, grid) = match solve(puzzle, &nodes) {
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

fn solve(puzzle: &Grid, nodes: &Nodes) -> Result<Option<Grid>, OutOfBudget> {
    let reduced = Reduced::new(puzzle);
    if reduced.grid.is_full() {
        return Ok(Some(reduced.grid));
    }
    Formula::new(reduced, nodes)?.next_solution()
}

fn count(puzzle: &Grid, limit: u64, nodes: &Nodes) -> Result<SolutionCount, OutOfBudget> {
    let reduced = Reduced::new(puzzle);
    if reduced.grid.is_full() {
        return Ok(SolutionCount::found(1, limit));
    }
    let mut formula = Formula::new(reduced, nodes)?;
    let mut found = 0;
    while found < limit && formula.next_solution()?.is_some() {
        found += 1;
    }
    Ok(SolutionCount::found(found, limit))
}
