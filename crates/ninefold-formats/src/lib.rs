//! Reads Sudoku puzzle files in the layouts people have, and writes them.
//!
//! A [`Reader`] tells the layout from the content, and gives one [`Entry`] for each puzzle, in
//! order. A puzzle that cannot be read still has its entry, which says why.
//!
//! ```
//! use ninefold_formats::{Options, Reader, write};
//!
//! let file = "\
//! Monday
//! 1 2 | . 4
//! 3 . | 1 2
//! ----+----
//! 2 1 | . 3
//! 4 . | 2 1
//! ";
//! let mut lines = Vec::new();
//! for entry in Reader::new(file.as_bytes(), Options::default()) {
//!     let puzzle = entry?.puzzle?;
//!     write::line(&mut lines, &puzzle.grid, &puzzle.symbols);
//! }
//! assert_eq!(lines, b"12.43.1221.34.21\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod entry;
mod error;
mod options;
mod reader;
mod symbols;
pub mod write;

pub use entry::{Entry, Puzzle};
pub use error::{Cause, Invalid, ReadError};
pub use options::Options;
pub use reader::Reader;
pub use symbols::{Symbols, SymbolsError};
