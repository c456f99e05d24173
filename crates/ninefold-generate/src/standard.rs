//! The 9×9 series that comparisons use when they are given no puzzles.

use ninefold_board::Grid;

use crate::{Difficulty, Generator};

impl Generator {
    /// The standard 9×9 series of a grade, with which the project's benchmark sets begin.
    pub fn standard(difficulty: Difficulty) -> Self {
        Self::default().with_difficulty(difficulty).with_seed(difficulty as u64 + 1)
    }
}

/// The first twenty puzzles of each [standard](Generator::standard) series, with the grade's name.
pub fn sample_sets() -> Vec<(&'static str, Vec<Grid>)> {
    let set = |&grade: &Difficulty| {
        let series = Generator::standard(grade);
        (grade.as_str(), (0..20).flat_map(|index| series.puzzle(index)).collect())
    };
    Difficulty::ALL.iter().map(set).collect()
}
