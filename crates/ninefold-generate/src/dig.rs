//! Taking givens away from a solution.

use ninefold_board::{
    Budget, Cell, Grid, Meter, OutOfBudget, Shape, SolutionCount, SolutionCounter,
};
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

use crate::{Difficulty, Generator};

/// Above 9×9, proving the last givens needless can take hours. Unless the puzzle has to be minimal,
/// digging stops at the first proof that takes more nodes than this.
const LARGE_BOARD_NODES: u64 = 5_000;

/// The work on one puzzle.
pub(crate) struct Dig<'a> {
    pub(crate) generator: &'a Generator,
    pub(crate) counter: &'a dyn SolutionCounter,
    pub(crate) meter: &'a Meter,
}

impl Dig<'_> {
    /// The puzzle that this solution and one random order give, if it is of the kind asked for.
    pub(crate) fn puzzle_from(
        &self,
        mut puzzle: Grid,
        rng: &mut ChaCha8Rng,
    ) -> Result<Option<Grid>, OutOfBudget> {
        let mut holes = self.holes();
        holes.shuffle(rng);
        for &hole in &holes {
            let sparser = without(&puzzle, hole);
            match self.is_acceptable(&sparser)? {
                Some(true) => puzzle = sparser,
                Some(false) => continue,
                None => break,
            }
            if !self.generator.minimal && self.is_sparse(&puzzle) && self.has_the_grade(&puzzle) {
                return Ok(Some(puzzle));
            }
        }
        Ok((self.has_the_grade(&puzzle) && !self.has_a_needless_given(&puzzle, &holes)?)
            .then_some(puzzle))
    }

    /// The cells that go together: each with its opposite, or else with itself.
    fn holes(&self) -> Vec<[Cell; 2]> {
        let cells = self.generator.shape.cells();
        if self.generator.symmetric {
            let opposites = cells.iter().zip(cells.iter().rev());
            opposites.take(cells.len().div_ceil(2)).map(|(&a, &b)| [a, b]).collect()
        } else {
            cells.iter().map(|&cell| [cell, cell]).collect()
        }
    }

    /// Whether it has one solution and is no harder than asked; `None` if that is too dear to tell.
    fn is_acceptable(&self, puzzle: &Grid) -> Result<Option<bool>, OutOfBudget> {
        self.meter.check()?;
        match self.generator.difficulty {
            // Inference rules out no solution, so what it solves has only one.
            Some(grade) if grade < Difficulty::Hard => Ok(Some(grade.is_enough_for(puzzle))),
            _ => self.is_unique(puzzle),
        }
    }

    fn is_unique(&self, puzzle: &Grid) -> Result<Option<bool>, OutOfBudget> {
        let Generator { shape, minimal, .. } = *self.generator;
        let budget = Budget::default().with_timeout(self.meter.time_left()).with_max_nodes(
            (shape.side() > Shape::CLASSIC.side() && !minimal).then_some(LARGE_BOARD_NODES),
        );
        match self.counter.count(puzzle, 2, &budget) {
            SolutionCount::OutOfBudget => self.meter.check().map(|()| None),
            count => Ok(Some(count == SolutionCount::Exactly(1))),
        }
    }

    /// Whether it has as few givens as a newspaper's 9×9 of its grade, in proportion.
    fn is_sparse(&self, puzzle: &Grid) -> bool {
        let givens_in_81 = match self.generator.difficulty {
            Some(Difficulty::Easy) => 36,
            Some(Difficulty::Medium) | None => 30,
            Some(Difficulty::Hard) => 27,
        };
        puzzle.filled().count() * 81 <= givens_in_81 * puzzle.shape().cell_count()
    }

    fn has_the_grade(&self, puzzle: &Grid) -> bool {
        self.generator.difficulty.is_none_or(|grade| Difficulty::of(puzzle) == grade)
    }

    /// Whether a puzzle that has to be minimal holds a given that stayed only to keep it easy.
    fn has_a_needless_given(
        &self,
        puzzle: &Grid,
        holes: &[[Cell; 2]],
    ) -> Result<bool, OutOfBudget> {
        if !self.generator.minimal
            || self.generator.difficulty.is_none_or(|grade| grade == Difficulty::Hard)
        {
            return Ok(false);
        }
        for &hole in holes.iter().filter(|[cell, _]| puzzle.get(*cell).is_some()) {
            if self.is_unique(&without(puzzle, hole))? != Some(false) {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

fn without(puzzle: &Grid, hole: [Cell; 2]) -> Grid {
    let mut sparser = puzzle.clone();
    hole.into_iter().for_each(|cell| sparser.set(cell, None));
    sparser
}
