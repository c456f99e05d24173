//! Where each outside file is published, and its hash.

use sha2::{Digest, Sha256};

const MANIFEST: &str = include_str!("manifest.tsv");

/// A file at one commit of its owner's repository.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pin {
    /// Its path in the data folder.
    pub(crate) name: &'static str,
    repository: &'static str,
    commit: &'static str,
    path: &'static str,
    sha256: &'static str,
}

impl Pin {
    pub(super) fn all() -> impl Iterator<Item = Self> {
        MANIFEST.lines().skip(1).map(|row| match row.split('\t').collect::<Vec<_>>()[..] {
            [name, repository, commit, path, sha256] => {
                Self { name, repository, commit, path, sha256 }
            }
            _ => unreachable!("each row of the manifest has five fields"),
        })
    }

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::all().find(|pin| pin.name == name)
    }

    pub(super) fn url(self, base: &str) -> String {
        format!("{}/{}/{}/{}", base.trim_end_matches('/'), self.repository, self.commit, self.path)
    }

    /// Fails unless these are the pinned file's bytes.
    pub(super) fn check(self, bytes: &[u8]) -> anyhow::Result<()> {
        let found: String =
            Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect();
        anyhow::ensure!(found == self.sha256, "its SHA-256 is {found}, not {}", self.sha256);
        Ok(())
    }
}
