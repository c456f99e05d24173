//! The fourth stage: from rows to boards.
//!
//! A board is taken at once if it is *sound*: its rows are equally long, end where the file shows
//! a break, and hold valid givens. Only if there is no such board does `damage` work out how far
//! the broken one reaches, so that its neighbours are still read as they are.

mod damage;
mod frame;
mod heading;
mod layout;
mod run;
mod sixteen;

use std::cmp::Reverse;

use self::run::{Run, Voids};
use crate::board::{self, Context};

use crate::text::one_line;
use crate::{Ambiguity, Entry};

/// How many rows are held back while more may come: enough to look several boards ahead.
const LOOKAHEAD: usize = 128;

/// A line that may be a row of a grid.
pub(crate) struct Row {
    pub(crate) line: u64,
    pub(crate) text: String,
    pub(crate) kind: Kind,
    pub(crate) width: Width,
    /// The empty lines, comments and rules before it.
    pub(crate) gap: usize,
}

/// How wide a row is, going by itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Width {
    Cells(usize),
    /// Blanks may be hidden in it, so that only its fields or boxes can be counted.
    Fields(usize),
}

impl Width {
    fn cells(self) -> Option<usize> {
        match self {
            Self::Cells(cells) => Some(cells),
            Self::Fields(_) => None,
        }
    }

    /// How far apart two widths are, if they can be compared.
    fn distance(self, other: Self) -> Option<usize> {
        match (self, other) {
            (Self::Cells(a), Self::Cells(b)) | (Self::Fields(a), Self::Fields(b)) => {
                Some(a.abs_diff(b))
            }
            _ => None,
        }
    }
}

/// What else a row may be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    /// Nothing else.
    Sure,
    /// A count or a puzzle's number: `50`, `1000`.
    Fragment,
    /// A title: `Seed 12345`.
    Captioned,
    /// The labels of the columns: `1 2 3 4 5 6 7 8 9`.
    Labels,
    /// A rule or a spacer: `---------`, `,,,,,,,,`.
    Void,
}

/// What follows the waiting rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    /// More rows, perhaps.
    Open,
    /// Nothing for now.
    Pause,
    Title,
    /// A puzzle on one line.
    Puzzle,
    File,
}

impl Ending {
    /// Whether it is time to take a board from this many rows.
    pub(crate) fn settles(self, rows: usize) -> bool {
        rows > if self == Self::Open { LOOKAHEAD } else { 0 }
    }
}

/// The entries that the first rows make, if they make any.
pub(crate) struct Step {
    pub(crate) rows_used: usize,
    pub(crate) entries: Vec<Entry>,
}

impl Step {
    fn of(rows_used: usize, entry: Entry) -> Self {
        Self { rows_used, entries: vec![entry] }
    }

    fn pass_over(rows_used: usize) -> Self {
        Self { rows_used, entries: Vec::new() }
    }
}

/// Uses up at least one of `rows`, except in a pause in the middle of a board.
/// `count` is the number of puzzles before them.
pub(crate) fn next_step(
    rows: &[Row],
    ending: Ending,
    count: u64,
    context: &Context,
) -> Option<Step> {
    if let Some(step) = sixteen::small_puzzles(rows, ending, context) {
        return Some(step);
    }
    if rows[0].kind == Kind::Labels && sound(&rows[1..], ending, context).is_some() {
        return Some(Step::pass_over(1));
    }
    if let Some(step) = sound(rows, ending, context) {
        return Some(step);
    }
    if ending == Ending::Pause && damage::may_go_on(rows, context) {
        return None;
    }
    if let Some(rows_used) = heading::length(rows, ending, count, context) {
        return Some(Step::pass_over(rows_used));
    }
    damage::broken_board(rows, ending, context)
        .or_else(|| Some(Step::of(1, alone(&rows[0], context))))
}

/// A row that belongs to no grid, read as a puzzle on one line.
fn alone(row: &Row, context: &Context) -> Entry {
    Entry::on_one_line(row.line, one_line::spread(&row.text, context))
}

/// The sound board that the rows start with.
fn sound(rows: &[Row], ending: Ending, context: &Context) -> Option<Step> {
    likely_sides(rows, context).into_iter().find_map(|side| {
        let mut steps = Voids::choices(rows, side).into_iter().filter_map(|voids| {
            let run = Run::new(rows, side, voids, ending);
            let lacks_rules = voids.expects_rules_between_bands() && run.band_height().is_none();
            let entries =
                (run.holds_a_board() && !lacks_rules).then(|| layout::sound(&run, context))??;
            Some(Step { rows_used: run.rows_used(side), entries })
        });
        let step = steps.next()?;
        let differs = |other: Step| other.entries[0].puzzle != step.entries[0].puzzle;
        if steps.any(differs) {
            let in_doubt = Entry::invalid(step.entries[0].line, Ambiguity::Margins.into());
            return Some(Step::of(step.rows_used, in_doubt));
        }
        Some(step)
    })
}

/// The sides that the first rows may have, the likeliest first.
fn likely_sides(rows: &[Row], context: &Context) -> Vec<usize> {
    if let Some(side) = context.options.known_side() {
        return vec![side];
    }
    let first = || rows.iter().filter(|row| row.kind != Kind::Void).take(3);
    // A row may have a label on either side, or belong to two or three grids side by side.
    let allows = |side: usize, width: usize| {
        (side..=side + 2).contains(&width) || width.is_multiple_of(side)
    };
    let is_likely = |&side: &usize| {
        first().any(|row| row.width.cells().is_none_or(|width| allows(side, width)))
    };
    let mut sides: Vec<usize> = board::sides().filter(is_likely).collect();
    sides.sort_by_key(|&side| (side != 9, Reverse(side)));
    sides
}
