//! The waiting rows as a board of a given side would see them: which count, and where they break.

use ninefold_board::Shape;

use super::{Ending, Kind, Row};

/// The strength of a break that no board spans.
const HARD: usize = usize::MAX;

/// What to make of lines that are either empty rows or rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Voids {
    AreRules,
    /// They are rows, but for some at the start, and perhaps one between bands.
    AreRows {
        leading_rules: usize,
        rules_between_bands: bool,
    },
}

impl Voids {
    pub(super) const ALL_ROWS: Self =
        Self::AreRows { leading_rules: 0, rules_between_bands: false };

    /// Every choice that is worth trying for the first board.
    pub(super) fn choices(rows: &[Row], side: usize) -> Vec<Self> {
        let leading = rows.iter().take_while(|row| row.kind == Kind::Void).count();
        let mut choices = vec![Self::AreRules];
        if rows.iter().take(leading + side).any(|row| may_be_empty_row(row, rows)) {
            for leading_rules in leading.saturating_sub(3)..=leading {
                let choice =
                    |rules_between_bands| Self::AreRows { leading_rules, rules_between_bands };
                choices.extend([choice(false), choice(true)]);
            }
        }
        choices
    }

    pub(super) fn expects_rules_between_bands(self) -> bool {
        matches!(self, Self::AreRows { rules_between_bands: true, .. })
    }

    /// Whether some of the first lines are rows of dashes, say, in a grid whose blanks are dashes.
    pub(super) fn are_likely_rows(rows: &[Row], side: usize) -> bool {
        rows.iter().take(side).any(|row| blank_of(row).is_some() && may_be_empty_row(row, rows))
    }

    /// Whether the first line is such a row.
    pub(super) fn may_start_with_one(rows: &[Row]) -> bool {
        let row_follows = rows.get(1).is_some_and(|next| next.gap == 0 && next.kind != Kind::Void);
        row_follows && Self::are_likely_rows(rows, 1)
    }
}

fn blank_of(void: &Row) -> Option<char> {
    void.text.chars().find(|c| matches!(c, '-' | '_' | '*'))
}

/// A void is no row of a grid that writes its blanks in another way.
fn may_be_empty_row(row: &Row, rows: &[Row]) -> bool {
    let mut others = rows.iter().filter(|other| other.kind != Kind::Void).take(4);
    row.kind == Kind::Void
        && match blank_of(row) {
            Some(blank) => others.any(|other| {
                other.text.contains(blank)
                    && other
                        .width
                        .cells()
                        .is_some_and(|cells| cells.abs_diff(row.text.matches(blank).count()) <= 1)
            }),
            None => others.any(|other| other.width.cells().is_none()),
        }
}

/// The rows up to the first hard break.
pub(super) struct Run<'a> {
    pub(super) side: usize,
    pub(super) rows: Vec<&'a Row>,
    /// For each row, its place among all the waiting rows.
    places: Vec<usize>,
    /// The strength of the break before each row and after the last: the lines that lie there.
    breaks: Vec<usize>,
}

impl<'a> Run<'a> {
    pub(super) fn new(all: &'a [Row], side: usize, voids: Voids, ending: Ending) -> Self {
        let mut run = Self { side, rows: Vec::new(), places: Vec::new(), breaks: Vec::new() };
        let band = Shape::with_side(side).map_or(side, Shape::box_rows);
        let mut strength = 0;
        let mut rule_was_seen = false;
        for (place, row) in all.iter().enumerate() {
            strength += row.gap;
            let is_rule = row.kind == Kind::Void
                && match voids {
                    Voids::AreRules => true,
                    Voids::AreRows { leading_rules, rules_between_bands } => {
                        let count = run.rows.len();
                        let between_bands =
                            count > 0 && count.is_multiple_of(band) && !rule_was_seen;
                        place < leading_rules
                            || rules_between_bands && between_bands
                            || !may_be_empty_row(row, all)
                    }
                };
            rule_was_seen = is_rule;
            if is_rule {
                strength += 1;
            } else if run.is_ended_by(&all[place..]) {
                return run.ended(HARD);
            } else {
                run.rows.push(row);
                run.places.push(place);
                run.breaks.push(std::mem::take(&mut strength));
            }
        }
        run.ended(if ending == Ending::Open { 0 } else { HARD })
    }

    /// What stands between all rows, as in a double-spaced file, is no break.
    fn ended(mut self, last_break: usize) -> Self {
        let between_rows = self.breaks.iter().skip(1).take(self.side - 1);
        let spacing = between_rows.min().copied().filter(|_| self.rows.len() > 2).unwrap_or(0);
        self.breaks.iter_mut().for_each(|strength| *strength = strength.saturating_sub(spacing));
        self.breaks.push(last_break);
        self
    }

    /// Whether a title comes next, or a grid of another size. One odd row is rather a damaged one.
    fn is_ended_by(&self, next: &[Row]) -> bool {
        let [.., earlier, last] = self.rows[..] else { return false };
        let distance = |a: &Row, b: &Row| a.width.distance(b.width).unwrap_or(0);
        let oddness = |row: &Row| distance(row, last).min(distance(row, earlier));
        oddness(&next[0]) > 1
            && match (next[0].kind, next.get(1)) {
                _ if self.rows.len().is_multiple_of(self.side) => true,
                (Kind::Captioned, _) => oddness(&next[0]) * 4 > self.side,
                (Kind::Fragment, Some(after)) => next[0].gap > 0 && oddness(after) <= 1,
                (_, Some(after)) => next[0].width == after.width,
                (_, None) => false,
            }
    }

    /// The strength of the break after this many rows.
    pub(super) fn break_after(&self, count: usize) -> usize {
        self.breaks.get(count).copied().unwrap_or(0)
    }

    /// The last of the strongest breaks inside the board that starts at row `start`, if it has any.
    pub(super) fn strongest_break_inside(&self, start: usize) -> Option<usize> {
        let inside = start + 1..(start + self.side).min(self.rows.len());
        inside.max_by_key(|&count| self.breaks[count]).filter(|&count| self.breaks[count] > 0)
    }

    /// The rows from `start` to the first break that is stronger than `weak`, if that is in sight.
    pub(super) fn distance_to_break(&self, start: usize, weak: usize) -> Option<usize> {
        self.breaks.get(start..)?.iter().position(|&strength| strength > weak)
    }

    /// Whether the first rows have the height of a board, and the file lets one end there.
    pub(super) fn holds_a_board(&self) -> bool {
        self.holds_a_board_at(0)
    }

    pub(super) fn holds_a_board_at(&self, start: usize) -> bool {
        let end = start + self.side;
        if end > self.rows.len() {
            return false;
        }
        let inside = self.strongest_break_inside(start).map_or(0, |count| self.breaks[count]);
        let heading_follows = self.rows.get(end).is_some_and(|next| match next.kind {
            Kind::Labels | Kind::Captioned => next.kind != self.rows[end - 1].kind,
            Kind::Void => blank_of(next).is_none(),
            Kind::Sure | Kind::Fragment => false,
        });
        let whole_boards_follow = match self.distance_to_break(end, inside) {
            Some(rows) => rows.is_multiple_of(self.side),
            None => inside > 0,
        };
        heading_follows || self.breaks[end] >= inside && whole_boards_follow
    }

    /// Whether it is known to end after a whole number of boards.
    pub(super) fn is_whole(&self) -> bool {
        self.break_after(self.rows.len()) == HARD && self.rows.len().is_multiple_of(self.side)
    }

    /// The rows of the board that starts at row `start`, or as many as there are.
    pub(super) fn board_at(&self, start: usize) -> &[&'a Row] {
        &self.rows[start.min(self.rows.len())..(start + self.side).min(self.rows.len())]
    }

    /// How many of the waiting rows are used up by the first `count` of the run.
    pub(super) fn rows_used(&self, count: usize) -> usize {
        self.places[count - 1] + 1
    }

    /// The rows of a band, if the first board's strongest breaks are evenly spaced.
    pub(super) fn band_height(&self) -> Option<usize> {
        let strongest = self.breaks[self.strongest_break_inside(0)?];
        let is_strongest = |count| self.break_after(count) == strongest;
        let height = (1..self.side).find(|&count| is_strongest(count))?;
        let is_even =
            (1..self.side).all(|count| is_strongest(count) == count.is_multiple_of(height));
        (is_even && height > 1 && self.side.is_multiple_of(height)).then_some(height)
    }
}
