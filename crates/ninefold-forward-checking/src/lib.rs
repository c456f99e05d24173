//! Forward checking for Sudoku.
