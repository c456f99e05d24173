//! Finding the puzzles in a JSON value, at any depth and under any key.

use std::borrow::Cow;
use std::fmt;

use ninefold_board::Shape;
use serde::Deserialize;
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::names::{is_puzzle_name, is_solution_name};
use crate::board::fills_a_board;
use crate::decode::LineFinder;
use crate::text::Text;
use crate::text::cells::{self, is_one_cell, is_pencil_marks, offset_in};
use crate::text::likeness::{SHORTEST_PUZZLE, may_be_puzzle, resembles_puzzle};
use crate::{Cause, Entry, Options};

/// The entries in a well-formed value that starts on `line`.
pub(super) fn entries(json: &str, line: u64, options: &Options) -> Vec<Entry> {
    let mut search = Search { json, lines: LineFinder::new(json, line) };
    let is_chosen = options.column.is_none();
    search.value(json.trim(), options, Place { is_chosen, is_named: false }).entries
}

/// Whether a value is an array of no more cells than one row has.
pub(super) fn is_row(json: &str) -> bool {
    let is_cell =
        |item: &&str| scalar(item).is_some_and(|text| text.len() < 4 || is_pencil_marks(&text));
    items(json).is_some_and(|items| items.len() <= Shape::MAX_SIDE && items.iter().all(is_cell))
}

/// What the keys above a value say about it.
#[derive(Clone, Copy)]
struct Place {
    /// Whether it lies under the key that `--column` names, or there is no such option.
    is_chosen: bool,
    /// Whether its key is a name for puzzles, so that whatever it holds is meant as one.
    is_named: bool,
}

#[derive(Default)]
struct Found {
    entries: Vec<Entry>,
    /// Whether all that was found is a puzzle's key with nothing like a puzzle under it.
    is_hollow: bool,
}

impl From<Vec<Entry>> for Found {
    fn from(entries: Vec<Entry>) -> Self {
        Self { entries, is_hollow: false }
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
            return self.array(&items, options, place).into();
        }
        match scalar(value) {
            None => self.object(value, options, place),
            Some(text)
                if place.is_chosen
                    && (looks_like_cells(&text) || place.is_named && is_long(&text)) =>
            {
                Text::read_value(self.line_of(value), &text, options).into()
            }
            Some(_) => Found::default(),
        }
    }

    fn array(&mut self, items: &[&'a str], options: &Options, place: Place) -> Vec<Entry> {
        if place.is_chosen
            && let Some(entries) = self.board_or_lines(items, options, place)
        {
            return entries;
        }
        let found = items.iter().map(|item| self.value(item, options, place));
        without_paired_solution(found.flat_map(|found| found.entries).collect())
    }

    /// Reads an array of cells, of rows or of strings; `None` if it holds anything deeper.
    fn board_or_lines(
        &mut self,
        items: &[&'a str],
        options: &Options,
        place: Place,
    ) -> Option<Vec<Entry>> {
        let first = items.first()?;
        let is_cell =
            |item: &&str| scalar(item).is_some_and(|text| text.len() < 4 || is_one_cell(&text));
        let lines: Vec<(u64, Cow<str>)> =
            if items.iter().filter(|item| is_cell(item)).count() * 2 > items.len() {
                vec![(self.line_of(first), row_text(items)?.into())]
            } else {
                let text = |item: &'a str| match self::items(item) {
                    Some(cells)
                        if cells.iter().filter(|cell| is_cell(cell)).count() * 2 >= cells.len() =>
                    {
                        row_text(&cells).map(Cow::Owned)
                    }
                    Some(_) => None,
                    None => scalar(item).filter(|text| !text.contains('\n')),
                };
                items
                    .iter()
                    .map(|item| Some((self.line_of(item), text(item)?)))
                    .collect::<Option<_>>()?
            };
        let is_list = lines.iter().any(|line| {
            fills_a_board(cells::by_look(&line.1).len())
                && line.1.len() > 35
                && looks_like_cells(&line.1)
        });
        let entries = if is_list {
            lines.iter().flat_map(|(line, text)| Text::read_value(*line, text, options)).collect()
        } else {
            Text::read_apart(lines.iter().map(|(line, text)| (*line, text.as_ref())), options)
        };
        let all = || lines.iter().map(|line| line.1.as_ref()).collect::<Vec<_>>().join(" ");
        let is_meant = is_list || entries.iter().any(|entry| entry.puzzle.is_ok()) || {
            let all = all();
            looks_like_cells(&all) && lines.iter().any(|line| line.1.len() > 5 || lines.len() == 4)
                || place.is_named && is_long(&all)
        };
        Some(if is_meant { without_paired_solution(entries) } else { Vec::new() })
    }

    fn object(&mut self, object: &'a str, options: &Options, place: Place) -> Found {
        let Ok(Members(members)) = serde_json::from_str(object) else { return Found::default() };
        let member = |name: &str| members.iter().find(|(key, _)| key.eq_ignore_ascii_case(name));
        let options = &options.or_shape(member("box").and_then(|(_, value)| shape_of(value)));
        if !place.is_chosen
            && let Some((_, value)) = options.column.as_deref().and_then(member)
        {
            let found = self.value(value, options, Place { is_chosen: true, is_named: true });
            return if found.entries.is_empty() { vec![self.hollow(value)].into() } else { found };
        }
        let mut found: Vec<(&str, Found)> = Vec::new();
        for (key, value) in &members {
            let is_named = is_puzzle_name(key);
            let mut inner = self.value(value, options, Place { is_named, ..place });
            let may_be_lost = place.is_chosen && is_named && value.starts_with(['"', 'n']);
            if inner.entries.is_empty() && may_be_lost {
                inner = Found { entries: vec![self.hollow(value)], is_hollow: true };
            }
            found
                .extend(Some((key.as_str(), inner)).filter(|(_, inner)| !inner.entries.is_empty()));
        }
        puzzles_among(found)
    }

    fn hollow(&mut self, value: &str) -> Entry {
        let text = if value.starts_with('"') { value.trim_matches('"') } else { value };
        Entry::invalid(self.line_of(value), Cause::not_a_puzzle(text))
    }
}

/// The members of an object that are puzzles, and not their solutions, states or pencil marks.
fn puzzles_among(mut members: Vec<(&str, Found)>) -> Found {
    if members.iter().any(|(key, _)| !is_solution_name(key)) {
        members.retain(|(key, _)| !is_solution_name(key));
    }
    if members.iter().all(|(_, found)| found.is_hollow) {
        return members.into_iter().next().map(|(_, found)| found).unwrap_or_default();
    }
    members.retain(|(_, found)| !found.is_hollow);
    // Only a record is searched for companions. A large object is a collection.
    let is_record = members.len() <= 8;
    let is_companion = |(key, found): &(&str, Found)| {
        members.iter().any(|(other_key, other)| {
            let pairs = || found.entries.iter().zip(&other.entries);
            let is_minor = is_puzzle_name(other_key) && !is_puzzle_name(key);
            let is_note = |entry: &Entry| entry.puzzle.is_err() && is_note_name(key);
            found.entries.len() == other.entries.len()
                && pairs().all(|(entry, puzzle)| {
                    let is_full = entry.grid().is_some_and(|grid| grid.is_full());
                    entry.solves(puzzle) || is_minor && (entry.extends(puzzle) || is_full)
                })
                || is_minor && found.entries.iter().all(is_note)
        })
    };
    let companions: Vec<bool> =
        members.iter().map(|member| is_record && is_companion(member)).collect();
    let kept = members.into_iter().zip(companions).filter(|(_, is_companion)| !is_companion);
    kept.flat_map(|((_, found), _)| found.entries).collect::<Vec<_>>().into()
}

fn is_note_name(key: &str) -> bool {
    let key = key.to_lowercase();
    ["candidate", "pencil", "mark", "note", "mask", "fixed", "region", "move", "step"]
        .iter()
        .any(|name| key.contains(name))
}

fn without_paired_solution(mut entries: Vec<Entry>) -> Vec<Entry> {
    match &entries[..] {
        [first, second] if second.solves(first) => entries.truncate(1),
        [first, second] if first.solves(second) => drop(entries.remove(0)),
        _ => {}
    }
    entries
}

/// Whether a string under any key at all is meant as a puzzle.
fn looks_like_cells(text: &str) -> bool {
    let joined: String = cells::words(text)
        .filter(|word| !word.contains("----") || word.len() > 26)
        .flat_map(str::lines)
        .collect();
    resembles_puzzle(&joined)
        || cells::words(text).any(|word| {
            resembles_puzzle(word) || may_be_puzzle(word) && word.len() >= 64 && word.contains("..")
        })
}

fn is_long(text: &str) -> bool {
    cells::words(text)
        .filter(|word| word.len() >= SHORTEST_PUZZLE || crate::text::likeness::may_be_cells(word))
        .map(str::len)
        .sum::<usize>()
        >= SHORTEST_PUZZLE
}

/// An array of cells as a line of text, with one word for each.
fn row_text(items: &[&str]) -> Option<String> {
    let mut text = String::with_capacity(items.len() * 2);
    for item in items {
        let cell = scalar(item)?;
        match cell.trim() {
            "" => text.push('.'),
            cell if is_one_cell(cell) && !cell.contains(cells::is_separator)
                || is_pencil_marks(cell)
                || cell.parse::<u32>().is_ok() =>
            {
                text += cell
            }
            _ => text.push('\u{fffd}'),
        }
        text.push(' ');
    }
    Some(text)
}

/// A string's contents, a number as it is written, or nothing for null. `None` for the rest.
fn scalar(value: &str) -> Option<Cow<'_, str>> {
    match value.as_bytes().first()? {
        b'[' | b'{' => None,
        b'"' if value.contains('\\') => {
            Some(serde_json::from_str::<String>(value).unwrap_or_default().into())
        }
        b'n' => Some("".into()),
        _ => Some(value.trim_matches('"').into()),
    }
}

fn items(value: &str) -> Option<Vec<&str>> {
    let array = Some(value.trim_start()).filter(|value| value.starts_with('['))?;
    let items: Vec<&RawValue> = serde_json::from_str(array).ok()?;
    Some(items.into_iter().map(RawValue::get).collect())
}

fn shape_of(value: &str) -> Option<Shape> {
    let [rows, columns] = serde_json::from_str(value).ok()?;
    Shape::with_box(rows, columns).ok()
}

/// The members of an object in the file's order, with their values still as text.
struct Members<'a>(Vec<(String, &'a str)>);

impl<'de> Deserialize<'de> for Members<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Members(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Members<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some((key, value)) = map.next_entry::<String, &RawValue>()? {
            self.0.push((key, value.get()));
        }
        Ok(self)
    }
}
