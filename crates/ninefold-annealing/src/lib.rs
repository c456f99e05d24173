//! Simulated annealing for Sudoku.
