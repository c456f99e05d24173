//! The heuristics of this crate with the inferences of two others.

use ninefold_ac3::{ArcConsistency, Model};
use ninefold_forward_checking::Forward;
use ninefold_heuristics::{Grid, Heuristics, Solver};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let puzzle: Grid =
        "12.4..3..3...1..5...6...1..7...9.....4.6.3.....3..2...5...8.7....7.....5.......98"
            .parse()?;
    let mac = ArcConsistency::default().with_model(Model::Both).maintained();
    println!("alone:            {}", Heuristics::default().solve(&puzzle).counts);
    println!(
        "forward checking: {}",
        Heuristics::default().with_inference(Forward).solve(&puzzle).counts
    );
    println!(
        "maintained AC-3:  {}",
        Heuristics::default().with_inference(mac).solve(&puzzle).counts
    );
    Ok(())
}
