//! When to leave a local optimum.

/// Counts the iterations since the best score so far.
pub(crate) struct Escape {
    lowest_cost: u32,
    idle: u32,
}

impl Escape {
    pub(crate) fn starting_at(cost: u32) -> Self {
        Self { lowest_cost: cost, idle: 0 }
    }

    /// Notes the cost after one more iteration, and says whether it is time to refill.
    /// The nearer the best score came to a solution, the longer the wait.
    pub(crate) fn is_due(&mut self, cost: u32) -> bool {
        if cost < self.lowest_cost {
            *self = Self::starting_at(cost);
            return false;
        }
        self.idle += 1;
        self.idle > 2000 + 3000 / self.lowest_cost.max(1)
    }
}

#[cfg(test)]
mod tests {
    use super::Escape;

    #[test]
    fn the_wait_is_longer_near_a_solution_and_restarts_at_a_new_best() {
        let wait = |escape: &mut Escape| (1..).find(|_| escape.is_due(50)).unwrap();
        assert_eq!(wait(&mut Escape::starting_at(30)), 2101);

        let mut escape = Escape::starting_at(30);
        assert!((0..2000).all(|_| !escape.is_due(30)));
        assert!(!escape.is_due(2));
        assert_eq!(wait(&mut escape), 3501);
    }
}
