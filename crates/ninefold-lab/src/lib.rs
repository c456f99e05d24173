//! Strategy specs, experiments, result files and statistics for comparing Sudoku solvers.

pub mod experiment;
pub mod strategy;
pub mod summary;
