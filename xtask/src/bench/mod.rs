//! `cargo xtask bench`.

use ninefold::exit::Exit;

/// Not built yet
#[derive(clap::Args)]
pub(crate) struct Args {}

/// Runs the command.
pub(crate) fn run(_args: Args) -> anyhow::Result<Exit> {
    anyhow::bail!("`cargo xtask bench` is not built yet")
}
