//! How many candidates each cell has.

use crate::bits::add_three;
use crate::lanes::Lanes;
use crate::position::Slots;

/// The cells of one word by their number of candidates, which is enough to tell 0, 1, 2 and 3.
#[derive(Clone, Copy)]
pub(crate) struct Census<L> {
    pub(crate) odd: L,
    pub(crate) several: L,
    pub(crate) four_or_more: L,
    /// The sum of the nine digits' words as numbers, which falls whenever a candidate goes.
    pub(crate) sum: L,
}

impl<L: Lanes> Census<L> {
    /// A *bit-sliced sum* of the nine digits' words, by a tree of full adders.
    #[inline(always)]
    pub(crate) fn of<const WIDTH: usize>(slots: &Slots<L, WIDTH>, row: usize) -> Self {
        let [first, second, third] = &slots.trios;
        let mut sums = [[L::splat(0); 3]; WIDTH];
        for (member, sum) in sums.iter_mut().enumerate() {
            [sum[0], sum[1]] =
                add_three([first[member][row], second[member][row], third[member][row]]);
        }
        let [odd, carry] = add_three(Slots::members(&sums, 0));
        let [twos, fours] = add_three(Slots::members(&sums, 1));
        let pairs = carry.wrapping_add(twos).wrapping_add(fours.shift_up(1));
        let sum = odd.wrapping_add(pairs.shift_up(1));
        Self { odd, several: carry | twos | fours, four_or_more: fours | carry & twos, sum }
    }
}
