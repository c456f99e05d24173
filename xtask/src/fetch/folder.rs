//! The folder that holds the outside files.

use std::fs::{self, File};
use std::io::{ErrorKind, Read};
use std::path::{Path, PathBuf};
use std::{env, io};

use anyhow::{Context, ensure};
use ninefold::input::Faults;
use ninefold::output::Destination;

use super::{LARGEST_FILE, Pin};

/// The folder that `NINEFOLD_DATA` names, or else `data/`. A relative path starts from the checkout.
#[derive(Debug)]
pub(crate) struct DataFolder(PathBuf);

impl DataFolder {
    pub(crate) fn from_env() -> Self {
        Self::named().unwrap_or_else(|| Self::at(crate::checkout("data")))
    }

    /// The folder that `NINEFOLD_DATA` names, if it names one.
    pub(crate) fn named() -> Option<Self> {
        let path = env::var_os("NINEFOLD_DATA").filter(|path| !path.is_empty())?;
        Some(Self::at(crate::checkout("").join(path)))
    }

    pub(crate) fn at(path: PathBuf) -> Self {
        Self(path)
    }

    pub(crate) fn path(&self) -> &Path {
        &self.0
    }

    /// The file's bytes, or `None` if it is not there. Any other content is an error.
    pub(crate) fn read(&self, pin: Pin) -> anyhow::Result<Option<Vec<u8>>> {
        let path = self.0.join(pin.name);
        let is_absent = |error: &io::Error| error.kind() == ErrorKind::NotFound;
        if path.metadata().is_err_and(|error| is_absent(&error)) {
            return Ok(None);
        }
        let bytes = read_file(&path).with_context(|| format!("cannot read {}", path.display()))?;
        pin.check(&bytes).with_context(|| format!("{} is not the pinned file", path.display()))?;
        Ok(Some(bytes))
    }

    /// Puts a file in place in one step.
    pub(super) fn write(&self, pin: Pin, bytes: &[u8]) -> anyhow::Result<()> {
        let path = self.0.join(pin.name);
        let folder = path.parent().unwrap_or(&self.0);
        fs::create_dir_all(folder).with_context(|| format!("cannot make {}", folder.display()))?;
        let mut file = Destination::open(Some(&path))?;
        file.write(bytes)?;
        file.finish(&Faults::default())
    }
}

fn read_file(path: &Path) -> anyhow::Result<Vec<u8>> {
    ensure!(path.metadata()?.is_file(), "it is not a plain file");
    let mut bytes = Vec::new();
    File::open(path)?.take(LARGEST_FILE).read_to_end(&mut bytes)?;
    Ok(bytes)
}
