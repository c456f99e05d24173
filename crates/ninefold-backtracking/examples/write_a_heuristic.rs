//! A cell order of your own, plugged into the search and held against plain backtracking.

use ninefold_backtracking::board::{Cell, Unit};
use ninefold_backtracking::{Backtracking, CellOrder, Grid, Inference, Solver, State};

/// A cell of the box that has the fewest empty cells, as a person with a pencil might choose.
#[derive(Clone)]
struct FullestBox;

impl<I: Inference> CellOrder<I> for FullestBox {
    fn choose(&mut self, state: &State<I>) -> Option<Cell> {
        let board = state.board();
        state.open_with_least(|cell| {
            let its_box = board.shape().unit(Unit::Box(cell.box_index()));
            its_box.iter().filter(|&&other| board.is_empty(other)).count()
        })
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let puzzle: Grid =
        "12.4..3..3...1..5...6...1..7...9.....4.6.3.....3..2...5...8.7....7.....5.......98"
            .parse()?;
    let plain = Backtracking::default();
    println!("first cell:  {}", plain.solve(&puzzle).counts);
    println!("fullest box: {}", plain.with_cell_order(FullestBox).solve(&puzzle).counts);
    Ok(())
}
