//! A folder of results that this process alone may write to.

use std::fs::{self, File, TryLockError};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::thread;
use std::time::{Duration, Instant};

use super::difference::{require_same, require_same_shard};
use super::{LOCK, MANIFEST, RUNS, Reader, Writer, read_manifest};
use crate::experiment::layout::{Key, Layout, Slots};
use crate::experiment::{ExperimentError, Manifest, RunRecord};

/// A process that was killed while starting another leaves its lock to that one, for a moment.
const LOCK_PATIENCE: Duration = Duration::from_millis(500);

/// A folder of results that this process alone may write to.
///
/// The lock is the system's, on an open file. It ends with the process, however that ends, so a
/// lock file that is left behind means nothing.
pub(in crate::experiment) struct Folder {
    path: PathBuf,
    lock: File,
}

impl Folder {
    /// Locks a folder, after making it if need be.
    pub(in crate::experiment) fn lock(path: &Path) -> Result<Self, ExperimentError> {
        let open = |()| File::options().create(true).append(true).read(true).open(path.join(LOCK));
        let lock = fs::create_dir_all(path).and_then(open).map_err(ExperimentError::at(path))?;
        let start = Instant::now();
        // Any other error means a file system with no locks, as some clusters have.
        while let Err(TryLockError::WouldBlock) = lock.try_lock() {
            if start.elapsed() > LOCK_PATIENCE {
                return Err(ExperimentError::InUse(path.to_owned()));
            }
            thread::sleep(LOCK_PATIENCE / 50);
        }
        Ok(Self { path: path.to_owned(), lock })
    }

    /// Whether `other` is a path to this folder.
    pub(in crate::experiment) fn is(&self, other: &Path) -> bool {
        matches!((self.path.canonicalize(), other.canonicalize()), (Ok(a), Ok(b)) if a == b)
    }

    /// Makes the folder ready for the runs that it lacks, and tells which it has. `manifest` takes
    /// in how those were timed. Nothing is changed unless all that is there passes `vet`.
    pub(in crate::experiment) fn resume(
        &self,
        manifest: &mut Manifest,
        layout: &Layout,
        vet: impl Fn(Key, &RunRecord) -> Result<(), String>,
    ) -> Result<(Slots, Writer), ExperimentError> {
        let earlier = self.manifest()?;
        earlier.iter().try_for_each(|earlier| require_same_shard(&self.path, earlier, manifest))?;
        let mut runs = Reader::open(&self.path, layout)?;
        let mut done = 0;
        while let Some((key, record)) = runs.next_run()? {
            vet(key, &record).map_err(|cause| runs.damaged(cause))?;
            done += 1;
        }
        if let Some(mut earlier) = earlier.filter(|_| done > 0) {
            if done < layout.slots_of(manifest.options.shard).count() {
                earlier.absorb(manifest);
                earlier.merged = false;
            }
            let (baseline, command) = (manifest.baseline.clone(), manifest.command.take());
            *manifest = Manifest { baseline, command, ..earlier };
        }
        self.write_manifest(manifest)?;
        runs.into_writer()
    }

    /// Fills the folder with the records that `write` adds and returns the slots of. It may hold an
    /// earlier merge, if that has no run besides these.
    pub(in crate::experiment) fn replace(
        &self,
        manifest: &Manifest,
        layout: &Layout,
        write: impl FnOnce(&mut Writer) -> Result<Slots, ExperimentError>,
    ) -> Result<(), ExperimentError> {
        match self.manifest()? {
            Some(earlier) if earlier.merged => require_same(&self.path, &earlier, manifest)?,
            Some(_) => return Err(ExperimentError::Occupied(self.path.clone())),
            None => {}
        }
        self.write_whole(RUNS, |draft| {
            let mut file = Writer::create(draft.to_owned())?;
            let written = write(&mut file)?;
            file.flush()?;
            let mut earlier = Reader::open(&self.path, layout)?;
            while let Some((key, _)) = earlier.next_run()? {
                if !written.contains(layout.slot(key)) {
                    return Err(ExperimentError::Occupied(self.path.clone()));
                }
            }
            self.write_manifest(manifest)
        })
    }

    pub(in crate::experiment) fn write_manifest(
        &self,
        manifest: &Manifest,
    ) -> Result<(), ExperimentError> {
        self.write_whole(MANIFEST, |draft| {
            let write = || -> io::Result<()> {
                let mut file = File::create(draft)?;
                file.write_all((serde_json::to_string_pretty(manifest)? + "\n").as_bytes())?;
                file.sync_all()
            };
            write().map_err(ExperimentError::at(draft))
        })
    }

    /// The folder's manifest, or `None` if it holds no results at all.
    fn manifest(&self) -> Result<Option<Manifest>, ExperimentError> {
        match read_manifest(&self.path) {
            Ok((found, _)) => Ok(Some(found)),
            Err(ExperimentError::NoResults(folder)) if self.path.join(RUNS).exists() => {
                Err(ExperimentError::Occupied(folder))
            }
            Err(ExperimentError::NoResults(_)) => Ok(None),
            Err(error) => Err(error),
        }
    }

    /// Writes a file under another name first, so that a crash leaves the old one or the new.
    fn write_whole(
        &self,
        name: &str,
        write: impl FnOnce(&Path) -> Result<(), ExperimentError>,
    ) -> Result<(), ExperimentError> {
        let (draft, file) = (self.path.join(format!(".{name}.draft")), self.path.join(name));
        let rename = |()| fs::rename(&draft, &file).map_err(ExperimentError::at(&file));
        write(&draft).and_then(rename).inspect_err(|_| drop(fs::remove_file(&draft)))
    }
}

impl Drop for Folder {
    /// Closing the file is not enough while another thread is starting a process, which holds a
    /// copy of every open file for a moment.
    fn drop(&mut self) {
        let _ = self.lock.unlock();
    }
}
