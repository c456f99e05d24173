//! The folder that holds an experiment's results.

mod difference;
mod folder;
mod manifest_file;
mod runs_file;

pub(super) use difference::require_sibling;
pub(super) use folder::Folder;
pub(super) use manifest_file::read_manifest;
pub(super) use runs_file::{Reader, Writer};

const MANIFEST: &str = "experiment.json";
const RUNS: &str = "runs.jsonl";
const LOCK: &str = ".lock";
