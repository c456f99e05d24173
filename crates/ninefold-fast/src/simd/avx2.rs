//! 8 lanes of AVX2.
#![allow(unsafe_code)]

use std::arch::x86_64::*;
use std::{mem, ptr, slice};

use super::operators::bit_operators;
use crate::job::{Findings, Job};
use crate::lanes::{Bytes, Lanes};
use crate::search;

pub(super) fn is_available() -> bool {
    is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("popcnt")
}

pub(super) fn search(job: &Job<'_>) -> Vec<Findings> {
    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
    fn enabled(job: &Job<'_>) -> Vec<Findings> {
        search::run::<Vector, Vector>(job)
    }
    assert!(is_available(), "this CPU lacks AVX2");
    // SAFETY: the CPU has every feature that the function enables.
    unsafe { enabled(job) }
}

/// Used only under [`search()`] and its AVX-512 twin, which have seen that the CPU has AVX2.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(super) struct Vector(__m256i);

impl Lanes for Vector {
    const COUNT: usize = 8;

    #[inline]
    fn splat(word: u32) -> Self {
        // SAFETY: the CPU has AVX2.
        Self(unsafe { _mm256_set1_epi32(word.cast_signed()) })
    }

    #[inline]
    fn ones_in(lanes: u32) -> Self {
        // SAFETY: the CPU has AVX2.
        let own_bit = Self(unsafe { _mm256_setr_epi32(1, 2, 4, 8, 16, 32, 64, 128) });
        (Self::splat(!lanes) & own_bit).ones_if_zero()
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
        // SAFETY: the CPU has AVX2.
        Self(unsafe { _mm256_sllv_epi32(self.0, Self::splat(bits).0) })
    }

    #[inline]
    fn shift_down(self, bits: u32) -> Self {
        // SAFETY: the CPU has AVX2.
        Self(unsafe { _mm256_srlv_epi32(self.0, Self::splat(bits).0) })
    }

    #[inline]
    fn wrapping_sub(self, other: Self) -> Self {
        // SAFETY: the CPU has AVX2.
        Self(unsafe { _mm256_sub_epi32(self.0, other.0) })
    }

    #[inline]
    fn zero_lanes(self) -> u32 {
        // SAFETY: the CPU has AVX2.
        unsafe { _mm256_movemask_ps(_mm256_castsi256_ps(self.ones_if_zero().0)) }.cast_unsigned()
    }

    #[inline]
    fn ones_if_zero(self) -> Self {
        // SAFETY: the CPU has AVX2.
        Self(unsafe { _mm256_cmpeq_epi32(self.0, _mm256_setzero_si256()) })
    }

    #[inline]
    fn rotate_first_three(self) -> Self {
        // SAFETY: the CPU has AVX2.
        Self(unsafe { _mm256_shuffle_epi32::<0b11_00_10_01>(self.0) })
    }

    #[inline]
    fn to_planes(bytes: &[u8; 32]) -> [u32; 4] {
        let mut planes = [0; 4];
        for (bit, plane) in (0..).zip(&mut planes) {
            // SAFETY: the CPU has AVX2, and the load reads 32 bytes at any alignment.
            *plane = unsafe {
                let bytes = Self(_mm256_loadu_si256(bytes.as_ptr().cast()));
                _mm256_movemask_epi8(bytes.shift_up(7 - bit).0).cast_unsigned()
            };
        }
        planes
    }

    #[inline]
    fn from_planes(planes: [u32; 4]) -> [u8; 32] {
        const EACH_BYTE: i64 = 0x0101_0101_0101_0101;
        // SAFETY: the CPU has AVX2, and any 256 bits make 32 bytes.
        unsafe {
            // Byte `i` takes a copy of the plane's byte `i / 8`, and tests its bit `i % 8`.
            let source = _mm256_setr_epi64x(0, EACH_BYTE, 2 * EACH_BYTE, 3 * EACH_BYTE);
            let own_bit = _mm256_set1_epi64x(0x8040_2010_0804_0201_u64.cast_signed());
            let mut bytes = _mm256_setzero_si256();
            for plane in planes.into_iter().rev() {
                let copies = _mm256_shuffle_epi8(Self::splat(plane).0, source);
                let minus_one = _mm256_cmpeq_epi8(_mm256_and_si256(copies, own_bit), own_bit);
                bytes = _mm256_sub_epi8(_mm256_add_epi8(bytes, bytes), minus_one);
            }
            mem::transmute::<__m256i, [u8; 32]>(bytes)
        }
    }
}

impl Bytes for Vector {
    #[inline]
    fn from_parts<'a>(part: impl Fn(usize) -> &'a [u8; 16]) -> Self {
        // SAFETY: the CPU has AVX2, and each load reads 16 bytes at any alignment.
        Self(unsafe { _mm256_loadu2_m128i(part(1).as_ptr().cast(), part(0).as_ptr().cast()) })
    }

    #[inline]
    fn zip_bytes(self, other: Self) -> [Self; 2] {
        let (a, b) = (self.0, other.0);
        // SAFETY: the CPU has AVX2.
        unsafe { [Self(_mm256_unpacklo_epi8(a, b)), Self(_mm256_unpackhi_epi8(a, b))] }
    }
}

bit_operators!(Vector: _mm256_and_si256, _mm256_or_si256, _mm256_xor_si256);
