//! The fast solver through its public interface, on every instruction set that this CPU has.

mod agreement;
mod bad_input;
mod budgets;
mod instruction_sets;
mod large_batches;
mod plain_search;
mod with_data;

use ninefold_fast::{Fast, Simd};

fn solvers() -> impl Iterator<Item = Fast> {
    Simd::available().map(|simd| Fast::with_simd(simd).unwrap())
}
