//! The table of times and ratios.

use comfy_table::presets::ASCII_MARKDOWN;
use comfy_table::{CellAlignment, Table};

use super::peer::Peer;

/// The best times on one set, in microseconds per puzzle.
pub(super) struct Row {
    pub(super) set: String,
    pub(super) puzzles: usize,
    pub(super) ours: f64,
    pub(super) peers: Vec<f64>,
}

pub(super) fn render(rows: &[Row], peers: &[Peer]) -> Table {
    let mut header = vec!["set", "puzzles", "ninefold"];
    header.extend(peers.iter().map(|peer| peer.name.as_str()));
    header.extend((!peers.is_empty()).then_some("times faster"));
    let mut table = Table::new();
    table.load_style(ASCII_MARKDOWN).set_header(header).add_rows(rows.iter().map(cells));
    for column in table.column_iter_mut().skip(1) {
        column.set_cell_alignment(CellAlignment::Right);
    }
    table
}

fn cells(row: &Row) -> Vec<String> {
    let fastest_peer = row.peers.iter().copied().reduce(f64::min);
    let mut cells = vec![row.set.clone(), row.puzzles.to_string(), three_figures(row.ours)];
    cells.extend(row.peers.iter().copied().map(three_figures));
    cells.extend(fastest_peer.map(|time| format!("{:.1}", time / row.ours)));
    cells
}

fn three_figures(time: f64) -> String {
    let decimals = (2.0 - time.log10().floor()).clamp(0.0, 6.0) as usize;
    format!("{time:.decimals$}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_ratio_is_against_the_fastest_peer() {
        let row =
            Row { set: "easy".into(), puzzles: 7, ours: 0.0625, peers: vec![123.4, 1.5, 20.0] };
        assert_eq!(cells(&row), ["easy", "7", "0.0625", "123", "1.50", "20.0", "24.0"]);
    }
}
