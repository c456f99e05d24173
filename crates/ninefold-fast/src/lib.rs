//! A vectorised solver and solution counter for 9×9 Sudoku.
//!
//! Each 32-bit lane of a vector holds a puzzle of its own, so one instruction works on 16 puzzles
//! with AVX-512 and on 8 with AVX2. The instruction set is chosen at run time. Hand over many
//! puzzles at once to fill the lanes:
//!
//! ```
//! use ninefold_board::{Budget, Grid, Settings, SolutionCount, SolutionCounter, Solver, Status};
//! use ninefold_fast::Fast;
//!
//! let puzzle: Grid =
//!     "12.4..3..3...1..5...6...1..7...9.....4.6.3.....3..2...5...8.7....7.....5.......98".parse()?;
//! let fast = Fast::default();
//! assert_eq!(fast.count(&puzzle, 2, &Budget::default()), SolutionCount::Exactly(1));
//!
//! let outcomes = fast.solve_batch(&vec![puzzle; 100], Settings::default());
//! assert!(outcomes.iter().all(|outcome| outcome.status == Status::Solved));
//! # Ok::<(), ninefold_board::GridError>(())
//! ```
//!
//! A puzzle's solution and node count depend on the puzzle alone: not on the instruction set, nor
//! on whether it comes in a batch or with which others.

mod bits;
mod census;
mod guess;
mod lanes;
mod matching;
mod numbers;
mod position;
mod search;
mod simd;
mod solver;
mod sweep;

pub use simd::{Simd, SimdError};
pub use solver::Fast;
