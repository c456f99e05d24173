//! Reads Sudoku puzzle files in the layouts people have, and writes them.
