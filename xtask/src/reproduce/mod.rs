//! `cargo xtask reproduce`: five reports run again, with a verdict on each table and claim.
//!
//! Each study has the same four parts: `published` holds the report's figures, `mod` measures ours,
//! `findings` judges the one by the other, and `exhibits` makes the tables and charts.

mod benini;
mod donato;
mod finding;
mod guney;
mod layout;
mod meerson;
mod output;
mod phrases;
mod pulles;
mod puzzles;
mod sample;
mod study;
mod timing;
mod trial;

use std::path::PathBuf;

use anyhow::Context;
use clap::ValueEnum;
use ninefold::exit::Exit;
use ninefold::terminal;

use self::output::{OutputFolder, Reproduction};
use self::puzzles::{Library, Puzzles};
use self::study::{Depth, Study};
use crate::fetch::DataFolder;

/// Rerun five published reports, with a verdict on each table and claim
///
/// The authors' puzzles are read from the folder that NINEFOLD_DATA names, or else from data/, where
/// `cargo xtask data fetch` puts them. Generated puzzles stand in for those that are not there.
#[derive(clap::Args)]
pub(crate) struct Args {
    /// The reports to rerun [default: all five]
    #[arg(value_name = "STUDY", ignore_case = true)]
    studies: Vec<Study>,
    /// Write the page, the tables and the verdicts here [default: target/reproduce]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Take smaller samples, for all five in seconds instead of minutes
    #[arg(long)]
    quick: bool,
    /// Run pulles on the first 200 puzzles of this file, in place of generated ones
    #[arg(long, value_name = "FILE")]
    pulles_puzzles: Option<PathBuf>,
}

impl Args {
    /// The command line, without the paths of this computer.
    fn command(&self) -> String {
        let studies: String = self.studies.iter().map(|study| format!(" {study}")).collect();
        let quick = if self.quick { " --quick" } else { "" };
        let file = if self.pulles_puzzles.is_some() { " --pulles-puzzles FILE" } else { "" };
        format!("cargo xtask reproduce{studies}{quick}{file}")
    }
}

pub(crate) fn run(args: Args) -> anyhow::Result<Exit> {
    let depth = if args.quick { Depth::Quick } else { Depth::Full };
    let given = args.pulles_puzzles.as_deref().map(|file| pulles::read(file, depth)).transpose()?;
    let out = OutputFolder::make(
        args.out.clone().unwrap_or_else(|| crate::checkout("target/reproduce")),
    )?;
    let mut library = Library::new(DataFolder::from_env());
    let is_wanted = |study: &&Study| args.studies.is_empty() || args.studies.contains(study);
    let mut reruns = Vec::new();
    for &study in Study::value_variants().iter().filter(is_wanted) {
        terminal::say(format_args!("Rerunning {study}"));
        let rerun = rerun(study, &mut library, given.as_ref(), depth);
        reruns.push((study, rerun.with_context(|| format!("cannot rerun {study}"))?));
    }
    let reproduction =
        Reproduction { reruns, command: args.command(), depth, warnings: library.warnings() };
    let page = out.save(&reproduction)?;
    reproduction.print(&page)?;
    Ok(Exit::Success)
}

fn rerun(
    study: Study,
    library: &mut Library,
    pulles_puzzles: Option<&Puzzles>,
    depth: Depth,
) -> anyhow::Result<study::Rerun> {
    match study {
        Study::Meerson => meerson::rerun(library, depth),
        Study::Pulles => pulles::rerun(pulles_puzzles, depth),
        Study::Benini => benini::rerun(library, depth),
        Study::Donato => donato::rerun(library, depth),
        Study::Guney => guney::rerun(library, depth),
    }
}
