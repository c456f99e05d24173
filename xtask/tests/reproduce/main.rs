//! `cargo xtask reproduce` and `cargo xtask data fetch`, run as a user would.

mod fetch;
mod mirror;
mod outputs;
mod verdicts;

use std::fs;
use std::path::Path;
use std::process::Output;

use assert_cmd::Command;
use serde::Deserialize;
use tempfile::TempDir;

/// The task runner with this data folder, and no proxy.
fn xtask(data: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_xtask"));
    command.env("NINEFOLD_DATA", data);
    for name in ["http_proxy", "https_proxy", "all_proxy"] {
        command.env_remove(name).env_remove(name.to_uppercase());
    }
    command
}

fn stderr(output: &Output) -> String {
    String::from_utf8_lossy(&output.stderr).into_owned()
}

#[derive(Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
struct Finding {
    study: String,
    claim: String,
    verdict: String,
    evidence: String,
}

/// A successful `reproduce --quick`.
struct Reproduction {
    out: TempDir,
    output: Output,
    findings: Vec<Finding>,
}

impl Reproduction {
    fn of(args: &[&str], data: &Path) -> Self {
        let out = TempDir::new().unwrap();
        let mut command = xtask(data);
        command.args(["reproduce", "--quick", "--out"]).arg(out.path()).args(args);
        let output = command.assert().success().get_output().clone();
        let verdicts = fs::read(out.path().join("verdicts.json")).unwrap();
        Self { out, output, findings: serde_json::from_slice(&verdicts).unwrap() }
    }

    fn without_data(args: &[&str]) -> Self {
        Self::of(args, TempDir::new().unwrap().path())
    }

    fn file(&self, name: &str) -> String {
        fs::read_to_string(self.out.path().join(name)).unwrap()
    }
}
