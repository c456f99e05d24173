//! The learnt clauses. Each is a *nogood*: placements that no solution has all of.

use std::mem;

use super::problem::{Candidate, Problem};
use super::trail::{Cause, State, Trail};

/// A stored nogood starts with its length, its glue and its warmth; its members follow.
const HEADER: usize = 3;

/// A nogood's *glue* is the number of decisions that it ties together, and less is better.
/// Up to this it is kept for good...
const LASTING_GLUE: u16 = 2;
/// ...and up to this while it is *warm*, which is for so many clear-outs after it last helped.
const GOOD_GLUE: u16 = 6;
const WARMTH: u16 = 2;

/// Of the others, a clear-out keeps this many in a hundred.
const KEPT_PERCENT: usize = 40;

#[derive(Clone, Copy)]
struct Watch {
    nogood: u32,
    /// Another member. While that is ruled out, the nogood needs no look.
    blocker: Candidate,
}

/// Each nogood is looked at only when one of its first two members is placed: *watched literals*.
pub(super) struct Nogoods {
    store: Vec<u16>,
    watches: Vec<Vec<Watch>>,
    /// The placements whose watches have been visited.
    visited: usize,
}

impl Nogoods {
    pub(super) fn new(problem: &Problem) -> Self {
        Self { store: Vec::new(), watches: vec![Vec::new(); problem.seats.len()], visited: 0 }
    }

    pub(super) fn members(&self, nogood: u32) -> &[Candidate] {
        let at = nogood as usize;
        &self.store[at + HEADER..][..self.store[at].into()]
    }

    pub(super) fn warm_up(&mut self, nogood: u32) {
        self.store[nogood as usize + 2] = WARMTH;
    }

    /// Stores a nogood of two or more members. The first two must be the last that were placed.
    pub(super) fn add(&mut self, members: &[Candidate], glue: u16) -> u32 {
        self.store_with(members, glue, 1)
    }

    fn store_with(&mut self, members: &[Candidate], glue: u16, warmth: u16) -> u32 {
        let nogood = u32::try_from(self.store.len()).expect("the nogoods take less than 8 GB");
        self.store.extend([members.len() as u16, glue, warmth]);
        self.store.extend(members);
        for (watched, blocker) in [(members[0], members[1]), (members[1], members[0])] {
            self.watches[usize::from(watched)].push(Watch { nogood, blocker });
        }
        nogood
    }

    pub(super) fn go_back(&mut self, problem: &Problem, trail: &mut Trail, level: usize) {
        trail.go_back(problem, level);
        self.visited = self.visited.min(trail.placed.len());
    }

    /// Draws every conclusion of the constraints and the nogoods. The error is a conflict.
    pub(super) fn propagate(&mut self, problem: &Problem, trail: &mut Trail) -> Result<(), Cause> {
        loop {
            trail.place_singles(problem)?;
            let Some(&placed) = trail.placed.get(self.visited) else { return Ok(()) };
            self.visited += 1;
            let mut watches = mem::take(&mut self.watches[usize::from(placed)]);
            let mut result = Ok(());
            watches.retain_mut(|watch| {
                trail.state(watch.blocker) == State::RuledOut
                    || result.is_err()
                    || self.visit(problem, trail, placed, watch).unwrap_or_else(|conflict| {
                        result = Err(conflict);
                        true
                    })
            });
            self.watches[usize::from(placed)] = watches;
            result?;
        }
    }

    /// Moves the watch off the placed member, or else rules out the last one. Says if it stays.
    #[inline(always)]
    fn visit(
        &mut self,
        problem: &Problem,
        trail: &mut Trail,
        placed: Candidate,
        watch: &mut Watch,
    ) -> Result<bool, Cause> {
        let at = watch.nogood as usize;
        let length = self.store[at].into();
        let (watched, rest) = self.store[at + HEADER..][..length].split_at_mut(2);
        let other = watched[0] ^ watched[1] ^ placed;
        watch.blocker = other;
        if trail.state(other) == State::RuledOut {
            return Ok(true);
        }
        match rest.iter_mut().find(|member| trail.state(**member) != State::Placed) {
            Some(&mut member) if trail.state(member) == State::RuledOut => watch.blocker = member,
            Some(member) => {
                (watched[0], watched[1], *member) = (other, *member, placed);
                self.watches[usize::from(watched[1])].push(*watch);
                return Ok(false);
            }
            None if trail.state(other) == State::Placed => return Err(Cause::Nogood(watch.nogood)),
            None if trail.level() == 0 => trail.rule_out(problem, other, Cause::None),
            None => trail.rule_out(problem, other, Cause::Nogood(watch.nogood)),
        }
        Ok(true)
    }

    /// Forgets the nogoods that are of least use. No decision may be in force.
    pub(super) fn clear_out(&mut self, trail: &Trail) {
        let old = mem::take(&mut self.store);
        let (mut ranked, mut rest) = (Vec::new(), old.as_slice());
        while let &[length, glue, warmth, ref after @ ..] = rest {
            let members;
            (members, rest) = after.split_at(length.into());
            let is_safe = glue <= LASTING_GLUE || glue <= GOOD_GLUE && warmth > 0;
            let rank = if is_safe {
                0
            } else if warmth == WARMTH {
                glue
            } else {
                2 * glue
            };
            if members.iter().all(|&member| trail.state(member) != State::RuledOut) {
                ranked.push((rank, members, glue, warmth));
            }
        }
        ranked.sort_by_key(|&(rank, members, ..)| (rank, members.len()));
        let safe = ranked.partition_point(|&(rank, ..)| rank == 0);
        ranked.truncate(safe + (ranked.len() - safe) * KEPT_PERCENT / 100);
        self.watches.iter_mut().for_each(Vec::clear);
        for (_, members, glue, warmth) in ranked {
            self.store_with(members, glue, warmth.saturating_sub(1));
        }
    }
}
