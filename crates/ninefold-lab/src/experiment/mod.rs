//! Running solvers on puzzles, and the files that keep the results.
