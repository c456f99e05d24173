//! Taking turns with peers, which here are shell scripts.

use std::fs;

use assert_cmd::Command;
use ninefold_testing::PRINTED;
use tempfile::TempDir;

use crate::{assert_refused, bench, report, write};

fn bench_against(folder: &TempDir, script: &str) -> Command {
    write(folder, "peer.sh", script);
    let mut command = bench();
    command.current_dir(folder).arg(write(folder, "one.txt", &PRINTED.replace('.', "0")));
    command.arg("--peer=mock=sh peer.sh");
    command
}

#[test]
fn a_peer_gets_the_puzzles_and_the_limit_and_its_time_gives_a_ratio() {
    let folder = TempDir::new().unwrap();
    let script = "cat \"$1\" > seen; echo \"$2\" >> seen; echo starting; echo 90000000";
    let (_, rows) = report(bench_against(&folder, script).arg("--limit=2"));
    assert_eq!(fs::read_to_string(folder.path().join("seen")).unwrap(), format!("{PRINTED}\n2\n"));
    let [ours, peer, ratio] = [2, 3, 4].map(|column| rows[0][column].parse::<f64>().unwrap());
    assert_eq!(peer, 9e7);
    assert!((ratio * ours / peer - 1.0).abs() < 0.01, "{rows:?}");
}

#[test]
fn a_peer_that_fails_or_prints_no_time_is_named() {
    let folder = TempDir::new().unwrap();
    for (script, cause) in [
        ("echo 1; exit 3", "on one: peer mock: it ended with exit status: 3"),
        ("echo done", "its last line is \"done\""),
        ("echo 0", "its last line is \"0\""),
    ] {
        assert_refused(&mut bench_against(&folder, script), cause);
    }
    assert_refused(bench().arg("--peer=gone=./no-such-peer"), "peer gone: cannot run");
    assert_refused(bench().arg("--peer=tdoku"), "write NAME=COMMAND");
}

#[test]
fn the_rows_before_a_peer_fails_are_printed() {
    let folder = TempDir::new().unwrap();
    let mut command = bench_against(&folder, "mkdir ran && echo 7");
    let output = command.arg("--permute=4,5").assert().code(2).get_output().clone();
    let [table, message] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    assert!(table.lines().last().unwrap().starts_with("| one, seed 4 |"), "{table}");
    assert!(message.contains("on one, seed 5: peer mock: it ended with"), "{message}");
}

#[test]
fn a_peer_that_hangs_is_ended() {
    let folder = TempDir::new().unwrap();
    let mut command = bench_against(&folder, "exec sleep 600");
    assert_refused(command.arg("--peer-timeout=1"), "it took more than 1 s");
}
