//! The entries of one file, and what is no entry after all: a solution, or more of a broken board.

use ninefold_board::ShapeError;

use crate::cells::words;
use crate::likeness::{LONG_WORD, may_be_cells};
use crate::{Cause, Entry};

/// The words above or before a puzzle, as a number that is the same for `Grid 1` and `Grid 2`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Heading(u64);

impl Heading {
    /// The heading that a text starts with.
    pub(crate) fn of(text: &str) -> Option<Self> {
        let names =
            words(text).take_while(|word| word.len() < LONG_WORD && !may_be_cells(word)).take(4);
        let letters = names.flat_map(str::chars).filter(|c| c.is_alphabetic());
        letters.map(u64::from).reduce(|hash, letter| hash.wrapping_mul(131) ^ letter).map(Self)
    }
}

/// The entries of one file so far, of which the latest are not yet handed over.
#[derive(Default)]
pub(crate) struct Entries {
    waiting: Vec<Entry>,
    last_handed_over: Option<Entry>,
    handed_over: u64,
    /// Whether a heading has called the next grid a solution.
    pub(crate) solution_is_next: bool,
    heading: Option<Heading>,
    last_heading: Option<Heading>,
    /// The side of a board past the size limit, and how many of its rows are still to come.
    too_large: (usize, usize),
}

impl Entries {
    /// Notes the next entry's heading, if there is one.
    pub(crate) fn head(&mut self, heading: Option<Heading>) {
        self.heading = heading.or(self.heading);
    }

    /// Adds an entry, unless it belongs to the last one.
    pub(crate) fn push(&mut self, mut entry: Entry) {
        let (announced, heading) =
            (std::mem::take(&mut self.solution_is_next), self.heading.take());
        if let Some(last) = self.last() {
            // `Output` after `Input` is an answer in any language, but `Grid 2` after `Grid 1` is not.
            let is_set_apart = heading.is_some() && heading != self.last_heading;
            if announced && entry.may_solve(last) || is_set_apart && entry.solves(last) {
                return;
            }
            if last.line == entry.line {
                entry.earlier_on_line = last.earlier_on_line.saturating_add(1);
            }
        }
        if !self.is_another_wide_row(&entry) {
            self.last_heading = heading;
            self.waiting.push(entry);
        }
    }

    /// Each row of a board past the size limit looks like a puzzle on one line.
    fn is_another_wide_row(&mut self, entry: &Entry) -> bool {
        let (side, rows) = std::mem::take(&mut self.too_large);
        if rows > 0 && entry.grid().is_none_or(|grid| grid.numbers().len() == side) {
            // Whoever is given these entries has no more rows to wait for.
            if let Some(first) = self.waiting.last_mut() {
                *first = Entry::invalid(first.line, ShapeError::TooLarge(side).into());
            }
            self.too_large = (side, rows - 1);
        } else if let Some(&Cause::WideRow(side)) = entry.cause() {
            self.too_large = (side, side - 1);
            return false;
        }
        self.too_large.0 > 0
    }

    /// Adds entries that have a line each, right after another such.
    #[inline]
    pub(crate) fn push_plain(&mut self, entries: impl Iterator<Item = Entry>) {
        self.waiting.extend(entries);
    }

    pub(crate) fn last(&self) -> Option<&Entry> {
        self.waiting.last().or(self.last_handed_over.as_ref())
    }

    pub(crate) fn count(&self) -> u64 {
        self.handed_over + self.waiting.len() as u64
    }

    pub(crate) fn waiting(&self) -> usize {
        self.waiting.len()
    }

    pub(crate) fn hand_over(&mut self) -> Vec<Entry> {
        self.last_handed_over = self.last().cloned();
        self.handed_over = self.count();
        let room = Vec::with_capacity(self.waiting.len() * 9 / 8);
        std::mem::replace(&mut self.waiting, room)
    }

    pub(crate) fn into_waiting(self) -> Vec<Entry> {
        self.waiting
    }
}
