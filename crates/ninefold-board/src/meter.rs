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

/// A count with a limit, which consults the meter only now and then.
#[derive(Clone, Debug)]
pub(crate) struct Tally {
    count: u64,
    limit: u64,
    next_check: u64,
}

impl Tally {
    /// The gap between two readings of the clock grows with the count up to this, so a strategy
    /// with slow steps stops on time and one with fast steps hardly pays.
    const LONGEST_GAP: u64 = 512;

    pub(crate) fn up_to(limit: Option<u64>) -> Self {
        Self { count: 0, limit: limit.unwrap_or(u64::MAX), next_check: 0 }
    }

    #[inline]
    pub(crate) fn count(&self) -> u64 {
        self.count
    }

    /// Counts one more, unless the budget has no room for it.
    #[inline]
    pub(crate) fn add(&mut self, meter: &Meter) -> Result<(), OutOfBudget> {
        if self.count >= self.next_check {
            self.check(meter)?;
        }
        self.count += 1;
        Ok(())
    }

    #[cold]
    fn check(&mut self, meter: &Meter) -> Result<(), OutOfBudget> {
        if self.count >= self.limit {
            return Err(OutOfBudget);
        }
        meter.check()?;
        let gap = (self.count + 4).min(Self::LONGEST_GAP);
        self.next_check = (self.count + gap).min(self.limit);
        Ok(())
    }
}
