//! Propagation: one pass over the nine digits, in every lane at once.

use crate::cells::{ALL, Axis, BAND, Cells, FIRSTS, LASTS, STACK, TRIPLE};
use crate::cells::{any_in_last, fill_triples, spread};
use crate::lanes::Lanes;

/// A puzzle part way to its solution, or one such in each lane.
#[derive(Clone, Copy)]
pub(crate) struct Position<W> {
    /// For each digit, the cells where it may go.
    pub(crate) places: [Cells<W>; 9],
    /// The cells with more than one candidate.
    pub(crate) open: Cells<W>,
}

pub(crate) struct Swept<L> {
    pub(crate) failed: u32,
    pub(crate) stalled: u32,
    pub(crate) pairs: Cells<L>,
}

#[inline(always)]
pub(crate) fn sweep<L: Lanes>(position: &mut Position<L>) -> Swept<L> {
    let none = L::splat(0);
    let open = position.open;
    let mut taken = [none; 3];
    let mut crowded = [none; 9];
    let mut faults = none;
    for digit in 0..9 {
        let mut x = position.places[digit];
        let placed = fill_triples(x[0] & !open[0] | x[1] & !open[1] | x[2] & !open[2]);
        for row in 0..3 {
            x[row] = x[row] & !(placed & open[row]) & !taken[row];
        }
        let triads = L::splat(LASTS).select(
            any_in_last(x[2]),
            L::splat(FIRSTS).select(
                x[0] | x[0].shift_down(1) | x[0].shift_down(2),
                x[1].shift_up(1) | x[1] | x[1].shift_down(1),
            ),
        );
        let keep = permutable(triads, STACK, TRIPLE);
        for row in 0..3 {
            x[row] = x[row] & spread(keep, row as u32);
        }
        let columns = x[0] | x[1] | x[2];
        let keep = permutable(columns, BAND, TRIPLE);
        for row in 0..3 {
            x[row] = x[row] & keep;
        }
        let columns = columns & keep;
        let less = columns.wrapping_sub(L::splat(FIRSTS));
        let many = fill_triples(columns & less | L::majority(x[0], x[1], x[2]));
        faults = faults | less & !columns & L::splat(LASTS) | many & placed;
        for row in 0..3 {
            taken[row] = taken[row] | x[row] & !many;
        }
        crowded[digit] = many;
        position.places[digit] = x;
    }
    let mut pairs = [none; 3];
    let mut changed = none;
    for row in 0..3 {
        let [mut once, mut twice, mut thrice] = [none; 3];
        for digit in 0..9 {
            let x = position.places[digit][row] & !(taken[row] & crowded[digit]);
            position.places[digit][row] = x;
            thrice = thrice | twice & x;
            twice = twice | once & x;
            once = once | x;
        }
        faults = faults | (once ^ L::splat(ALL));
        changed = changed | (twice ^ open[row]);
        position.open[row] = twice;
        pairs[row] = twice & !thrice;
    }
    Swept { failed: !faults.zero_lanes(), stalled: changed.zero_lanes(), pairs }
}

#[inline(always)]
fn permutable<L: Lanes>(matrices: L, rows: Axis, columns: Axis) -> L {
    let (right, left) = (columns.next(matrices), columns.previous(matrices));
    rows.next(right & rows.next(left) | left & rows.next(right))
}
