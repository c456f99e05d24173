//! Other people's puzzles, with their answers.

use std::fs;

use ninefold_board::{Budget, Grid, Settings, SolutionCount, SolutionCounter, Solver};
use ninefold_fast::Fast;
use ninefold_testing::{data, grid, is_solution};

use crate::solvers;

/// The puzzle and the second field of each line that starts with a puzzle.
fn read(path: &str) -> (Vec<Grid>, Vec<String>) {
    let fields = |line: &str| {
        let mut fields = line.split([':', '\t', ',']);
        let puzzle = fields.next().filter(|field| field.len() == 81 && !field.starts_with('#'))?;
        Some((grid(puzzle), fields.next().unwrap_or_default().to_owned()))
    };
    fs::read_to_string(data(path)).unwrap().lines().filter_map(fields).unzip()
}

#[test]
#[ignore = "needs NINEFOLD_DATA"]
fn every_published_count_is_right() {
    let word = |count| match count {
        SolutionCount::Exactly(count) => count.to_string(),
        SolutionCount::AtLeast(_) => "many".into(),
        SolutionCount::Invalid(_) => "invalid".into(),
        other => format!("{other:?}"),
    };
    for (path, length) in [("corpora/solution-counts.txt", 43), ("hard-cases.tsv", 9)] {
        let (puzzles, expected) = read(path);
        assert_eq!(puzzles.len(), length);
        for fast in solvers() {
            let counts = fast.count_batch(&puzzles, 10_000, &Budget::default());
            assert_eq!(counts.into_iter().map(word).collect::<Vec<_>>(), expected);
            let alone = puzzles.iter().map(|puzzle| fast.count(puzzle, 10_000, &Budget::default()));
            assert_eq!(alone.map(word).collect::<Vec<_>>(), expected);
        }
    }
}

#[test]
#[ignore = "needs NINEFOLD_DATA"]
fn the_standard_sets_get_the_same_right_outcomes_alone_and_in_every_batch() {
    for (set, count) in [
        ("17-clue", SolutionCount::Exactly(1)),
        ("magictour-1465", SolutionCount::Exactly(1)),
        ("hardest-11plus", SolutionCount::Exactly(1)),
        ("hardest-1106", SolutionCount::Exactly(1)),
        ("multiple-solutions", SolutionCount::AtLeast(2)),
    ] {
        let (mut puzzles, _) = read(&format!("corpora/{set}.txt"));
        puzzles.truncate(1500);
        assert!(puzzles.len() >= 375, "{set}");
        let alone: Vec<_> = puzzles.iter().map(|puzzle| Fast::default().solve(puzzle)).collect();
        let mut answered = puzzles.iter().zip(&alone);
        assert!(answered.all(|(puzzle, outcome)| is_solution(puzzle, &outcome.grid)), "{set}");
        for fast in solvers() {
            assert!(fast.solve_batch(&puzzles, Settings::default()) == alone, "{set}");
            let counts = fast.count_batch(&puzzles, 2, &Budget::default());
            assert!(counts.iter().all(|&found| found == count), "{set}");
        }
    }
}
