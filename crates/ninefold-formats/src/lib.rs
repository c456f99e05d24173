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
//!
//! Reading has five stages, each in a module of its own: `decode` turns bytes into UTF-8,
//! `container` takes the text out of tables, JSON and markup, `text` cuts lines into cells,
//! `group` gathers rows into boards, and `board` reads their symbols.

mod board;
mod container;
mod decode;
mod entry;
mod error;
mod group;
mod options;
mod reader;
mod symbols;
mod text;
pub mod write;

pub use entry::{Entry, Puzzle};
pub use error::{Ambiguity, Cause, Invalid, Limit, ReadError};
pub use options::Options;
pub use reader::Reader;
pub use symbols::{Symbols, SymbolsError};
