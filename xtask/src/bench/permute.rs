//! Copies of puzzles that are the same but for their arrangement, so that no solver gains from the
//! form in which a set happens to be stored.

use ninefold_board::{Grid, Shape};
use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;

/// Shuffles each puzzle's bands, stacks, rows, columns and digits in a way of its own.
pub(super) fn each(puzzles: &mut [Grid], seed: u64) {
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    for puzzle in puzzles {
        let (rows, columns) = (line_order(&mut rng), line_order(&mut rng));
        let mut digits: Vec<u8> = (0..=9).collect();
        digits[1..].shuffle(&mut rng);
        let cells = rows.iter().flat_map(|row| columns.iter().map(move |column| 9 * row + column));
        let numbers: Vec<u8> = cells.map(|at| digits[usize::from(puzzle.numbers()[at])]).collect();
        *puzzle = Grid::from_numbers(Shape::CLASSIC, &numbers).expect("81 numbers up to 9");
    }
}

/// The nine rows or columns, in an order that keeps those of a box together.
fn line_order(rng: &mut ChaCha8Rng) -> Vec<usize> {
    let mut groups = [[0, 1, 2], [3, 4, 5], [6, 7, 8]];
    groups.shuffle(rng);
    groups.iter_mut().for_each(|group| group.shuffle(rng));
    groups.concat()
}

#[cfg(test)]
mod tests {
    use ninefold_board::{Budget, SolutionCount, SolutionCounter};
    use ninefold_fast::Fast;
    use ninefold_testing::{HARD_CASES, Solutions, grid};

    use super::*;

    #[test]
    fn copies_differ_from_each_other_and_keep_the_number_of_solutions() {
        let six = HARD_CASES.iter().find(|case| case.1 == Solutions::Exactly(6)).unwrap();
        let mut copies = vec![grid(six.0); 20];
        each(&mut copies, 1);
        assert!(copies.windows(2).all(|pair| pair[0] != pair[1]));
        let counts = Fast::default().count_batch(&copies, 10, &Budget::default());
        assert_eq!(counts, [SolutionCount::Exactly(6); 20]);
    }
}
