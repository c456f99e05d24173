//! The plain functions at their edges.

use ninefold_lab::summary::statistics::{Ratio, fisher_exact, paired_ratio, quantile, wilson};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

#[test]
fn impossible_input_gives_no_figure() {
    assert_eq!(wilson(0.5, 0), None);
    assert_eq!(wilson(1.5, 10), None);
    assert_eq!(wilson(f64::NAN, 10), None);
    assert_eq!(fisher_exact((11, 10), (1, 10)), None);
    assert_eq!(fisher_exact((1, 10), (11, 10)), None);
    assert_eq!(quantile(&[], 0.5), None);
    assert_eq!(quantile(&[1.0], f64::NAN), None);
    assert_eq!(paired_ratio([(0.0, 1.0), (1.0, 0.0), (-1.0, -1.0), (f64::NAN, 1.0)], 0), None);
}

#[test]
fn a_few_pairs_are_never_a_clear_difference() {
    let ratio = |pairs| paired_ratio(vec![(2.0, 1.0); pairs], 0).unwrap();
    assert_eq!(ratio(Ratio::FEWEST_PAIRS - 1).interval, None);
    assert!(!ratio(Ratio::FEWEST_PAIRS - 1).is_clear());
    assert!(ratio(Ratio::FEWEST_PAIRS).is_clear());
}

#[test]
fn a_difference_under_one_percent_is_not_clear_however_steady() {
    let is_clear = |pair| paired_ratio(vec![pair; 10], 0).unwrap().is_clear();
    let pairs = [(1.005, 1.0), (1.0, 1.005), (1.02, 1.0), (1.0, 1.02)];
    assert_eq!(pairs.map(is_clear), [false, false, true, true]);
}

#[test]
fn the_seed_alone_decides_the_interval() {
    let ratio = |seed| paired_ratio((1..50).map(|value| (f64::from(value), 7.0)), seed);
    assert_eq!(ratio(1), ratio(1));
    assert_ne!(ratio(1), ratio(2));
}

#[test]
fn the_interval_misses_the_true_ratio_about_one_time_in_twenty() {
    let mut rng = ChaCha8Rng::seed_from_u64(1);
    let mut noisy = || (rng.random_range(1.0..2.0), rng.random_range(1.0..2.0));
    let intervals = (0..200).map(|seed| paired_ratio((0..40).map(|_| noisy()), seed)?.interval);
    let false_alarms = intervals.filter(|interval| !interval.unwrap().contains(1.0)).count();
    assert!((3..=20).contains(&false_alarms), "{false_alarms} of 200");
}
