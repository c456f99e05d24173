//! A random solution to dig a puzzle out of.

use ninefold_ac3::search::Search;
use ninefold_ac3::{ArcConsistency, Model};
use ninefold_board::{Budget, Grid, Meter, OutOfBudget, Settings, Shape, Solver};
use ninefold_heuristics::{Mrv, RandomValue};

use crate::quick_fill;

/// Fills an empty board with values in random order.
pub(crate) fn full_grid(shape: Shape, seed: u64, meter: &Meter) -> Result<Grid, OutOfBudget> {
    match shape {
        Shape::CLASSIC => meter.check().map(|()| quick_fill::full_grid(seed)),
        _ => by_search(shape, seed, meter),
    }
}

fn by_search(shape: Shape, seed: u64, meter: &Meter) -> Result<Grid, OutOfBudget> {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_fill_gives_the_grid_of_the_search() {
        let meter = Meter::start(&Budget::default());
        for seed in 0..5000 {
            assert_eq!(Ok(quick_fill::full_grid(seed)), by_search(Shape::CLASSIC, seed, &meter));
        }
    }
}
