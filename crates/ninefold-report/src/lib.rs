//! Tables, charts, the HTML report and the replay page for Sudoku solver comparisons.

pub mod chart;
pub mod page;
mod quantity;
pub mod replay;
pub mod table;
mod text;

pub use quantity::Quantity;
