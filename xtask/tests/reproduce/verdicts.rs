//! What the verdicts rest on, and what is refused.

use std::fs;

use tempfile::TempDir;

use crate::{Reproduction, stderr, xtask};

fn refusal(args: &[&str]) -> String {
    let folder = TempDir::new().unwrap();
    let mut command = xtask(folder.path());
    stderr(command.arg("reproduce").args(args).assert().code(2).get_output())
}

#[test]
fn an_unknown_study_lists_the_five() {
    let error = refusal(&["norvig"]);
    assert!(error.contains("meerson, pulles, benini, donato, guney"), "{error}");
}

#[test]
fn without_the_authors_files_nothing_is_checkable_and_the_remedy_is_named() {
    let reproduction = Reproduction::without_data(&["guney", "benini", "benini"]);
    let studies: Vec<&str> = reproduction.findings.iter().map(|f| f.study.as_str()).collect();
    assert_eq!(studies, [["benini"; 5].as_slice(), &["guney"; 4]].concat());
    for finding in &reproduction.findings {
        assert_eq!(finding.verdict, "not checkable");
        assert!(finding.evidence.contains("`cargo xtask data fetch`"), "{finding:?}");
    }
    assert!(reproduction.file("tables/benini-table-1.md").contains("sudoku1 (stand-in)"));
    assert!(reproduction.file("charts/guney-figure-9a.svg").contains("(stand-in)"));
}

#[test]
fn a_file_with_the_wrong_hash_is_not_used() {
    let data = TempDir::new().unwrap();
    fs::create_dir(data.path().join("benini")).unwrap();
    fs::copy(
        ninefold_testing::workspace("bench-data/printed.txt"),
        data.path().join("benini/sudoku1.txt"),
    )
    .unwrap();
    let reproduction = Reproduction::of(&["benini"], data.path());
    assert_eq!(reproduction.findings, Reproduction::without_data(&["benini"]).findings);
    for text in [stderr(&reproduction.output), reproduction.file("report.html")] {
        assert!(text.contains("sudoku1.txt is not the pinned file"), "{text}");
    }
}

#[test]
fn pulles_runs_on_a_given_file() {
    let file = ninefold_testing::workspace("bench-data/easy.txt");
    let reproduction =
        Reproduction::without_data(&["pulles", "--pulles-puzzles", file.to_str().unwrap()]);
    let table = &reproduction.findings[0];
    assert!(table.evidence.starts_with("On 20 puzzles of easy.txt"), "{table:?}");
    assert_eq!(table.verdict, "differs", "no search is needed, so none times out");
    assert_eq!(reproduction.file("tables/pulles-table-1.csv").lines().count(), 1 + 5 * 3 * 3);
}

#[test]
fn a_bad_file_for_pulles_is_refused_before_anything_runs() {
    let folder = TempDir::new().unwrap();
    let file = folder.path().join("mine.txt");
    let refuse = || refusal(&["--pulles-puzzles", file.to_str().unwrap()]);
    assert!(refuse().contains("mine.txt: no such file"));
    for (content, cause) in [
        (format!("11{}", ".".repeat(79)), "mine.txt:1: 1 appears twice"),
        ("12.43.1221.34.21".into(), "9×9"),
    ] {
        fs::write(&file, content).unwrap();
        let error = refuse();
        assert!(error.contains(cause) && !error.contains("Rerunning"), "{error}");
    }
}

#[test]
#[ignore = "needs NINEFOLD_DATA"]
fn with_data_the_verdicts_on_counts_are_the_same_on_every_run() {
    let [first, second] =
        [(); 2].map(|()| Reproduction::of(&["benini"], &ninefold_testing::data("")));
    assert_eq!(first.findings, second.findings);
    assert!(first.findings.iter().all(|finding| finding.verdict != "not checkable"));
}
