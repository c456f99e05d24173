//! From a grid's numbers to a position, and back.

use crate::cells::locate;
use crate::sweep::Position;

pub(crate) fn position(numbers: &[u8]) -> Position<u32> {
    let mut holding = [[0; 3]; 10];
    for (cell, &number) in numbers.iter().enumerate() {
        let (word, bit) = locate(cell);
        holding[usize::from(number)][word] |= 1 << bit;
    }
    let [open, givens @ ..] = holding;
    Position { places: givens.map(|givens| [0, 1, 2].map(|row| givens[row] | open[row])), open }
}

pub(crate) fn numbers(position: &Position<u32>) -> [u8; 81] {
    std::array::from_fn(|cell| {
        let (word, bit) = locate(cell);
        (1..)
            .zip(position.places)
            .map(|(digit, places)| digit * (places[word] >> bit & 1) as u8)
            .sum()
    })
}
