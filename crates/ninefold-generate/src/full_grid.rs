//! A random solution to dig a puzzle out of.

use ninefold_ac3::search::Search;
use ninefold_ac3::{ArcConsistency, Model};
use ninefold_board::{Budget, Grid, Meter, OutOfBudget, Settings, Shape, Solver};
use ninefold_heuristics::{Mrv, RandomValue};

/// Fills an empty board with values in random order.
pub(crate) fn full_grid(shape: Shape, seed: u64, meter: &Meter) -> Result<Grid, OutOfBudget> {
    let mac = ArcConsistency::default().with_model(Model::Both).maintained();
    let search = Search::new(Mrv, RandomValue::default(), mac);
    // On a large board, starting again is far quicker than undoing an early bad choice.
    let patience = Budget::default().with_max_nodes(2 * shape.cell_count() as u64);
    let mut settings = Settings::default().with_budget(patience).with_seed(seed);
    loop {
        meter.check()?;
        if let Some(grid) = search.solve_with(&Grid::empty(shape), settings.reborrow()).solution() {
            return Ok(grid.clone());
        }
        settings.run += 1;
    }
}
