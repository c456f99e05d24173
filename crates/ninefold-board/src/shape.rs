//! The size of a board and of its boxes, and the geometry that follows.

use std::fmt;
use std::sync::OnceLock;

use crate::value::MOST_VALUES;
use crate::{Candidates, Cell, Unit};

/// The size of a board and of its boxes. The side is from 4 to 25 and not prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shape {
    box_rows: u8,
    box_columns: u8,
}

/// Why there is no such board.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ShapeError {
    /// The side is over 25.
    #[error("a {0}×{0} board is past the size limit of 25×25")]
    TooLarge(usize),
    /// The side is under 4, or prime.
    #[error("there is no {0}×{0} board: the side must be from 4 to 25 and not prime")]
    NoBoxes(usize),
    /// A box would be a single row or column.
    #[error("there is no box of {0}×{1}: a box needs at least 2 rows and 2 columns")]
    ThinBox(usize, usize),
}

impl Shape {
    /// The longest side.
    pub const MAX_SIDE: usize = MOST_VALUES;

    /// 9×9, with boxes of 3×3.
    pub const CLASSIC: Self = Self { box_rows: 3, box_columns: 3 };

    /// The board of this side with the squarest boxes that fit, no taller than wide.
    ///
    /// # Errors
    /// If the side is prime, or not from 4 to 25.
    pub fn with_side(side: usize) -> Result<Self, ShapeError> {
        if side > Self::MAX_SIDE {
            return Err(ShapeError::TooLarge(side));
        }
        let rows = (2..=side.isqrt()).rfind(|&rows| side.is_multiple_of(rows));
        let rows = rows.ok_or(ShapeError::NoBoxes(side))?;
        Self::with_box(rows, side / rows)
    }

    /// The board whose boxes have this many rows and columns.
    ///
    /// # Errors
    /// If either is under 2, or their product is over 25.
    pub fn with_box(rows: usize, columns: usize) -> Result<Self, ShapeError> {
        match rows.saturating_mul(columns) {
            _ if rows < 2 || columns < 2 => Err(ShapeError::ThinBox(rows, columns)),
            side if side > Self::MAX_SIDE => Err(ShapeError::TooLarge(side)),
            _ => Ok(Self { box_rows: rows as u8, box_columns: columns as u8 }),
        }
    }

    /// The rows of one box.
    #[inline]
    pub fn box_rows(self) -> usize {
        usize::from(self.box_rows)
    }

    /// The columns of one box.
    #[inline]
    pub fn box_columns(self) -> usize {
        usize::from(self.box_columns)
    }

    /// The number of rows, and so of columns, boxes and values.
    #[inline]
    pub fn side(self) -> usize {
        self.box_rows() * self.box_columns()
    }

    /// The number of cells.
    #[inline]
    pub fn cell_count(self) -> usize {
        self.side() * self.side()
    }

    /// Every value that a cell may hold.
    #[inline]
    pub fn values(self) -> Candidates {
        Candidates::up_to(self.side())
    }

    /// The cell in this row and column, both from 0.
    ///
    /// # Panics
    /// If it is off the board.
    #[inline]
    pub fn cell(self, row: usize, column: usize) -> Cell {
        self.unit(Unit::Row(row))[column]
    }

    /// Every cell, row by row.
    #[inline]
    pub fn cells(self) -> &'static [Cell] {
        &self.geometry().cells
    }

    /// The other cells of this cell's row, column and box, each once, row by row.
    #[inline]
    pub fn peers(self, cell: Cell) -> &'static [Cell] {
        &self.geometry().peers[cell.index()]
    }

    /// The peers that share both a box and a line with this cell.
    #[inline]
    pub(crate) fn double_peers(self, cell: Cell) -> &'static [Cell] {
        &self.geometry().double_peers[cell.index()]
    }

    /// The other cells of this cell's row, then of its column, then of its box.
    /// A peer that shares two units with it comes twice.
    #[inline]
    pub fn related(self, cell: Cell) -> impl Iterator<Item = Cell> {
        let cells = cell.units().into_iter().flat_map(move |unit| self.unit(unit));
        cells.copied().filter(move |&other| other != cell)
    }

    /// The rows, then the columns, then the boxes.
    pub fn units(self) -> impl Iterator<Item = Unit> {
        let side = self.side();
        (0..side).map(Unit::Row).chain((0..side).map(Unit::Column)).chain((0..side).map(Unit::Box))
    }

    /// A unit's place among [`units`](Self::units), to index a table with.
    #[inline]
    pub fn unit_index(self, unit: Unit) -> usize {
        match unit {
            Unit::Row(index) => index,
            Unit::Column(index) => self.side() + index,
            Unit::Box(index) => 2 * self.side() + index,
        }
    }

    /// The number of rows, columns and boxes together.
    #[inline]
    pub fn unit_count(self) -> usize {
        3 * self.side()
    }

    /// The cells of a unit, row by row.
    ///
    /// # Panics
    /// If the board has no such unit.
    #[inline]
    pub fn unit(self, unit: Unit) -> &'static [Cell] {
        let geometry = self.geometry();
        match unit {
            Unit::Row(index) => &geometry.rows[index],
            Unit::Column(index) => &geometry.columns[index],
            Unit::Box(index) => &geometry.boxes[index],
        }
    }

    #[inline]
    fn geometry(self) -> &'static Geometry {
        const BOX_SIDES: usize = Shape::MAX_SIDE / 2 + 1;
        static CACHE: [[OnceLock<Geometry>; BOX_SIDES]; BOX_SIDES] =
            [const { [const { OnceLock::new() }; BOX_SIDES] }; BOX_SIDES];
        CACHE[self.box_rows()][self.box_columns()].get_or_init(|| Geometry::of(self))
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{0}×{0}", self.side())
    }
}

/// The cell lists of one shape, worked out on first use.
struct Geometry {
    cells: Vec<Cell>,
    rows: Vec<Vec<Cell>>,
    columns: Vec<Vec<Cell>>,
    boxes: Vec<Vec<Cell>>,
    peers: Vec<Vec<Cell>>,
    double_peers: Vec<Vec<Cell>>,
}

impl Geometry {
    fn of(shape: Shape) -> Self {
        let side = shape.side();
        let cell_at = |index: usize| {
            let (row, column) = (index / side, index % side);
            let box_index =
                row / shape.box_rows() * shape.box_rows() + column / shape.box_columns();
            Cell::new(index, row, column, box_index)
        };
        let cells: Vec<Cell> = (0..shape.cell_count()).map(cell_at).collect();
        let units_by = |number: fn(Cell) -> usize| {
            let mut units = vec![Vec::new(); side];
            cells.iter().for_each(|&cell| units[number(cell)].push(cell));
            units
        };
        let [rows, columns, boxes] = [Cell::row, Cell::column, Cell::box_index].map(units_by);
        let (mut peers, mut double_peers) = (Vec::new(), Vec::new());
        for &cell in &cells {
            let units = [&rows[cell.row()][..], &columns[cell.column()], &boxes[cell.box_index()]];
            let mut related = units.concat();
            related.retain(|&other| other != cell);
            related.sort();
            let twice = related.windows(2).filter(|pair| pair[0] == pair[1]);
            double_peers.push(twice.map(|pair| pair[0]).collect());
            related.dedup();
            peers.push(related);
        }
        Self { cells, rows, columns, boxes, peers, double_peers }
    }
}
