//! A vectorised solver and solution counter for 9×9 Sudoku.
//!
//! Each 32-bit lane of a vector holds a puzzle of its own, so one instruction works on 16 puzzles
//! with AVX-512 and on 8 with AVX2. The instruction set is chosen at run time. Hand over many
//! puzzles at once to fill the lanes:
//!
//! ```
//! use ninefold_fast::board::{Budget, Settings, SolutionCount, SolutionCounter};
//! use ninefold_fast::{Fast, Grid, Solver, Status};
//!
//! let puzzle: Grid =
//!     "12.4..3..3...1..5...6...1..7...9.....4.6.3.....3..2...5...8.7....7.....5.......98".parse()?;
//! let fast = Fast::default();
//! assert_eq!(fast.count(&puzzle, 2, &Budget::default()), SolutionCount::Exactly(1));
//!
//! let outcomes = fast.solve_batch(&vec![puzzle; 100], Settings::default());
//! assert!(outcomes.iter().all(|outcome| outcome.status == Status::Solved));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A puzzle's solution and node count depend on the puzzle alone: not on the instruction set, nor
//! on whether it comes in a batch or with which others.
//!
//! To read the kernel, start with the layout in `bits.rs`, then take `sweep.rs` for propagation,
//! `guess.rs` for branching and `search.rs` for the loop around them. `first_pass/` is a short cut
//! for large batches of easy puzzles, and changes no answer.

mod bits;
mod census;
mod first_pass;
mod guess;
mod job;
mod lanes;
mod matching;
mod numbers;
mod outcome;
mod position;
mod search;
mod simd;
mod solutions;
mod solver;
mod sweep;

pub use ninefold_board::{self as board, Grid, Solver, Status};
pub use simd::{Simd, SimdError};
pub use solver::Fast;
