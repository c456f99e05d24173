//! A clause-learning Sudoku solver and solution counter for boards up to 25x25.
