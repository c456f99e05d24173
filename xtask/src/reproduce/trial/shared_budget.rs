//! One node budget for a whole set.

use ninefold_board::{Grid, Outcome, Settings, Solver};

/// Takes a set as one batch, in which each puzzle gets the nodes that those before it left over.
pub(super) struct SharedBudget(pub(super) Box<dyn Solver>);

impl Solver for SharedBudget {
    fn solve_with(&self, puzzle: &Grid, settings: Settings<'_>) -> Outcome {
        self.0.solve_with(puzzle, settings)
    }

    fn solve_batch(&self, puzzles: &[Grid], mut settings: Settings<'_>) -> Vec<Outcome> {
        let solve = |puzzle| {
            let outcome = self.solve_with(puzzle, settings.reborrow());
            if let Some(left) = &mut settings.budget.max_nodes {
                *left = left.saturating_sub(outcome.counts.nodes.unwrap_or(0));
            }
            outcome
        };
        puzzles.iter().map(solve).collect()
    }

    fn gains_from_batches(&self) -> bool {
        true
    }
}

#[cfg(test)]
mod tests {
    use crate::reproduce::puzzles::Puzzles;
    use crate::reproduce::sample::{NODES, Share};
    use crate::reproduce::trial::Trial;

    #[test]
    fn a_budget_for_a_whole_set_ends_it_where_the_nodes_run_out() {
        let puzzles = Puzzles::new("five", vec![crate::bench_data::PRINTED.parse().unwrap(); 5]);
        let run = |trial: Trial<'_>| trial.run("heuristics").unwrap();
        let budget = (2.5 * run(Trial::on(&puzzles)).mean(NODES)) as u64;
        assert!(run(Trial::on(&puzzles).with_nodes_for_each(budget)).successes().is_all());

        let shared = run(Trial::on(&puzzles).with_nodes_for_all(budget));
        assert_eq!(shared.time_outs(), Share { part: 3, whole: 5 });
        assert_eq!(shared.total(NODES), budget as f64);
    }
}
