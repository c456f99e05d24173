//! `cargo xtask bench`, run as a user would.

#[cfg(unix)]
mod peers;
mod sets;

use std::fs;
use std::path::PathBuf;

use assert_cmd::Command;
use tempfile::TempDir;

fn bench() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_xtask"));
    command.env_remove("NINEFOLD_DATA").env_remove("NINEFOLD_SIMD").args(["bench", "--rounds=1"]);
    command
}

fn write(folder: &TempDir, name: &str, text: &str) -> PathBuf {
    let path = folder.path().join(name);
    fs::write(&path, text).unwrap();
    path
}

/// The heading of a run that succeeds, and the cells of each row of its table.
fn report(command: &mut Command) -> (String, Vec<Vec<String>>) {
    let text = String::from_utf8(command.assert().success().get_output().stdout.clone()).unwrap();
    let cells = |line: &str| {
        line.trim_matches('|').split('|').map(|cell| cell.trim().replace(',', "")).collect()
    };
    (text.lines().next().unwrap().into(), text.lines().skip(4).map(cells).collect())
}

fn assert_refused(command: &mut Command, cause: &str) {
    let output = command.assert().code(2).stdout("").get_output().clone();
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(message.contains(cause), "{message}");
}
