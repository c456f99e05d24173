//! What the words of `cell=` and `value=` mean, in the textbook and in each author's program.

use ninefold_ac3::pulles::{FieldHeuristic, FillSingles, ValueHeuristic};
use ninefold_backtracking::{Ascending, CellOrder, Descending, FirstCell, Inference, ValueOrder};
use ninefold_forward_checking::donato;
use ninefold_heuristics as heuristics;

use super::assemble::unknown;

pub(super) type MakeCellOrder<I> = fn() -> Box<dyn CellOrder<I>>;
pub(super) type MakeValueOrder<I> = fn() -> Box<dyn ValueOrder<I>>;

/// One reading of the words, for a search with the inference `I`.
pub(super) trait Orders<I> {
    fn cell(&self, word: &str) -> MakeCellOrder<I>;
    fn value(&self, word: &str) -> MakeValueOrder<I>;
}

pub(super) struct Textbook;

impl<I: Inference> Orders<I> for Textbook {
    fn cell(&self, word: &str) -> MakeCellOrder<I> {
        match word {
            "first" => || Box::new(FirstCell),
            "random" => || Box::new(heuristics::RandomCell::default()),
            "mrv" => || Box::new(heuristics::Mrv),
            "degree" => || Box::new(heuristics::Degree),
            "mrv-degree" => || Box::new(heuristics::MrvDegree),
            "mrv-random" => || Box::new(heuristics::MrvRandom::default()),
            "most-values" => || Box::new(heuristics::MostValues),
            "most-fixed" => || Box::new(heuristics::MostFixed),
            "least-fixed" => || Box::new(heuristics::LeastFixed),
            word => unknown(word),
        }
    }

    fn value(&self, word: &str) -> MakeValueOrder<I> {
        match word {
            "ascending" => || Box::new(Ascending),
            "descending" => || Box::new(Descending),
            "random" => || Box::new(heuristics::RandomValue::default()),
            "lcv" => || Box::new(heuristics::Lcv),
            "mcv" => || Box::new(heuristics::Mcv),
            "least-used" => || Box::new(heuristics::LeastUsed),
            word => unknown(word),
        }
    }
}

pub(super) struct Meerson;

impl<I: Inference> Orders<I> for Meerson {
    fn cell(&self, word: &str) -> MakeCellOrder<I> {
        match word {
            "mrv-degree" => || Box::new(heuristics::meerson::MrvDegree),
            word => Textbook.cell(word),
        }
    }

    fn value(&self, word: &str) -> MakeValueOrder<I> {
        match word {
            "lcv" => || Box::new(heuristics::meerson::Lcv),
            word => Textbook.value(word),
        }
    }
}

pub(super) struct Pulles;

impl Orders<FillSingles> for Pulles {
    fn cell(&self, word: &str) -> MakeCellOrder<FillSingles> {
        match word {
            "least-fixed" => || Box::new(FieldHeuristic::LeastFixed),
            "most-fixed" => || Box::new(FieldHeuristic::MostFixed),
            "mrv" => || Box::new(FieldHeuristic::Mrv),
            "most-values" => || Box::new(FieldHeuristic::MostValues),
            word => Textbook.cell(word),
        }
    }

    fn value(&self, word: &str) -> MakeValueOrder<FillSingles> {
        match word {
            "lcv" => || Box::new(ValueHeuristic::Lcv),
            "mcv" => || Box::new(ValueHeuristic::Mcv),
            word => Textbook.value(word),
        }
    }
}

pub(super) struct Donato;

impl Orders<donato::Forward> for Donato {
    fn cell(&self, word: &str) -> MakeCellOrder<donato::Forward> {
        match word {
            // The program's degree is the same for every cell, so it decides nothing.
            "degree" => Textbook.cell("first"),
            "mrv-degree" => Textbook.cell("mrv"),
            "mrv-random" => || Box::new(donato::SinglesFirst(heuristics::MrvRandom::default())),
            word => Textbook.cell(word),
        }
    }

    fn value(&self, word: &str) -> MakeValueOrder<donato::Forward> {
        match word {
            "lcv" => || Box::new(donato::Lcv),
            "least-used" => || Box::new(donato::LeastUsed),
            word => Textbook.value(word),
        }
    }
}
