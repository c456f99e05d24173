//! From a grid's numbers to a position, and back.
//!
//! Both ways go through *bit planes*: four sets of cells, one for each binary digit of the numbers.
//! Only the step between bytes and planes is taken for each puzzle; the rest is done in all lanes
//! at once.

use std::hint::black_box;

use crate::bits::{ALL, Cells, binary, one_hot};
use crate::lanes::Lanes;
use crate::position::{BATCH, Slots};

/// The numbers of a grid in each lane: for each binary digit, a word for each band.
pub(crate) struct Planes<L>([[L; 3]; 4]);

/// A grid's 81 numbers, and room for the last band's store of 32 bytes.
pub(crate) type Padded = [u8; 54 + 32];

impl<L: Lanes> Planes<L> {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self([[L::splat(0); 3]; 4])
    }

    /// Reads a grid's numbers into a lane.
    #[inline(always)]
    pub(crate) fn read(&mut self, lane: usize, numbers: &[u8; 81]) {
        // Only 27 bytes follow the start of the last band, so its 32 start early.
        for (band, early) in [0, 0, 5].into_iter().enumerate() {
            let bytes = numbers[27 * band - early..].first_chunk().expect("32 numbers follow");
            for (plane, word) in self.0.iter_mut().zip(L::to_planes(bytes)) {
                plane[band].words_mut()[lane] = word >> early;
            }
        }
    }

    /// Writes out the numbers of a lane.
    #[inline(always)]
    pub(crate) fn write(&self, lane: usize, numbers: &mut Padded) {
        for band in 0..3 {
            let words = self.0.each_ref().map(|plane| plane[band].words()[lane]);
            numbers[27 * band..][..32].copy_from_slice(&L::from_planes(words));
        }
    }

    /// Starts these lanes' slots afresh: a given has its own digit, and an empty cell has all nine.
    #[inline(always)]
    pub(crate) fn decode(&self, lanes: u32, slots: &mut Slots<L, BATCH>) {
        // If the compiler sees that this is a mask, it picks masked stores, which are slow on AMD.
        let fresh = black_box(L::ones_in(lanes));
        slots.checksum = slots.checksum & !fresh;
        let [ones, twos, fours, eights] = self.0;
        let (ones, twos) = (interleave(ones), interleave(twos));
        let (fours, eights) = (interleave(fours), interleave(eights));
        for row in 0..3 {
            let (ones, twos, fours, eights) = (ones[row], twos[row], fours[row], eights[row]);
            let open = L::splat(ALL) & !(ones | twos | fours | eights);
            for (digit, given) in one_hot([ones, twos, fours, eights]).into_iter().enumerate() {
                let places = &mut slots.trios[digit / 3][digit % 3][row];
                *places = fresh.select(given | open, *places);
            }
            slots.open[row] = fresh.select(open, slots.open[row]);
        }
    }

    /// The numbers of the slots in which every cell has one candidate.
    #[inline(always)]
    pub(crate) fn encode<const WIDTH: usize>(slots: &Slots<L, WIDTH>) -> Self {
        let Self([mut ones, mut twos, mut fours, mut eights]) = Self::new();
        for row in 0..3 {
            let [one, two, three] = Slots::members(&slots.trios[0], row);
            let [four, five, six] = Slots::members(&slots.trios[1], row);
            let [seven, eight, nine] = Slots::members(&slots.trios[2], row);
            [ones[row], twos[row], fours[row], eights[row]] =
                binary([one, two, three, four, five, six, seven, eight, nine]);
        }
        Self([interleave(ones), interleave(twos), interleave(fours), interleave(eights)])
    }
}

/// Turns a word for each band into a word for each row of the bands, or back: a *transposition* of
/// 3×3 fields of nine bits.
#[inline(always)]
fn interleave<L: Lanes>([a, b, c]: [L; 3]) -> Cells<L> {
    [
        join(a, b.shift_up(9), c.shift_up(18)),
        join(a.shift_down(9), b, c.shift_up(9)),
        join(a.shift_down(18), b.shift_down(9), c),
    ]
}

/// One field of nine bits from each word.
#[inline(always)]
fn join<L: Lanes>(low: L, middle: L, high: L) -> L {
    L::splat(0o777).select(low, L::splat(0o777_000).select(middle, high & L::splat(ALL)))
}
