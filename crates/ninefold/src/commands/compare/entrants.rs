//! The flags that say what is compared.

use anyhow::{Context, ensure};
use ninefold_lab::experiment::Experiment;
use ninefold_lab::strategy::Strategy;

use super::sets::distinct;

#[derive(clap::Args)]
pub(super) struct EntrantFlags {
    /// A strategy to compare; `|` in a value sweeps [default: the five classic ones]
    #[arg(long = "strategy", value_name = "SPEC", value_parser = Strategy::sweep)]
    sweeps: Vec<std::vec::Vec<Strategy>>,
    /// A shell command to compare too, which reads a puzzle on standard input and prints a grid
    #[arg(long = "external", value_name = "NAME=COMMAND", value_parser = parse_external)]
    externals: Vec<(String, String)>,
    /// The strategy or external NAME that the others are measured against [default: the first]
    #[arg(long, value_name = "SPEC")]
    baseline: Option<String>,
}

impl EntrantFlags {
    pub(super) fn enter(&self, mut experiment: Experiment) -> anyhow::Result<Experiment> {
        let mut strategies = self.sweeps.concat();
        if strategies.is_empty() {
            strategies = Strategy::classic();
        }
        if let Some(baseline) = &self.baseline {
            experiment = experiment.with_baseline(self.name_of(baseline, &mut strategies)?);
        }
        for (name, strategy) in
            distinct(strategies.iter().map(Strategy::to_string)).zip(&strategies)
        {
            experiment = experiment.with_solver(name, strategy.solver()?);
        }
        let add = |experiment: Experiment, (name, command): &(String, String)| {
            experiment.with_external(name, command)
        };
        Ok(self.externals.iter().fold(experiment, add))
    }

    /// The name that the baseline goes by. If it is not yet compared, it is put first.
    fn name_of(&self, baseline: &str, strategies: &mut Vec<Strategy>) -> anyhow::Result<String> {
        let is_strategy = strategies.iter().any(|strategy| strategy.to_string() == baseline);
        if is_strategy || self.externals.iter().any(|(name, _)| name == baseline) {
            return Ok(baseline.to_owned());
        }
        let wanted: Strategy = baseline.parse().context("--baseline")?;
        let position = strategies.iter().position(|strategy| *strategy == wanted);
        if position.is_none() {
            strategies.insert(0, wanted);
        }
        Ok(strategies[position.unwrap_or(0)].to_string())
    }
}

fn parse_external(text: &str) -> anyhow::Result<(String, String)> {
    let (name, command) = text.split_once('=').unwrap_or_default();
    ensure!(
        !name.trim().is_empty() && !command.trim().is_empty(),
        "expected NAME=COMMAND, such as 'qqwing=qqwing --solve'"
    );
    Ok((name.trim().to_owned(), command.to_owned()))
}
