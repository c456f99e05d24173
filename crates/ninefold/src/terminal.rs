//! Messages, colour and progress bars.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::{env, time::Duration};

use indicatif::{ProgressBar, ProgressStyle};

/// Writes a line to standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub fn say(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}

/// Whether standard output is a terminal that may be coloured.
pub fn colour_stdout() -> bool {
    io::stdout().is_terminal() && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// A bar of `steps` steps on standard error, drawn only if that is a terminal.
pub fn progress_bar(steps: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len} {elapsed}");
    let bar = ProgressBar::new(steps).with_style(style.expect("the template is well formed"));
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(250));
    }
    bar
}
