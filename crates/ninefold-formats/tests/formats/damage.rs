//! A damaged puzzle is reported, and the others in its file are read as they are.

use ninefold_board::{Grid, Shape};
use ninefold_testing::random_puzzle;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::{read, seeded};

/// How a test file is laid out.
#[derive(Clone, Copy, Debug)]
struct Layout {
    blank: &'static str,
    between_cells: &'static str,
    before_row: &'static str,
    after_row: &'static str,
    before_grid: &'static str,
    after_grid: &'static str,
}

const fn layout(parts: [&'static str; 6]) -> Layout {
    let [blank, between_cells, before_row, after_row, before_grid, after_grid] = parts;
    Layout { blank, between_cells, before_row, after_row, before_grid, after_grid }
}

const LAYOUTS: [Layout; 14] = [
    layout([".", "", "", "", "", "\n"]),
    layout(["0", "", "", "", "id ", " 7.2\n"]),
    layout(["0", ",", "", ",", "", "\n"]),
    layout([".", "", "", " ", "", "\n"]),
    layout(["0", "", "", "\n", "", ""]),
    layout([".", "", "", "\n", "", "\n"]),
    layout(["0", "", "", "\n", "Grid 01\n", ""]),
    layout(["_", " ", "", "\n", "", "\n"]),
    layout(["0", ",", "{", "},\n", "{\n", "};\n"]),
    layout(["0", ";", "", ";\n", "", "\n"]),
    layout(["", ",", "", "\n", "Puzzle\n", ""]),
    layout([" ", " | ", "| ", " |\n", "Puzzle\n", ""]),
    layout([".", "", "", "", "{\"puzzle\":\"", "\"}\n"]),
    layout(["0", "", "", "", "<game data=\"", "\"/>\n"]),
];

fn rows_of(grid: &Grid, layout: Layout) -> Vec<Vec<String>> {
    let spell = |cell: char| if cell == '.' { layout.blank.into() } else { cell.to_string() };
    let cells: Vec<String> = grid.to_string().chars().map(spell).collect();
    cells.chunks(grid.shape().side()).map(<[String]>::to_vec).collect()
}

fn file_of(grids: &[Vec<Vec<String>>], layout: Layout) -> String {
    let row = |row: &Vec<String>| {
        [layout.before_row, &row.join(layout.between_cells), layout.after_row].concat()
    };
    let grid = |rows: &Vec<_>| {
        [layout.before_grid, &rows.iter().map(row).collect::<String>(), layout.after_grid].concat()
    };
    grids.iter().map(grid).collect()
}

fn three_puzzles() -> impl Strategy<Value = Vec<Grid>> {
    (select(vec![6, 9, 9, 9, 12, 16]), 0..1_u64 << 32).prop_map(|(side, seed)| {
        let shape = Shape::with_side(side).unwrap();
        (seed..seed + 3).map(|seed| random_puzzle(shape, 0.5, seed)).collect()
    })
}

/// Damages one of the grids, and checks that it alone is invalid.
fn is_confined(
    grids: &[Grid],
    layout: Layout,
    victim: usize,
    damage: impl Fn(&mut Vec<Vec<String>>),
) -> Result<(), TestCaseError> {
    let mut rows: Vec<_> = grids.iter().map(|grid| rows_of(grid, layout)).collect();
    let mut expected: Vec<_> = grids.iter().cloned().map(Some).collect();
    let found = |file: &str| read(file).into_iter().map(Result::ok).collect::<Vec<_>>();
    let file = file_of(&rows, layout);
    prop_assert_eq!(&found(&file), &expected, "{}{:?}", &file, read(&file));
    damage(&mut rows[victim]);
    expected[victim] = None;
    let file = file_of(&rows, layout);
    prop_assert_eq!(found(&file), expected, "{}{:?}", &file, read(&file));
    Ok(())
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_removed_cell_is_reported(
        grids in three_puzzles(), layout in select(&LAYOUTS), victim in 0..3_usize, row: Index, column: Index,
    ) {
        is_confined(&grids, layout, victim, |rows| {
            let side = rows.len();
            rows[row.index(side)].remove(column.index(side));
        })?;
    }

    #[test]
    fn a_stray_symbol_is_reported(
        grids in three_puzzles(), layout in select(&LAYOUTS), victim in 0..3_usize, row: Index, column: Index,
        stray in select(vec!["z", "@", "$", "é"]),
    ) {
        is_confined(&grids, layout, victim, |rows| {
            let side = rows.len();
            rows[row.index(side)][column.index(side)] = stray.into();
        })?;
    }

    #[test]
    fn a_cut_off_last_grid_is_reported(grids in three_puzzles(), layout in select(&LAYOUTS), kept in 3..5_usize) {
        is_confined(&grids, layout, 2, |rows| rows.truncate(kept))?;
    }

    #[test]
    fn a_grid_that_lacks_a_row_is_not_joined_to_the_next(
        grids in three_puzzles(), layout in select(&LAYOUTS[5..12]), victim in 0..3_usize, row: Index,
    ) {
        is_confined(&grids, layout, victim, |rows| drop(rows.remove(row.index(rows.len()))))?;
    }
}
