//! 16 lanes of AVX-512.
#![allow(unsafe_code)]

use std::arch::x86_64::*;
use std::{mem, ptr, slice};

use super::avx2;
use super::operators::bit_operators;
use crate::job::{Findings, Job};
use crate::lanes::Lanes;
use crate::search;

pub(super) fn is_available() -> bool {
    avx2::is_available()
        && is_x86_feature_detected!("avx512f")
        && is_x86_feature_detected!("avx512bw")
        && is_x86_feature_detected!("avx512vl")
}

pub(super) fn search(job: &Job<'_>) -> Vec<Findings> {
    #[target_feature(enable = "avx512f,avx512bw,avx512vl,bmi1,bmi2,popcnt")]
    fn enabled(job: &Job<'_>) -> Vec<Findings> {
        // A lone puzzle uses three lanes, and more 256-bit instructions than 512-bit run at once.
        // A block of 512 puzzles would not fit the first-level cache.
        search::run::<Vector, avx2::Vector>(job)
    }
    assert!(is_available(), "this CPU lacks AVX-512");
    // SAFETY: the CPU has every feature that the function enables.
    unsafe { enabled(job) }
}

/// Private, so that it is used only under [`search()`], which has seen that the CPU has AVX-512.
#[derive(Clone, Copy)]
#[repr(transparent)]
struct Vector(__m512i);

impl Lanes for Vector {
    const COUNT: usize = 16;

    #[inline]
    fn splat(word: u32) -> Self {
        // SAFETY: the CPU has AVX-512.
        Self(unsafe { _mm512_set1_epi32(word.cast_signed()) })
    }

    #[inline]
    fn ones_in(lanes: u32) -> Self {
        // SAFETY: the CPU has AVX-512.
        Self(unsafe { _mm512_maskz_set1_epi32(lanes as u16, -1) })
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
        // SAFETY: the CPU has AVX-512.
        Self(unsafe { _mm512_sllv_epi32(self.0, Self::splat(bits).0) })
    }

    #[inline]
    fn shift_down(self, bits: u32) -> Self {
        // SAFETY: the CPU has AVX-512.
        Self(unsafe { _mm512_srlv_epi32(self.0, Self::splat(bits).0) })
    }

    #[inline]
    fn wrapping_sub(self, other: Self) -> Self {
        // SAFETY: the CPU has AVX-512.
        Self(unsafe { _mm512_sub_epi32(self.0, other.0) })
    }

    #[inline]
    fn zero_lanes(self) -> u32 {
        // SAFETY: the CPU has AVX-512.
        u32::from(unsafe { _mm512_testn_epi32_mask(self.0, self.0) })
    }

    #[inline]
    fn ones_if_zero(self) -> Self {
        // SAFETY: the CPU has AVX-512.
        Self(unsafe { _mm512_maskz_set1_epi32(_mm512_testn_epi32_mask(self.0, self.0), -1) })
    }

    #[inline]
    fn rotate_first_three(self) -> Self {
        // SAFETY: the CPU has AVX-512.
        Self(unsafe { _mm512_shuffle_epi32::<0b11_00_10_01>(self.0) })
    }

    #[inline]
    fn to_planes(bytes: &[u8; 32]) -> [u32; 4] {
        avx2::Vector::to_planes(bytes)
    }

    #[inline]
    fn from_planes(planes: [u32; 4]) -> [u8; 32] {
        // SAFETY: the CPU has AVX-512, and any 256 bits make 32 bytes.
        unsafe {
            let mut bytes = _mm256_setzero_si256();
            for (bit, plane) in planes.into_iter().enumerate() {
                bytes = _mm256_mask_add_epi8(bytes, plane, bytes, _mm256_set1_epi8(1 << bit));
            }
            mem::transmute::<__m256i, [u8; 32]>(bytes)
        }
    }

    #[inline]
    fn select(self, ones: Self, zeros: Self) -> Self {
        // Left to itself, the compiler makes two instructions of a select by a constant.
        // SAFETY: the CPU has AVX-512.
        Self(unsafe { _mm512_ternarylogic_epi32::<0b1100_1010>(self.0, ones.0, zeros.0) })
    }
}

bit_operators!(Vector: _mm512_and_si512, _mm512_or_si512, _mm512_xor_si512);
