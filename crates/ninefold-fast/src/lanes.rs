//! Vectors of 32-bit lanes: all that the kernel knows of the CPU.
//!
//! The kernel is compiled for an instruction set by being inlined, whole, into one function that
//! enables it. So whatever touches a vector is `#[inline(always)]`, and loops where one might
//! expect a closure, which would be compiled without the instruction set. The lane types' own
//! methods are small enough for a plain `#[inline]`, which keeps a debug build's stack frame small.

use std::ops::{BitAnd, BitOr, BitXor, Not};

pub(crate) const MOST_LANES: usize = 16;

/// A vector of 32-bit words. The operators, shifts and sums work on each lane by itself.
pub(crate) trait Lanes:
    Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> + Not<Output = Self>
{
    /// The number of lanes, from 3 to [`MOST_LANES`].
    const COUNT: usize;

    /// The same word in every lane.
    fn splat(word: u32) -> Self;

    /// All ones in the lanes whose bit is set, and 0 in the others.
    fn ones_in(lanes: u32) -> Self;

    fn words(&self) -> &[u32];

    fn words_mut(&mut self) -> &mut [u32];

    fn shift_up(self, bits: u32) -> Self;

    fn shift_down(self, bits: u32) -> Self;

    fn wrapping_sub(self, other: Self) -> Self;

    /// A bit for each lane, set if its word is 0.
    fn zero_lanes(self) -> u32;

    /// All ones in the lanes whose word is 0, and 0 in the others.
    fn ones_if_zero(self) -> Self;

    /// Moves lanes 1, 2 and 0 to lanes 0, 1 and 2. The other lanes are rubbish.
    fn rotate_first_three(self) -> Self;

    /// Bits 0 to 3 of each of 32 bytes, as four words in which bit `i` comes from byte `i`.
    fn to_planes(bytes: &[u8; 32]) -> [u32; 4];

    /// The inverse of [`to_planes`](Self::to_planes).
    fn from_planes(planes: [u32; 4]) -> [u8; 32];

    /// The compiler makes one addition of this.
    #[inline(always)]
    fn wrapping_add(self, other: Self) -> Self {
        self.wrapping_sub(Self::splat(0).wrapping_sub(other))
    }

    /// The bits of `ones` where `self` is set, and those of `zeros` elsewhere.
    #[inline(always)]
    fn select(self, ones: Self, zeros: Self) -> Self {
        self & ones | !self & zeros
    }

    /// The bits that are set in at least two of the three.
    #[inline(always)]
    fn majority(a: Self, b: Self, c: Self) -> Self {
        a & b | (a | b) & c
    }
}

/// Lanes that are also bytes, in *parts* of sixteen.
pub(crate) trait Bytes: Lanes {
    fn from_parts<'a>(part: impl Fn(usize) -> &'a [u8; 16]) -> Self;

    /// In each part, takes a byte from each vector in turn: the first eight of both, then the last.
    fn zip_bytes(self, other: Self) -> [Self; 2];
}
