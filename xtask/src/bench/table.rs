//! The table of times and ratios.

use ninefold_report::Quantity;
use ninefold_report::table::{Entry, Table};

use super::peer::Peer;

/// The best times on one set, in microseconds per puzzle.
pub(super) struct Row {
    pub(super) set: String,
    pub(super) puzzles: usize,
    pub(super) ours: f64,
    pub(super) peers: Vec<f64>,
}

impl Row {
    /// Each solver's median over the rows of one set's shuffles.
    pub(super) fn median(set: &str, rows: &[Self]) -> Self {
        let median = |time: &dyn Fn(&Self) -> f64| {
            let mut times: Vec<f64> = rows.iter().map(time).collect();
            times.sort_by(f64::total_cmp);
            times[times.len() / 2].midpoint(times[(times.len() - 1) / 2])
        };
        let peers = (0..rows[0].peers.len()).map(|peer| median(&|row| row.peers[peer])).collect();
        Self {
            set: format!("{set}, median"),
            puzzles: rows[0].puzzles,
            ours: median(&|row| row.ours),
            peers,
        }
    }
}

pub(super) fn render(rows: &[Row], peers: &[Peer]) -> String {
    let mut header = vec!["set", "puzzles", "ninefold"];
    header.extend(peers.iter().map(|peer| peer.name.as_str()));
    header.extend((!peers.is_empty()).then_some("times faster"));
    let mut table = Table::new("", header);
    for row in rows {
        let ratio = row.peers.iter().copied().reduce(f64::min).map(|fastest| fastest / row.ours);
        let figures = [row.ours].into_iter().chain(row.peers.iter().copied()).chain(ratio);
        let figures = figures.map(|figure| Entry::number(Quantity::Number, figure));
        table.row(
            [Entry::text(&row.set), Entry::count(row.puzzles as u64)].into_iter().chain(figures),
        );
    }
    table.to_markdown()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_ratio_is_against_the_fastest_peer() {
        let row =
            Row { set: "easy".into(), puzzles: 7, ours: 0.0625, peers: vec![123.4, 1.5, 20.0] };
        let table = render(&[row], &[]);
        let cells: Vec<_> =
            table.lines().last().unwrap().split_whitespace().filter(|&cell| cell != "|").collect();
        assert_eq!(cells, ["easy", "7", "0.0625", "123", "1.50", "20.0", "24.0"]);
    }
}
