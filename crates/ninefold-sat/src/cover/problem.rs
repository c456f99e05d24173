//! A puzzle as an exact cover: candidates, and constraints that each want exactly one of them.

use ninefold_board::{Cell, Value};

use crate::singles::Reduced;

/// The number of a candidate. A 25×25 board has at most 15,625.
pub(super) type Candidate = u16;

/// The number of a constraint.
pub(super) type Constraint = u16;

/// A candidate's place in one of its constraints.
#[derive(Clone, Copy)]
pub(super) struct Seat {
    pub(super) constraint: Constraint,
    /// Its place among the members.
    pub(super) place: u8,
}

/// An empty cell wants one value, and each value that a unit lacks wants one cell.
pub(super) struct Problem {
    /// What each candidate stands for.
    pub(super) meanings: Vec<(Cell, Value)>,
    /// Each candidate's seats: for its cell, and for its value in its row, column and box.
    pub(super) seats: Vec<[Seat; 4]>,
    /// The constraints of the empty cells, which come first.
    pub(super) empty_cells: Constraint,
    members: Vec<Candidate>,
    /// Where each constraint's members start, and where the last one's end.
    starts: Vec<u16>,
}

impl Problem {
    pub(super) fn of(reduced: &Reduced) -> Self {
        let shape = reduced.grid.shape();
        let keys = |cell: Cell, value: Value| {
            let in_unit =
                |unit| shape.cell_count() + shape.unit_index(unit) * shape.side() + value.index();
            let [row, column, its_box] = cell.units().map(in_unit);
            [cell.index(), row, column, its_box]
        };
        let mut is_open = vec![true; 4 * shape.cell_count()];
        reduced
            .grid
            .filled()
            .flat_map(|(cell, value)| keys(cell, value))
            .for_each(|key| is_open[key] = false);
        let numbers = sums_before(is_open.iter().map(|&is_open| is_open.into()));

        let of_cell = |&cell| reduced.candidates(cell).iter().map(move |value| (cell, value));
        let meanings: Vec<_> = shape.cells().iter().flat_map(of_cell).collect();
        let mut sizes = vec![0; numbers[is_open.len()].into()];
        let mut seat = |key: usize| {
            let size = &mut sizes[usize::from(numbers[key])];
            *size += 1;
            Seat { constraint: numbers[key], place: *size - 1 }
        };
        let seats: Vec<_> =
            meanings.iter().map(|&(cell, value)| keys(cell, value).map(&mut seat)).collect();

        let starts = sums_before(sizes.into_iter().map(u16::from));
        let mut members = vec![0; 4 * seats.len()];
        for (candidate, seats) in (0..).zip(&seats) {
            for &Seat { constraint, place } in seats {
                members[usize::from(starts[usize::from(constraint)] + u16::from(place))] =
                    candidate;
            }
        }
        Self { meanings, seats, empty_cells: numbers[shape.cell_count()], members, starts }
    }

    pub(super) fn constraint_count(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub(super) fn members(&self, constraint: Constraint) -> &[Candidate] {
        let at = usize::from(constraint);
        &self.members[self.starts[at].into()..self.starts[at + 1].into()]
    }

    /// The constraint of a candidate's cell, as an index.
    pub(super) fn cell_of(&self, candidate: Candidate) -> usize {
        self.seats[usize::from(candidate)][0].constraint.into()
    }
}

/// For each number the sum of those before it, and then the sum of all.
fn sums_before(numbers: impl Iterator<Item = u16>) -> Vec<u16> {
    let mut sums = vec![0];
    numbers.for_each(|number| sums.push(sums[sums.len() - 1] + number));
    sums
}
