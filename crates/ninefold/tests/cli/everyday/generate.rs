use super::{json_lines, ninefold};

#[test]
fn one_seed_gives_one_output_on_any_threads() {
    let puzzles =
        |flags| ninefold(&format!("generate --count 12 --difficulty hard {flags}"), "").out;
    assert_eq!(puzzles("--seed 5 --threads 1"), puzzles("--seed 5 --threads 3"));
    assert_ne!(puzzles("--seed 5"), puzzles("--seed 6"));
    assert_eq!(ninefold("count", &puzzles("--seed 5")).out, "1\n".repeat(12));
}

#[test]
fn every_format_reads_back() {
    for board in ["--size 9", "--size 12 --symmetric", "--box 2x3 --minimal"] {
        let written =
            |format| ninefold(&format!("generate --count 3 {board} --format {format}"), "").out;
        let cells = |format| {
            let records = json_lines(&ninefold("convert --format json", &written(format)).out);
            records.iter().map(|record| record["cells"].clone()).collect::<Vec<_>>()
        };
        assert_eq!(cells("json").iter().filter(|cells| cells.is_array()).count(), 3);
        for format in ["line", "grid", "csv"] {
            assert_eq!(cells(format), cells("json"), "{board}, {format}");
        }
    }
}

#[test]
fn what_cannot_be_made_is_refused_with_the_cause() {
    for (flags, hint) in [
        ("--size 7", "not prime"),
        ("--size 36", "25×25"),
        ("--size 9 --box 2x3", "--box for 6×6"),
        ("--difficulty evil", "easy, medium, hard"),
        ("--size 25 --minimal --timeout 0.01", "raise --timeout, or leave out --minimal"),
    ] {
        let ran = ninefold(&format!("generate {flags}"), "");
        assert!(ran.code == Some(2) && ran.err.contains(hint), "{flags}: {}", ran.err);
    }
}
