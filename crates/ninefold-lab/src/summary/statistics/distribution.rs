//! The middle and the tail of a sample.

use serde::Serialize;

/// The value below which a `share` of the ascending values lie. It interpolates between neighbours,
/// as NumPy and R do by default.
///
/// It is `None` if there are no values, or the share is not from 0 to 1.
pub fn quantile(ascending: &[f64], share: f64) -> Option<f64> {
    let last = ascending.len().checked_sub(1)?;
    let position = (0.0..=1.0).contains(&share).then_some(last as f64 * share)?;
    let below = ascending.get(position.floor() as usize)?;
    let above = ascending.get(position.ceil() as usize)?;
    Some(below + (above - below) * position.fract())
}

/// The middle and the tail of a sample.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Distribution {
    /// The middle value, or the mean of the two in the middle.
    pub median: f64,
    /// The arithmetic mean.
    pub mean: f64,
    /// The 90th percentile.
    pub p90: f64,
    /// The largest value.
    pub max: f64,
}

impl Distribution {
    /// Describes the values, which may come in any order. It is `None` if there are none.
    pub fn of(values: impl IntoIterator<Item = f64>) -> Option<Self> {
        let mut values: Vec<f64> = values.into_iter().collect();
        values.sort_unstable_by(f64::total_cmp);
        Some(Self {
            median: quantile(&values, 0.5)?,
            mean: values.iter().sum::<f64>() / values.len() as f64,
            p90: quantile(&values, 0.9)?,
            max: *values.last()?,
        })
    }
}
