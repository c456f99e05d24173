//! Finding and reading the puzzles that a command is given.
