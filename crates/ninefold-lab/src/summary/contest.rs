//! Who needed the least.

use serde::Serialize;

use super::Measure;
use super::attempts::{Column, ratio};
use super::effort::Basis;
use super::statistics::Ratio;
use crate::experiment::Manifest;

/// The two strategies with the lowest geometric mean of a measure, on the compared puzzles.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Contest {
    /// The name of the strategy with the lowest.
    pub first: String,
    /// The name of the next.
    pub second: String,
    /// The second's effort over the first's.
    pub ratio: Ratio,
}

impl Contest {
    /// The contest among the basis's strategies, if two of them keep the measure.
    pub(super) fn new(
        measure: Measure,
        basis: &Basis,
        columns: &[Column<'_>],
        manifest: &Manifest,
    ) -> Option<Self> {
        let score = |&strategy: &usize| {
            let log = |&puzzle: &usize| columns[strategy][puzzle].positive(measure).map(f64::ln);
            Some((basis.puzzles.iter().map(log).sum::<Option<f64>>()?, strategy))
        };
        let mut ranking: Vec<(f64, usize)> = basis.strategies.iter().filter_map(score).collect();
        ranking.sort_by(|a, b| a.0.total_cmp(&b.0));
        let &[(_, first), (_, second)] = ranking.first_chunk()?;
        let pair = (columns[second], columns[first]);
        Some(Self {
            first: manifest.strategies[first].name.clone(),
            second: manifest.strategies[second].name.clone(),
            ratio: ratio(pair, &basis.puzzles, measure, manifest.options.seed)?,
        })
    }
}
