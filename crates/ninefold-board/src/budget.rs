//! The limits on one solve.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

/// The limits on one solve. The default has none.
///
/// ```
/// use std::time::Duration;
///
/// let budget = ninefold_board::Budget::default().with_timeout(Duration::from_secs(1));
/// assert_eq!(budget.max_nodes, None);
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Budget {
    /// The longest that the solve may take.
    pub timeout: Option<Duration>,
    /// The most inserts plus deletes that it may make.
    pub max_actions: Option<u64>,
    /// The most nodes that it may visit.
    pub max_nodes: Option<u64>,
    /// A flag that any thread can set to end it.
    pub cancel: Option<Arc<AtomicBool>>,
}

impl Budget {
    /// Limits the time; `None` lifts the limit.
    #[must_use]
    pub fn with_timeout(self, timeout: impl Into<Option<Duration>>) -> Self {
        Self { timeout: timeout.into(), ..self }
    }

    /// Limits the inserts plus deletes; `None` lifts the limit.
    #[must_use]
    pub fn with_max_actions(self, actions: impl Into<Option<u64>>) -> Self {
        Self { max_actions: actions.into(), ..self }
    }

    /// Limits the nodes; `None` lifts the limit.
    #[must_use]
    pub fn with_max_nodes(self, nodes: impl Into<Option<u64>>) -> Self {
        Self { max_nodes: nodes.into(), ..self }
    }

    /// Ends the solve once this flag is set.
    #[must_use]
    pub fn with_cancel(self, flag: Arc<AtomicBool>) -> Self {
        Self { cancel: Some(flag), ..self }
    }
}

/// The budget ran out. A strategy passes this up with `?`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the budget ran out")]
pub struct OutOfBudget;
