//! The authors' puzzles, and the generated ones that stand in for them.

use anyhow::{Context, ensure};
use ninefold::terminal;
use ninefold_board::Grid;
use ninefold_formats::{Options, Reader};
use ninefold_generate::Generator;

use super::phrases::list;
use crate::fetch::{DataFolder, Pin};

/// What follows the name of generated puzzles that take the place of a file.
pub(super) const STAND_IN: &str = " (stand-in)";

#[derive(Clone, Debug)]
pub(super) struct Puzzles {
    pub(super) name: String,
    pub(super) grids: Vec<Grid>,
    /// The file that is missing or altered, if these are generated in its place.
    pub(super) stands_in_for: Option<&'static str>,
}

impl Puzzles {
    pub(super) fn new(name: impl Into<String>, grids: Vec<Grid>) -> Self {
        Self { name: name.into(), grids, stands_in_for: None }
    }

    pub(super) fn generated(name: &str, series: &Generator, count: usize) -> anyhow::Result<Self> {
        let grids = (0..count as u64).map(|index| series.puzzle(index));
        Ok(Self::new(name, grids.collect::<Result<_, _>>()?))
    }

    /// The name, which says so if these are stand-ins.
    pub(super) fn label(&self) -> String {
        match self.stands_in_for {
            Some(_) => format!("{}{STAND_IN}", self.name),
            None => self.name.clone(),
        }
    }
}

/// A sentence on where a study's puzzles came from.
pub(super) fn provenance<'a>(sets: impl IntoIterator<Item = &'a Puzzles>) -> String {
    let lacking: Vec<&str> = sets.into_iter().filter_map(|set| set.stands_in_for).collect();
    if lacking.is_empty() {
        return "Every file of puzzles has its pinned SHA-256.".into();
    }
    format!(
        "Generated stand-ins take the place of {}, so our figures on them cannot be held against \
         the published ones. `cargo xtask data fetch` gets the files.",
        list(lacking)
    )
}

/// The pinned files, of which only those with the right hash are ever used.
pub(super) struct Library {
    folder: DataFolder,
    warnings: Vec<String>,
}

impl Library {
    pub(super) fn new(folder: DataFolder) -> Self {
        Self { folder, warnings: Vec::new() }
    }

    /// The first puzzles of a pinned file, or else as many of a generated series.
    pub(super) fn puzzles(
        &mut self,
        name: &str,
        file: &str,
        count: usize,
        stand_ins: &Generator,
    ) -> anyhow::Result<Puzzles> {
        let pin = Pin::named(file).with_context(|| format!("{file} is not in the manifest"))?;
        let Some(bytes) = self.read(pin) else {
            let generated = Puzzles::generated(name, stand_ins, count)?;
            return Ok(Puzzles { stands_in_for: Some(pin.name), ..generated });
        };
        let entries = Reader::new(bytes.as_slice(), Options::default()).take(count);
        let grids = entries.map(|entry| Ok(entry?.puzzle?.grid)).collect::<anyhow::Result<_>>();
        let grids: Vec<Grid> = grids.with_context(|| format!("cannot read {file}"))?;
        ensure!(grids.len() == count, "{file} has {} puzzles, not {count}", grids.len());
        Ok(Puzzles::new(name, grids))
    }

    /// The files that were there but could not be used.
    pub(super) fn warnings(self) -> Vec<String> {
        self.warnings
    }

    fn read(&mut self, pin: Pin) -> Option<Vec<u8>> {
        self.folder.read(pin).unwrap_or_else(|error| {
            let warning =
                format!("{error:#}. It is not used; `cargo xtask data fetch` replaces it.");
            terminal::say(format_args!("warning: {warning}"));
            self.warnings.push(warning);
            None
        })
    }
}

#[cfg(test)]
impl Library {
    pub(super) fn empty() -> Self {
        Self::new(DataFolder::at(crate::checkout("xtask/no-data")))
    }

    pub(super) fn with_data() -> Self {
        Self::new(DataFolder::at(ninefold_testing::data("")))
    }
}
