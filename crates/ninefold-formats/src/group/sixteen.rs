//! Lines of sixteen cells, which are 4×4 puzzles or the rows of a 16×16 grid.

use super::run::{Run, Voids};
use super::{Ending, Kind, Row, Step, alone, layout};
use crate::board::Context;
use crate::text::cells::is_blank;
use crate::text::one_line::all_cells;
use crate::{Ambiguity, Cause, Entry};

/// Reads the first rows as a 4×4 puzzle each, if that is what they are.
pub(super) fn small_puzzles(rows: &[Row], ending: Ending, context: &Context) -> Option<Step> {
    let asked = context.options.known_side();
    let is_candidate = |row: &&Row| {
        let has_sixteen =
            || row.width.unwrap_or_else(|| all_cells(&row.text).len()).abs_diff(16) <= 2;
        row.kind == Kind::Sure && has_sixteen()
    };
    let lines: Vec<&Row> = rows.iter().take(16).take_while(is_candidate).collect();
    if lines.is_empty() || asked.is_some_and(|side| side != 4) {
        return None;
    }
    let entries: Vec<Entry> = lines.iter().flat_map(|row| alone(row, 1, context).entries).collect();
    let is_small = |entry: &&Entry| match &entry.puzzle {
        Ok(puzzle) => puzzle.grid.shape().side() == 4,
        Err(invalid) => matches!(invalid.cause(), Cause::Clash { .. } | Cause::Ambiguous(_)),
    };
    let small = entries.iter().filter(is_small).count();
    if asked.is_none() {
        if small * 2 < lines.len() {
            return None;
        }
        // No row of a grid holds a value twice, and nearly every 4×4 puzzle does.
        let run = Run::new(rows, 16, Voids::ALL_ROWS, ending);
        if run.rows.len() >= 16 && !lines.iter().any(|row| repeats_a_value(row)) {
            let is_drawn = run.band_height().is_some() || lines[0].text.contains('|');
            if is_drawn || small < 16 {
                return None;
            }
            if layout::best_entry(&run, 0, context).puzzle.is_ok() {
                return Some(Step::of(
                    16,
                    Entry::invalid(lines[0].line, Ambiguity::SixteenLines.into()),
                ));
            }
        }
        // The rows of a 16×16 grid may follow the last small puzzle.
        let count = entries.iter().rposition(|entry| is_small(&entry))? + 1;
        return Some(Step { rows_used: count, entries: entries.into_iter().take(count).collect() });
    }
    Some(Step { rows_used: entries.len(), entries })
}

fn repeats_a_value(row: &Row) -> bool {
    let cells = all_cells(&row.text);
    (0..cells.len()).any(|at| !is_blank(cells[at]) && cells[..at].contains(&cells[at]))
}
