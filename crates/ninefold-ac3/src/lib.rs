//! AC-3 arc consistency for Sudoku: alone, before a search, or maintained during it.
