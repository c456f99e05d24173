//! Why a file, or one puzzle in it, cannot be read.

use std::io;

use ninefold_board::{Clash, Grid, GridError};

/// Why the rest of a file cannot be read. The entries before it stand.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The source failed.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// There is nothing but white space.
    #[error("the file is empty")]
    Empty,
    /// There is text, but nothing in it looks like a puzzle.
    #[error("no puzzle found")]
    NoPuzzles,
}

impl ReadError {
    /// The line at which reading stopped, if the error has one.
    pub fn line(&self) -> Option<u64> {
        None
    }
}

/// Why one puzzle is invalid. It is displayed as its [`Cause`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", .0.cause)]
pub struct Invalid(Box<Fault>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Fault {
    line: u64,
    cause: Cause,
}

impl Invalid {
    pub(crate) fn new(line: u64, cause: Cause) -> Self {
        Self(Box::new(Fault { line, cause }))
    }

    /// The line of the fault, which in a grid of several lines may be past the first.
    pub fn line(&self) -> u64 {
        self.0.line
    }

    /// What is wrong.
    pub fn cause(&self) -> &Cause {
        &self.0.cause
    }

    /// The grid, if all that is wrong is that its givens clash.
    pub fn grid(&self) -> Option<&Grid> {
        match self.cause() {
            Cause::Clash { grid, .. } => Some(grid),
            _ => None,
        }
    }
}

/// What is wrong with a puzzle.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Cause {
    /// Two givens clash.
    #[error("{}", clash.describe(symbol))]
    #[non_exhaustive]
    Clash {
        /// The puzzle as it was read.
        grid: Grid,
        /// The two givens.
        clash: Clash,
        /// Their symbol in the file.
        symbol: String,
    },
    /// The cells make no grid.
    #[error(transparent)]
    Grid(#[from] GridError),
}
