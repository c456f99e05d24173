//! Every instruction set, the SAT solver and plain search agree, whatever the batch.

use ninefold_board::{
    Budget, Grid, Outcome, Settings, Shape, SolutionCount, SolutionCounter, Solver, Status, Value,
};
use ninefold_fast::Fast;
use ninefold_sat::Sat;
use ninefold_testing::{is_solution, random_puzzle, spoil};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::{plain_search, solvers};

/// Three times the most lanes, and one more.
const LONGEST_BATCH: usize = 49;

fn seeded(cases: u32) -> Config {
    let rng_seed = RngSeed::Fixed(9);
    Config { cases, rng_seed, failure_persistence: None, max_shrink_iters: 50, ..Config::default() }
}

/// Puzzles with one solution, several or none, and with clashing givens.
fn puzzles(least_share: f64) -> impl Strategy<Value = Grid> {
    (least_share..0.6, any::<u64>(), 0..6, 0..81_usize, 1..=9_u8).prop_map(
        |(share, seed, kind, cell, number)| {
            let mut puzzle = random_puzzle(Shape::CLASSIC, share, seed);
            match kind {
                0 => puzzle.set(Shape::CLASSIC.cells()[cell], Value::new(number)),
                1 => puzzle = spoil(&puzzle, seed),
                2 => puzzle = spoil(&spoil(&puzzle, seed), seed),
                _ => {}
            }
            puzzle
        },
    )
}

fn assert_fits(puzzle: &Grid, outcome: &Outcome, count: SolutionCount) {
    match count {
        SolutionCount::Invalid(clash) => assert_eq!(*outcome, Outcome::invalid(puzzle, clash)),
        SolutionCount::Exactly(0) => {
            assert_eq!((outcome.status, &outcome.grid), (Status::Unsolvable, puzzle));
        }
        _ => assert!(is_solution(puzzle, outcome.solution().unwrap()), "{puzzle}"),
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn batches_of_every_length_agree_with_sat_and_plain_search(
        batch in vec(puzzles(0.33), LONGEST_BATCH),
        limit in 1..20_u64,
    ) {
        let budget = Budget::default();
        let counts: Vec<_> = batch.iter().map(|grid| plain_search::count(grid, limit)).collect();
        prop_assert_eq!(&Sat::default().count_batch(&batch, limit, &budget), &counts);
        for fast in solvers() {
            for length in 0..=LONGEST_BATCH {
                let found = fast.count_batch(&batch[..length], limit, &budget);
                prop_assert_eq!(found, &counts[..length], "{}", fast.simd());
            }
            let outcomes = fast.solve_batch(&batch, Settings::default());
            for (at, puzzle) in batch.iter().enumerate() {
                assert_fits(puzzle, &outcomes[at], counts[at]);
            }
        }
    }

    #[test]
    fn the_solution_and_the_nodes_depend_on_the_puzzle_alone(
        batch in vec(puzzles(0.0), LONGEST_BATCH),
        max_nodes in proptest::option::of(0..40_u64),
    ) {
        let settings = || Settings::default().with_budget(Budget::default().with_max_nodes(max_nodes));
        let solve = |puzzle| Fast::default().solve_with(puzzle, settings());
        let alone: Vec<Outcome> = batch.iter().map(solve).collect();
        for fast in solvers() {
            for start in 0..=LONGEST_BATCH {
                let outcomes = fast.solve_batch(&batch[start..], settings());
                prop_assert_eq!(outcomes, &alone[start..], "{}", fast.simd());
            }
        }
    }

    #[test]
    fn long_counts_lose_no_solution_to_pruning(seed in any::<u64>()) {
        let full = random_puzzle(Shape::CLASSIC, 1.0, seed);
        let mut numbers = full.numbers().to_vec();
        numbers[..27].fill(0);
        numbers.iter_mut().filter(|number| **number <= 2).for_each(|number| *number = 0);
        let puzzle = Grid::from_numbers(Shape::CLASSIC, &numbers).unwrap();
        let by_first_cell = (1..=9).map(|number| {
            let mut narrower = puzzle.clone();
            narrower.set(Shape::CLASSIC.cells()[0], Value::new(number));
            narrower
        });
        let total = |fast: Fast, parts: &[Grid]| {
            let counts = fast.count_batch(parts, u64::MAX, &Budget::default());
            let exact = |count| if let SolutionCount::Exactly(count) = count { count } else { 0 };
            counts.into_iter().map(exact).sum::<u64>()
        };
        let parts: Vec<Grid> = by_first_cell.collect();
        let whole = total(Fast::default(), &[puzzle]);
        prop_assert!(whole > 1000);
        for fast in solvers() {
            prop_assert_eq!(total(fast, &parts), whole);
        }
    }
}

/// In these grids a band's columns hold three sets of digits, each once in every box. So an emptied
/// band is three Latin squares of side 3, of which there are 12.
#[test]
fn an_emptied_band_has_the_count_that_arithmetic_gives() {
    let mut numbers = random_puzzle(Shape::CLASSIC, 1.0, 0).numbers().to_vec();
    numbers[..27].fill(0);
    let puzzle = Grid::from_numbers(Shape::CLASSIC, &numbers).unwrap();
    for fast in solvers() {
        let count = fast.count(&puzzle, u64::MAX, &Budget::default());
        assert_eq!(count, SolutionCount::Exactly(12 * 12 * 12));
    }
}
