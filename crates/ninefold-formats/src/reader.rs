//! Reading a source, a block at a time.

use std::io::{BufRead, BufReader, Read};
use std::vec;

use ninefold_board::Grid;

use crate::{Cause, Entry, Invalid, Options, Puzzle, ReadError, Symbols};

/// The puzzles of one file, in order. It does its own buffering, and streams in bounded memory.
///
/// Take them one by one, as an [`Iterator`], or in batches with [`next_batch`](Self::next_batch).
/// Nothing follows a [`ReadError`].
pub struct Reader<R> {
    source: BufReader<R>,
    options: Options,
    batch: vec::IntoIter<Entry>,
    line: u64,
    found: bool,
    ended: bool,
}

impl<R: Read> Reader<R> {
    /// A reader of `source`.
    pub fn new(source: R, options: Options) -> Self {
        let source = BufReader::with_capacity(1 << 16, source);
        Self { source, options, batch: Vec::new().into_iter(), line: 0, found: false, ended: false }
    }

    /// The next entries: at least one, and no more than can be had without waiting again.
    pub fn next_batch(&mut self) -> Option<Result<Vec<Entry>, ReadError>> {
        let mut batch: Vec<Entry> = self.batch.by_ref().collect();
        let (mut cells, mut rows) = (String::new(), 0);
        let waits = |source: &BufReader<R>| source.buffer().is_empty();
        while !self.ended
            && (batch.is_empty() || rows > 0 || (!waits(&self.source) && batch.len() < 4096))
        {
            let mut text = String::new();
            match self.source.read_line(&mut text) {
                Ok(length) => self.ended = length == 0,
                Err(error) if error.kind() == std::io::ErrorKind::TimedOut => continue,
                Err(error) => {
                    self.ended = true;
                    return Some(Err(error.into()));
                }
            }
            self.line += 1;
            let text = text.replace("--", "").replace(['|', '+'], " ").replace('-', ".");
            let first = text.split([',', ':', '#']).next().unwrap_or_default();
            let row: String = first.split_whitespace().collect();
            if row.len() < 4 || row.contains(|c: char| c.is_ascii_lowercase()) {
                continue;
            }
            cells += &row;
            rows += 1;
            if row.len() > 25
                || rows == row.len()
                || (row.len() == 16 && self.options.side == Some(4))
            {
                batch.push(entry(self.line + 1 - rows as u64, &cells));
                (cells, rows) = (String::new(), 0);
            }
        }
        if !std::mem::replace(&mut self.found, true) && batch.is_empty() {
            return Some(Err(if self.line == 1 { ReadError::Empty } else { ReadError::NoPuzzles }));
        }
        (!batch.is_empty()).then_some(Ok(batch))
    }
}

fn entry(line: u64, cells: &str) -> Entry {
    let puzzle = cells.parse::<Grid>().map_err(Cause::from).and_then(|grid| match grid.clash() {
        Some(clash) => Err(Cause::Clash { grid, clash, symbol: clash.value.to_string() }),
        None => Ok(Puzzle { grid, symbols: Symbols::STANDARD }),
    });
    Entry::new(line, puzzle.map_err(|cause| Invalid::new(line, cause)))
}

impl<R: Read> Iterator for Reader<R> {
    type Item = Result<Entry, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.batch.len() == 0 {
            match self.next_batch()? {
                Ok(batch) => self.batch = batch.into_iter(),
                Err(error) => return Some(Err(error)),
            }
        }
        self.batch.next().map(Ok)
    }
}
