//! What a search found, in the terms of every solver.

use ninefold_board::{Counts, Grid, Outcome, Rejection, Shape, Status};

use crate::job::Findings;

const ONLY_CLASSIC: &str = "`fast` takes only 9×9 boards; use `sat` or `auto` for other sizes";

#[inline]
pub(crate) fn outcome(puzzle: &Grid, findings: &Findings) -> Outcome {
    let counts = Counts::of_nodes(findings.nodes);
    if findings.solutions > 0 {
        let solution = Grid::classic(findings.solution.first_chunk().expect("81 numbers"));
        return Outcome::new(Status::Solved, solution, counts);
    }
    match rejection(puzzle, findings) {
        Some(rejection) => Outcome::invalid(puzzle, rejection),
        None if findings.complete => Outcome::new(Status::Unsolvable, puzzle.clone(), counts),
        None => Outcome::new(Status::Limit, puzzle.clone(), counts),
    }
}

/// Clashing givens fail the first sweep, so only a puzzle that reached no node needs a look.
#[inline]
pub(crate) fn rejection(puzzle: &Grid, findings: &Findings) -> Option<Rejection> {
    if findings.nodes > 0 { None } else { turned_away(puzzle) }
}

pub(crate) fn turned_away(puzzle: &Grid) -> Option<Rejection> {
    if puzzle.shape() == Shape::CLASSIC {
        puzzle.clash().map(Rejection::from)
    } else {
        Some(Rejection::Unsupported(ONLY_CLASSIC))
    }
}
