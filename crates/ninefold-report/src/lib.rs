//! Tables, charts, the HTML report and the replay page for Sudoku solver comparisons.

pub mod replay;
