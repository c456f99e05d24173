//! The five reports, and what rerunning one gives.

use std::fmt;

use ninefold_report::chart::Chart;
use ninefold_report::table::Table;

use super::finding::Finding;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Study {
    Meerson,
    Pulles,
    Benini,
    Donato,
    #[value(alias = "güney")]
    Guney,
}

impl fmt::Display for Study {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}

/// How large the samples are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Depth {
    Full,
    Quick,
    /// Just enough to have something to judge.
    #[cfg(test)]
    Token,
}

impl Depth {
    pub(super) fn pick(self, full: usize, quick: usize) -> usize {
        match self {
            Self::Full => full,
            Self::Quick => quick,
            #[cfg(test)]
            Self::Token => quick.div_ceil(10),
        }
    }
}

/// One report, run again.
pub(super) struct Rerun {
    pub(super) authors: &'static str,
    pub(super) citation: &'static str,
    /// How it was run again, and on which puzzles.
    pub(super) method: Vec<String>,
    pub(super) findings: Vec<Finding>,
    /// Each with the name of its files.
    pub(super) tables: Vec<(&'static str, Table)>,
    pub(super) charts: Vec<(String, Chart)>,
}
