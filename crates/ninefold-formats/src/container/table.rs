//! Tables whose header, or `--column`, says which fields hold the puzzle.

use std::ops::Range;

use csv_core::{ReadFieldResult, ReaderBuilder};
use ninefold_board::Shape;

use super::names::{is_puzzle_name, is_solution_name};
use crate::board::fills_a_board;
use crate::decode::{self, Flow};
use crate::group::Ending;
use crate::text::cells::words;
use crate::text::likeness::{self, SHORTEST_PUZZLE, has_blanks, may_be_puzzle, resembles_puzzle};
use crate::text::{Text, tidy};
use crate::{Cause, Entry, ReadError};

const DELIMITERS: [u8; 4] = *b"|\t;,";

/// The most lines of a quoted field. A quote that is open for longer is a stray one.
const MOST_LINES_IN_A_FIELD: usize = 64;

/// The table that is being read, if any.
#[derive(Default)]
pub(super) struct Table {
    /// The last line that may be a header. The record after it shows whether it is one.
    header: Option<Header>,
    /// The fields that hold the puzzle: one, or one for each cell.
    columns: Option<Range<usize>>,
    parsers: Parsers,
}

struct Header {
    delimiter: u8,
    names: Vec<String>,
}

/// Where the puzzle is in a record without quotes.
#[derive(Clone, Copy)]
pub(super) struct PlainColumn {
    delimiter: u8,
    index: usize,
    count: usize,
}

impl PlainColumn {
    #[inline]
    pub(super) fn field(self, line: &[u8]) -> Option<&[u8]> {
        let (mut field, mut start, mut count) = (None, 0, 0);
        for end in memchr::memchr3_iter(self.delimiter, b'"', b'#', line).chain([line.len()]) {
            if line.get(end).is_some_and(|&byte| byte != self.delimiter) {
                return None;
            }
            field = if count == self.index { Some(&line[start..end]) } else { field };
            (start, count) = (end + 1, count + 1);
        }
        field.filter(|_| count == self.count && !line.starts_with(b"//"))
    }
}

impl Table {
    pub(super) fn is_closed(&self) -> bool {
        self.header.is_none()
    }

    pub(super) fn plain_column(&self) -> Option<PlainColumn> {
        let (header, columns) = (self.header.as_ref()?, self.columns.as_ref()?);
        let (delimiter, count) = (header.delimiter, header.names.len());
        (columns.len() == 1).then_some(PlainColumn { delimiter, index: columns.start, count })
    }

    /// The length of the first line, or of the record if a quoted field runs on past it.
    pub(super) fn record_length(&self, bytes: &[u8], flow: Flow) -> Option<usize> {
        let first = decode::line_length(bytes)?;
        let Some(header) = &self.header else { return Some(first) };
        let is_odd = |bytes: &[u8]| memchr::memchr_iter(b'"', bytes).count() % 2 == 1;
        let (mut end, mut is_open) = (first, is_odd(&bytes[..first]));
        for _ in 0..2 * MOST_LINES_IN_A_FIELD {
            if !is_open {
                return Some(end);
            }
            let rest = &bytes[bytes.len().min(end + 1)..];
            let line = match decode::line_length(rest) {
                Some(length) => &rest[..length],
                None if flow != Flow::Ended => return None,
                None if rest.is_empty() => break,
                None => rest,
            };
            if header.is_record(&decode::to_text(line)) {
                break;
            }
            (end, is_open) = (end + 1 + line.len(), !is_odd(line));
        }
        Some(first)
    }

    /// Reads a line if it is a header or a record, and says whether it did.
    pub(super) fn read(
        &mut self,
        line: u64,
        record: &str,
        text: &mut Text,
    ) -> Result<bool, ReadError> {
        let plain = if record.contains(['\n', '\r']) { record.into() } else { tidy::plain(record) };
        let uncommented = tidy::uncommented(&plain);
        let is_comment = uncommented.trim().is_empty() && !plain.starts_with("#,");
        if is_comment || !plain.contains(|c: char| c.is_alphanumeric() || c == '.') {
            return Ok(false);
        }
        let asked = text.options.column.clone();
        if let Some(header) = self.header_of(&plain, asked.as_deref()) {
            let is_cells = header.cell_columns().is_some();
            (self.header, self.columns) = (Some(header), None);
            return Ok(is_cells);
        }
        if self.columns.is_none() {
            self.open(&plain, asked.as_deref());
        }
        match (self.read_record(line, &plain, text), asked) {
            (false, Some(column)) if holds_a_puzzle(&plain) => Err(ReadError::NoColumn(column)),
            (was_read, _) => Ok(was_read),
        }
    }

    fn header_of(&mut self, line: &str, asked: Option<&str>) -> Option<Header> {
        let delimiter = delimiter_of(line);
        let is_asked = |name: &str| asked.is_some_and(|asked| asked.eq_ignore_ascii_case(name));
        let has_letters = words(line).any(|word| !likeness::may_be_cells(word));
        let is_numbered = || line.contains("35") && likeness::count_up(words(line));
        if delimiter.is_none() && asked.is_none()
            || !(has_letters || asked.is_some() || is_numbered())
            || holds_a_puzzle(line)
        {
            return None;
        }
        let delimiter = delimiter.unwrap_or(b',');
        let header = Header { delimiter, names: self.parsers.fields(line, delimiter) };
        let is_named = |name: &String| {
            is_asked(name) && has_letters
                || name.len() < 20
                    && is_puzzle_name(name)
                    && !name.contains(|c: char| c.is_ascii_digit())
        };
        let is_repeated = self.header.as_ref().is_some_and(|open| open.names == header.names);
        let is_new = header.names.iter().any(is_named)
            && self.header.as_ref().is_none_or(|open| {
                open.names.len() != header.names.len()
                    || open.delimiter != delimiter
                    || header.names.iter().all(|name| name.parse::<f64>().is_err())
                        && !header.names.contains(&"invalid".into())
            });
        let is_words = header
            .names
            .iter()
            .filter(|name| likeness::may_be_cells(name) && !name.is_empty())
            .count()
            * 2
            < header.names.len();
        let is_first = self.columns.is_none()
            && (is_words && !header.names.contains(&"invalid".into())
                || header
                    .names
                    .iter()
                    .any(|name| is_asked(name) && name.parse::<usize>().is_err()));
        (is_repeated || is_new && is_words || is_first || header.cell_columns().is_some())
            .then_some(header)
    }

    /// Chooses the columns by the first record, or else finds that there is no table.
    fn open(&mut self, record: &str, asked: Option<&str>) {
        let number = asked.and_then(|asked| asked.parse::<usize>().ok());
        if self.header.is_none() && number.is_some() {
            let delimiter =
                delimiter_of(record).unwrap_or(if record.contains(':') { b':' } else { b' ' });
            let names = vec![String::new(); self.parsers.fields(record, delimiter).len()];
            self.header = Some(Header { delimiter, names }).filter(|_| holds_a_puzzle(record));
        }
        let Some(header) = self.header.take() else { return };
        let fields = self.parsers.fields(record, header.delimiter);
        let one = |index: usize| index..index + 1;
        self.columns = match asked {
            Some(asked) => {
                let named = header.names.iter().position(|name| name.eq_ignore_ascii_case(asked));
                let numbered = number.and_then(|number| number.checked_sub(1));
                named.or(numbered.filter(|&index| index < header.names.len())).map(one)
            }
            None => header.cell_columns().or_else(|| header.puzzle_column(&fields).map(one)),
        };
        self.header = self.columns.is_some().then_some(header);
    }

    fn read_record(&mut self, line: u64, record: &str, text: &mut Text) -> bool {
        let (Some(header), Some(columns)) = (&self.header, self.columns.clone()) else {
            return false;
        };
        let fields = self.parsers.fields(record, header.delimiter);
        let is_whole = header.fits(&fields);
        let is_asked = text.options.column.is_some() && holds_a_puzzle(record);
        // Plain text finds the puzzle in a ragged record, and passes over a title.
        if !is_whole
            && !is_asked
            && (fields.len() == 1 || columns.len() == 1 && holds_a_puzzle(record))
        {
            return false;
        }
        text.settle(Ending::Puzzle);
        let entries = match fields.get(columns.clone()) {
            Some([field]) => {
                Text::read_value(line, field, &text.options.or_shape(header.shape(&fields)))
            }
            Some(cells) if is_whole => {
                let cells: Vec<&str> =
                    cells.iter().map(|cell| crate::text::cells::as_cell(cell)).collect();
                vec![Entry::on_one_line(line, text.context().read(&cells, None))]
            }
            _ if columns.len() == 1 => vec![Entry::invalid(line, Cause::not_a_puzzle(record))],
            _ => {
                let found = (fields.len() + columns.len()).saturating_sub(header.names.len());
                vec![Entry::invalid(line, Cause::CellCount { found, side: columns.len().isqrt() })]
            }
        };
        entries.into_iter().for_each(|entry| text.add(entry));
        true
    }
}

impl Header {
    /// Whether a record has a field for each name, give or take a delimiter at the end.
    fn fits(&self, fields: &[String]) -> bool {
        let ends_empty = |fields: &[String]| fields.last().is_some_and(String::is_empty);
        fields.len() == self.names.len()
            || fields.len() == self.names.len() + 1 && ends_empty(fields)
            || fields.len() + 1 == self.names.len()
                && ends_empty(&self.names)
                && !ends_empty(fields)
    }

    /// Whether a line is a record by itself, and so cannot be the rest of a quoted field.
    fn is_record(&self, line: &str) -> bool {
        let fields = line.split(char::from(self.delimiter)).count();
        fields >= self.names.len() && words(line).any(may_be_puzzle)
    }

    /// The column with a puzzle's name, or else the only one with blanks.
    fn puzzle_column(&self, fields: &[String]) -> Option<usize> {
        let all = || (0..self.names.len().min(fields.len())).filter(|_| self.fits(fields));
        let is_filled =
            |&at: &usize| fields[at].len() >= SHORTEST_PUZZLE && holds_a_puzzle(&fields[at]);
        let is_open = |&at: &usize| {
            is_filled(&at) && has_blanks(&fields[at]) && !is_solution_name(&self.names[at])
        };
        let named = || all().filter(|&at| is_puzzle_name(&self.names[at]));
        let is_lost = |&at: &usize| {
            fields[at] == "invalid"
                || fields[at].parse::<u32>().is_err() && all().any(|at| is_filled(&at))
        };
        let only_open = || all().find(is_open).filter(|_| all().filter(is_open).count() == 1);
        named()
            .find(is_open)
            .or_else(|| named().find(is_filled))
            .or_else(only_open)
            .or_else(|| named().find(is_lost))
    }

    /// The first run of like names with one for each cell: `c0` to `c80`, or `A1` to `I9`.
    fn cell_columns(&self) -> Option<Range<usize>> {
        let stem = |name: &String| {
            let letters = name.replace(|c: char| c.is_ascii_digit(), "");
            (letters.len() < name.len())
                .then(|| if letters.len() == 1 { "a".into() } else { letters })
        };
        let mut start = 0;
        let runs = self.names.chunk_by(|a, b| stem(a).is_some() && stem(a) == stem(b));
        runs.into_iter().find_map(|run| {
            start += run.len();
            let is_distinct = |&count: &usize| (1..count).all(|at| !run[..at].contains(&run[at]));
            let counts = [run.len(), run.len() / 2].into_iter();
            let count =
                counts.filter(|&count| count > 16 && fills_a_board(count)).find(is_distinct)?;
            Some(start - run.len()..start - run.len() + count)
        })
    }

    /// The boxes that a record gives as `2x3` in a column `box`.
    fn shape(&self, fields: &[String]) -> Option<Shape> {
        let at = self.names.iter().position(|name| name.eq_ignore_ascii_case("box"))?;
        let (rows, columns) = fields.get(at)?.split_once(['x', 'X'])?;
        Shape::with_box(rows.parse().ok()?, columns.parse().ok()?).ok()
    }
}

/// Whether a text has a whole puzzle in it, in one word or spread out.
fn holds_a_puzzle(text: &str) -> bool {
    let cells = || words(text).filter(|word| likeness::may_be_cells(word)).flat_map(str::chars);
    let is_spread = || {
        cells().count() >= 16
            && cells().filter(|c| matches!(c, '0' | '.')).count() * 4 >= cells().count()
    };
    words(text).any(|word| may_be_puzzle(word) || resembles_puzzle(word)) || is_spread()
}

fn delimiter_of(line: &str) -> Option<u8> {
    let count = |&delimiter: &u8| memchr::memchr_iter(delimiter, line.as_bytes()).count();
    DELIMITERS.into_iter().max_by_key(count).filter(|delimiter| count(delimiter) > 0)
}

/// A CSV parser for each delimiter, since one takes long to build.
#[derive(Default)]
struct Parsers(Vec<(u8, csv_core::Reader)>);

impl Parsers {
    /// The fields of a record, unquoted and trimmed.
    fn fields(&mut self, record: &str, delimiter: u8) -> Vec<String> {
        let known = self.0.iter().position(|parser| parser.0 == delimiter);
        let at = known.unwrap_or_else(|| {
            self.0.push((delimiter, ReaderBuilder::new().delimiter(delimiter).build()));
            self.0.len() - 1
        });
        let parser = &mut self.0[at].1;
        parser.reset();
        let (mut input, mut output) = (record.as_bytes(), vec![0; record.len() + 1]);
        let (mut fields, mut length) = (Vec::new(), 0);
        loop {
            let (result, read, written) = parser.read_field(input, &mut output[length..]);
            (input, length) = (&input[read..], length + written);
            match result {
                ReadFieldResult::Field { .. } => {
                    let field = String::from_utf8_lossy(&output[..std::mem::take(&mut length)]);
                    fields.push(field.trim_matches([' ', '"', '`']).to_owned());
                }
                ReadFieldResult::InputEmpty => {}
                ReadFieldResult::OutputFull | ReadFieldResult::End => return fields,
            }
        }
    }
}
