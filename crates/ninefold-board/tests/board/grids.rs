use ninefold_board::{Grid, Shape};
use ninefold_testing::{PRINTED, grid, random_puzzle};

#[test]
fn a_grid_of_any_size_reads_back_in_either_case_and_with_zeros() {
    for shape in (4..=25).flat_map(Shape::with_side) {
        let puzzle = random_puzzle(shape, 0.5, 1);
        let line = puzzle.to_string();
        assert_eq!(grid(&line), puzzle);
        assert_eq!(grid(&line.to_lowercase().replace('.', "0")), puzzle);
    }
}

#[test]
fn text_that_is_no_grid_is_refused_with_the_cause() {
    let error = |line: &str| line.parse::<Grid>().unwrap_err().to_string();
    assert_eq!(error(&PRINTED[1..]), "80 cells do not make a square board");
    assert_eq!(error("12é."), "'é' at position 3 is neither a value nor a blank");
    assert_eq!(error(".....5.........."), "the value 5 in r2c2 is too large for a 4×4 board");
    assert!(error(&".".repeat(25)).contains("not prime"));
    assert!(error(&".".repeat(36 * 36)).contains("size limit"));
    assert!(error("").contains("no 0×0 board"));
}

#[test]
fn a_clash_names_the_value_and_both_cells() {
    let clash = |line| grid(line).clash().map(|clash| clash.to_string());
    assert_eq!(clash(".33.............").unwrap(), "3 appears twice in row 1 (columns 2 and 3)");
    assert_eq!(clash("...2...........2").unwrap(), "2 appears twice in column 4 (rows 1 and 4)");
    assert_eq!(
        clash("..........4....4").unwrap(),
        "4 appears twice in box 4 (row 3, column 3 and row 4, column 4)"
    );
    assert_eq!(clash(PRINTED), None);
}
