//! Seeded, graded Sudoku puzzles with exactly one solution.
