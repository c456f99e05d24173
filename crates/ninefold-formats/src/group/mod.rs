//! The fourth stage: from rows to boards.
//!
//! A board is taken at once if it is *sound*: its rows are equally long, end where the file shows
//! a break, and hold valid givens. Only if there is no such board does `damage` work out how far
//! the broken one reaches, so that its neighbours are still read as they are.

mod damage;
mod frame;
mod layout;
mod run;
mod sixteen;

use self::run::{Run, Voids};
use crate::board::{self, Context};
use crate::text::cells::{characters, is_separator};
use crate::text::likeness::count_up;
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
    let skips_labels = rows[0].kind == Kind::Labels && sound(&rows[1..], ending, context).is_some();
    if let Some(step) = sound(rows, ending, context).filter(|_| !skips_labels) {
        return Some(step);
    }
    if skips_labels {
        return Some(Step::pass_over(1));
    }
    if ending == Ending::Pause && damage::may_go_on(rows, context) {
        return None;
    }
    if let Some(rows_used) = headings(rows, ending, count, context) {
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
        Some(match steps.any(differs) {
            true => Step::of(
                step.rows_used,
                Entry::invalid(step.entries[0].line, Ambiguity::Margins.into()),
            ),
            false => step,
        })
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
    sides.sort_by_key(|&side| (side != 9, usize::MAX - side));
    sides
}

/// How many of the first rows are titles, labels or rules after all.
fn headings(rows: &[Row], ending: Ending, count: u64, context: &Context) -> Option<usize> {
    let first = &rows[0];
    let doubtful = rows.iter().take(3).take_while(|row| row.kind != Kind::Sure).count();
    let is_heading = match first.kind {
        Kind::Sure => return None,
        Kind::Void => return (!Voids::may_start_with_one(rows)).then_some(1),
        Kind::Captioned | Kind::Labels => !starts_a_block(rows, 3),
        Kind::Fragment => !starts_a_block(rows, 2) && is_numbering(rows, ending, count),
    };
    let heads_a_board = |&skipped: &usize| {
        let rest = &rows[skipped..];
        let run = |side| Run::new(rest, side, Voids::AreRules, ending);
        // A number as wide as the grid is a row too many, unless it is the file's count.
        let is_extra_row = |row: &Row, side| {
            row.kind == Kind::Fragment
                && row.width == Width::Cells(side)
                && count > 0
                && !count_up(characters(row.text.trim()))
        };
        let fits = |run: Run| {
            run.holds_a_board() && layout::mostly_fits(&run) && !is_extra_row(first, run.side)
        };
        likely_sides(rest, context).into_iter().map(run).any(fits)
    };
    is_heading.then_some(1).or_else(|| (1..=doubtful).find(heads_a_board))
}

/// Whether the first row is one of `least` or more of about its width.
fn starts_a_block(rows: &[Row], least: usize) -> bool {
    let is_alike = |row: &&Row| {
        let is_row = row.kind != Kind::Void && row.width.cells().is_none_or(|cells| cells >= 3);
        is_row && row.width.distance(rows[0].width).is_some_and(|distance| distance <= 1)
    };
    rows.iter().take(least + 1).filter(is_alike).count() >= least
}

/// Whether a short line is the file's count or size, or the number of the next puzzle.
fn is_numbering(rows: &[Row], ending: Ending, count: u64) -> bool {
    let text = rows[0].text.trim_matches(is_separator);

    let number = text.trim_end_matches('.').parse::<u64>().ok();
    let is_last = rows.len() == 1 && ending == Ending::File;

    let is_count = text.len() <= 8 && text.starts_with(|c: char| c.is_ascii_digit() && c != '0');
    !is_last && (count == 0 && is_count || number.is_some_and(|n| n.abs_diff(count) <= 1))
}
