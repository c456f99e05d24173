//! A page on which strategies race on one puzzle, played back from what they really did.
//!
//! Each strategy is watched by a [`Recorder`], which is then added to a [`Replay`]:
//!
//! ```
//! use ninefold_board::{Grid, Settings};
//! use ninefold_lab::strategy::Strategy;
//! use ninefold_report::replay::{Recorder, Replay};
//!
//! let puzzle: Grid = "1.....2..3.....4".parse()?;
//! let mut replay = Replay::new("A small puzzle", &puzzle);
//! for strategy in Strategy::classic() {
//!     let mut recorder = Recorder::default();
//!     let settings = Settings::default().with_observer(&mut recorder);
//!     let outcome = strategy.solver()?.solve_with(&puzzle, settings);
//!     replay.add(strategy.name(), strategy.preset().summary, recorder, outcome)?;
//! }
//! assert!(replay.to_html().contains("forward-checking"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod assets;
mod controls;
mod data;
mod markup;
mod phrases;
mod recorder;
mod vlq;

use ninefold_board::{Grid, Outcome, Rejection, Value};

pub use self::recorder::Recorder;
use crate::page::document;
use crate::text::printable;

/// Why a solve cannot be played back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReplayError {
    /// The solver turned the puzzle away.
    #[error(transparent)]
    Invalid(#[from] Rejection),
    /// The solver works on a state of its own.
    #[error("the solver keeps no actions, so there is nothing to play back")]
    NoActions,
    /// The recorder watched another solve, or the solve was of another puzzle.
    #[error("the recorded actions do not lead from the puzzle to the outcome")]
    Mismatch,
}

/// A race on one puzzle, as one HTML file that needs no network. All text that it is given stays text.
#[derive(Clone, Debug)]
pub struct Replay {
    name: String,
    puzzle: Grid,
    symbols: Vec<String>,
    notes: Vec<String>,
    lanes: Vec<Lane>,
}

/// One strategy's part in the race.
#[derive(Clone, Debug)]
struct Lane {
    name: String,
    summary: String,
    recorder: Recorder,
    outcome: Outcome,
}

impl Replay {
    /// A race on a named puzzle, as yet with no strategy.
    pub fn new(name: impl AsRef<str>, puzzle: &Grid) -> Self {
        let (name, puzzle) = (printable(name.as_ref()), puzzle.clone());
        let mut replay =
            Self { name, puzzle, symbols: Vec::new(), notes: Vec::new(), lanes: Vec::new() };
        replay.symbols(|value| value.symbol().into());
        replay
    }

    /// Sets how each value is written, in place of `1`–`9` and `A`–`P`.
    pub fn symbols(&mut self, spell: impl Fn(Value) -> String) -> &mut Self {
        let values = self.puzzle.shape().values();
        self.symbols = values.iter().map(|value| printable(&spell(value))).collect();
        self
    }

    /// Adds a remark above the boards.
    pub fn note(&mut self, text: impl AsRef<str>) -> &mut Self {
        self.notes.push(printable(text.as_ref()));
        self
    }

    /// Adds a board for a strategy, given a sentence on what it does, and the recorder and the
    /// outcome of its solve.
    ///
    /// # Errors
    /// If the solve has no actions to play back, or they are not those that the recorder saw.
    pub fn add(
        &mut self,
        name: impl AsRef<str>,
        summary: impl AsRef<str>,
        recorder: Recorder,
        outcome: Outcome,
    ) -> Result<&mut Self, ReplayError> {
        if let Some(rejection) = outcome.rejection {
            return Err(rejection.into());
        }
        let actions = outcome.counts.actions().ok_or(ReplayError::NoActions)?;
        if actions != recorder.seen() || !recorder.leads(&self.puzzle, &outcome.grid) {
            return Err(ReplayError::Mismatch);
        }
        let (name, summary) = (printable(name.as_ref()), printable(summary.as_ref()));
        self.lanes.push(Lane { name, summary, recorder, outcome });
        Ok(self)
    }

    /// The whole file.
    pub fn to_html(&self) -> String {
        let title = format!("{} · ninefold replay", self.name);
        document(&title, assets::STYLE, &assets::script(), markup::body(self))
    }
}
