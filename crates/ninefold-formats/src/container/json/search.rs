//! Finding the puzzles in a JSON value, at any depth and under any key.

use std::borrow::Cow;

use ninefold_board::Shape;

use super::companions::{Found, puzzles_among, without_paired_solution};
use super::parts::{items, members, scalar};
use crate::container::names::is_puzzle_name;
use crate::decode::LineFinder;
use crate::text::Text;
use crate::text::cells::{self, is_one_cell, is_pencil_marks, offset_in};
use crate::text::likeness::{SHORTEST_PUZZLE, holds_a_puzzle, may_be_cells};
use crate::{Cause, Entry, Options};

/// So many cells are enough to show that a board is past the size limit.
const MOST_CELLS: usize = 100 * 100;

/// The entries in a well-formed value that starts on `line`.
pub(super) fn entries(json: &str, line: u64, options: &Options) -> Vec<Entry> {
    let mut search = Search { json, lines: LineFinder::new(json, line) };
    let place = if options.column.is_some() { Place::Elsewhere } else { Place::Anywhere };
    search.value(json, options, place).entries
}

/// Whether a value is an array of no more cells than one row has.
pub(super) fn is_row(json: &str) -> bool {
    let is_short = json.len() < 20 * Shape::MAX_SIDE;
    is_short
        && items(json).is_some_and(|items| items.len() <= Shape::MAX_SIDE + 2 && are_cells(&items))
}

/// What the keys above a value say about it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    /// Nothing, so it must look like a puzzle to be read as one.
    Anywhere,
    /// It is meant as a puzzle.
    Named,
    /// It is not under the key that `--column` names.
    Elsewhere,
}

impl Place {
    fn takes(self, text: &str) -> bool {
        let cells = || cells::words(text).filter(|word| may_be_cells(word) || word.len() >= 16);
        match self {
            Self::Anywhere => holds_a_puzzle(text),
            Self::Named => cells().map(str::len).sum::<usize>() >= SHORTEST_PUZZLE,
            Self::Elsewhere => false,
        }
    }
}

struct Search<'a> {
    json: &'a str,
    lines: LineFinder<'a>,
}

impl<'a> Search<'a> {
    fn line_of(&mut self, value: &str) -> u64 {
        self.lines.line_at(offset_in(self.json, value))
    }

    fn value(&mut self, value: &'a str, options: &Options, place: Place) -> Found {
        if let Some(items) = items(value) {
            return without_paired_solution(self.array(&items, options, place)).into();
        }
        match scalar(value) {
            None => self.object(value, options, place),
            Some(text) if place.takes(&text) => {
                Text::read_value(self.line_of(value), &text, options).into()
            }
            Some(_) => Found::default(),
        }
    }

    fn array(&mut self, items: &[&'a str], options: &Options, place: Place) -> Vec<Entry> {
        let Some(lines) = self.lines_of(items).filter(|_| place != Place::Elsewhere) else {
            return items
                .iter()
                .flat_map(|item| self.value(item, options, place).entries)
                .collect();
        };
        let texts = || lines.iter().map(|(line, text)| (*line, text.as_ref()));
        // In a list of whole puzzles every item has its entry, whatever it holds.
        let is_whole = |text: &str| holds_a_puzzle(text) && cells::by_look(text).len() > 35;
        if texts().any(|(_, text)| is_whole(text)) {
            return texts()
                .flat_map(|(line, text)| Text::read_value(line, text, options))
                .collect();
        }
        let entries = Text::read_apart(texts(), options);
        let all = || texts().map(|(_, text)| text).collect::<Vec<_>>().join(" ");
        let is_meant = entries.iter().any(|entry| entry.puzzle.is_ok()) || place.takes(&all());
        if is_meant { entries } else { Vec::new() }
    }

    /// An array of cells, of rows or of strings, as lines of text; `None` if it goes deeper.
    fn lines_of(&mut self, array: &[&'a str]) -> Option<Vec<(u64, Cow<'a, str>)>> {
        if are_cells(array) {
            return Some(vec![(self.line_of(array.first()?), row_text(array)?.into())]);
        }
        let text = |item: &'a str| match items(item) {
            Some(row) => {
                row_text(&row).filter(|_| row.is_empty() || are_cells(&row)).map(Cow::Owned)
            }
            None => scalar(item).filter(|text| !text.contains('\n')),
        };
        array.iter().map(|item| Some((self.line_of(item), text(item)?))).collect()
    }

    fn object(&mut self, object: &'a str, options: &Options, place: Place) -> Found {
        let members = members(object).unwrap_or_default();
        let member = |name: &str| members.iter().find(|(key, _)| key.eq_ignore_ascii_case(name));
        let options = &options.or_shape(member("box").and_then(|(_, value)| shape_of(value)));
        if place == Place::Elsewhere
            && let Some((_, value)) = options.column.as_deref().and_then(member)
        {
            return self.member(value, options, Place::Named).entries.into();
        }
        let place_of = |key: &str| match place {
            Place::Elsewhere => place,
            _ if is_puzzle_name(key) => Place::Named,
            _ => Place::Anywhere,
        };
        let found = members
            .iter()
            .map(|(key, value)| (&key[..], self.member(value, options, place_of(key))));
        puzzles_among(found.filter(|(_, found)| !found.entries.is_empty()).collect())
    }

    fn member(&mut self, value: &'a str, options: &Options, place: Place) -> Found {
        let found = self.value(value, options, place);
        let may_be_lost = place == Place::Named && (value.starts_with(['"', 'n']) || value == "[]");
        if !found.entries.is_empty() || !may_be_lost {
            return found;
        }
        let cause = Cause::not_a_puzzle(&scalar(value).unwrap_or_default());
        Found { entries: vec![Entry::invalid(self.line_of(value), cause)], is_hollow: true }
    }
}

/// Whether most items of an array are single cells.
fn are_cells(array: &[&str]) -> bool {
    let is_cell =
        |item: &&&str| scalar(item).is_some_and(|text| text.len() < 4 || is_one_cell(&text));
    array.iter().filter(is_cell).count() * 2 > array.len()
}

/// An array of cells as a line of text. Each becomes one word, if only that of a stray symbol.
fn row_text(array: &[&str]) -> Option<String> {
    let mut text = String::new();
    for item in array.iter().take(MOST_CELLS) {
        match scalar(item)?.trim() {
            "" => text.push('.'),
            cell if cell.contains(cells::is_separator) => text.push(char::REPLACEMENT_CHARACTER),
            cell if is_one_cell(cell) || is_pencil_marks(cell) => text += cell,
            _ => text.push(char::REPLACEMENT_CHARACTER),
        }
        text.push(' ');
    }
    Some(text)
}

fn shape_of(value: &str) -> Option<Shape> {
    let [rows, columns] = serde_json::from_str(value).ok()?;
    Shape::with_box(rows, columns).ok()
}
