//! The table that `compare` prints.

use ninefold_lab::experiment::RunStatus::{Limit, Solved};
use ninefold_lab::experiment::Timing;
use ninefold_lab::summary::Summary;
use ninefold_report::comparison::Report;
use ninefold_report::table::Terminal;
use textwrap::core::display_width;

use crate::experiments::{
    all_solved, awkward, five_strategies, manifest, many_sets, summarise, sweep,
};

fn shown(summary: &Summary) -> String {
    Report::new(summary).to_terminal(Terminal::default())
}

#[test]
fn five_strategies_on_four_sets_take_one_line_each() {
    insta::assert_snapshot!(shown(&five_strategies()));
}

#[test]
fn a_sweep_over_two_keys_is_also_a_grid() {
    insta::assert_snapshot!(shown(&sweep()));
}

#[test]
fn other_specs_make_no_grid() {
    let one_key = ["a:x=1,y=1", "a:x=2,y=1"];
    let holes = ["a:x=1,y=1", "a:x=2,y=2"];
    for names in [one_key, holes] {
        assert!(!shown(&all_solved(manifest(&names, &[("set", 6)]))).contains("x by y"));
    }
}

#[test]
fn many_sets_get_a_line_each_and_one_table_for_all() {
    insta::assert_snapshot!(shown(&many_sets(9)));
    assert!(shown(&many_sets(70)).lines().count() < 70);
}

#[test]
fn no_line_is_wider_than_the_terminal_or_steers_it() {
    for summary in [five_strategies(), sweep(), many_sets(9), awkward()] {
        for width in [20, 33, 50, 64, 80, 120] {
            let text = Report::new(&summary).to_terminal(Terminal::default().with_width(width));
            assert!(text.lines().all(|line| display_width(line) <= width), "{width}:\n{text}");
            assert!(!text.contains(['\x1b', '\0']));
        }
    }
}

#[test]
fn a_baseline_that_solves_few_is_pointed_out() {
    let summary = summarise(manifest(&["a", "b", "c"], &[("set", 10)]), |_, strategy, puzzle| {
        (if strategy == 0 && puzzle > 1 { Limit } else { Solved }, 0)
    });
    assert!(shown(&summary).contains("try another --baseline"));
}

#[test]
fn batch_and_process_times_are_explained() {
    let mut manifest = manifest(&["fast", "qqwing"], &[("set", 6)]);
    manifest.strategies[0].timing = Timing::Batch;
    manifest.strategies[1].timing = Timing::Process;
    let summary = all_solved(manifest);
    let report = Report::new(&summary);
    for text in [shown(&summary), report.to_markdown(), report.to_latex(), report.to_html()] {
        assert!(text.contains("The time of fast is a batch's time divided by its puzzles"));
        assert!(text.contains("The time of qqwing is that of a whole process, start-up included"));
    }
}
