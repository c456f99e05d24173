//! 4 lanes of NEON, which stand in for the portable ones on ARM. There the compiler turns only
//! about half of those into vector instructions.
#![allow(unsafe_code)]

use std::arch::aarch64::*;
use std::{mem, ptr, slice};

use super::operators::bit_operators;
use super::portable;
use crate::lanes::{Bytes, Lanes};

/// This module is compiled only for targets on which every CPU has NEON.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(super) struct Vector(uint32x4_t);

// SAFETY: any 128 bits make a vector.
const OWN_BIT: Vector = unsafe { mem::transmute([1_u32, 2, 4, 8]) };

impl Lanes for Vector {
    const COUNT: usize = 4;

    #[inline]
    fn splat(word: u32) -> Self {
        // SAFETY: the CPU has NEON.
        Self(unsafe { vdupq_n_u32(word) })
    }

    #[inline]
    fn ones_in(lanes: u32) -> Self {
        (Self::splat(!lanes) & OWN_BIT).ones_if_zero()
    }

    #[inline]
    fn words(&self) -> &[u32] {
        // SAFETY: the vector is `COUNT` words, and is aligned more strictly than they are.
        unsafe { slice::from_raw_parts(ptr::from_ref(self).cast(), Self::COUNT) }
    }

    #[inline]
    fn words_mut(&mut self) -> &mut [u32] {
        // SAFETY: as for `words`, and any bits make a valid vector.
        unsafe { slice::from_raw_parts_mut(ptr::from_mut(self).cast(), Self::COUNT) }
    }

    #[inline]
    fn shift_up(self, bits: u32) -> Self {
        // SAFETY: the CPU has NEON.
        Self(unsafe { vshlq_u32(self.0, vdupq_n_s32(bits.cast_signed())) })
    }

    #[inline]
    fn shift_down(self, bits: u32) -> Self {
        // SAFETY: the CPU has NEON.
        Self(unsafe { vshlq_u32(self.0, vdupq_n_s32(-bits.cast_signed())) })
    }

    #[inline]
    fn wrapping_sub(self, other: Self) -> Self {
        // SAFETY: the CPU has NEON.
        Self(unsafe { vsubq_u32(self.0, other.0) })
    }

    #[inline]
    fn zero_lanes(self) -> u32 {
        // SAFETY: the CPU has NEON.
        unsafe { vaddvq_u32((self.ones_if_zero() & OWN_BIT).0) }
    }

    #[inline]
    fn ones_if_zero(self) -> Self {
        // SAFETY: the CPU has NEON.
        Self(unsafe { vceqzq_u32(self.0) })
    }

    #[inline]
    fn rotate_first_three(self) -> Self {
        // SAFETY: the CPU has NEON.
        Self(unsafe { vcopyq_laneq_u32::<2, 0>(vextq_u32::<1>(self.0, self.0), self.0) })
    }

    #[inline]
    fn to_planes(bytes: &[u8; 32]) -> [u32; 4] {
        portable::Vector::to_planes(bytes)
    }

    #[inline]
    fn from_planes(planes: [u32; 4]) -> [u8; 32] {
        portable::Vector::from_planes(planes)
    }

    #[inline]
    fn select(self, ones: Self, zeros: Self) -> Self {
        // SAFETY: the CPU has NEON.
        Self(unsafe { vbslq_u32(self.0, ones.0, zeros.0) })
    }
}

impl Bytes for Vector {
    #[inline]
    fn from_parts<'a>(part: impl Fn(usize) -> &'a [u8; 16]) -> Self {
        // SAFETY: any 128 bits make a vector.
        unsafe { mem::transmute(*part(0)) }
    }

    #[inline]
    fn zip_bytes(self, other: Self) -> [Self; 2] {
        // SAFETY: the CPU has NEON.
        unsafe {
            let zipped = vzipq_u8(vreinterpretq_u8_u32(self.0), vreinterpretq_u8_u32(other.0));
            [Self(vreinterpretq_u32_u8(zipped.0)), Self(vreinterpretq_u32_u8(zipped.1))]
        }
    }
}

bit_operators!(Vector: vandq_u32, vorrq_u32, veorq_u32);
