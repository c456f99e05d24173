//! The AC-3 algorithm.

use ninefold_backtracking::Domains;
use ninefold_board::{Board, Cell, Ending, OutOfBudget};

use crate::queue::{Arc, ArcQueue};

/// The domains, and the arcs between them that wait to be revised.
#[derive(Clone, Debug, Default)]
pub(crate) struct Network {
    pub(crate) domains: Domains,
    pub(crate) queue: ArcQueue,
}

impl Network {
    /// Revises arcs until none waits. `false` means that a domain was wiped out.
    pub(crate) fn ac3(&mut self, board: &mut Board<'_>) -> Result<bool, OutOfBudget> {
        while let Some(Arc { x, y }) = self.queue.pop() {
            board.count_revision()?;
            if revise(&mut self.domains, x, y) {
                if self.domains[x].is_empty() {
                    return Ok(false);
                }
                for &z in board.shape().peers(x).iter().filter(|&&z| z != y) {
                    self.queue.push(Arc { x: z, y: x });
                }
            }
        }
        Ok(true)
    }

    /// Queues the arcs from a cell's empty peers, after something other than an arc has narrowed it.
    pub(crate) fn queue_arcs_into(&mut self, board: &Board<'_>, y: Cell) {
        board.empty_peers(y).for_each(|x| self.queue.push(Arc { x, y }));
    }
}

/// Takes from x each value that leaves y no different one, and says whether x changed.
/// That can only be so when y is down to that very value.
#[inline]
pub(crate) fn revise(domains: &mut Domains, x: Cell, y: Cell) -> bool {
    domains[y].single().is_some() && domains.remove(x, domains[y])
}

/// Shows the observer what was inferred before the search, and says if that settles the puzzle.
pub(crate) fn conclude(
    board: &mut Board<'_>,
    domains: &Domains,
    consistent: bool,
) -> Option<Ending> {
    if let Some(observer) = board.observer() {
        observer.domains(domains.all());
    }
    (!consistent).then_some(Ending::Unsolvable)
}
