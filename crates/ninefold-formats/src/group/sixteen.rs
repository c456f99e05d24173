//! Lines of sixteen cells, which are 4×4 puzzles or the rows of a 16×16 grid.

use super::run::{Run, Voids};
use super::{Ending, Kind, Row, Step, alone, layout};
use crate::board::Context;

use crate::text::one_line::all_cells;
use crate::{Ambiguity, Cause, Entry, Invalid};

/// Reads the first rows as a 4×4 puzzle each, if that is what they are.
pub(super) fn small_puzzles(rows: &[Row], ending: Ending, context: &Context) -> Option<Step> {
    let asked = context.options.known_side();
    if asked.is_some_and(|side| side != 4) {
        return None;
    }
    let lines = rows.iter().take(16).take_while(|row| has_about_sixteen_cells(row));
    let mut entries: Vec<Entry> = lines.map(|row| alone(row, context)).collect();
    if asked.is_none() {
        let small = entries.iter().filter(|entry| is_small(entry)).count();
        if small == 0 || small * 2 < entries.len() {
            return None;
        }
        let run = Run::new(rows, 16, Voids::ALL_ROWS, ending);
        let is_drawn = run.band_height() == Some(4) && rows[0].text.contains('|');
        let is_grid = run.rows.len() >= 16 && layout::best_entry(&run, 0, context).puzzle.is_ok();
        if is_drawn || is_grid && small < 16 {
            return None;
        }
        if is_grid {
            let both = Entry::invalid(rows[0].line, Ambiguity::SixteenLines.into());
            return Some(Step::of(16, both));
        }
        // The rows of a 16×16 grid may follow the last small puzzle.
        entries.truncate(entries.iter().rposition(is_small)? + 1);
    }
    (!entries.is_empty()).then_some(Step { rows_used: entries.len(), entries })
}

fn has_about_sixteen_cells(row: &Row) -> bool {
    let width = || row.width.cells().unwrap_or_else(|| all_cells(&row.text).len());
    row.kind == Kind::Sure && width().abs_diff(16) <= 2
}

/// Whether a line has the cells and the symbols of a 4×4 puzzle.
fn is_small(entry: &Entry) -> bool {
    let is_in_doubt = |invalid: &Invalid| matches!(invalid.cause(), Cause::Ambiguous(_));
    entry.grid().is_some() || entry.puzzle.as_ref().is_err_and(is_in_doubt)
}
