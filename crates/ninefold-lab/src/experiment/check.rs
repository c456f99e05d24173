//! The check of an answer. It works on bare numbers, and uses none of the peer tables, candidate
//! sets or clash tests that the solvers rely on, so that a fault in those cannot hide itself.

use ninefold_board::Grid;

/// Why an answer is no solution. Rows and columns count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Flaw {
    #[error("the answer has {found} cells, not {expected}")]
    Size { found: usize, expected: usize },
    #[error("the answer has no value in row {row}, column {column}")]
    Empty { row: usize, column: usize },
    #[error("the answer changes the given in row {row}, column {column}")]
    ChangedGiven { row: usize, column: usize },
    #[error("the answer has {number} twice in {unit} {which}")]
    Repeat { number: u8, unit: &'static str, which: usize },
}

/// Whether `answer` is full, keeps the givens and breaks no rule, by the check that experiments use.
/// It shares no code with any solver.
pub fn is_solution(puzzle: &Grid, answer: &Grid) -> bool {
    check(puzzle, answer.numbers()).is_ok()
}

/// Checks that `answer`, row by row, is full, keeps the givens and breaks no rule.
pub(super) fn check(puzzle: &Grid, answer: &[u8]) -> Result<(), Flaw> {
    let (height, width) = (puzzle.shape().box_rows(), puzzle.shape().box_columns());
    let side = height * width;
    if answer.len() != side * side {
        return Err(Flaw::Size { found: answer.len(), expected: side * side });
    }
    let mut seen = [[0_u32; 32]; 3];
    for (at, (&given, &number)) in puzzle.numbers().iter().zip(answer).enumerate() {
        let (row, column) = (at / side, at % side);
        if !(1..=side).contains(&usize::from(number)) {
            return Err(Flaw::Empty { row: row + 1, column: column + 1 });
        }
        if given != 0 && given != number {
            return Err(Flaw::ChangedGiven { row: row + 1, column: column + 1 });
        }
        let in_box = row / height * (side / width) + column / width;
        let units = [("row", row), ("column", column), ("box", in_box)];
        for (seen, (unit, index)) in seen.iter_mut().zip(units) {
            if seen[index] >> number & 1 == 1 {
                return Err(Flaw::Repeat { number, unit, which: index + 1 });
            }
            seen[index] |= 1 << number;
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use ninefold_board::Shape;
    use ninefold_testing::{grid, is_solution, random_puzzle};

    use super::*;

    fn verdict(puzzle: &str, answer: &str) -> String {
        check(&grid(puzzle), grid(answer).numbers()).unwrap_err().to_string()
    }

    #[test]
    fn each_flaw_is_named_with_its_place() {
        let puzzle = "1...............";
        assert!(verdict(puzzle, "123434122143432.").ends_with("no value in row 4, column 4"));
        assert!(verdict(puzzle, "2134341212434321").ends_with("the given in row 1, column 1"));
        assert!(verdict(puzzle, "1231341221434321").ends_with("1 twice in row 1"));
        assert!(verdict(puzzle, "1234341212343412").ends_with("1 twice in column 1"));
        assert!(verdict(puzzle, "1234234134124123").ends_with("2 twice in box 1"));
        assert!(verdict(puzzle, &".".repeat(36)).ends_with("36 cells, not 16"));
    }

    #[test]
    fn a_swap_of_rows_passes_only_if_the_boxes_survive_it() {
        for (rows, columns) in [(2, 2), (2, 3), (3, 2), (3, 3), (3, 4), (5, 5)] {
            let shape = Shape::with_box(rows, columns).unwrap();
            let (empty, side) = (Grid::empty(shape), shape.side());
            for other in 1..side {
                let mut numbers = random_puzzle(shape, 1.0, other as u64).numbers().to_vec();
                (0..side).for_each(|column| numbers.swap(column, other * side + column));
                let expected = is_solution(&empty, &Grid::from_numbers(shape, &numbers).unwrap());
                assert_eq!(check(&empty, &numbers).is_ok(), expected, "{shape}, row {other}");
            }
        }
    }
}
