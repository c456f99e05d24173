//! `ninefold compare`.

use crate::exit::Exit;

/// Not built yet
#[derive(clap::Args)]
pub struct Args {}

/// Runs the command.
pub fn run(_args: Args) -> anyhow::Result<Exit> {
    anyhow::bail!("`ninefold compare` is not built yet")
}
