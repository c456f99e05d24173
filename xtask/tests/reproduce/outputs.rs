//! The summary, the page and the files.

use std::fs;
use std::sync::LazyLock;

use tempfile::{NamedTempFile, TempDir};

use crate::{Reproduction, stderr, xtask};

/// The text of the page, and of every LaTeX table, for all five studies on stand-ins.
static ALL_FIVE: LazyLock<(String, Vec<String>)> = LazyLock::new(|| {
    let reproduction = Reproduction::without_data(&[]);
    let tables = fs::read_dir(reproduction.out.path().join("tables")).unwrap();
    let paths = tables.map(|entry| entry.unwrap().path());
    let latex = paths.filter(|path| path.extension().is_some_and(|extension| extension == "tex"));
    (
        reproduction.file("report.html"),
        latex.map(|path| fs::read_to_string(path).unwrap()).collect(),
    )
});

#[test]
fn every_verdict_is_in_the_terminal_on_the_page_and_in_each_form_of_table() {
    let reproduction = Reproduction::without_data(&["guney"]);
    let summary = String::from_utf8(reproduction.output.stdout.clone()).unwrap();
    assert!(summary.trim_end().ends_with("report.html") && !summary.contains('\x1b'));
    let names = ["report.html", "tables/verdicts.md", "tables/verdicts.csv", "tables/verdicts.tex"];
    for text in names.map(|name| reproduction.file(name)).iter().chain([&summary]) {
        for finding in &reproduction.findings {
            let start: String = finding.claim.chars().take(14).collect();
            assert!(text.contains(&start), "{start} is not in {text}");
        }
    }
    assert_eq!(fs::read_dir(reproduction.out.path().join("charts")).unwrap().count(), 6);
}

#[test]
fn a_folder_that_cannot_be_made_is_refused_before_anything_runs() {
    let file = NamedTempFile::new().unwrap();
    let mut command = xtask(file.path());
    let error =
        stderr(command.args(["reproduce", "--out"]).arg(file.path()).assert().code(2).get_output());
    assert!(error.starts_with("error: cannot make"), "{error}");
}

#[test]
#[ignore = "needs chromium"]
fn the_page_opens_with_the_verdicts_and_passes_the_checks_of_every_page() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("page.html"), &ALL_FIVE.0).unwrap();
    for script in ["page.test.js", "reproduce.test.js"] {
        ninefold_testing::run_browser_test(script, folder.path());
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn every_latex_table_compiles_and_fits_the_page() {
    let folder = TempDir::new().unwrap();
    let log = ninefold_testing::compile_latex(&ALL_FIVE.1.join("\\clearpage\n"), folder.path());
    let overhangs = log.lines().filter_map(|line| line.strip_prefix("Overfull \\hbox ("));
    for overhang in overhangs {
        let points: f64 = overhang.split_once("pt").unwrap().0.parse().unwrap();
        assert!(points < 10.0, "a table reaches far into the margin: {overhang}");
    }
    assert!(!log.contains("Float too large"), "{log}");
}
