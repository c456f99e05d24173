//! How sure a share of successes is, and whether two shares differ.

use statrs::distribution::{ContinuousCDF, Discrete, Hypergeometric, Normal};

use super::{Interval, TAIL};

/// Wilson's score interval for a share of successes among independent trials.
///
/// It is `None` if there are no trials, or the share is not from 0 to 1.
pub fn wilson(share: f64, trials: u64) -> Option<Interval> {
    if trials == 0 || !(0.0..=1.0).contains(&share) {
        return None;
    }
    let weight = Normal::standard().inverse_cdf(1.0 - TAIL).powi(2) / trials as f64;
    let lower_end = |share: f64| {
        let reach = (weight * share * (1.0 - share) + (weight / 2.0).powi(2)).sqrt();
        // The textbook's (centre − reach) / (1 + weight), in a form that is exactly 0 at 0.
        share * share / (share + weight / 2.0 + reach)
    };
    Some(Interval { low: lower_end(share), high: 1.0 - lower_end(1.0 - share) })
}

/// The two-sided p-value of Fisher's exact test on two samples, each `(successes, trials)`.
///
/// It is `None` if a sample has more successes than trials.
pub fn fisher_exact(first: (u64, u64), second: (u64, u64)) -> Option<f64> {
    /// Outcomes that are equally likely may differ by this much in their logarithms, by rounding.
    const ROUNDING: f64 = 1e-7;

    let second_failures = second.1.checked_sub(second.0)?;
    if first.0 > first.1 {
        return None;
    }
    let (trials, successes) = (first.1.checked_add(second.1)?, first.0 + second.0);
    let by_chance = Hypergeometric::new(trials, successes, first.1).ok()?;
    // statrs's own test works without logarithms, and overflows from about a thousand trials.
    let observed = by_chance.ln_pmf(first.0);
    let possible = first.0.saturating_sub(second_failures)..=successes.min(first.1);
    let no_likelier = possible.map(|k| by_chance.ln_pmf(k)).filter(|&p| p <= observed + ROUNDING);
    Some(no_likelier.map(f64::exp).sum::<f64>().min(1.0))
}
