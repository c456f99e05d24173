//! Finding how far a board reaches when nothing shows that it is sound.

use ninefold_board::Shape;

use super::run::{HARD, Run, Voids};
use super::{Ending, Kind, Row, Step, layout, likely_sides};
use crate::board::Context;
use crate::{Ambiguity, Cause, Entry};

/// How many boards are compared, to see whether the rows after a fault are in step again.
const BOARDS_AHEAD: usize = 3;

/// Whether the rows may be the start of a board that someone is still typing.
pub(super) fn may_go_on(rows: &[Row], context: &Context) -> bool {
    match (likeliest_run(rows, Ending::Pause, context), rows) {
        (Some(run), _) => {
            run.rows.len() < run.side || rows[0].kind != Kind::Sure && run.rows.len() == run.side
        }
        (None, [only]) => {
            only.kind != Kind::Sure
                || only.width.is_none_or(|width| Shape::with_side(width).is_ok() || width <= 12)
        }
        (None, _) => rows.len() < 4 || rows[0].width.is_none() && rows.len() < Shape::MAX_SIDE,
    }
}

/// The entry for the board that the rows start with; `None` if the first row stands alone.
pub(super) fn broken_board(rows: &[Row], ending: Ending, context: &Context) -> Option<Step> {
    let Some(run) = likeliest_run(rows, ending, context) else { return unaligned_block(rows) };
    let (line, side) = (run.rows[0].line, run.side);
    let is_valid = |start| layout::best_entry(&run, start, context).puzzle.is_ok();
    let (height, cause) = match extent(&run, is_valid) {
        Extent::Board => {
            return Some(Step::of(run.rows_used(side), layout::best_entry(&run, 0, context)));
        }
        Extent::Uncertain => (side, Ambiguity::Boundary.into()),
        Extent::Rows(found) => (found, Cause::RowCount { found, side }),
    };
    Some(Step::of(run.rows_used(height), Entry::invalid(line, cause)))
}

/// The run for the side that most of the first rows have, if at least two do.
fn likeliest_run<'a>(rows: &'a [Row], ending: Ending, context: &Context) -> Option<Run<'a>> {
    let mut sides = likely_sides(rows, context);
    let widths = rows.iter().take(2).filter_map(|row| row.width).filter(|&width| width >= 4);
    sides.extend(widths.filter(|_| context.options.known_side().is_none()));
    let runs = sides.into_iter().map(|side| {
        let ruled = Run::new(rows, side, Voids::AreRules, ending);
        let unruled = Run::new(rows, side, Voids::ALL_ROWS, ending);
        let is_unruled = unruled.holds_a_board()
            || unruled.distance_to_break(0).is_none() && rows[0].width.is_some();
        if is_unruled && !ruled.holds_a_board() || rows[0].kind == Kind::Void {
            unruled
        } else {
            ruled
        }
    });
    let scored = runs.map(|run| (layout::fitting_rows(&run), run));
    let is_grid = |(fitting, run): &(usize, Run)| {
        *fitting >= 2 && fitting * 2 >= run.board_at(0).len().min(run.side).min(8)
    };
    // Of equal fits the first is kept, and one that ends at a break is better than one cut short.
    let rank = |(fitting, run): &(usize, Run)| {
        (run.holds_a_board() && fitting * 4 >= run.side * 3, *fitting)
    };
    scored
        .filter(is_grid)
        .reduce(|best, next| if rank(&next) > rank(&best) { next } else { best })
        .map(|(_, run)| run)
}

/// Rows with hidden blanks that fit no board are one fault, and not one each.
fn unaligned_block(rows: &[Row]) -> Option<Step> {
    let is_part = |row: &&Row| row.width.is_none() && row.gap <= 1;
    let height = 1 + rows[1..].iter().take(Shape::MAX_SIDE - 1).take_while(is_part).count();
    let is_block = rows[0].width.is_none() && height > 1;
    is_block.then(|| Step::of(height, Entry::invalid(rows[0].line, Cause::Unaligned)))
}

enum Extent {
    /// The board has all its rows.
    Board,
    /// It has this many.
    Rows(usize),
    /// Rows are missing from it or from the next.
    Uncertain,
}

fn extent(run: &Run, is_valid: impl Fn(usize) -> bool) -> Extent {
    let side = run.side;
    if run.holds_a_board() {
        return Extent::Board;
    }
    let inside = run.strongest_break_inside(0);
    if let Some(count) =
        inside.filter(|&count| run.holds_a_board_at(count) && run.break_after(count) < HARD)
    {
        return Extent::Rows(count);
    }
    if run.rows.len() < side {
        return Extent::Rows(run.rows.len());
    }
    let has_extra_row = run.break_after(side + 1) > run.break_after(side);
    let rest = run.distance_to_break(side);
    match inside {
        Some(_) if run.break_after(side) > 0 && is_valid(0) => Extent::Board,
        Some(count) if has_extra_row && run.break_after(side + 1) >= run.break_after(count) => {
            Extent::Rows(side + 1)
        }
        Some(_) if rest.is_none_or(|rows| rows.is_multiple_of(side)) && is_valid(0) => {
            Extent::Board
        }
        Some(count) => Extent::Rows(count),
        None if has_extra_row && (!is_valid(0) || is_valid(1)) => Extent::Rows(side + 1),
        None => extent_by_givens(run, is_valid),
    }
}

/// Where grids follow each other without a break, only their givens show where a row was lost:
/// out of step, nearly every board has a clash.
fn extent_by_givens(run: &Run, is_valid: impl Fn(usize) -> bool) -> Extent {
    let side = run.side;
    let length = run.distance_to_break(0);
    let whole_from = |start: usize| {
        let end = length.unwrap_or(run.rows.len());
        (start..).step_by(side).take_while(move |start| start + side <= end).take(BOARDS_AHEAD)
    };
    let is_first_valid = is_valid(0);
    if is_first_valid && whole_from(side).take(2).all(&is_valid) {
        return Extent::Board;
    }
    let is_in_step = |&height: &usize| {
        length.is_none_or(|length| length % side == height % side)
            && whole_from(height).count() > 0
            && whole_from(height).all(&is_valid)
    };
    let stays_in_step = whole_from(side).count() > 0 && whole_from(side).all(&is_valid);
    let heights = [side - 1, side + 1].into_iter().chain((1..side - 1).rev());
    match heights.filter(|_| !stays_in_step).find(is_in_step) {
        Some(height) if height > side && is_first_valid => Extent::Board,
        Some(_) if is_first_valid => Extent::Uncertain,
        Some(height) => Extent::Rows(height),
        None => Extent::Board,
    }
}
