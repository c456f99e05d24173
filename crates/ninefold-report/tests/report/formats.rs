//! The files of a report.

use std::collections::HashMap;
use std::fs;
use std::path::Path;

use ninefold_lab::summary::{Measure, Tally};
use ninefold_report::comparison::Report;
use serde_json::Value;

use crate::experiments::{AWKWARD_NAMES, awkward, five_strategies, manifest, many_sets};

fn files(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    let mut names: Vec<_> =
        entries.map(|e| e.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}

#[test]
fn csv_and_json_hold_the_summarys_figures_in_full() {
    let summary = five_strategies();
    let (csv, json) = (Report::new(&summary).to_csv(), Report::new(&summary).to_json());
    let rows = csv::Reader::from_reader(csv.as_bytes()).into_deserialize();
    let rows: Vec<HashMap<String, String>> = rows.map(Result::unwrap).collect();
    let json: Value = serde_json::from_str(&json).unwrap();
    let (row, object) = (&rows[16], &json["sets"][3]["strategies"][1]);
    let strategy = &summary.sets[3].strategies[1];
    let p90 = strategy.effort.of(Measure::Seconds).unwrap().p90;
    let low = strategy.ratio(Measure::Actions).unwrap().interval.unwrap().low;

    assert_eq!((rows.len(), &*row["set"], &*row["strategy"]), (20, "hard", "forward-checking"));
    assert_eq!([row["seconds_p90"].parse(), row["actions_ratio_low"].parse()], [Ok(p90), Ok(low)]);
    assert_eq!(
        [&rows[15]["limit"], &row["effort_puzzles"], &row["solved_by_all"]],
        ["2", "98", "0"]
    );
    assert_eq!(object["effort"]["seconds"]["p90"], p90);
    assert_eq!(object["actions_ratio"]["interval"]["low"], low);
    assert_eq!(json["format_version"], 1);
}

#[test]
fn names_are_exact_in_json_and_inert_elsewhere() {
    let summary = awkward();
    let report = Report::new(&summary);
    let json: Value = serde_json::from_str(&report.to_json()).unwrap();
    for (index, name) in AWKWARD_NAMES.iter().enumerate() {
        assert_eq!(json["overall"]["strategies"][index]["name"], *name);
    }
    assert!(!report.to_markdown().contains(['<', '\x1b']));
    assert!(!report.to_markdown().contains("[a](b)"));
    assert!(!report.to_latex().contains("\\input"));
    assert!(!report.to_html().contains("<img"));
    assert!(report.to_csv().contains("\n'=1+1,'=1+1,"));
}

#[test]
fn a_folder_gets_every_format_and_chart() {
    let folder = tempfile::tempdir().unwrap();
    let page = Report::new(&five_strategies()).save(&folder.path().join("new")).unwrap();
    let folder = page.parent().unwrap();
    let expected = "charts report.html summary.csv summary.json summary.md summary.tex";
    assert_eq!(files(folder).join(" "), expected);
    let charts = files(&folder.join("charts"));
    assert_eq!(charts.len(), fs::read_to_string(&page).unwrap().matches("<svg").count());
    assert!(charts.contains(&"scatter-2-forward-checking.svg".into()), "{charts:?}");
}

#[test]
fn a_name_cannot_steer_where_a_chart_is_saved() {
    let folder = tempfile::tempdir().unwrap();
    Report::new(&awkward()).save(folder.path()).unwrap();
    assert!(files(&folder.path().join("charts")).contains(&"scatter-6-escape.svg".into()));
}

#[test]
fn a_file_that_cannot_be_written_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let obstacle = folder.path().join("summary.csv");
    fs::create_dir(&obstacle).unwrap();
    assert_eq!(Report::new(&many_sets(1)).save(folder.path()).unwrap_err().path, obstacle);
}

#[test]
fn an_experiment_with_no_runs_yet_has_a_report() {
    let folder = tempfile::tempdir().unwrap();
    let summary = Tally::new(manifest(&["a", "b"], &[("one", 5), ("two", 5)])).finish();
    let page = Report::new(&summary).save(folder.path()).unwrap();
    assert!(fs::read_to_string(page).unwrap().contains("There are no runs to compare."));
}
