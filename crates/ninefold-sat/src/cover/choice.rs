//! Two more ways to pick the next decision. Each gives `None` if every cell is filled.

use super::problem::{Candidate, Problem};
use super::trail::{State, Trail};

/// In the cell with the fewest candidates, the one with the fewest rivals: MRV and LCV.
pub(super) fn least_constraining(problem: &Problem, trail: &Trail) -> Option<Candidate> {
    let cell =
        (0..problem.empty_cells).min_by_key(|&cell| trail.choices(cell).unwrap_or(u32::MAX))?;
    let free = problem.members(cell).iter().copied().filter(|&it| trail.state(it) == State::Free);
    free.min_by_key(|&candidate| {
        let seats = problem.seats[usize::from(candidate)];
        seats.iter().filter_map(|seat| trail.choices(seat.constraint)).product::<u32>()
    })
}

/// What a conflict counts for, against the one after it.
const DECAY: f32 = 0.995;

/// Scores are scaled down when the reward passes this.
const HIGHEST_REWARD: f32 = 1e20;

/// Decides where recent conflicts were (VSIDS), and as the fullest board since the restart had it.
pub(super) struct Activity {
    scores: Vec<f32>,
    reward: f32,
    /// What each empty cell held on the latest of the fullest boards that filled it.
    targets: Vec<Option<Candidate>>,
    most_placed: usize,
}

impl Activity {
    pub(super) fn new(problem: &Problem) -> Self {
        let (scores, targets) =
            (vec![0.0; problem.seats.len()], vec![None; problem.empty_cells.into()]);
        Self { scores, reward: 1.0, targets, most_placed: 0 }
    }

    pub(super) fn hottest(&self, problem: &Problem, trail: &Trail) -> Option<Candidate> {
        // Scores are not negative, so their bits are in the same order, and a maximum of those is quick.
        let key = |(score, &state): (&f32, &State)| {
            (score.to_bits().cast_signed() + 1) * i32::from(state == State::Free)
        };
        let mut keys = self.scores.iter().zip(&trail.states).map(key);
        let highest = keys.clone().max().filter(|&key| key > 0)?;
        let hottest = keys.position(|key| key == highest)? as Candidate;
        let target = self.targets[problem.cell_of(hottest)];
        target.filter(|&target| trail.state(target) == State::Free).or(Some(hottest))
    }

    /// Hears of a conflict, before anything is undone.
    pub(super) fn note(&mut self, problem: &Problem, trail: &Trail, involved: &[Candidate]) {
        involved.iter().for_each(|&candidate| self.scores[usize::from(candidate)] += self.reward);
        self.reward /= DECAY;
        if self.reward > HIGHEST_REWARD {
            // The floor keeps scores from becoming subnormal, which is slow.
            self.scores.iter_mut().for_each(|score| *score = score.max(1.0) / HIGHEST_REWARD);
            self.reward /= HIGHEST_REWARD;
        }
        if trail.settled().len() > self.most_placed {
            self.most_placed = trail.settled().len();
            trail
                .settled()
                .iter()
                .for_each(|&placed| self.targets[problem.cell_of(placed)] = Some(placed));
        }
    }

    /// Lets the next conflict set the targets, however full its board is.
    pub(super) fn start_afresh(&mut self) {
        self.most_placed = 0;
    }
}
