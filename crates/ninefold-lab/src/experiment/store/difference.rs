//! Whether two manifests describe one experiment.
//!
//! They do if they must give the same records. So the threads, the baseline, the command line and
//! the machine may differ.

use std::fmt::Display;
use std::path::Path;

use crate::experiment::warning::list;
use crate::experiment::{ExperimentError, Manifest};

/// Requires that a folder holds some of the experiment that is about to be written to it.
pub(super) fn require_same(
    folder: &Path,
    found: &Manifest,
    wanted: &Manifest,
) -> Result<(), ExperimentError> {
    Differences::between(found, wanted, "now".to_owned()).refuse(folder)
}

/// Requires that a folder holds the very shard that is about to be written to it.
pub(super) fn require_same_shard(
    folder: &Path,
    found: &Manifest,
    wanted: &Manifest,
) -> Result<(), ExperimentError> {
    let mut differences = Differences::between(found, wanted, "now".to_owned());
    differences.compare("the shard", found.options.shard, wanted.options.shard);
    differences.refuse(folder)
}

/// Requires that a folder holds some shard of the experiment that the first folder holds.
pub(in crate::experiment) fn require_sibling(
    folder: &Path,
    found: &Manifest,
    first_folder: &Path,
    first: &Manifest,
) -> Result<(), ExperimentError> {
    let mut differences =
        Differences::between(found, first, format!("in {}", first_folder.display()));
    let [there, here] = [found, first].map(|manifest| manifest.options.shard.count());
    differences.compare("the number of shards", there, here);
    differences.refuse(folder)
}

struct Differences {
    /// Where or when the second manifest holds.
    elsewhere: String,
    found: Vec<String>,
}

impl Differences {
    fn between(a: &Manifest, b: &Manifest, elsewhere: String) -> Self {
        let mut differences = Self { elsewhere, found: Vec::new() };
        differences.compare("the program version", &a.program_version, &b.program_version);
        differences.compare_options(a, b);
        differences.compare_sets(a, b);
        differences.compare_strategies(a, b);
        differences
    }

    fn compare_options(&mut self, a: &Manifest, b: &Manifest) {
        fn limit(limit: Option<impl Display>) -> String {
            limit.map_or_else(|| "none".to_owned(), |limit| limit.to_string())
        }
        let (a, b) = (&a.options, &b.options);
        let timing = |careful| if careful { "careful" } else { "quick" };
        self.compare("the seed", a.seed, b.seed);
        self.compare("the number of runs", a.runs, b.runs);
        self.compare("the timeout", limit(a.timeout), limit(b.timeout));
        self.compare("max-actions", limit(a.max_actions), limit(b.max_actions));
        self.compare("max-nodes", limit(a.max_nodes), limit(b.max_nodes));
        self.compare("the timing", timing(a.careful_timing), timing(b.careful_timing));
    }

    fn compare_sets(&mut self, a: &Manifest, b: &Manifest) {
        let [there, here] = [a, b].map(|side| side.sets.iter().map(|set| &set.name).collect());
        if self.compare_names("input sets", there, here) {
            for (a, b) in a.sets.iter().zip(&b.sets).filter(|(a, b)| a != b) {
                if self.compare(
                    &format!("the number of puzzles in {:?}", a.name),
                    a.puzzles,
                    b.puzzles,
                ) {
                    self.found.push(format!("the input {:?} has other puzzles", a.name));
                }
            }
        }
    }

    fn compare_strategies(&mut self, a: &Manifest, b: &Manifest) {
        let [there, here] = [a, b].map(|side| side.strategies.iter().map(|s| &s.name).collect());
        if self.compare_names("strategies", there, here) {
            for (a, b) in a.strategies.iter().zip(&b.strategies).filter(|(a, b)| a != b) {
                let [there, here] = [a, b].map(|side| match &side.command {
                    Some(command) => format!("the command {command:?}"),
                    None => format!("a solver timed by the {:?}", side.timing).to_lowercase(),
                });
                self.compare(&format!("the strategy {:?}", a.name), there, here);
            }
        }
    }

    /// Notes a difference between two lists, and tells whether they are the same.
    fn compare_names(&mut self, plural: &str, there: Vec<&String>, here: Vec<&String>) -> bool {
        if there == here {
            return true;
        }
        let only_in = |these: &[&String], those: &[&String]| {
            list(these.iter().filter(|name| !those.contains(name)).map(|name| format!("{name:?}")))
        };
        let sides = [(only_in(&there, &here), "there"), (only_in(&here, &there), &self.elsewhere)];
        let extras = sides.iter().filter(|(names, _)| !names.is_empty());
        let extras: Vec<_> = extras.map(|(names, side)| format!("{names} only {side}")).collect();
        self.found.push(if extras.is_empty() {
            format!("the {plural} are in another order")
        } else {
            format!("the {plural} include {}", extras.join(", and "))
        });
        false
    }

    /// Notes a difference between two values, and tells whether they are the same.
    fn compare<T: PartialEq + Display>(&mut self, what: &str, there: T, here: T) -> bool {
        if there != here {
            self.found.push(format!("{what} is {there} there, but {here} {}", self.elsewhere));
        }
        there == here
    }

    fn refuse(self, folder: &Path) -> Result<(), ExperimentError> {
        if self.found.is_empty() {
            return Ok(());
        }
        Err(ExperimentError::Different { folder: folder.to_owned(), differences: self.found })
    }
}
