//! The instruction sets, which of them this CPU has, and the search on each.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
#[allow(unused, reason = "some targets have only the portable lanes")]
mod operators;
mod portable;

cfg_select! {
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little") => {
        mod neon;
        use neon::Vector as Baseline;
    }
    _ => {
        use portable::Vector as Baseline;
    }
}

use std::fmt;
use std::str::FromStr;

use crate::job::{Findings, Job};
use crate::search;

/// An instruction set that the solver can run on. All give the same answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Simd {
    /// AVX-512 with its F, BW and VL parts, on x86-64.
    Avx512,
    /// AVX2, on x86-64.
    Avx2,
    /// The vectors that every CPU of the target has: NEON on ARM, and elsewhere plain Rust.
    Portable,
}

/// Why an instruction set cannot be used.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SimdError {
    /// The word names no instruction set.
    #[error("{0:?} is not an instruction set; NINEFOLD_SIMD takes avx512, avx2 or portable")]
    Unknown(String),
    /// The CPU does not have it.
    #[error("this CPU lacks {0}; with NINEFOLD_SIMD unset, the best that it has is used")]
    Missing(Simd),
}

impl Simd {
    const FASTEST_FIRST: [Self; 3] = [Self::Avx512, Self::Avx2, Self::Portable];

    /// The instruction sets that this CPU has, the fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        Self::FASTEST_FIRST.into_iter().filter(|simd| simd.is_available())
    }

    pub(crate) fn is_available(self) -> bool {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => avx512::is_available(),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => avx2::is_available(),
            _ => self == Self::Portable,
        }
    }

    /// Runs the search on this instruction set, which must be available.
    pub(crate) fn search(self, job: &Job<'_>) -> Vec<Findings> {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => avx512::search(job),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => avx2::search(job),
            _ => on_baseline(job),
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Avx512 => "avx512",
            Self::Avx2 => "avx2",
            Self::Portable => "portable",
        }
    }
}

/// A function of its own, so that the other instruction sets do not pay for its stack frame.
#[inline(never)]
fn on_baseline(job: &Job<'_>) -> Vec<Findings> {
    search::run::<Baseline, Baseline>(job)
}

impl FromStr for Simd {
    type Err = SimdError;

    fn from_str(word: &str) -> Result<Self, SimdError> {
        let named = |simd: &Self| simd.name().eq_ignore_ascii_case(word.trim());
        Self::FASTEST_FIRST.into_iter().find(named).ok_or_else(|| SimdError::Unknown(word.into()))
    }
}

impl fmt::Display for Simd {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
