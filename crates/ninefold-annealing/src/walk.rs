//! A full board, and the moves that lead from one to another.

use ninefold_board::{Board, Candidates, Cell, Ending, OutOfBudget, Value};
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::Fill;
use crate::score::Score;

/// Two cells of one filled unit that might trade their values.
#[derive(Clone, Copy)]
pub(crate) struct Swap {
    cells: [Cell; 2],
    /// What the score would gain by it; a loss is negative.
    pub(crate) gain: i32,
}

/// A full board in which no filled unit breaks a rule, with its score.
pub(crate) struct Walk<'s, 'b> {
    board: &'s mut Board<'b>,
    fill: Fill,
    score: Score,
    /// All pairs of cells that share a filled unit and are not givens.
    pairs: Vec<[Cell; 2]>,
    rng: ChaCha8Rng,
}

impl<'s, 'b> Walk<'s, 'b> {
    /// Fills the board.
    pub(crate) fn start(board: &'s mut Board<'b>, fill: Fill) -> Result<Self, OutOfBudget> {
        let (shape, rng) = (board.shape(), ChaCha8Rng::from_seed(board.random_key()));
        let mut score = Score::new(shape, fill);
        board.grid().filled().for_each(|(cell, value)| score.add(cell, value));
        let mut walk = Self { board, fill, score, pairs: Vec::new(), rng };
        for unit in 0..shape.side() {
            let cells = walk.free_cells(unit);
            for (index, &a) in cells.iter().enumerate() {
                walk.pairs.extend(cells[index + 1..].iter().map(|&b| [a, b]));
            }
            walk.fill_unit(unit)?;
        }
        walk.announce_score();
        Ok(walk)
    }

    /// How far the score is from that of a solution.
    pub(crate) fn cost(&self) -> u32 {
        self.score.perfect - self.score.now
    }

    pub(crate) fn ending(&self) -> Ending {
        if self.cost() == 0 { Ending::Solved } else { Ending::Stalled }
    }

    /// Any swap, each as likely; or `None` if the board is solved or has no pair to swap.
    pub(crate) fn propose(&mut self) -> Result<Option<Swap>, OutOfBudget> {
        if self.cost() == 0 {
            return Ok(None);
        }
        self.board.check_budget()?;
        let pair = self.pairs.choose(&mut self.rng).copied();
        Ok(pair.map(|[a, b]| Swap {
            cells: [a, b],
            gain: self.score.gain((a, self.value(a)), (b, self.value(b))),
        }))
    }

    /// The Metropolis rule: a loss is taken with probability exp(gain / temperature).
    pub(crate) fn accepts(&mut self, gain: i32, temperature: f64) -> bool {
        gain >= 0 || self.rng.random::<f64>() < (f64::from(gain) / temperature).exp()
    }

    /// Makes a swap, with two deletes and two inserts.
    pub(crate) fn take(&mut self, Swap { cells: [a, b], .. }: Swap) -> Result<(), OutOfBudget> {
        let (in_a, in_b) = (self.delete(a)?, self.delete(b)?);
        self.insert(a, in_b)?;
        self.insert(b, in_a)?;
        self.announce_score();
        Ok(())
    }

    /// Fills between one and all of the units afresh.
    pub(crate) fn refill_some(&mut self) -> Result<(), OutOfBudget> {
        let mut units: Vec<usize> = (0..self.board.shape().side()).collect();
        units.shuffle(&mut self.rng);
        units.truncate(self.rng.random_range(1..=units.len()));
        for unit in units {
            for cell in self.free_cells(unit) {
                self.delete(cell)?;
            }
            self.fill_unit(unit)?;
        }
        self.announce_score();
        Ok(())
    }

    /// Puts a unit's missing values into its empty cells, in random order.
    fn fill_unit(&mut self, unit: usize) -> Result<(), OutOfBudget> {
        let shape = self.board.shape();
        let cells = shape.unit(self.fill.unit(unit)).iter();
        let given: Candidates = cells.filter_map(|&cell| self.board.get(cell)).collect();
        let mut missing: Vec<Value> = (shape.values() - given).iter().collect();
        missing.shuffle(&mut self.rng);
        let mut placings = self.free_cells(unit).into_iter().zip(missing);
        placings.try_for_each(|(cell, value)| self.insert(cell, value))
    }

    fn free_cells(&self, unit: usize) -> Vec<Cell> {
        let cells = self.board.shape().unit(self.fill.unit(unit));
        cells.iter().copied().filter(|&cell| !self.board.is_given(cell)).collect()
    }

    fn value(&self, cell: Cell) -> Value {
        self.board.get(cell).expect("the board is full between moves")
    }

    fn insert(&mut self, cell: Cell, value: Value) -> Result<(), OutOfBudget> {
        self.board.insert(cell, value)?;
        self.score.add(cell, value);
        Ok(())
    }

    fn delete(&mut self, cell: Cell) -> Result<Value, OutOfBudget> {
        let value = self.value(cell);
        self.board.delete(cell)?;
        self.score.remove(cell, value);
        Ok(value)
    }

    fn announce_score(&mut self) {
        if let Some(observer) = self.board.observer() {
            observer.score(self.score.now, self.score.perfect);
        }
    }
}

#[cfg(test)]
mod tests {
    use ninefold_board::Settings;

    use super::*;

    #[test]
    fn a_swap_gains_what_it_promised() {
        for fill in [Fill::Column, Fill::Box] {
            Board::run(&ninefold_testing::printed(), Settings::default(), |board| {
                let mut walk = Walk::start(board, fill)?;
                for _ in 0..5000 {
                    let (swap, before) = (walk.propose()?.unwrap(), walk.score.now);
                    walk.take(swap)?;
                    assert_eq!(walk.score.now.checked_signed_diff(before), Some(swap.gain));
                }
                Ok(walk.ending())
            });
        }
    }
}
