//! Meerson, Farkash and Korzac: four tree searches, and simulated annealing.

mod annealing;
mod published;
mod search;

use ninefold_generate::{Difficulty, Generator};

use self::published::{AUTHORS, CITATION, PRINTED_NAME, PUBLISHED, Published};
use super::puzzles::{Library, Puzzles, provenance};
use super::study::{Depth, Rerun};

const METHOD: &str = "The report's easy, medium and hard puzzles are the files easy, medium3 and \
    evil2 of the authors' repository, which has action counts for nine more; backtracking_hard is \
    printed in the report. As run, the heuristics probe each value with a counted insert and \
    delete, arc consistency revises each arc once, and annealing never escapes and makes an \
    improving swap twice.";

pub(super) fn rerun(library: &mut Library, depth: Depth) -> anyhow::Result<Rerun> {
    let shelf = Shelf::load(library, &PUBLISHED)?;
    let search = search::Measured::take(&shelf, &PUBLISHED, depth)?;
    let annealing = annealing::Measured::take(&shelf, &PUBLISHED, depth)?;
    Ok(Rerun {
        authors: AUTHORS,
        citation: CITATION,
        method: vec![METHOD.into(), provenance(&shelf.0)],
        findings: [search.findings(&PUBLISHED), annealing.findings(&PUBLISHED)].concat(),
        tables: [search.tables(&PUBLISHED), annealing.tables(&PUBLISHED)].concat(),
        charts: [search.charts(&PUBLISHED), vec![annealing.chart(&PUBLISHED)]].concat(),
    })
}

/// The thirteen puzzles, each a set of its own.
struct Shelf(Vec<Puzzles>);

impl Shelf {
    fn load(library: &mut Library, published: &Published) -> anyhow::Result<Self> {
        let load = |(seed, &(name, _)): (u64, &(&str, _))| match name {
            PRINTED_NAME => Ok(Puzzles::new(name, vec![crate::bench_data::PRINTED.parse()?])),
            _ => {
                let stand_in = Generator::default().with_seed(seed).with_difficulty(grade(name));
                library.puzzles(name, &format!("meerson/{name}.txt"), 1, &stand_in)
            }
        };
        Ok(Self((0..).zip(&published.actions).map(load).collect::<anyhow::Result<_>>()?))
    }

    fn get(&self, name: &str) -> &Puzzles {
        let found = self.0.iter().find(|puzzle| puzzle.name == name);
        found.expect("every published figure is about a puzzle with published actions")
    }
}

/// The grade of a puzzle's stand-in.
fn grade(name: &str) -> Difficulty {
    let named = Difficulty::ALL.iter().find(|grade| name.starts_with(grade.as_str()));
    named.copied().unwrap_or(Difficulty::Hard)
}
