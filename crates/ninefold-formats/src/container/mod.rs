//! Finding what holds the text. At the start of any line there may begin a JSON
//! value, markup or a table. All else is plain text.

mod json;
mod markup;
mod progress;
mod table;

use self::progress::Progress;
use self::table::{PlainColumn, Table};
use crate::board::classic::{self, CELLS};
use crate::decode::{self, Flow};
use crate::entries::Entries;
use crate::group::Ending;
use crate::likeness::LONG_WORD;
use crate::text::Text;
use crate::{Entry, Limit, Options, ReadError};

/// The plain lines that are read together.
const RUN: usize = 16;

/// Hands each part of a file to the reader of its container.
pub(crate) struct Containers {
    text: Text,
    table: Table,
    json: json::Values,
    /// The line at the start of the unused bytes.
    line: u64,
    /// Whether the last byte used was a CR, which an LF may belong to.
    after_cr: bool,
    has_content: bool,
}

impl Containers {
    pub(crate) fn new(options: Options) -> Self {
        Self {
            text: Text::new(options),
            table: Table::default(),
            json: json::Values::default(),
            line: 1,
            after_cr: false,
            has_content: false,
        }
    }

    pub(crate) fn entries(&mut self) -> &mut Entries {
        &mut self.text.entries
    }

    /// Reads as much of `bytes` as is complete, and says how much that was.
    pub(crate) fn read(&mut self, bytes: &[u8], flow: Flow) -> Result<usize, ReadError> {
        let mut rest = bytes;
        while !rest.is_empty() {
            if std::mem::take(&mut self.after_cr) && rest[0] == b'\n' {
                rest = &rest[1..];
                continue;
            }
            let used = match self.read_classic_lines(rest) {
                0 => match self.read_one(rest, flow)? {
                    Progress::Used(used) => used,
                    Progress::Waiting | Progress::Declined => break,
                },
                used => used,
            };
            self.after_cr = rest[used - 1] == b'\r';
            rest = &rest[used..];
        }
        match flow {
            Flow::Flowing => {}
            Flow::Paused => self.text.settle(Ending::Pause),
            Flow::Ended => self.finish()?,
        }
        Ok(bytes.len() - rest.len())
    }

    /// Reads what is waiting, since an error has ended the file.
    pub(crate) fn abandon(&mut self) {
        self.text.settle(Ending::Puzzle);
    }

    fn finish(&mut self) -> Result<(), ReadError> {
        self.text.settle(Ending::File);
        match &self.text.options.column {
            _ if self.text.entries.count() > 0 => Ok(()),
            _ if !self.has_content => Err(ReadError::Empty),
            Some(column) => Err(ReadError::NoColumn(column.clone())),
            None => Err(ReadError::NoPuzzles),
        }
    }

    /// The short cut through a large file. It reads whole lines for as long as each has a plain
    /// puzzle where the general stages would look for one.
    fn read_classic_lines(&mut self, bytes: &[u8]) -> usize {
        let options = &self.text.options;
        let column = self.table.plain_column();
        let is_plain = self.table.is_closed() && options.column.is_none();
        if !(self.text.is_idle() && options.allow_classic() && (is_plain || column.is_some())) {
            return 0;
        }
        // Only the first can have a heading, or belong to the entry before it.
        let Some((cells, mut used)) = first_line(bytes, column) else { return 0 };
        let Some(puzzle) = classic::read(cells) else { return 0 };
        self.text.add(Entry::new(self.line, Ok(puzzle)));
        self.line += 1;
        let mut run = [[0; _]; RUN];
        loop {
            // Where each line of the run starts, and the next.
            let mut starts = [used; RUN + 1];
            let count = classic::read_run(&mut run, |at| {
                let (cells, length) = first_line(&bytes[starts[at]..], column)?;
                starts[at + 1] = starts[at] + length;
                Some(cells)
            });
            let entry =
                |at: usize| Entry::new(self.line + at as u64, Ok(classic::puzzle(&run[at])));
            self.text.entries.push_plain((0..count).map(entry));
            (self.line, used) = (self.line + count as u64, starts[count]);
            if count < RUN {
                return used;
            }
        }
    }

    /// Reads one JSON value, document, table record or line.
    fn read_one(&mut self, bytes: &[u8], flow: Flow) -> Result<Progress, ReadError> {
        let mut progress = Progress::Declined;
        if self.table.plain_column().is_none() {
            progress = self.json.read(bytes, self.line, flow, &mut self.text)?;
        }
        if matches!(progress, Progress::Declined) {
            progress = markup::read(bytes, self.line, flow, &mut self.text)?;
        }
        if matches!(progress, Progress::Declined) {
            progress = self.read_line(bytes, flow)?;
        }
        if let Progress::Used(used) = progress {
            self.has_content |= !bytes[..used].trim_ascii().is_empty();
            self.line += decode::line_endings(&bytes[..used]);
        }
        Ok(progress)
    }

    fn read_line(&mut self, bytes: &[u8], flow: Flow) -> Result<Progress, ReadError> {
        let complete = self.table.record_length(bytes, flow);
        let length = complete.unwrap_or(bytes.len());
        Limit::LineLength.check(length, self.line)?;
        if complete.is_none() && flow != Flow::Ended {
            return Ok(Progress::Waiting);
        }
        let line = decode::to_text(&bytes[..length]);
        // A form feed starts a new page, or a workbook's next sheet.
        if line == "\x0c" {
            self.table = Table::default();
        }
        let is_plain = self.table.is_closed()
            && self.text.options.column.is_none()
            && self.text.plain_line(self.line, &line);
        if !is_plain && !self.table.read(self.line, &line, &mut self.text)? {
            (self.line..).zip(decode::lines(&line)).for_each(|(at, line)| self.text.line(at, line));
        }
        Ok(Progress::Used(bytes.len().min(length + 1)))
    }
}

/// Where the first line has its puzzle, if it is a plain one, and its length with its ending.
#[inline(always)]
fn first_line(bytes: &[u8], column: Option<PlainColumn>) -> Option<(&[u8], usize)> {
    if column.is_none() && bytes.get(CELLS) == Some(&b'\n') {
        return Some((&bytes[..CELLS], CELLS + 1));
    }
    let (line, rest) = bytes.split_at(decode::line_length(bytes)?);
    let cells = if let Some(column) = column { column.field(line)? } else { leading_puzzle(line)? };
    Some((cells, line.len() + if rest.starts_with(b"\r\n") { 2 } else { 1 }))
}

/// The 81 cells that a line starts with, if what follows is too short to hold a rival, but for
/// a solution.
#[inline(always)]
fn leading_puzzle(line: &[u8]) -> Option<&[u8]> {
    let (cells, rest) = line.split_at_checked(CELLS)?;
    let [b',' | b';' | b':' | b' ' | b'\t', rest @ ..] = rest else {
        return rest.is_empty().then_some(cells);
    };
    let is_solution =
        |cells: &[u8]| cells.iter().fold(true, |all, cell| all & matches!(cell, b'1'..=b'9'));
    let solution = rest.get(..CELLS).filter(|cells| is_solution(cells));
    (rest.len() - solution.map_or(0, <[u8]>::len) < LONG_WORD && !is_solution(cells))
        .then_some(cells)
}
