//! Who won, in words that claim no more than the figures show.

use ninefold_lab::experiment::RunStatus;
use ninefold_lab::summary::{Contest, SetSummary, StrategySummary, Summary};

use super::notes;
use super::phrases::{self, count, counted, listed};
use crate::Quantity;

/// A longer list of names is given as their number.
const MOST_NAMED: usize = 3;

pub(super) fn verdict(summary: &Summary) -> String {
    let overall = &summary.overall;
    if overall.puzzles == 0 {
        return "There are no runs to compare.".into();
    }
    let sentences = [
        notes::missing_runs(summary),
        wrong_answers(overall),
        Some(winner(overall)),
        exceptions(summary),
        overall.fewest_actions.as_ref().and_then(fewest_actions),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn wrong_answers(set: &SetSummary) -> Option<String> {
    let wrong = set.strategies.iter().filter(|strategy| strategy.count(RunStatus::Wrong) > 0);
    let names: Vec<&str> = wrong.map(|strategy| strategy.name.as_str()).collect();
    let listed = listed(&names, MOST_NAMED, "strategies");
    (!names.is_empty()).then(|| format!("{listed} answered wrongly, and cannot win."))
}

fn winner(set: &SetSummary) -> String {
    let Some(leader) = set.most_solved.first().and_then(|name| set.strategy(name)) else {
        let is_any_solved = set.strategies.iter().any(|strategy| strategy.effort.puzzles > 0);
        let why = if is_any_solved { "there is no one to rank" } else { "no puzzle was solved" };
        return format!("No winner: {why}.");
    };
    let (leaders, solved) = (leaders(set), solved(set, leader));
    let Some(Contest { first, second, ratio, .. }) = &set.least_time else {
        return format!("{leaders} {solved}.");
    };
    let factor = Quantity::Ratio.format(ratio.estimate);
    let lead = format!("was the fastest, {factor} as fast as {second}");
    let puzzles = counted(ratio.pairs, "puzzle");
    let Some(interval) = ratio.interval else {
        return format!(
            "{leaders} {solved}. {first} {lead}, but a winner cannot be named from {puzzles}."
        );
    };
    let mut evidence = format!("95% interval {}", phrases::range(Quantity::Ratio, interval));
    if ratio.pairs < set.puzzles {
        evidence += &format!(", on {puzzles}");
    }
    if !ratio.is_clear() {
        format!(
            "{leaders} {solved}. There is no clear difference in time between the fastest two, \
             {first} and {second} ({factor}, {evidence})."
        )
    } else if set.most_solved.contains(first) {
        format!("{first} won: it {solved} and {lead} ({evidence}).")
    } else {
        format!("No outright winner: {leaders} {solved}, but {first} {lead} ({evidence}).")
    }
}

/// Those that solved the most, as the subject of a sentence.
fn leaders(set: &SetSummary) -> String {
    let names: Vec<&str> = set.most_solved.iter().map(String::as_str).collect();
    match listed(&names, MOST_NAMED, "strategies") {
        leaders if names.len() > 1 => leaders + " each",
        leader => leader,
    }
}

/// `solved all 100 puzzles`, `solved the most (97 of 100 runs)`.
fn solved(set: &SetSummary, leader: &StrategySummary) -> String {
    let noun = if leader.runs > set.puzzles as u64 { "run" } else { "puzzle" };
    let (solved, all) = (leader.count(RunStatus::Solved), counted(leader.runs, noun));
    let is_outdone = |other: &StrategySummary| other.solved_share > leader.solved_share;
    match set.puzzles {
        1 if solved == leader.runs => "solved the puzzle".into(),
        puzzles if solved == leader.runs && solved >= puzzles as u64 => {
            format!("solved all {}", counted(puzzles, "puzzle"))
        }
        _ if set.strategies.len() == 1 || set.strategies.iter().any(is_outdone) => {
            format!("solved {} of {all}", count(solved))
        }
        _ => format!("solved the most ({} of {all})", count(solved)),
    }
}

/// The sets on which another was clearly the fastest.
fn exceptions(summary: &Summary) -> Option<String> {
    let fastest = &summary.overall.least_time.as_ref()?.first;
    let exceptions = summary.sets.iter().filter_map(|set| {
        let contest = set.least_time.as_ref()?;
        let is_exception = contest.ratio.is_clear() && contest.first != *fastest;
        is_exception.then_some((contest.first.as_str(), set.name.as_str()))
    });
    let (names, sets): (Vec<&str>, Vec<&str>) = exceptions.unzip();
    let first = names.first()?;
    let who = if names.iter().all(|name| name == first) {
        format!("{first} was")
    } else {
        "others were".into()
    };
    Some(format!("On {}, {who} the fastest.", listed(&sets, MOST_NAMED, "sets")))
}

fn fewest_actions(contest: &Contest) -> Option<String> {
    contest.ratio.is_clear().then(|| format!("{} took the fewest actions.", contest.first))
}
