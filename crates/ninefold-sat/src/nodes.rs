//! Keeping a search to the budget.

use std::cell::Cell;

use ninefold_board::{Budget, Meter, OutOfBudget};

/// Counts nodes and watches the budget. A node is a decision. For `batsat` a restart is one too,
/// since it asks whether to stop each time that propagation has settled.
pub(crate) struct Nodes {
    count: Cell<u64>,
    stopped: Cell<bool>,
    limit: u64,
    pub(crate) meter: Meter,
}

impl Nodes {
    pub(crate) fn within(budget: &Budget) -> Self {
        let limit = budget.max_nodes.unwrap_or(u64::MAX);
        Self { count: Cell::new(0), stopped: Cell::new(false), limit, meter: Meter::start(budget) }
    }

    pub(crate) fn count(&self) -> u64 {
        self.count.get()
    }

    /// Counts one more, unless the budget has no room for it.
    pub(crate) fn add(&self) -> Result<(), OutOfBudget> {
        if self.count() >= self.limit {
            return Err(OutOfBudget);
        }
        self.meter.check().map(|()| self.count.set(self.count() + 1))
    }
}

impl batsat::Callbacks for Nodes {
    fn stop(&self) -> bool {
        self.stopped.set(self.add().is_err());
        self.stopped.get()
    }

    /// It asks once more when it already has its answer, and that is no node.
    fn on_result(&mut self, _: batsat::lbool) {
        self.count.set(self.count() - u64::from(!self.stopped.get()));
    }
}
