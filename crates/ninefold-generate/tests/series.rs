//! What every generated puzzle must be.

use std::collections::BTreeSet;
use std::time::Duration;

use ninefold_ac3::{Ac3, ArcConsistency, Model};
use ninefold_board::{Budget, Cell, Grid, Shape, SolutionCount, SolutionCounter, Solver};
use ninefold_generate::{Difficulty, GenerateError, Generator, sample_sets};
use ninefold_heuristics::Mrv;
use ninefold_sat::Sat;

fn plain_search() -> impl SolutionCounter {
    Ac3::default()
        .with_cell_order(Mrv)
        .with_inference(ArcConsistency::default().with_model(Model::Both).maintained())
}

fn is_unique(puzzle: &Grid) -> bool {
    let counter: &dyn SolutionCounter =
        if puzzle.shape().side() > 9 { &Sat::default() } else { &plain_search() };
    counter.count(puzzle, 2, &Budget::default()) == SolutionCount::Exactly(1)
}

fn grade(puzzle: &Grid) -> Difficulty {
    let solves = |model| {
        let inference = ArcConsistency::default().with_model(model);
        Ac3::default().with_inference(inference).without_search().solve(puzzle).grid.is_full()
    };
    match (solves(Model::Cells), solves(Model::Both)) {
        (true, _) => Difficulty::Easy,
        (false, true) => Difficulty::Medium,
        (false, false) => Difficulty::Hard,
    }
}

fn without(puzzle: &Grid, cells: [Cell; 2]) -> Grid {
    let mut sparser = puzzle.clone();
    cells.into_iter().for_each(|cell| sparser.set(cell, None));
    sparser
}

#[test]
fn a_thousand_puzzles_each_have_one_solution_and_the_grade_asked_for() {
    let mut seen = std::collections::HashSet::new();
    for (index, &difficulty) in (0..1000).zip(Difficulty::ALL.iter().cycle()) {
        let puzzle =
            Generator::default().with_seed(9).with_difficulty(difficulty).puzzle(index).unwrap();
        assert!(is_unique(&puzzle), "{puzzle}");
        assert_eq!(grade(&puzzle), difficulty, "{puzzle}");
        assert!(seen.insert(puzzle));
    }
}

#[test]
fn other_boards_get_unique_puzzles_of_their_grade() {
    use Difficulty::{Easy, Hard, Medium};
    for (rows, columns, difficulty) in
        [(2, 2, Easy), (3, 2, Medium), (2, 3, Hard), (3, 4, Easy), (4, 4, Hard), (5, 5, Hard)]
    {
        let shape = Shape::with_box(rows, columns).unwrap();
        let puzzle =
            Generator::default().with_shape(shape).with_difficulty(difficulty).puzzle(0).unwrap();
        assert_eq!((puzzle.shape(), grade(&puzzle), is_unique(&puzzle)), (shape, difficulty, true));
    }
}

#[test]
fn a_minimal_puzzle_needs_every_given_or_pair_and_a_symmetric_one_survives_a_half_turn() {
    let cells = Shape::CLASSIC.cells();
    for symmetric in [false, true] {
        for difficulty in Difficulty::ALL.iter().copied().map(Some).chain([None]) {
            let generator = Generator::default().with_minimal(true).with_symmetric(symmetric);
            let puzzle = generator.with_difficulty(difficulty).puzzle(1).unwrap();
            assert!(is_unique(&puzzle) && difficulty.is_none_or(|asked| asked == grade(&puzzle)));
            for (cell, _) in puzzle.filled() {
                let partner = if symmetric { cells[80 - cell.index()] } else { cell };
                assert!(puzzle.get(partner).is_some());
                assert!(
                    !is_unique(&without(&puzzle, [cell, partner])),
                    "{puzzle} does not need {cell}"
                );
            }
        }
    }
}

#[test]
fn the_standard_series_are_the_same_whichever_solver_counts() {
    for ((_, puzzles), &difficulty) in sample_sets().iter().zip(Difficulty::ALL) {
        assert_eq!(puzzles.len(), 20);
        for (index, puzzle) in (0..).zip(puzzles) {
            for counter in [&Sat::default() as &dyn SolutionCounter, &plain_search()] {
                assert_eq!(
                    &Generator::standard(difficulty).puzzle_counted_by(index, counter).unwrap(),
                    puzzle
                );
            }
        }
    }
}

#[test]
fn what_cannot_be_made_ends_in_an_error() {
    let small = Generator::default().with_shape(Shape::with_side(4).unwrap());
    assert_eq!(small.with_difficulty(Difficulty::Hard).puzzle(0), Err(GenerateError::NoSuchPuzzle));
    assert_eq!(
        Generator::default().with_timeout(Duration::ZERO).puzzle(0),
        Err(GenerateError::TimedOut)
    );
}

#[test]
fn a_puzzle_has_as_many_givens_as_asked() {
    let classic = Generator::default();
    let sized = |side| classic.clone().with_shape(Shape::with_side(side).unwrap());
    for (generator, givens) in [
        (classic.clone(), 21..=21),
        (classic.clone(), 50..=50),
        (classic.clone(), 81..=81),
        (classic.clone(), 0..=24),
        (classic.clone().with_symmetric(true), 30..=30),
        (classic.clone().with_symmetric(true), 31..=31),
        (classic.clone().with_minimal(true), 26..=26),
        (classic.clone().with_difficulty(Difficulty::Hard), 33..=35),
        (classic.clone().with_difficulty(Difficulty::Medium), 22..=22),
        (sized(4), 4..=4),
        (sized(6), 10..=10),
        (sized(16), 150..=150),
    ] {
        for index in 0..3 {
            let puzzle = generator.clone().with_givens(givens.clone()).puzzle(index).unwrap();
            assert!(givens.contains(&puzzle.filled().count()) && is_unique(&puzzle), "{puzzle}");
            assert!(generator.difficulty.is_none_or(|asked| asked == grade(&puzzle)), "{puzzle}");
            let is_needed = |(cell, _)| !is_unique(&without(&puzzle, [cell; 2]));
            assert!(!generator.minimal || puzzle.filled().all(is_needed), "{puzzle}");
        }
    }
}

#[test]
fn a_range_of_givens_is_used_from_end_to_end() {
    let generator = Generator::default().with_givens(30..=33);
    let counts = (0..40).map(|index| generator.puzzle(index).unwrap().filled().count());
    assert_eq!(counts.collect::<BTreeSet<_>>(), (30..=33).collect());
}

#[test]
fn givens_that_no_puzzle_has_are_refused_at_once() {
    for givens in [16..=16, 0..=3, 82..=90] {
        let generator = Generator::default().with_givens(givens);
        assert_eq!(generator.puzzle(0), Err(GenerateError::ImpossibleGivens));
    }
    let even = Generator::default().with_shape(Shape::with_side(6).unwrap()).with_symmetric(true);
    assert_eq!(even.with_givens(15..=15).puzzle(0), Err(GenerateError::OddGivens));
}

#[test]
fn a_test_of_the_callers_chooses_among_the_puzzles_until_the_time_is_up() {
    let starts_with_9 = |puzzle: &Grid, _: &_| puzzle.numbers()[0] == 9;
    let puzzle = Generator::default().puzzle_where(0, starts_with_9).unwrap();
    assert!(puzzle.numbers()[0] == 9 && is_unique(&puzzle));
    let hurried = Generator::default().with_timeout(Duration::from_millis(20));
    assert_eq!(hurried.puzzle_where(0, |_, _| false), Err(GenerateError::TimedOut));
}

#[test]
fn a_batch_has_the_puzzles_that_digging_each_by_counting_gives() {
    for (minimal, symmetric) in [(false, false), (false, true), (true, false), (true, true)] {
        let series = Generator::default().with_minimal(minimal).with_symmetric(symmetric);
        assert!(series.batch_size() > 1);
        let one_by_one: Vec<_> =
            (5..300).map(|index| series.puzzle_where(index, |_, _| true)).collect();
        assert_eq!(series.puzzles(5..300).collect::<Vec<_>>(), one_by_one);
        assert_eq!(series.puzzle(5), one_by_one[0]);
    }
    let graded = Generator::standard(Difficulty::Hard);
    assert_eq!(graded.puzzles(1..3).collect::<Vec<_>>(), [graded.puzzle(1), graded.puzzle(2)]);
}

#[test]
fn a_released_seed_gives_the_released_puzzles() {
    let series = Generator::default().with_seed(7);
    for (series, start) in [
        (
            series.clone(),
            "7.9.......2...579..4.96..2.4....32.68164..3..3........1.3859.7.....7......43...8.",
        ),
        (
            series.clone().with_minimal(true).with_symmetric(true),
            ".3...85....8.......4..67..3..7.8..16..6.9.3..35..1.9..1..85..7.......1....43...8.",
        ),
        (
            series.with_shape(Shape::with_side(16).unwrap()),
            "9.B.3.1..E.G.......G.C..13.4...F1....6.G.B...E7..3...2D7...A.4..4...F..B.2AC..6D..",
        ),
    ] {
        assert!(series.puzzle(0).unwrap().to_string().starts_with(start), "{series:?}");
    }
}
