//! A batch that is large and easy enough for the first pass has the answers of its puzzles alone.

use std::fs;

use ninefold_board::{Budget, Grid, Settings, Shape, SolutionCounter, Solver, Status, Value};
use ninefold_fast::Fast;
use ninefold_testing::{random_puzzle, spoil, workspace};

use crate::solvers;

/// Mostly easy puzzles, and among them every other kind.
fn mixed(length: u64) -> Vec<Grid> {
    let read = |set| fs::read_to_string(workspace(&format!("bench-data/{set}.txt"))).unwrap();
    let text = read("medium") + &read("hard");
    let graded: Vec<Grid> = text.lines().flat_map(str::parse).collect();
    let puzzle = |seed: u64| {
        let mut easy = random_puzzle(Shape::CLASSIC, 0.7, seed);
        let graded = &graded[seed as usize * 7 % graded.len()];
        match seed % 13 {
            _ if seed < 40 => {}
            0 => {
                easy.set(Shape::CLASSIC.cells()[seed as usize % 81], Value::new(seed as u8 % 9 + 1))
            }
            1 => return spoil(graded, seed),
            2 => return spoil(&easy, seed),
            3 => return random_puzzle(Shape::CLASSIC, (seed % 11) as f64 / 10.0, seed),
            4 if seed.is_multiple_of(5) => {
                return random_puzzle(Shape::with_side(4).unwrap(), 0.5, seed);
            }
            4..=7 => return graded.clone(),
            _ => {}
        }
        easy
    };
    (0..length).map(puzzle).collect()
}

#[test]
fn outcomes_and_counts_are_those_of_each_puzzle_alone() {
    let batch = mixed(3000);
    for max_nodes in [None, Some(0), Some(1), Some(3)] {
        let budget = Budget::default().with_max_nodes(max_nodes);
        let settings = || Settings::default().with_budget(budget.clone());
        let outcomes: Vec<_> =
            batch.iter().map(|it| Fast::default().solve_with(it, settings())).collect();
        let counts: Vec<_> = batch.iter().map(|it| Fast::default().count(it, 3, &budget)).collect();
        for status in [Status::Solved, Status::Unsolvable, Status::Invalid] {
            assert!(max_nodes.is_some() || outcomes.iter().any(|outcome| outcome.status == status));
        }
        for fast in solvers() {
            for length in [96, 161, 289, 400, 3000] {
                assert_eq!(fast.solve_batch(&batch[..length], settings()), outcomes[..length]);
                assert_eq!(fast.count_batch(&batch[..length], 3, &budget), counts[..length]);
            }
        }
    }
}

#[test]
fn a_full_grid_with_any_one_cell_wrong_is_not_taken_for_solved() {
    let full = random_puzzle(Shape::CLASSIC, 1.0, 1);
    let mut batch = Vec::new();
    for &cell in Shape::CLASSIC.cells() {
        for value in Shape::CLASSIC.values() {
            batch.extend([full.clone(), full.clone()]);
            batch.push_mut(full.clone()).set(cell, Some(value));
        }
    }
    for fast in solvers() {
        for (puzzle, outcome) in batch.iter().zip(fast.solve_batch(&batch, Settings::default())) {
            assert_eq!(
                outcome.status,
                if *puzzle == full { Status::Solved } else { Status::Invalid }
            );
        }
    }
}

#[test]
fn a_barred_value_is_kept_out_of_its_cell() {
    let batch: Vec<_> = (0..400).map(|seed| random_puzzle(Shape::CLASSIC, 0.45, seed)).collect();
    let (mut barred, mut expected) = (Vec::new(), Vec::new());
    for (puzzle, &cell) in batch.iter().zip(Shape::CLASSIC.cells().iter().cycle()) {
        let value = Fast::default().solve(puzzle).grid.get(cell).unwrap();
        let mut others = Shape::CLASSIC.values().iter().filter(|&other| other != value);
        let works = |other| {
            let mut fuller = puzzle.clone();
            fuller.set(cell, Some(other));
            Fast::default().solve(&fuller).status == Status::Solved
        };
        expected.push(puzzle.get(cell).is_none() && others.any(works));
        barred.push((cell, value));
    }
    assert!(expected.contains(&true) && expected.contains(&false));
    for fast in solvers() {
        assert_eq!(fast.solvable_without(&batch, &barred), expected);
    }
}
