//! Propagation: one pass over the nine digits, in every slot at once.

use std::mem;

use crate::bits::{ALL, BAND, Cells, FIRSTS, LASTS, STACK, TRIPLE, carry_up, fill, gather, spread};
use crate::census::Census;
use crate::lanes::Lanes;
use crate::position::Slots;

/// What a sweep found. The masks have a bit for each slot. A slot that is neither failed nor open
/// has one candidate in every cell, and is solved unless it is [`broken`].
pub(crate) struct Swept<L> {
    /// The position has no solution.
    pub(crate) failed: u32,
    /// Cells are still open, and the sweep closed none.
    pub(crate) stalled: u32,
    /// Cells are still open, whether or not the sweep closed any.
    pub(crate) open: u32,
    /// The sweep was the slot's first, or the candidates are not as the one before left them.
    pub(crate) changed: u32,
    pub(crate) census: [Census<L>; 3],
}

/// Applies naked singles, locked candidates and hidden singles to each digit in turn.
///
/// The rules for one digit form a long chain of dependent instructions. So the digits of a trio go
/// through each rule side by side, and see only the cells that earlier trios have taken.
#[inline(always)]
pub(crate) fn sweep<L: Lanes, const WIDTH: usize>(slots: &mut Slots<L, WIDTH>) -> Swept<L> {
    let none = L::splat(0);
    let open = slots.open;
    let mut taken = [none; 3];
    let mut faults = none;
    let mut undecided = [[none; WIDTH]; 3];
    for (stored, undecided) in slots.trios.iter_mut().zip(&mut undecided) {
        let mut trio = *stored;
        let mut closed = [none; WIDTH];
        for (places, closed) in trio.iter_mut().zip(&mut closed) {
            *closed = clear_filled_boxes(places, open, taken);
        }
        lock_rows(&mut trio);
        lock_columns(&mut trio);
        let mut singles = trio;
        for member in 0..WIDTH {
            let (empty, crowded) = empty_and_crowded_boxes(trio[member]);
            faults = faults | empty | crowded & closed[member];
            remove(&mut singles[member], [crowded; 3]);
            undecided[member] = crowded;
        }
        for (row, taken) in taken.iter_mut().enumerate() {
            let [a, b, c] = Slots::members(&singles, row);
            *taken = *taken | a | b | c;
        }
        *stored = trio;
    }
    take_stock(slots, taken, &undecided, faults)
}

/// Naked singles. Where the digit has a closed cell, it leaves the box's open cells; the locked
/// candidates then clear the row and the column. It also leaves the cells that others have taken.
/// Returns the columns of each box in which it has a closed cell.
#[inline(always)]
fn clear_filled_boxes<L: Lanes>(places: &mut Cells<L>, open: Cells<L>, taken: Cells<L>) -> L {
    let closed = places[0] & !open[0] | places[1] & !open[1] | places[2] & !open[2];
    // It takes two closed cells in one box to overflow, and then the position has failed anyway.
    let filled = spread(carry_up(closed), 2);
    remove(places, [filled & open[0], filled & open[1], filled & open[2]]);
    remove(places, taken);
    closed
}

/// Locked candidates between rows and boxes, by the *permutation filter*. Three boxes cross three
/// rows, and a digit must take one crossing in each box and each row. So `x` is allowed only if both
/// `a` or both `b` are set:
///
/// ```text
/// x . .
/// . a b
/// . b a
/// ```
///
/// A crossing is a triple but needs only one bit, so the members of a trio share a word for each
/// row, and go through the filter as one.
#[inline(always)]
fn lock_rows<L: Lanes, const WIDTH: usize>(trio: &mut [Cells<L>; WIDTH]) {
    let mut crossings = [L::splat(0); 3];
    for (row, crossings) in crossings.iter_mut().enumerate() {
        for (member, places) in trio.iter().enumerate() {
            *crossings = *crossings | gather(places[row], member);
        }
    }
    let [a, b, c] = crossings;
    let beside = [STACK.next(a), STACK.next(b), STACK.next(c)];
    for row in 0..3 {
        let (one, other) = ((row + 1) % 3, (row + 2) % 3);
        let allowed = STACK.next(crossings[one] & beside[other] | beside[one] & crossings[other]);
        for (member, places) in trio.iter_mut().enumerate() {
            places[row] = places[row] & spread(allowed, member);
        }
    }
}

/// The same filter between columns and boxes. The union of a digit's words is already a matrix of
/// bands by columns for each stack.
#[inline(always)]
fn lock_columns<L: Lanes, const WIDTH: usize>(trio: &mut [Cells<L>; WIDTH]) {
    let mut beside = [[L::splat(0); 2]; WIDTH];
    for (beside, &[a, b, c]) in beside.iter_mut().zip(&*trio) {
        *beside = [TRIPLE.next(a | b | c), TRIPLE.previous(a | b | c)];
    }
    let mut pairs = [L::splat(0); WIDTH];
    for (pairs, [right, left]) in pairs.iter_mut().zip(beside) {
        *pairs = right & BAND.next(left) | left & BAND.next(right);
    }
    for (places, pairs) in trio.iter_mut().zip(pairs) {
        remove(places, [!BAND.next(pairs); 3]);
    }
}

/// A word that is not 0 if some box has no place for the digit, and the boxes with several places.
/// A place in any other box is a hidden single.
///
/// It takes one from each triple of columns. That *clears the lowest bit*, so what is left means a
/// second column. An empty triple *borrows* from the next, but then the position has failed anyway.
#[inline(always)]
fn empty_and_crowded_boxes<L: Lanes>([a, b, c]: Cells<L>) -> (L, L) {
    let columns = a | b | c;
    let less_one = columns.wrapping_sub(L::splat(FIRSTS));
    (less_one & !columns & L::splat(LASTS), fill(columns & less_one | L::majority(a, b, c)))
}

#[inline(always)]
fn remove<L: Lanes>(cells: &mut Cells<L>, others: Cells<L>) {
    *cells = [cells[0] & !others[0], cells[1] & !others[1], cells[2] & !others[2]];
}

/// Hidden singles, in one word: a digit leaves the cells that others have taken, in the boxes where
/// it has several places. The census follows at once, while the words are in registers.
#[inline(always)]
fn hand_over<L: Lanes, const WIDTH: usize>(
    slots: &mut Slots<L, WIDTH>,
    row: usize,
    taken: Cells<L>,
    undecided: &[[L; WIDTH]; 3],
) -> Census<L> {
    for (places, &boxes) in slots.trios.as_flattened_mut().iter_mut().zip(undecided.as_flattened())
    {
        places[row] = places[row] & !(taken[row] & boxes);
    }
    Census::of(slots, row)
}

/// Closes the cells that have one candidate left, and tells how each slot stands. A cell is at
/// fault if it has no candidate, or if two digits of a trio have taken it.
#[inline(always)]
fn take_stock<L: Lanes, const WIDTH: usize>(
    slots: &mut Slots<L, WIDTH>,
    taken: Cells<L>,
    undecided: &[[L; WIDTH]; 3],
    mut faults: L,
) -> Swept<L> {
    let census = [
        hand_over(slots, 0, taken, undecided),
        hand_over(slots, 1, taken, undecided),
        hand_over(slots, 2, taken, undecided),
    ];
    let mut closed = L::splat(0);
    for (row, &Census { odd, several, .. }) in census.iter().enumerate() {
        faults = faults | L::splat(ALL) & !(odd | several) | several & taken[row];
        closed = closed | slots.open[row] & !several;
        slots.open[row] = several;
    }
    let failed = Slots::<L, WIDTH>::nonzero(faults);
    let moved = Slots::<L, WIDTH>::nonzero(closed);
    let open = !failed & Slots::<L, WIDTH>::nonzero(slots.open[0] | slots.open[1] | slots.open[2]);
    let checksum = census[0].sum.wrapping_add(census[1].sum).wrapping_add(census[2].sum);
    let changed =
        Slots::<L, WIDTH>::nonzero(checksum ^ mem::replace(&mut slots.checksum, checksum));
    Swept { failed, stalled: open & !moved, open, changed, census }
}

/// The slots in which some row, column or box has no place for some digit. A field of bits is empty
/// if taking one from it *borrows* from its top bit.
#[inline(always)]
pub(crate) fn broken<L: Lanes, const WIDTH: usize>(slots: &Slots<L, WIDTH>) -> u32 {
    const ROW_FIRSTS: u32 = 0o001_001_001;
    let [mut rows, mut columns, mut boxes] = [L::splat(0); 3];
    for &[a, b, c] in slots.trios.as_flattened() {
        for word in [a, b, c] {
            rows = rows | word.wrapping_sub(L::splat(ROW_FIRSTS)) & !word;
        }
        let union = a | b | c;
        columns = columns | !(union | union.shift_down(9) | union.shift_down(18));
        boxes = boxes | union.wrapping_sub(L::splat(FIRSTS)) & !union;
    }
    let lacking =
        rows & L::splat(ROW_FIRSTS << 8) | columns & L::splat(0o777) | boxes & L::splat(LASTS);
    Slots::<L, WIDTH>::nonzero(lacking)
}
