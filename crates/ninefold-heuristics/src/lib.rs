//! The MRV, degree and LCV heuristics for Sudoku, and other cell and value orders.
