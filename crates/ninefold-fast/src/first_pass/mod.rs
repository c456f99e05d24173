//! A first pass over a block of puzzles, with one puzzle to a *bit*.
//!
//! Sliced like this, the rules of the sweep need no shift or mask, and cost a puzzle about a tenth
//! as much. But no puzzle can guess, or leave before the others. So the pass fills what it can
//! while many puzzles gain, and the search takes the rest from there.

mod rules;
mod slices;

use ninefold_board::Grid;

use crate::job::{Findings, Job};
use crate::lanes::{Bytes, Lanes};
use rules::Block;

/// A block costs the same however few puzzles it holds, and pays only if this share is solved.
const WORTHWHILE_SHARE: usize = 4;

/// The rounds end when fewer than this share of a block's puzzles fill a cell.
const BUSY_SHARE: usize = 8;

/// The search takes this many puzzles first, to see whether they are easy.
pub(crate) const SAMPLE: usize = 32;

/// It looks again after this many more.
const PAUSE: usize = 1024;

/// If the [`SAMPLE`] before puzzle `next` was easy, goes on from there for as long as blocks pay.
/// It fills singles into each puzzle's `solution`, and completes the findings of those that it
/// solves. Returns the puzzle at which to ask again.
#[inline(always)]
pub(crate) fn consider<L: Bytes>(
    job: &Job<'_>,
    findings: &mut [Findings],
    mut next: usize,
) -> usize {
    let sample = findings[next - SAMPLE..next].iter().filter(|findings| findings.complete);
    let (easy, all) =
        (sample.clone().filter(|findings| findings.nodes == 1).count(), sample.count());
    let (size, mut pays) = (32 * L::COUNT, 2 * easy > all && job.barred.is_empty());
    while pays && findings.len() - next >= size / WORTHWHILE_SHARE && !job.is_called_off() {
        let block = next..findings.len().min(next + size);
        next = block.end;
        pays =
            pass::<L>(&job.puzzles[block.clone()], &mut findings[block]) >= size / WORTHWHILE_SHARE;
    }
    next + PAUSE
}

/// Returns the number of puzzles solved.
#[inline(always)]
fn pass<L: Bytes>(puzzles: &[Grid], findings: &mut [Findings]) -> usize {
    let mut numbers = [[L::splat(0); 4]; 81];
    slices::read(puzzles, &mut numbers);
    let mut block = Block::new(&numbers);
    for round in 0.. {
        let mut gained = block.place_hidden_singles();
        let is_slow = count(gained) < 32 * L::COUNT / BUSY_SHARE;
        if is_slow || round % 3 == 2 {
            gained = gained | block.place_naked_singles();
        }
        if count(gained & block.unfinished()) < 32 * L::COUNT / BUSY_SHARE {
            break;
        }
    }
    let solved = block.fill_in(&mut numbers);
    slices::write(&numbers, findings);
    for (index, (puzzle, findings)) in puzzles.iter().zip(findings).enumerate() {
        findings.is_started = puzzle.numbers().len() == 81;
        if slices::bit(&solved, index) {
            (findings.complete, findings.nodes, findings.solutions) = (true, 1, 1);
        }
    }
    count(solved)
}

#[inline(always)]
fn count<L: Lanes>(puzzles: L) -> usize {
    puzzles.words().iter().map(|word| word.count_ones() as usize).sum()
}
