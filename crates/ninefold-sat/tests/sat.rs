//! Counts and budgets of the SAT solver.

use ninefold_sat::board::{Budget, Settings, Shape, SolutionCount, SolutionCounter};
use ninefold_sat::{Grid, Sat, Solver, Status};
use ninefold_testing::{HARD_CASES, Solutions, data, grid, is_solution, random_puzzle};

fn count(line: &str) -> SolutionCount {
    Sat::default().count(&grid(line), 1000, &Budget::default())
}

#[test]
fn the_hard_cases_are_counted_right() {
    for (line, solutions) in HARD_CASES {
        match solutions {
            Solutions::Invalid => assert!(matches!(count(line), SolutionCount::Invalid(_))),
            Solutions::Exactly(n) => assert_eq!(count(line), SolutionCount::Exactly(n), "{line}"),
            Solutions::Many => assert_eq!(count(line), SolutionCount::AtLeast(1000), "{line}"),
        }
    }
}

#[test]
fn every_size_is_solved() {
    for shape in (4..=25).flat_map(Shape::with_side) {
        let puzzle = random_puzzle(shape, 0.55, 1);
        let outcome = Sat::default().solve(&puzzle);
        assert!(is_solution(&puzzle, outcome.solution().unwrap()), "{shape}");
        assert_eq!(outcome.counts.actions(), None);
    }
}

#[test]
fn the_nodes_that_a_solve_reports_are_just_enough_for_it() {
    let empty = Grid::empty(Shape::CLASSIC);
    let nodes = Sat::default().solve(&empty).counts.nodes.unwrap();
    let within = |nodes| {
        Sat::default().solve_with(
            &empty,
            Settings::default().with_budget(Budget::default().with_max_nodes(nodes)),
        )
    };
    assert_eq!(within(nodes).status, Status::Solved);
    let short = within(nodes - 1);
    assert_eq!((short.status, short.counts.nodes), (Status::Limit, Some(nodes - 1)));
}

#[test]
#[ignore = "needs NINEFOLD_DATA"]
fn published_solution_counts_with_data_are_met() {
    let text = std::fs::read_to_string(data("corpora/solution-counts.txt")).unwrap();
    assert_eq!(text.lines().count(), 43);
    for fields in text.lines().map(|line| line.split(':').collect::<Vec<_>>()) {
        assert_eq!(count(fields[0]), SolutionCount::Exactly(fields[1].parse().unwrap()));
    }
}
