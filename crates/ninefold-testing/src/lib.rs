//! Puzzles and paths that the tests of several crates share.

mod paths;
mod puzzles;

pub use paths::{data, data_grid, workspace};
pub use puzzles::{
    HARD_CASES, PRINTED, Solutions, grid, is_solution, printed, random_puzzle, spoil,
};
