//! Shapes, grids and the counted board.

mod actions;
mod grids;
mod shapes;
