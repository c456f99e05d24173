//! Belief propagation: an estimate of each candidate's odds of being in a solution.
//!
//! A constraint tells each member how strong its rivals there are. A member tells each constraint
//! how strong it is by the other three. On a board with many solutions, the likeliest candidates
//! lead to one with few conflicts. Only sums, products, quotients and square roots are used, so
//! every machine makes the same choices.

use std::array;

use super::problem::{Candidate, Problem};
use super::trail::{State, Trail};

/// The share of a message that stays as it was. Without such damping the messages swing.
const DAMPING: f32 = 0.35;

/// Rounds at the start of a dive, and after each handful of decisions.
const FIRST_ROUNDS: usize = 10;
const ROUNDS: usize = 3;

/// A handful is one in this many of the free candidates.
const HANDFUL: usize = 100;

/// Bounds that keep every product finite.
const WEAKEST: f32 = 1e-6;
const STRONGEST: f32 = 1e4;

#[derive(Default)]
pub(super) struct Beliefs {
    /// What each candidate tells its four constraints.
    messages: Vec<[f32; 4]>,
    /// The sum of what each constraint is told.
    totals: Vec<f32>,
    /// The candidates to decide on next, with their odds. The likeliest is last.
    handful: Vec<(f32, Candidate)>,
}

impl Beliefs {
    /// The next decision of a dive, or `None` if every cell is filled.
    pub(super) fn likeliest(&mut self, problem: &Problem, trail: &Trail) -> Option<Candidate> {
        while let Some((_, candidate)) = self.handful.pop() {
            if trail.state(candidate) == State::Free {
                return Some(candidate);
            }
        }
        self.messages.resize(problem.seats.len(), [1.0; 4]);
        self.totals.resize(problem.constraint_count(), 0.0);
        let free = (0..).zip(&trail.states).filter(|&(_, &state)| state == State::Free);
        self.handful.extend(free.map(|(candidate, _)| (0.0, candidate)));
        for _ in 0..if trail.level() == 0 { FIRST_ROUNDS } else { ROUNDS } {
            self.pass_messages(problem);
        }
        // Odds are positive, so their bits are in the same order.
        let key = |&(odds, candidate): &(f32, Candidate)| (odds.to_bits(), candidate);
        let others = self.handful.len().checked_sub(1 + self.handful.len() / HANDFUL)?;
        self.handful.select_nth_unstable_by_key(others, key);
        self.handful.drain(..others);
        self.handful.sort_unstable_by_key(key);
        self.handful.pop().map(|(_, candidate)| candidate)
    }

    /// Drops the decisions that were planned, since what they rested on has been undone.
    pub(super) fn change_course(&mut self) {
        self.handful.clear();
    }

    fn pass_messages(&mut self, problem: &Problem) {
        self.totals.fill(0.0);
        for &(_, candidate) in &self.handful {
            let at = usize::from(candidate);
            for (seat, message) in problem.seats[at].iter().zip(self.messages[at]) {
                self.totals[usize::from(seat.constraint)] += message;
            }
        }
        for (odds, candidate) in &mut self.handful {
            let (seats, messages) = (
                problem.seats[usize::from(*candidate)],
                &mut self.messages[usize::from(*candidate)],
            );
            let totals = seats.map(|seat| self.totals[usize::from(seat.constraint)]);
            let rivals: [f32; 4] = array::from_fn(|at| (totals[at] - messages[at]).max(WEAKEST));
            *odds = 1.0 / ((rivals[0] * rivals[1]) * (rivals[2] * rivals[3]));
            // The constraints overlap, so the odds count some evidence twice. Their power of 3/4 allows for it.
            let tempered = odds.sqrt() * odds.sqrt().sqrt();
            let fresh = rivals.map(|rivals| (tempered * rivals).min(STRONGEST));
            *messages = array::from_fn(|at| DAMPING * messages[at] + (1.0 - DAMPING) * fresh[at]);
        }
    }
}
