//! Backtracking for Sudoku: one depth-first search that cell orders, value orders and inferences plug into.
