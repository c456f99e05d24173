//! `cargo xtask data fetch`: other people's puzzle files, which are not ours to ship.

mod folder;
mod manifest;
mod mirror;
mod tls;

use anyhow::ensure;
use ninefold::exit::Exit;
use ninefold::terminal;
use ureq::http::Uri;

pub(crate) use self::folder::DataFolder;
pub(crate) use self::manifest::Pin;
use self::mirror::Mirror;

/// No more of a file is read. The largest pinned one has 4 MB.
const LARGEST_FILE: u64 = 32 << 20;

/// Download the reports' puzzles and the benchmark sets, and check their hashes
///
/// They go into the folder that NINEFOLD_DATA names, or else into data/ in the checkout. A file that
/// is there with the right hash is not fetched again.
#[derive(clap::Args)]
pub(crate) struct Args {
    /// A mirror that serves each file as URL/OWNER/REPOSITORY/COMMIT/PATH
    #[arg(long, value_name = "URL", value_parser = mirror::parse_url)]
    #[arg(default_value = "https://raw.githubusercontent.com")]
    base_url: Uri,
}

pub(crate) fn run(args: Args) -> anyhow::Result<Exit> {
    let folder = DataFolder::from_env();
    let wanted: Vec<Pin> = Pin::all().filter(|&pin| is_wanted(&folder, pin)).collect();
    let fetched =
        if wanted.is_empty() { 0 } else { fetch(&wanted, &Mirror::at(&args.base_url)?, &folder) };
    let (total, lacking) = (Pin::all().count(), wanted.len() - fetched);
    let place = folder.path().display();
    ensure!(
        lacking == 0,
        "{place} lacks {lacking} of the {total} files; run this again to fetch only those"
    );
    terminal::say(format_args!("All {total} files are in {place} ({fetched} fetched now)."));
    Ok(Exit::Success)
}

fn is_wanted(folder: &DataFolder, pin: Pin) -> bool {
    let held = folder.read(pin);
    if let Err(error) = &held {
        terminal::say(format_args!("{error:#}; fetching it anew"));
    }
    !matches!(held, Ok(Some(_)))
}

/// Tells of each failure, and returns how many files were fetched.
fn fetch(wanted: &[Pin], mirror: &Mirror, folder: &DataFolder) -> usize {
    let bar = terminal::progress_bar(wanted.len() as u64);
    let mut fetched = 0;
    for &pin in wanted {
        bar.set_message(pin.name);
        match mirror.download(pin).and_then(|bytes| folder.write(pin, &bytes)) {
            Ok(()) => fetched += 1,
            Err(error) => {
                bar.suspend(|| terminal::say(format_args!("{}: {error:#}", pin.name)));
                if mirror::is_unreachable(&error) {
                    break;
                }
            }
        }
        bar.inc(1);
    }
    bar.finish_and_clear();
    fetched
}
