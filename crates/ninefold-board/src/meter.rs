//! The clock and the cancel flag of one solve.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use crate::{Budget, OutOfBudget};

/// Watches the timeout and the cancel flag of a [`Budget`], so that no strategy reads a clock.
///
/// A [`Board`](crate::Board) has one built in. It is for solvers that keep a state of their own.
#[derive(Clone, Debug)]
pub struct Meter {
    deadline: Option<Instant>,
    cancel: Option<Arc<AtomicBool>>,
}

impl Meter {
    /// Starts the clock.
    pub fn start(budget: &Budget) -> Self {
        let deadline = |timeout: Duration| Instant::now().checked_add(timeout);
        Self { deadline: budget.timeout.and_then(deadline), cancel: budget.cancel.clone() }
    }

    /// The time until the timeout, if there is one.
    pub fn time_left(&self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }

    /// Looks at the flag and the clock. A reading costs about as much as a few search nodes.
    ///
    /// # Errors
    /// If the time is up or the flag is set.
    pub fn check(&self) -> Result<(), OutOfBudget> {
        let cancelled = self.cancel.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed));
        if cancelled || self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            return Err(OutOfBudget);
        }
        Ok(())
    }
}
