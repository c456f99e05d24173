//! Replacing a file in one step, so that it is never seen half written.

use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::{self, Path, PathBuf};
use std::process;
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::NamedTempFile;

use crate::exit::Exit;

/// As many links as Linux follows.
const MAX_LINKS: usize = 40;

/// The temporary files that Ctrl-C must remove.
fn temporary_files() -> MutexGuard<'static, Vec<PathBuf>> {
    static PATHS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());
    PATHS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Makes Ctrl-C remove the temporary files and exit, unless the command has a handler already.
pub(super) fn clean_up_on_interrupt() {
    let _ = ctrlc::set_handler(|| {
        // The lock is held to the end, so that no file is made or renamed meanwhile.
        let paths = temporary_files();
        for path in paths.iter() {
            let _ = fs::remove_file(path);
        }
        process::exit(Exit::Interrupted as i32);
    });
}

/// The canonical path of the plain file that `path` leads to, whether or not it exists yet.
/// It is `None` for what can only be written in place: a device, a pipe or an open descriptor.
pub(super) fn target(path: &Path) -> io::Result<Option<PathBuf>> {
    if path.to_string_lossy().ends_with(path::is_separator) {
        return Err(ErrorKind::IsADirectory.into());
    }
    let mut path = path::absolute(path)?;
    for _ in 0..MAX_LINKS {
        let (Some(folder), Some(name)) = (path.parent(), path.file_name()) else { break };
        let folder = folder.canonicalize()?;
        if folder.starts_with("/proc") || folder == Path::new("/dev/fd") {
            break;
        }
        match path.symlink_metadata() {
            Ok(found) if found.is_symlink() => path = folder.join(path.read_link()?),
            Ok(found) if !found.is_file() => break,
            Err(error) if error.kind() != ErrorKind::NotFound => return Err(error),
            _ => return Ok(Some(folder.join(name))),
        }
    }
    Ok(None)
}

/// A hidden file beside the target, which takes its place on [`commit`](Self::commit) and is
/// removed if dropped.
pub(super) struct Replacement {
    target: PathBuf,
    temporary: NamedTempFile,
}

impl Replacement {
    pub(super) fn of(target: PathBuf) -> io::Result<Self> {
        // A rename asks only the folder's leave, so the file's own is asked here.
        let permissions = match OpenOptions::new().write(true).open(&target) {
            Ok(existing) => Some(existing.metadata()?.permissions()),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let mut temporary_files = temporary_files();
        let folder = target.parent().unwrap_or(&target);
        let create = |path: &Path| File::create_new(path);
        let temporary = tempfile::Builder::new().prefix(".ninefold-").make_in(folder, create)?;
        temporary_files.push(temporary.path().to_owned());
        if let Some(permissions) = permissions {
            temporary.as_file().set_permissions(permissions)?;
        }
        Ok(Self { target, temporary })
    }

    pub(super) fn target(&self) -> &Path {
        &self.target
    }

    pub(super) fn is_empty(&self) -> bool {
        self.temporary.as_file().metadata().is_ok_and(|file| file.len() == 0)
    }

    pub(super) fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.temporary.as_file_mut().write_all(bytes)
    }

    pub(super) fn commit(self) -> io::Result<()> {
        // Without this, a crash could leave the new name on a file whose contents never arrived.
        if self.target.exists() {
            self.temporary.as_file().sync_data()?;
        }
        let _no_interrupt = temporary_files();
        self.temporary.persist(&self.target)?;
        Ok(())
    }
}
