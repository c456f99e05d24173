//! The dual model, in which each value needs a place in each unit.

use ninefold_board::{Board, Candidates, Cell, OutOfBudget};

use crate::network::Network;

/// The constraints that are kept consistent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Model {
    /// Each cell needs a value that differs from its peers'.
    #[default]
    Cells,
    /// That, and the dual: each value needs a place in each unit, so one place left fixes it.
    Both,
}

impl Model {
    /// Narrows the domains as far as this model can. `false` is a contradiction.
    pub(crate) fn enforce(
        self,
        network: &mut Network,
        board: &mut Board<'_>,
    ) -> Result<bool, OutOfBudget> {
        while network.ac3(board)? {
            match self {
                Self::Cells => return Ok(true),
                Self::Both => match place_values(network, board) {
                    Progress::Narrowed => {}
                    Progress::Settled => return Ok(true),
                    Progress::Contradiction => break,
                },
            }
        }
        network.queue.clear();
        Ok(false)
    }
}

enum Progress {
    Settled,
    Narrowed,
    Contradiction,
}

/// Fixes each value that has one place left in a unit.
fn place_values(network: &mut Network, board: &Board<'_>) -> Progress {
    let shape = board.shape();
    let mut progress = Progress::Settled;
    for unit in shape.units().map(|unit| shape.unit(unit)) {
        let (once, twice) = places(network, unit);
        if once != shape.values() {
            return Progress::Contradiction;
        }
        for &cell in unit {
            let only_here = network.domains[cell] - twice;
            if only_here.is_empty() {
                continue;
            }
            if only_here.single().is_none() {
                return Progress::Contradiction;
            }
            if network.domains.keep(cell, only_here) {
                network.queue_arcs_into(board, cell);
                progress = Progress::Narrowed;
            }
        }
    }
    progress
}

/// The values with at least one place in the unit, and those with at least two.
fn places(network: &Network, unit: &[Cell]) -> (Candidates, Candidates) {
    unit.iter()
        .map(|&cell| network.domains[cell])
        .fold((Candidates::NONE, Candidates::NONE), |(once, twice), domain| {
            (once | domain, twice | once & domain)
        })
}
