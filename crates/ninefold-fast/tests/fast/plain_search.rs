//! A counter too simple to share a fault with the kernel.

use ninefold_board::{Grid, SolutionCount};

pub(crate) fn count(puzzle: &Grid, limit: u64) -> SolutionCount {
    match puzzle.clash() {
        Some(clash) => SolutionCount::Invalid(clash.into()),
        None => SolutionCount::found(search(&mut puzzle.clone(), limit), limit),
    }
}

fn search(grid: &mut Grid, limit: u64) -> u64 {
    let shape = grid.shape();
    let empty = shape.cells().iter().filter(|&&cell| grid.get(cell).is_none());
    let domains = empty.map(|&cell| {
        let held = shape.peers(cell).iter().filter_map(|&peer| grid.get(peer)).collect();
        (cell, shape.values() - held)
    });
    let Some((cell, domain)) = domains.min_by_key(|(_, domain)| domain.len()) else { return 1 };
    let mut found = 0;
    for value in domain.iter() {
        if found < limit {
            grid.set(cell, Some(value));
            found += search(grid, limit - found);
        }
    }
    grid.set(cell, None);
    found
}
