//! The files under `fixtures/`, and what `expected.txt` says that they hold.

use std::fs;
use std::path::{Path, PathBuf};

use ninefold_board::{Grid, Shape};

use crate::Reading;

pub(crate) struct Fixture {
    pub(crate) name: &'static str,
    pub(crate) text: String,
    pub(crate) expected: Reading,
}

pub(crate) fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/formats/fixtures")
}

/// The puzzle with this letter in `puzzles.txt`. A small letter is the solution of its capital.
pub(crate) fn puzzle(letter: &str) -> Grid {
    let mut rows =
        include_str!("puzzles.txt").lines().map(|row| row.split(' ').collect::<Vec<_>>());
    let row = rows.find(|row| row[0] == letter).expect("the letter is in puzzles.txt");
    let shape = Shape::with_box(row[1].parse().unwrap(), row[2].parse().unwrap()).unwrap();
    Grid::from_numbers(shape, row[3].parse::<Grid>().unwrap().numbers()).unwrap()
}

pub(crate) fn all() -> Vec<Fixture> {
    let mut fixtures: Vec<Fixture> = Vec::new();
    for line in include_str!("expected.txt").lines().skip(1) {
        if let Some(entry) = line.strip_prefix("    ") {
            let entry = if entry.len() == 1 { Ok(puzzle(entry)) } else { Err(entry.into()) };
            fixtures.last_mut().unwrap().expected.push(entry);
        } else {
            let mut words = line.split(' ');
            let name = words.next().unwrap();
            let text = fs::read_to_string(folder().join(name)).unwrap();
            fixtures.push(Fixture { name, text, expected: words.map(puzzle).map(Ok).collect() });
        }
    }
    fixtures
}

pub(crate) fn sound() -> impl Iterator<Item = Fixture> {
    all().into_iter().filter(|fixture| !fixture.name.starts_with("damaged/"))
}

pub(crate) fn text(name: &str) -> String {
    fs::read_to_string(folder().join(name)).unwrap()
}
