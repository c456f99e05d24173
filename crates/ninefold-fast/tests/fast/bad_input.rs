//! Clashes, other sizes, and puzzles that are known to hang or fool solvers.

use ninefold_board::{
    Budget, Counts, Grid, Outcome, Settings, Shape, SolutionCount, SolutionCounter, Solver, Status,
    Value,
};
use ninefold_testing::{HARD_CASES, Solutions, grid, is_solution, printed, random_puzzle};

use crate::solvers;

#[test]
fn the_hard_cases_are_answered_within_two_thousand_nodes() {
    let budget = Budget::default().with_max_nodes(2000);
    for fast in solvers() {
        for (line, solutions) in HARD_CASES {
            let puzzle = grid(line);
            let expected = match solutions {
                Solutions::Invalid => SolutionCount::Invalid(puzzle.clash().unwrap().into()),
                Solutions::Exactly(count) => SolutionCount::Exactly(count),
                Solutions::Many => SolutionCount::AtLeast(100),
            };
            assert_eq!(fast.count(&puzzle, 100, &budget), expected, "{line}");
            let outcome = fast.solve_with(&puzzle, Settings::default().with_budget(budget.clone()));
            match solutions {
                Solutions::Invalid => assert_eq!(outcome.status, Status::Invalid),
                Solutions::Exactly(0) => assert_eq!(outcome.status, Status::Unsolvable),
                _ => assert!(is_solution(&puzzle, outcome.solution().unwrap()), "{line}"),
            }
        }
    }
}

#[test]
fn a_full_grid_is_one_node_and_has_no_actions() {
    let full = random_puzzle(Shape::CLASSIC, 1.0, 3);
    for fast in solvers() {
        assert_eq!(
            fast.solve(&full),
            Outcome::new(Status::Solved, full.clone(), Counts::of_nodes(1))
        );
    }
}

#[test]
fn a_clash_between_any_two_peers_is_invalid_and_spares_its_neighbours() {
    let shape = Shape::CLASSIC;
    let mut batch = Vec::new();
    for &cell in shape.cells() {
        for &peer in shape.peers(cell) {
            let mut clashing = Grid::empty(shape);
            let value = Value::new((batch.len() % 9 + 1) as u8);
            clashing.set(cell, value);
            clashing.set(peer, value);
            batch.extend([clashing, printed()]);
        }
    }
    for fast in solvers() {
        let solved = fast.solve(&printed());
        let outcomes = fast.solve_batch(&batch, Settings::default());
        for (pair, outcomes) in batch.chunks(2).zip(outcomes.chunks(2)) {
            let invalid = Outcome::invalid(&pair[0], pair[0].clash().unwrap());
            assert_eq!(fast.solve(&pair[0]), invalid);
            assert_eq!(outcomes, [invalid, solved.clone()]);
        }
    }
}

#[test]
fn a_full_grid_with_two_cells_swapped_is_invalid() {
    let full = random_puzzle(Shape::CLASSIC, 1.0, 5);
    let pairs = (0..81).flat_map(|a| (0..a).map(move |b| (a, b)));
    let swap = |(a, b)| {
        let mut numbers = full.numbers().to_vec();
        numbers.swap(a, b);
        Grid::from_numbers(Shape::CLASSIC, &numbers).unwrap()
    };
    let batch: Vec<Grid> = pairs.map(swap).filter(|grid| *grid != full).collect();
    for fast in solvers() {
        let outcomes = fast.solve_batch(&batch, Settings::default());
        assert!(outcomes.iter().all(|outcome| outcome.status == Status::Invalid));
    }
}

#[test]
fn another_size_names_the_strategies_to_use() {
    let empty = |side| Grid::empty(Shape::with_side(side).unwrap());
    let batch = [empty(4), printed(), empty(16), printed(), empty(25)];
    for fast in solvers() {
        let outcomes = fast.solve_batch(&batch, Settings::default());
        let rejection = outcomes[0].rejection.unwrap();
        assert!(rejection.to_string().contains("use `sat` or `auto`"));
        let solved: Vec<bool> = outcomes.iter().map(|one| one.status == Status::Solved).collect();
        assert_eq!(solved, [false, true, false, true, false]);
        assert_eq!(outcomes[2], Outcome::invalid(&batch[2], rejection));
        assert_eq!(fast.count(&batch[4], 2, &Budget::default()), SolutionCount::Invalid(rejection));
    }
}

#[test]
fn a_limit_of_zero_is_reached_at_once_but_a_clash_is_still_invalid() {
    for fast in solvers() {
        let counts = fast.count_batch(&[printed(), grid(HARD_CASES[1].0)], 0, &Budget::default());
        assert!(matches!(counts[..], [SolutionCount::AtLeast(0), SolutionCount::Invalid(_)]));
    }
}
