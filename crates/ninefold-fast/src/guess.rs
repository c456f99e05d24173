//! Where to branch.

use crate::cells::Cells;
use crate::sweep::Position;

/// Splits a position in two. It keeps one branch, and the other is returned.
#[inline(always)]
pub(crate) fn split(position: &mut Position<u32>, pairs: Cells<u32>) -> Position<u32> {
    let choices = if pairs == [0; 3] { position.open } else { pairs };
    let row = choices.iter().position(|&word| word != 0).unwrap_or(0);
    let cell = choices[row] & choices[row].wrapping_neg();
    let digit = position.places.iter().position(|places| places[row] & cell != 0).unwrap_or(0);
    let mut other = *position;
    other.places[digit][row] &= !cell;
    other.open[row] &= !(cell & pairs[row]);
    position.places[digit + 1..].iter_mut().for_each(|places| places[row] &= !cell);
    position.open[row] &= !cell;
    other
}
