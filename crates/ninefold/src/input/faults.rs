//! Telling the user what could not be read.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use ninefold_formats::ReadError;

use super::{Chunk, Source};
use crate::exit::Exit;
use crate::terminal;

/// A file or folder that cannot be read, or not to its end. It is displayed with its path.
#[derive(Debug, thiserror::Error)]
#[error("{message}")]
pub struct InputError {
    message: String,
    /// Whether it is only a file without puzzles in a folder, such as a README.
    is_skipped: bool,
}

impl InputError {
    pub(super) fn opening(place: String, error: io::Error) -> Self {
        let message = match error.kind() {
            ErrorKind::NotFound => format!("{place}: no such file or folder"),
            _ => format!("{place}: cannot be opened: {error}"),
        };
        Self { message, is_skipped: false }
    }

    pub(super) fn reading(source: &Source, error: &ReadError) -> Self {
        let place = source.place();
        let reason = match error {
            ReadError::Empty => Some("it is empty"),
            ReadError::Binary => Some("it is a binary file"),
            ReadError::NoPuzzles => Some("no puzzle found in it"),
            _ => None,
        };
        let reason = reason.filter(|_| source.is_in_folder());
        let message = match (reason, error.line()) {
            (Some(reason), _) => format!("{place}: skipped: {reason}"),
            (None, Some(line)) => format!("{place}:{line}: {error}"),
            (None, None) => format!("{place}: {error}"),
        };
        Self { message, is_skipped: reason.is_some() }
    }

    pub(super) fn barren_folder(place: &str) -> Self {
        Self { message: format!("{place}: the folder holds no puzzles"), is_skipped: false }
    }
}

/// Reports what could not be read, and remembers it for the exit code and for `-o`.
#[derive(Debug, Default)]
pub struct Faults {
    unread_file: bool,
    invalid_puzzle: bool,
    files_with_invalid_puzzles: Vec<PathBuf>,
}

impl Faults {
    /// Writes a file's error, or those of a chunk's invalid puzzles, to standard error.
    /// Gives back the chunk, invalid puzzles and all.
    pub fn report(&mut self, item: Result<Chunk, InputError>) -> Option<Chunk> {
        self.unread_file |= item.as_ref().is_err_and(|error| !error.is_skipped);
        let chunk = item.map_err(terminal::say).ok()?;
        let invalid = chunk.entries.iter().filter_map(|entry| entry.puzzle.as_ref().err());
        let messages: Vec<String> = invalid.map(|why| chunk.source.describe(why)).collect();
        if !messages.is_empty() {
            terminal::say(messages.join("\n"));
            self.invalid_puzzle = true;
            self.files_with_invalid_puzzles.extend(chunk.source.path().map(Path::to_owned));
            self.files_with_invalid_puzzles.dedup();
        }
        Some(chunk)
    }

    /// [`Exit::Invalid`] if anything was reported, and otherwise [`Exit::Success`].
    pub fn exit(&self) -> Exit {
        if self.unread_file || self.invalid_puzzle { Exit::Invalid } else { Exit::Success }
    }

    /// Whether some file or folder could not be read to its end.
    pub fn left_a_file_unread(&self) -> bool {
        self.unread_file
    }

    /// Whether an invalid puzzle came from the file with this canonical path.
    pub fn found_invalid_in(&self, file: &Path) -> bool {
        let is_file = |path: &PathBuf| path.canonicalize().is_ok_and(|path| path == file);
        self.files_with_invalid_puzzles.iter().any(is_file)
    }
}
