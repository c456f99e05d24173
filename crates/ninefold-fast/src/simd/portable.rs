//! Lanes in plain Rust.

use std::array;
use std::ops::{BitAnd, BitOr, BitXor, Not};

use crate::lanes::{Bytes, Lanes};

/// Four words fill the 128-bit vectors that most CPUs have.
#[derive(Clone, Copy)]
#[repr(align(16))]
pub(super) struct Vector([u32; 4]);

impl Vector {
    #[inline]
    fn zip(self, other: Self, combine: impl Fn(u32, u32) -> u32) -> Self {
        Self(array::from_fn(|lane| combine(self.0[lane], other.0[lane])))
    }
}

impl Lanes for Vector {
    const COUNT: usize = 4;

    #[inline]
    fn splat(word: u32) -> Self {
        Self([word; 4])
    }

    #[inline]
    fn ones_in(lanes: u32) -> Self {
        (Self::splat(!lanes) & Self([1, 2, 4, 8])).ones_if_zero()
    }

    #[inline]
    fn words(&self) -> &[u32] {
        &self.0
    }

    #[inline]
    fn words_mut(&mut self) -> &mut [u32] {
        &mut self.0
    }

    #[inline]
    fn shift_up(self, bits: u32) -> Self {
        Self(self.0.map(|word| word << bits))
    }

    #[inline]
    fn shift_down(self, bits: u32) -> Self {
        Self(self.0.map(|word| word >> bits))
    }

    #[inline]
    fn wrapping_sub(self, other: Self) -> Self {
        self.zip(other, u32::wrapping_sub)
    }

    #[inline]
    fn zero_lanes(self) -> u32 {
        (0..Self::COUNT).map(|lane| u32::from(self.0[lane] == 0) << lane).sum()
    }

    #[inline]
    fn ones_if_zero(self) -> Self {
        Self(self.0.map(|word| if word == 0 { u32::MAX } else { 0 }))
    }

    #[inline]
    fn rotate_first_three(self) -> Self {
        let [a, b, c, d] = self.0;
        Self([b, c, a, d])
    }

    #[inline]
    fn to_planes(bytes: &[u8; 32]) -> [u32; 4] {
        let (eights, _) = bytes.as_chunks();
        let squares: [_; 4] = array::from_fn(|at| transpose_bits(eights[at]));
        array::from_fn(|bit| u32::from_le_bytes(squares.map(|square| square[bit])))
    }

    #[inline]
    fn from_planes(planes: [u32; 4]) -> [u8; 32] {
        let mut bytes = [0; 32];
        for (at, eight) in bytes.as_chunks_mut().0.iter_mut().enumerate() {
            let [a, b, c, d] = planes.map(|plane| plane.to_le_bytes()[at]);
            *eight = transpose_bits([a, b, c, d, 0, 0, 0, 0]);
        }
        bytes
    }
}

impl Bytes for Vector {
    #[inline]
    fn from_parts<'a>(part: impl Fn(usize) -> &'a [u8; 16]) -> Self {
        let (words, _) = part(0).as_chunks();
        Self(array::from_fn(|lane| u32::from_ne_bytes(words[lane])))
    }

    #[inline]
    fn zip_bytes(self, other: Self) -> [Self; 2] {
        let (a, b) = (self.0.map(u32::to_ne_bytes), other.0.map(u32::to_ne_bytes));
        let mut zipped = [[0; 16]; 2];
        let pairs = zipped.as_flattened_mut().as_chunks_mut().0;
        for (pair, (&a, &b)) in pairs.iter_mut().zip(a.as_flattened().iter().zip(b.as_flattened()))
        {
            *pair = [a, b];
        }
        zipped.map(|bytes| Self::from_parts(|_| &bytes))
    }
}

impl BitAnd for Vector {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        self.zip(other, u32::bitand)
    }
}

impl BitOr for Vector {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        self.zip(other, u32::bitor)
    }
}

impl BitXor for Vector {
    type Output = Self;

    #[inline]
    fn bitxor(self, other: Self) -> Self {
        self.zip(other, u32::bitxor)
    }
}

impl Not for Vector {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        self ^ Self::splat(u32::MAX)
    }
}

/// Transposes a square of 8×8 bits by three *delta swaps*, of blocks of side 1, 2 and 4.
#[inline]
fn transpose_bits(rows: [u8; 8]) -> [u8; 8] {
    let swaps = [(7, 0x00aa_00aa_00aa_00aa), (14, 0x0000_cccc_0000_cccc), (28, 0xf0f0_f0f0)];
    let swap = |bits: u64, (delta, lower): (u32, u64)| {
        let differences = (bits ^ bits >> delta) & lower;
        bits ^ differences ^ differences << delta
    };
    swaps.into_iter().fold(u64::from_le_bytes(rows), swap).to_le_bytes()
}
