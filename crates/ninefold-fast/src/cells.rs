//! Sets of cells as bits, and the tricks that work on them.

use crate::lanes::Lanes;

/// A set of cells. Word `r` holds row `r` of each of the three bands, nine bits a row.
pub(crate) type Cells<W> = [W; 3];

/// Every cell of a word.
pub(crate) const ALL: u32 = 0o777_777_777;
/// The first bit of every triple.
pub(crate) const FIRSTS: u32 = 0o111_111_111;
/// The last bit of every triple.
pub(crate) const LASTS: u32 = 0o444_444_444;

/// One of the three coordinates of a bit in a word.
#[derive(Clone, Copy)]
pub(crate) struct Axis {
    stride: u32,
    /// The bits whose coordinate is 0.
    firsts: u32,
}

pub(crate) const TRIPLE: Axis = Axis { stride: 1, firsts: FIRSTS };
pub(crate) const STACK: Axis = Axis { stride: 3, firsts: 0o007_007_007 };
pub(crate) const BAND: Axis = Axis { stride: 9, firsts: 0o000_000_777 };

impl Axis {
    /// Gives each bit the value of the next one along the axis, round the end.
    #[inline(always)]
    pub(crate) fn next<L: Lanes>(self, word: L) -> L {
        let lasts = L::splat(self.firsts << (2 * self.stride));
        lasts.select(word.shift_up(2 * self.stride), word.shift_down(self.stride))
    }

    /// Gives each bit the value of the previous one along the axis, round the end.
    #[inline(always)]
    pub(crate) fn previous<L: Lanes>(self, word: L) -> L {
        L::splat(self.firsts).select(word.shift_down(2 * self.stride), word.shift_up(self.stride))
    }
}

/// Sets the last bit of each triple that has any bit set. The other bits are rubbish.
#[inline(always)]
pub(crate) fn any_in_last<L: Lanes>(word: L) -> L {
    let lower_two = L::splat(ALL & !LASTS);
    (word & lower_two).wrapping_add(lower_two) | word
}

/// Fills each triple whose bit `place` is set, and clears the others.
#[inline(always)]
pub(crate) fn spread<L: Lanes>(word: L, place: u32) -> L {
    let bits = word & L::splat(FIRSTS << place);
    bits.shift_up(3 - place).wrapping_sub(bits.shift_down(place))
}

/// Fills each triple that has any bit set.
#[inline(always)]
pub(crate) fn fill_triples<L: Lanes>(word: L) -> L {
    spread(any_in_last(word), 2)
}

/// The word and the bit of the cell with this index.
pub(crate) const fn locate(cell: usize) -> (usize, usize) {
    (cell / 9 % 3, cell / 27 * 9 + cell % 9)
}
