//! The third stage: from lines of text to the cells on them.

mod captions;
pub(crate) mod cells;
pub(crate) mod likeness;
mod line;
pub(crate) mod one_line;
pub(crate) mod tidy;

use std::collections::VecDeque;

use self::line::Line;
use crate::board::{Context, classic};
use crate::container::names::is_solution_name;
use crate::entry::Entries;
use crate::group::{self, Ending, Row};
use crate::{Cause, Entry, Options, decode};

/// What `ninefold` writes in place of a grid. Such a line keeps its place when it is read back.
const STATUS_WORDS: [&str; 4] = ["invalid", "unsolvable", "stalled", "limit"];

/// Reads puzzles from lines of plain text, which it is given one at a time.
pub(crate) struct Text {
    pub(crate) options: Options,
    pub(crate) entries: Entries,
    /// The rows that are not yet known to make a board, and the gap since the last of them.
    rows: VecDeque<Row>,
    gap: usize,
    /// The numbers that stand before all else, as a count or a box size does.
    leading_numbers: Vec<usize>,
    section: Section,
}

/// Where the reader is in a file with `[Puzzle]`, `[State]` and other sections.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Section {
    None,
    Puzzle,
    Other,
}

impl Text {
    pub(crate) fn new(options: Options) -> Self {
        Self {
            options,
            entries: Entries::default(),
            rows: VecDeque::new(),
            gap: 0,
            leading_numbers: Vec::new(),
            section: Section::None,
        }
    }

    /// The puzzles in some lines that stand apart from all others, as the items of an array do.
    pub(crate) fn read_apart<'a>(
        lines: impl Iterator<Item = (u64, &'a str)>,
        options: &Options,
    ) -> Vec<Entry> {
        let mut text = Self::new(options.clone());
        lines.for_each(|(number, line)| text.line(number, line));
        text.settle(Ending::File);
        text.entries.into_waiting()
    }

    /// The puzzles in a field or string that should hold one. There is at least one entry.
    pub(crate) fn read_value(line: u64, value: &str, options: &Options) -> Vec<Entry> {
        if let Some(puzzle) = classic::read(value.as_bytes()).filter(|_| options.allow_classic()) {
            return vec![Entry::new(line, Ok(puzzle))];
        }
        let entries = Self::read_apart(decode::lines(value).map(|text| (line, text)), options);
        if entries.is_empty() {
            vec![Entry::invalid(line, Cause::not_a_puzzle(value))]
        } else {
            entries
        }
    }

    /// Whether nothing before this line bears on it, so that a puzzle on it can be added plainly.
    #[inline]
    pub(crate) fn is_idle(&self, line: u64) -> bool {
        let is_new_line = self.entries.last().is_none_or(|last| last.line < line);
        is_new_line
            && self.rows.is_empty()
            && self.section != Section::Other
            && !self.entries.solution_is_next
    }

    pub(crate) fn line(&mut self, number: u64, line: &str) {
        let line = tidy::plain(line);
        if self.is_passed_over(&line) {
            return self.settle(Ending::Title);
        }
        if cells::words(&line).take(3).any(is_solution_name) {
            self.announce_solution();
        }
        let text = tidy::uncommented(&line);
        if STATUS_WORDS.contains(&text.trim()) {
            return self.add(Entry::invalid(number, Cause::not_a_puzzle(text)));
        }
        match Line::of(text, &self.options) {
            Line::Gap => self.gap += 1,
            Line::Title => self.settle(Ending::Title),
            Line::LongWord => {
                self.settle(Ending::Puzzle);
                self.add(Entry::on_one_line(number, one_line::long_word(text, &self.context())));
            }
            Line::Spread(text) => {
                self.settle(Ending::Puzzle);
                self.add(Entry::on_one_line(number, one_line::spread(&text, &self.context())));
            }
            Line::Row(text, kind, width) => {
                self.note_leading_numbers(&text);
                let gap = std::mem::take(&mut self.gap);
                self.rows.push_back(Row { line: number, text, kind, width, gap });
                self.settle(Ending::Open);
            }
        }
    }

    /// Notes a heading or a name that calls the next grid a solution.
    pub(crate) fn announce_solution(&mut self) {
        self.settle(Ending::Title);
        self.entries.solution_is_next = true;
    }

    /// Adds a whole puzzle, after those of the rows before it.
    pub(crate) fn add(&mut self, entry: Entry) {
        self.settle(Ending::Puzzle);
        self.entries.push(entry);
    }

    /// Makes boards of as many of the waiting rows as `ending` allows.
    pub(crate) fn settle(&mut self, ending: Ending) {
        while ending.settles(self.rows.len()) {
            self.rows.make_contiguous();
            let (rows, count) = (self.rows.as_slices().0, self.entries.count());
            let Some(step) = group::next_step(rows, ending, count, &self.context()) else { return };
            self.rows.drain(..step.rows_used);
            step.entries.into_iter().for_each(|entry| self.entries.push(entry));
        }
    }

    pub(crate) fn context(&self) -> Context<'_> {
        let declared_box = <[usize; 2]>::try_from(&self.leading_numbers[..]).ok().map(Into::into);
        let previous = self.entries.last().and_then(|entry| entry.puzzle.as_ref().ok());
        Context { options: &self.options, previous, declared_box }
    }

    fn note_leading_numbers(&mut self, text: &str) {
        let is_leading = self.entries.count() == 0 && self.rows.len() <= self.leading_numbers.len();
        if is_leading && self.leading_numbers.len() < 2 && text.trim().len() <= 3 {
            let numbers = text.split([' ', ',', 'x']).filter_map(|word| word.parse::<usize>().ok());
            self.leading_numbers.extend(numbers);
        }
    }

    /// Whether a line is a section's heading, or lies in a section that holds no puzzle.
    fn is_passed_over(&mut self, line: &str) -> bool {
        const NO_PUZZLE: [&str; 4] = ["state", "pencilmarks", "colours", "colors"];
        let line = line.trim_matches([' ', '\t', ',', ';']);
        let name = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let is_name = |name: &&str| {
            name.starts_with(char::is_alphabetic)
                && name.chars().filter(|c| c.is_alphabetic()).count() > 3
                && name.split(' ').count() <= 2
                && name.chars().all(|c| c.is_alphanumeric() || c == ' ')
                && !likeness::spells_a_row(name, &self.options)
        };
        let Some(name) = name.filter(is_name).map(str::to_lowercase) else {
            return self.section == Section::Other;
        };
        self.settle(Ending::Title);
        self.entries.solution_is_next = is_solution_name(&name);
        self.section = match self.section {
            _ if name.starts_with("puzzle") => Section::Puzzle,
            Section::None if !NO_PUZZLE.contains(&name.as_str()) => Section::None,
            _ => Section::Other,
        };
        true
    }
}
