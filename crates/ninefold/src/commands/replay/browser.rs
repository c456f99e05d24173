//! `--open`.

use std::path::{self, Path};
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{env, thread};

use anyhow::{Context, ensure};

const OPENER: &[&str] = if cfg!(target_os = "macos") {
    &["open"]
} else if cfg!(windows) {
    &["rundll32", "url.dll,FileProtocolHandler"]
} else {
    &["xdg-open"]
};

/// Hands a page to the program that `BROWSER` names, or else to the desktop.
pub(super) fn open(page: &Path) -> anyhow::Result<()> {
    let (program, arguments) = match env::var_os("BROWSER").filter(|name| !name.is_empty()) {
        Some(browser) => (browser, &[][..]),
        None => (OPENER[0].into(), &OPENER[1..]),
    };
    let mut command = Command::new(&program);
    // An absolute path cannot be taken for a flag or an address.
    command.args(arguments).arg(path::absolute(page)?);
    command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    let mut opener =
        command.spawn().with_context(|| format!("cannot run {}", program.display()))?;
    // One that fails does so at once. One that works may run for as long as the browser does.
    for _ in 0..50 {
        if let Some(status) = opener.try_wait()? {
            ensure!(status.success(), "{} failed with {status}", program.display());
            break;
        }
        thread::sleep(Duration::from_millis(20));
    }
    Ok(())
}
