//! What kind of puzzle to make.

use std::time::Duration;

use ninefold_board::{Budget, Grid, Meter, OutOfBudget, Shape, SolutionCounter};
use ninefold_fast::Fast;
use ninefold_sat::Sat;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::Difficulty;
use crate::dig::Dig;
use crate::full_grid::full_grid;

/// The grids tried for one puzzle. The rarest kinds that exist on small boards take a few hundred.
const ATTEMPTS: u32 = 10_000;

/// A numbered series of puzzles. The default is 9×9, of any grade, with seed 0.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Generator {
    /// The board.
    pub shape: Shape,
    /// The grade; `None` takes whatever comes.
    pub difficulty: Option<Difficulty>,
    /// Whether every given is needed for the solution to be unique. With `symmetric`, every pair.
    pub minimal: bool,
    /// Whether the pattern of givens is the same after a half turn.
    pub symmetric: bool,
    /// Decides the whole series.
    pub seed: u64,
    /// The longest to work on one puzzle. It never changes which puzzle comes out.
    pub timeout: Option<Duration>,
}

/// Why no puzzle was made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GenerateError {
    /// No grid gave a puzzle of the kind asked for.
    #[error("none of {ATTEMPTS} grids gave such a puzzle; this board may have none")]
    NoSuchPuzzle,
    /// The time for one puzzle ran out.
    #[error("the time limit ran out before such a puzzle was found")]
    TimedOut,
}

impl From<OutOfBudget> for GenerateError {
    fn from(_: OutOfBudget) -> Self {
        Self::TimedOut
    }
}

impl Default for Generator {
    fn default() -> Self {
        let shape = Shape::CLASSIC;
        Self { shape, difficulty: None, minimal: false, symmetric: false, seed: 0, timeout: None }
    }
}

impl Generator {
    /// The puzzle at this place in the series. It does not depend on which others are made.
    ///
    /// # Errors
    /// If the board has no such puzzle, as with a hard 4×4, or the time runs out.
    pub fn puzzle(&self, index: u64) -> Result<Grid, GenerateError> {
        match self.shape {
            Shape::CLASSIC => self.puzzle_counted_by(index, &Fast::default()),
            _ => self.puzzle_counted_by(index, &Sat::default()),
        }
    }

    /// The same, with uniqueness tested by this counter. Up to 9×9, any gives the same puzzle.
    ///
    /// # Errors
    /// As for [`puzzle`](Self::puzzle).
    pub fn puzzle_counted_by(
        &self,
        index: u64,
        counter: &dyn SolutionCounter,
    ) -> Result<Grid, GenerateError> {
        let mut rng = ChaCha8Rng::seed_from_u64(self.seed);
        rng.set_stream(index);
        let meter = Meter::start(&Budget::default().with_timeout(self.timeout));
        let dig = Dig { generator: self, counter, meter: &meter };
        for _ in 0..ATTEMPTS {
            let solution = full_grid(self.shape, rng.random(), &meter)?;
            if let Some(puzzle) = dig.puzzle_from(solution, &mut rng)? {
                return Ok(puzzle);
            }
        }
        Err(GenerateError::NoSuchPuzzle)
    }

    /// Sets the board.
    #[must_use]
    pub fn with_shape(self, shape: Shape) -> Self {
        Self { shape, ..self }
    }

    /// Sets the grade; `None` takes whatever comes.
    #[must_use]
    pub fn with_difficulty(self, difficulty: impl Into<Option<Difficulty>>) -> Self {
        Self { difficulty: difficulty.into(), ..self }
    }

    /// Sets whether every given must be needed.
    #[must_use]
    pub fn with_minimal(self, minimal: bool) -> Self {
        Self { minimal, ..self }
    }

    /// Sets whether the pattern of givens is the same after a half turn.
    #[must_use]
    pub fn with_symmetric(self, symmetric: bool) -> Self {
        Self { symmetric, ..self }
    }

    /// Sets the seed.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Limits the time for one puzzle; `None` lifts the limit.
    #[must_use]
    pub fn with_timeout(self, timeout: impl Into<Option<Duration>>) -> Self {
        Self { timeout: timeout.into(), ..self }
    }
}
