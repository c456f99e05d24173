//! Depth-first search, with a puzzle and a stack for each lane.

use std::iter;

use ninefold_board::{Budget, Grid, Meter, Shape};

use crate::lanes::Lanes;
use crate::sweep::{Position, sweep};
use crate::{guess, numbers};

const SWEEPS_PER_CHECK: u32 = 128;

pub(crate) struct Job<'a> {
    pub(crate) puzzles: &'a [Grid],
    pub(crate) limit: u64,
    pub(crate) budget: &'a Budget,
    pub(crate) keep_solution: bool,
}

#[derive(Clone)]
pub(crate) struct Findings {
    pub(crate) complete: bool,
    pub(crate) nodes: u64,
    pub(crate) solutions: u64,
    pub(crate) solution: [u8; 81],
}

#[derive(Clone, Default)]
struct Lane {
    puzzle: usize,
    untried: Vec<Position<u32>>,
    meter: Option<Meter>,
}

#[inline(always)]
pub(crate) fn run<L: Lanes>(job: &Job<'_>) -> Vec<Findings> {
    let nothing = Findings { complete: false, nodes: 0, solutions: 0, solution: [0; 81] };
    let mut findings = vec![nothing; job.puzzles.len()];
    let mut waiting = job.puzzles.iter().enumerate().filter(|(_, p)| p.shape() == Shape::CLASSIC);
    let mut lanes = vec![Lane::default(); L::COUNT];
    let mut positions = Position { places: [[L::splat(0); 3]; 9], open: [L::splat(0); 3] };
    let max_nodes = job.budget.max_nodes.unwrap_or(u64::MAX);
    let mut busy = 0_u32;
    while job.limit > 0 && Meter::start(job.budget).check().is_ok() {
        for lane in set_bits(busy) {
            if lanes[lane].meter.get_or_insert_with(|| Meter::start(job.budget)).check().is_err() {
                busy ^= 1 << lane;
            }
        }
        for _ in 0..SWEEPS_PER_CHECK {
            for lane in set_bits(!busy & u32::MAX >> (32 - L::COUNT)) {
                let Some((index, puzzle)) = waiting.next() else { break };
                lanes[lane].puzzle = index;
                lanes[lane].untried.clear();
                lanes[lane].meter = None;
                put(&mut positions, lane, &numbers::position(puzzle.numbers()));
                busy |= 1 << lane;
            }
            if busy == 0 {
                return findings;
            }
            let swept = sweep(&mut positions);
            let mut failed = swept.failed & busy;
            for lane in set_bits(swept.stalled & busy & !failed) {
                let found = &mut findings[lanes[lane].puzzle];
                if found.nodes == max_nodes {
                    busy ^= 1 << lane;
                    continue;
                }
                found.nodes += 1;
                let mut position = get(&positions, lane);
                if position.open != [0; 3] {
                    let pairs = swept.pairs.map(|word| word.words()[lane]);
                    lanes[lane].untried.push(guess::split(&mut position, pairs));
                    put(&mut positions, lane, &position);
                    continue;
                }
                found.solutions += 1;
                if job.keep_solution {
                    found.solution = numbers::numbers(&position);
                }
                if found.solutions == job.limit {
                    lanes[lane].untried.clear();
                }
                failed |= 1 << lane;
            }
            for lane in set_bits(failed) {
                if let Some(position) = lanes[lane].untried.pop() {
                    put(&mut positions, lane, &position);
                } else {
                    findings[lanes[lane].puzzle].complete = true;
                    busy ^= 1 << lane;
                }
            }
        }
    }
    findings
}

#[inline(always)]
fn get<L: Lanes>(positions: &Position<L>, lane: usize) -> Position<u32> {
    let cells = |cells: &[L; 3]| cells.each_ref().map(|word| word.words()[lane]);
    Position { places: positions.places.each_ref().map(cells), open: cells(&positions.open) }
}

#[inline(always)]
fn put<L: Lanes>(positions: &mut Position<L>, lane: usize, position: &Position<u32>) {
    for row in 0..3 {
        for digit in 0..9 {
            positions.places[digit][row].words_mut()[lane] = position.places[digit][row];
        }
        positions.open[row].words_mut()[lane] = position.open[row];
    }
}

fn set_bits(mut bits: u32) -> impl Iterator<Item = usize> {
    iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros() as usize);
        bits &= bits.wrapping_sub(1);
        lowest
    })
}
