//! A vectorised 9x9 Sudoku solver and solution counter.
