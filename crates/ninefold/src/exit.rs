//! Exit codes.

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

/// How a command ended, from best to worst.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    /// All went well.
    #[default]
    Success = 0,
    /// A puzzle was left unsolved, or a solver was wrong or crashed.
    Unsolved = 1,
    /// The usage or some input was invalid.
    Invalid = 2,
    /// The user pressed Ctrl-C.
    Interrupted = 130,
}

/// Prints a command's error, if it has one, and gives its exit code. A closed pipe is no error.
pub fn finish(result: anyhow::Result<Exit>) -> ExitCode {
    let exit = result.unwrap_or_else(|error| {
        let mut causes = error.chain().filter_map(|cause| cause.downcast_ref::<io::Error>());
        if causes.any(|cause| cause.kind() == ErrorKind::BrokenPipe) {
            return Exit::Success;
        }
        // If standard error is closed too, the exit code is all that is left to say it with.
        let _ = writeln!(io::stderr(), "error: {error:#}");
        Exit::Invalid
    });
    ExitCode::from(exit as u8)
}
