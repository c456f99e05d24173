//! From a strategy's words to a solver, across the strategy crates.
//!
//! The parser has checked each word against the table, and a test builds every word in it.

use std::str::FromStr;

use ninefold_ac3::{ArcConsistency, Model, QueueOrder, pulles};
use ninefold_annealing::{Annealing, Fill};
use ninefold_backtracking::{Ascending, FirstCell, Inference, InferenceOnly, NoInference, Search};
use ninefold_board::{Grid, Outcome, Settings, SolutionCounter, Solver};
use ninefold_fast::Fast;
use ninefold_forward_checking::{Forward, donato};
use ninefold_sat::Sat;

use super::auto::Auto;
use super::orders::{Donato, MakeCellOrder, MakeValueOrder, Meerson, Orders, Pulles, Textbook};
use super::preset::Family;
use super::{SolverError, Strategy};

impl Strategy {
    /// The solver that the spec names.
    ///
    /// # Errors
    /// If it uses `fast`, and `NINEFOLD_SIMD` names an instruction set that cannot be used.
    pub fn solver(&self) -> Result<Box<dyn Solver>, SolverError> {
        Ok(match self.preset().family {
            Family::TreeSearch => tree_search(self),
            Family::Annealing => annealing(self),
            Family::Fast => Box::new(Fast::from_env()?),
            Family::Sat => Box::new(Sat::default()),
            Family::Auto => Box::new(Auto(Fast::from_env()?)),
        })
    }

    /// The solution counter that the spec names.
    ///
    /// # Errors
    /// If the strategy is not `auto`, `fast` or `sat`, and as for [`solver`](Self::solver).
    pub fn counter(&self) -> Result<Box<dyn SolutionCounter>, SolverError> {
        match self.preset().family {
            Family::Fast => Ok(Box::new(Fast::from_env()?)),
            Family::Sat => Ok(Box::new(Sat::default())),
            Family::Auto => Ok(Box::new(Auto(Fast::from_env()?))),
            Family::TreeSearch | Family::Annealing => {
                Err(SolverError::CannotCount(self.to_string()))
            }
        }
    }
}

fn annealing(strategy: &Strategy) -> Box<dyn Solver> {
    let annealing = Annealing::default()
        .with_t0(number(strategy, "t0"))
        .with_cooling(number(strategy, "cooling"))
        .with_iterations(number(strategy, "iterations"))
        .with_escape(strategy.word("escape") == "on")
        .with_fill(match strategy.word("fill") {
            "column" => Fill::Column,
            "box" => Fill::Box,
            word => unknown(word),
        });
    match strategy.word("as") {
        "meerson" => Box::new(ninefold_annealing::meerson::Annealing(annealing)),
        _ => Box::new(annealing),
    }
}

fn tree_search(strategy: &Strategy) -> Box<dyn Solver> {
    match (strategy.name(), strategy.word("as")) {
        (_, "textbook") => with_textbook_inference(strategy, Textbook),
        ("heuristics", "meerson") => with_textbook_inference(strategy, Meerson),
        ("ac3", "meerson") => search(strategy, Textbook, ninefold_ac3::meerson::OnePass::default()),
        (_, "pulles") => search(strategy, Pulles, pulles::FillSingles::after(ac3(strategy))),
        (_, "donato") => search(strategy, Donato, donato::Forward::default()),
        (_, word) => unknown(word),
    }
}

fn with_textbook_inference<O>(strategy: &Strategy, orders: O) -> Box<dyn Solver>
where
    O: Orders<NoInference>
        + Orders<Forward>
        + Orders<ArcConsistency>
        + Orders<ninefold_ac3::Maintained>,
{
    match strategy.word("infer") {
        "none" => search(strategy, orders, NoInference),
        "forward" => search(strategy, orders, Forward),
        "ac3" => search(strategy, orders, ac3(strategy)),
        "mac" => search(strategy, orders, ac3(strategy).maintained()),
        word => unknown(word),
    }
}

fn ac3(strategy: &Strategy) -> ArcConsistency {
    let queue = match strategy.word("queue") {
        "row" => QueueOrder::Row,
        "mrv" => QueueOrder::Mrv,
        "degree" => QueueOrder::Degree,
        "assigned" => QueueOrder::Assigned,
        "random" => QueueOrder::Random,
        word => unknown(word),
    };
    let model = match strategy.word("model") {
        "cells" => Model::Cells,
        "both" => Model::Both,
        word => unknown(word),
    };
    ArcConsistency::default().with_queue(queue).with_model(model)
}

fn search<I>(strategy: &Strategy, orders: impl Orders<I>, inference: I) -> Box<dyn Solver>
where
    I: Inference + Clone + Send + Sync + 'static,
{
    match (strategy.word("search"), strategy.word("cell"), strategy.word("value")) {
        ("off", _, _) => Box::new(InferenceOnly::new(inference)),
        // These two orders do so little that calling them through a pointer would show in the time.
        (_, "first", "ascending") => Box::new(Search::new(FirstCell, Ascending, inference)),
        (_, cell, value) => {
            Box::new(Assembled { cell: orders.cell(cell), value: orders.value(value), inference })
        }
    }
}

/// A search whose orders are chosen at run time, and made afresh for each solve.
struct Assembled<I> {
    cell: MakeCellOrder<I>,
    value: MakeValueOrder<I>,
    inference: I,
}

impl<I: Inference + Clone + Send + Sync> Solver for Assembled<I> {
    fn solve_with(&self, puzzle: &Grid, settings: Settings<'_>) -> Outcome {
        Search::new((self.cell)(), (self.value)(), self.inference.clone())
            .solve_once(puzzle, settings)
    }
}

fn number<N: FromStr>(strategy: &Strategy, key: &str) -> N {
    strategy.word(key).parse().unwrap_or_else(|_| unknown(strategy.word(key)))
}

pub(super) fn unknown(word: &str) -> ! {
    unreachable!("the strategy table allows {word:?}, but nothing is built for it")
}
