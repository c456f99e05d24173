//! Where the checkout and the outside data are.

use std::path::{Path, PathBuf};
use std::{env, fs};

use ninefold_board::Grid;

/// A path inside the checkout.
pub fn workspace(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(path)
}

/// A path inside `NINEFOLD_DATA`, which if relative starts from the checkout's root.
///
/// A test that calls this is `#[ignore]`d, and has `with_data` in its name or its module's.
pub fn data(path: &str) -> PathBuf {
    let root = env::var("NINEFOLD_DATA").expect("NINEFOLD_DATA names the folder of outside data");
    workspace(&root).join(path)
}

/// The one 9×9 puzzle in a file inside `NINEFOLD_DATA`, whose blanks are `-` or `0`.
pub fn data_grid(path: &str) -> Grid {
    let text = fs::read_to_string(data(path)).expect("the data file is readable");
    crate::grid(&text.replace('-', ".").split_whitespace().collect::<String>())
}
