//! One machine's part of an experiment.

use std::ops::RangeInclusive;
use std::str::FromStr;
use std::{fmt, iter};

use serde::{Deserialize, Serialize};

/// One of several parts that together make up an experiment, written `I/N` and counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Shard {
    number: u32,
    count: u32,
}

/// Why there is no such shard.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a shard is I/N with I from 1 to N, such as 2/3")]
#[non_exhaustive]
pub struct ShardError;

impl Shard {
    /// The only part of an experiment that is not split.
    pub const WHOLE: Self = Self { number: 1, count: 1 };

    /// Part `number` of `count`.
    ///
    /// # Errors
    /// If `number` is not from 1 to `count`.
    pub fn new(number: u32, count: u32) -> Result<Self, ShardError> {
        (1..=count).contains(&number).then_some(Self { number, count }).ok_or(ShardError)
    }

    /// Which part this is, from 1.
    pub fn number(self) -> u32 {
        self.number
    }

    /// How many parts there are.
    pub fn count(self) -> u32 {
        self.count
    }

    /// The stretches of numbers that are absent from some shards of one experiment, given in order.
    pub(super) fn gaps(shards: &[Self]) -> Vec<RangeInclusive<u32>> {
        let before = iter::once(0).chain(shards.iter().map(|shard| shard.number));
        let ends =
            shards.iter().map(|shard| shard.number - 1).chain(shards.last().map(|s| s.count));
        let gaps = before.zip(ends).filter(|(before, end)| before < end);
        gaps.map(|(before, end)| before + 1..=end).collect()
    }
}

impl FromStr for Shard {
    type Err = ShardError;

    fn from_str(text: &str) -> Result<Self, ShardError> {
        let (number, count) = text.split_once('/').ok_or(ShardError)?;
        let parse = |part: &str| part.trim().parse().map_err(|_| ShardError);
        Self::new(parse(number)?, parse(count)?)
    }
}

impl TryFrom<String> for Shard {
    type Error = ShardError;

    fn try_from(text: String) -> Result<Self, ShardError> {
        text.parse()
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.number, self.count)
    }
}

impl From<Shard> for String {
    fn from(shard: Shard) -> Self {
        shard.to_string()
    }
}
