//! From a conflict to the nogood that it teaches.
//!
//! A general SAT solver would also name candidates that were ruled out. Here each is traced back to
//! the placements that ruled it out, which makes nogoods a quarter as long.

use std::cmp::Reverse;

use super::nogoods::Nogoods;
use super::problem::{Candidate, Problem};
use super::trail::{Cause, Trail};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    Unseen,
    /// It has a part in the conflict, or follows from the nogood's members.
    Involved,
    /// It does not follow from them.
    Independent,
}

/// The marks of one conflict's analysis, kept to spare their allocation.
pub(super) struct Analysis {
    marks: Vec<Mark>,
    /// The candidates that had a part in the latest conflict, placed or ruled out.
    pub(super) involved: Vec<Candidate>,
    /// The placements that were marked while shortening.
    probed: Vec<Candidate>,
    /// Whether the nogood has a member at each level.
    has_level: Vec<bool>,
    /// The involved placements since the latest decision that are yet to be explained.
    unexplained: usize,
    /// The latest nogood, in descending order of level.
    pub(super) nogood: Vec<Candidate>,
}

impl Analysis {
    pub(super) fn new(problem: &Problem) -> Self {
        Self {
            marks: vec![Mark::Unseen; problem.seats.len()],
            involved: Vec::new(),
            probed: Vec::new(),
            has_level: vec![false; usize::from(problem.empty_cells) + 1],
            unexplained: 0,
            nogood: Vec::new(),
        }
    }

    /// Replaces placements by their causes, the latest first, until only one of them came after the
    /// latest decision: the *first unique implication point*. Returns the nogood's glue.
    pub(super) fn learn(
        &mut self,
        problem: &Problem,
        trail: &Trail,
        nogoods: &mut Nogoods,
        conflict: Cause,
    ) -> u16 {
        for candidate in self.involved.drain(..).chain(self.probed.drain(..)) {
            self.marks[usize::from(candidate)] = Mark::Unseen;
        }
        self.has_level[..trail.level()].fill(false);
        self.nogood.clear();
        self.explain(problem, trail, nogoods, conflict, None);
        let mut latest_first = trail.placed.iter().rev();
        let pivot = loop {
            let is_involved =
                |&&placed: &&Candidate| self.marks[usize::from(placed)] == Mark::Involved;
            let &placed = latest_first.find(is_involved).expect("the latest decision has a part");
            self.unexplained -= 1;
            if self.unexplained == 0 {
                break placed;
            }
            self.explain(problem, trail, nogoods, trail.causes[usize::from(placed)], Some(placed));
        };

        let mut nogood = std::mem::take(&mut self.nogood);
        nogood.retain(|&member| !self.follows(problem, trail, nogoods, member));
        nogood.push(pivot);
        let level = |member: &Candidate| trail.levels[usize::from(*member)];
        nogood.sort_by_key(|member| Reverse(level(member)));
        self.nogood = nogood;
        self.nogood[1..].chunk_by(|a, b| level(a) == level(b)).count() as u16
    }

    /// Involves the placements behind a cause, which is a conflict's or that of candidate `of`.
    fn explain(
        &mut self,
        problem: &Problem,
        trail: &Trail,
        nogoods: &mut Nogoods,
        cause: Cause,
        of: Option<Candidate>,
    ) {
        let is_other = |member: &&Candidate| Some(**member) != of;
        match cause {
            Cause::None => {}
            Cause::Rival(placed) => self.involve(trail, placed),
            Cause::Constraint(constraint) => {
                for &member in problem.members(constraint).iter().filter(is_other) {
                    if self.mark(member) {
                        self.explain(
                            problem,
                            trail,
                            nogoods,
                            trail.causes[usize::from(member)],
                            Some(member),
                        );
                    }
                }
            }
            Cause::Nogood(nogood) => {
                nogoods.warm_up(nogood);
                nogoods
                    .members(nogood)
                    .iter()
                    .filter(is_other)
                    .for_each(|&it| self.involve(trail, it));
            }
        }
    }

    #[inline]
    fn involve(&mut self, trail: &Trail, placed: Candidate) {
        let level = usize::from(trail.levels[usize::from(placed)]);
        if level == 0 || !self.mark(placed) {
            return;
        }
        if level == trail.level() {
            self.unexplained += 1;
        } else {
            self.has_level[level] = true;
            self.nogood.push(placed);
        }
    }

    /// Says whether the candidate is newly involved.
    #[inline]
    fn mark(&mut self, candidate: Candidate) -> bool {
        let is_new = self.marks[usize::from(candidate)] == Mark::Unseen;
        if is_new {
            self.marks[usize::from(candidate)] = Mark::Involved;
            self.involved.push(candidate);
        }
        is_new
    }

    /// Whether a placement follows from other members of the nogood, which then need not name it.
    /// Each step goes back to an earlier placement, so this recurses at most 625 deep.
    fn follows(
        &mut self,
        problem: &Problem,
        trail: &Trail,
        nogoods: &Nogoods,
        placed: Candidate,
    ) -> bool {
        let Cause::Constraint(constraint) = trail.causes[usize::from(placed)] else { return false };
        let mut is_implied = |cause: Candidate| {
            let at = usize::from(cause);
            let level = usize::from(trail.levels[at]);
            if self.marks[at] == Mark::Unseen && self.has_level[level] {
                let follows = self.follows(problem, trail, nogoods, cause);
                self.marks[at] = if follows { Mark::Involved } else { Mark::Independent };
                self.probed.push(cause);
            }
            level == 0 || self.marks[at] == Mark::Involved
        };
        let mut others = problem.members(constraint).iter().filter(|&&other| other != placed);
        others.all(|&other| match trail.causes[usize::from(other)] {
            Cause::Rival(rival) => is_implied(rival),
            Cause::Nogood(nogood) => {
                nogoods.members(nogood).iter().all(|&it| it == other || is_implied(it))
            }
            Cause::None | Cause::Constraint(_) => true,
        })
    }
}
