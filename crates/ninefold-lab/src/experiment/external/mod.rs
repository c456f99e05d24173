//! An outside program as a solver.

mod answer;
#[cfg_attr(not(unix), path = "tree.rs")]
mod group;
mod process;

use std::time::Duration;
use std::{io, thread};

use ninefold_board::{Budget, Counts, Grid, Outcome, Status};

use self::answer::Answer;
use self::group::was_told_to_end;
use self::process::{Ending, MOST_OUTPUT, Transcript};
use super::run::{Attempt, Reply};

/// Ctrl-C or a job scheduler may end the program a moment before it reaches this process. That is
/// no fault of the program's, so the signal gets this long to arrive before any is recorded.
const SIGNAL_DELAY: Duration = Duration::from_millis(100);

/// Runs a command line on one puzzle. Nothing is added to the command, so no name reaches a shell.
///
/// An error is the system's, such as having no process to spare, and never the program's.
pub(super) fn solve(command: &str, puzzle: &Grid, budget: &Budget) -> io::Result<Attempt> {
    let transcript = process::run(command, &format!("{puzzle}\n"), budget);
    let is_signalled =
        |it: &Transcript| matches!(it.ending, Ending::Exited(exit) if was_told_to_end(exit));
    if transcript.as_ref().map_or(true, is_signalled) {
        thread::sleep(SIGNAL_DELAY);
    }
    let transcript = transcript?;
    Ok(Attempt { time: transcript.time, reply: reply(puzzle, &transcript) })
}

fn reply(puzzle: &Grid, transcript: &Transcript) -> Reply {
    let outcome = |status, grid| Reply::Outcome(Outcome::new(status, grid, Counts::default()));
    let exit = match transcript.ending {
        Ending::Exited(exit) => exit,
        Ending::OutOfTime => return outcome(Status::Limit, puzzle.clone()),
        Ending::Flooded => {
            return Reply::Crash(format!(
                "the program printed more than {} MiB",
                MOST_OUTPUT >> 20
            ));
        }
    };
    let with_last_words = |cause: String| match last_line(&transcript.errors) {
        Some(line) => format!("{cause}: {line}"),
        None => cause,
    };
    match answer::find(puzzle, &String::from_utf8_lossy(&transcript.output)) {
        // Many programs exit with 1 when they leave a puzzle unsolved, and say why.
        Answer::Unsolved(status) if matches!(exit.code(), Some(0 | 1)) => {
            outcome(status, puzzle.clone())
        }
        Answer::Grid(grid) if exit.success() => outcome(Status::Solved, grid),
        _ if !exit.success() => {
            Reply::Crash(with_last_words(format!("the program ended with {exit}")))
        }
        _ => match last_line(&transcript.output) {
            Some(line) => Reply::Nonsense(format!("the program printed no full grid, but: {line}")),
            None => Reply::Crash(with_last_words("the program printed nothing".to_owned())),
        },
    }
}

/// The start of the last line that says anything, fit to be shown in a terminal.
fn last_line(bytes: &[u8]) -> Option<String> {
    let text = String::from_utf8_lossy(bytes);
    let line = text.lines().map(str::trim).rfind(|line| !line.is_empty())?;
    Some(line.chars().take(200).map(|c| if c.is_control() { ' ' } else { c }).collect())
}
