//! What the page says about the puzzle, and about how the strategies fared.

use ninefold_board::{Grid, Status};

use super::{Lane, Recorder};
use crate::Quantity;

/// What a class needs to know before the race.
pub(super) fn introduction(puzzle: &Grid) -> String {
    let empty = puzzle.numbers().iter().filter(|&&number| number == 0).count();
    format!(
        "{} to fill. An action is one insert or one delete, so each value that is taken back \
         wastes two.",
        counted(empty as u64, "cell")
    )
}

/// Sets the least work that solved the puzzle against the most.
pub(super) fn verdict(lanes: &[Lane]) -> String {
    let actions = |lane: &&Lane| lane.recorder.seen();
    let solved = || lanes.iter().filter(|lane| lane.outcome.status == Status::Solved);
    let (Some(least), Some(most)) =
        (solved().min_by_key(actions), solved().rev().max_by_key(actions))
    else {
        return no_solution(lanes);
    };
    let taken_back = |lane: &Lane| counted(lane.outcome.counts.deletes.unwrap_or(0), "value");
    let effort = format!(
        "solved it in {}, taking back {}.",
        counted(actions(&least), "action"),
        taken_back(least)
    );
    match (actions(&least) == actions(&most), solved().count()) {
        (true, 1) => format!("{} {effort}", least.name),
        (true, count) => format!("{count} strategies each {effort}"),
        (false, _) => format!(
            "{} {effort} {} took back {}, and needed {} as many actions.",
            least.name,
            most.name,
            taken_back(most),
            Quantity::Ratio.format(actions(&most) as f64 / actions(&least) as f64)
        ),
    }
}

fn no_solution(lanes: &[Lane]) -> String {
    let proofs = lanes.iter().filter(|lane| lane.outcome.status == Status::Unsolvable);
    match proofs.min_by_key(|lane| lane.recorder.seen()) {
        Some(lane) => format!(
            "{} proved in {} that the puzzle has no solution.",
            lane.name,
            counted(lane.recorder.seen(), "action")
        ),
        None => "No strategy found a solution, and none proved that there is none.".into(),
    }
}

/// Where the recording stops, if some solve went on.
pub(super) fn cut(lanes: &[Lane]) -> Option<String> {
    lanes.iter().any(|lane| lane.recorder.seen() > Recorder::CAP).then(|| {
        format!(
            "The recording stops at {}; from there the clock skips to the true totals and results.",
            counted(Recorder::CAP, "action")
        )
    })
}

/// How a solve ended, in a sign and a word or two.
pub(super) fn status(lane: &Lane) -> &'static str {
    match lane.outcome.status {
        Status::Solved => "✓ Solved",
        Status::Unsolvable => "∅ Unsolvable",
        Status::Limit => "■ Limit",
        _ => "✕ Stalled",
    }
}

/// What the status means, and the counts that are known only at the end.
pub(super) fn ending(Lane { outcome, recorder, .. }: &Lane) -> String {
    let wiped_out = recorder.domains.iter().flatten().any(|domain| domain.is_empty());
    let meaning = match outcome.status {
        Status::Solved => "No rule is broken.",
        Status::Unsolvable if wiped_out => "AC-3 left a cell with no value.",
        Status::Unsolvable => "Every choice led to a dead end.",
        Status::Limit => "It was stopped unfinished.",
        _ => "It gave up, which proves nothing.",
    };
    let counts = [(outcome.counts.nodes, "node"), (outcome.counts.revisions, "revision")];
    let counts: Vec<_> =
        counts.into_iter().filter_map(|(count, noun)| Some(counted(count?, noun))).collect();
    format!("{meaning}\n{}", counts.join(", "))
}

fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", Quantity::Count.format(count as f64), if count == 1 { "" } else { "s" })
}
