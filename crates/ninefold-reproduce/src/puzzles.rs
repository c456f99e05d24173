//! The authors' puzzles, and the generated ones that stand in for them.

use ninefold_board::Grid;
use ninefold_formats::{Options, Reader};
use ninefold_generate::Generator;
use ninefold_style::listed;

use crate::data::{DataFolder, Pin};
use crate::error::{ReproduceError, Result};

/// What follows the name of generated puzzles that take the place of a file.
pub(crate) const STAND_IN: &str = " (stand-in)";

#[derive(Clone, Debug)]
pub(crate) struct Puzzles {
    pub(crate) name: String,
    pub(crate) grids: Vec<Grid>,
    /// The file that is missing or altered, if these are generated in its place.
    pub(crate) stands_in_for: Option<&'static str>,
}

impl Puzzles {
    pub(crate) fn new(name: impl Into<String>, grids: Vec<Grid>) -> Self {
        Self { name: name.into(), grids, stands_in_for: None }
    }

    pub(crate) fn generated(name: &str, series: &Generator, count: usize) -> Result<Self> {
        let grids = series.puzzles(0..count as u64);
        Ok(Self::new(name, grids.collect::<Result<_, _>>()?))
    }

    /// The name, which says so if these are stand-ins.
    pub(crate) fn label(&self) -> String {
        match self.stands_in_for {
            Some(_) => format!("{}{STAND_IN}", self.name),
            None => self.name.clone(),
        }
    }
}

/// A sentence on where a study's puzzles came from.
pub(crate) fn provenance<'a>(sets: impl IntoIterator<Item = &'a Puzzles>) -> String {
    let lacking: Vec<&str> = sets.into_iter().filter_map(|set| set.stands_in_for).collect();
    if lacking.is_empty() {
        return "Every file of puzzles has its pinned SHA-256.".into();
    }
    format!(
        "Generated stand-ins take the place of {}, so our figures on them cannot be held against \
         the published ones. `cargo xtask data fetch` gets the files.",
        listed(lacking)
    )
}

/// The pinned files, of which only those with the right hash are ever used.
pub(crate) struct Library {
    folder: DataFolder,
    warnings: Vec<String>,
}

impl Library {
    pub(crate) fn new(folder: DataFolder) -> Self {
        Self { folder, warnings: Vec::new() }
    }

    /// The first puzzles of a pinned file, or else as many of a generated series.
    pub(crate) fn puzzles(
        &mut self,
        name: &str,
        file: &str,
        count: usize,
        stand_ins: &Generator,
    ) -> Result<Puzzles> {
        let pin = Pin::named(file).expect("a study reads only files of the manifest");
        let Some(bytes) = self.read(pin) else {
            let generated = Puzzles::generated(name, stand_ins, count)?;
            return Ok(Puzzles { stands_in_for: Some(pin.name), ..generated });
        };
        let entries = Reader::new(bytes.as_slice(), Options::default()).take(count);
        let grids: Vec<Grid> =
            entries.map_while(|entry| Some(entry.ok()?.puzzle.ok()?.grid)).collect();
        if grids.len() < count {
            return Err(ReproduceError::Misread(pin.name));
        }
        Ok(Puzzles::new(name, grids))
    }

    /// The files that were there but could not be used.
    pub(crate) fn warnings(self) -> Vec<String> {
        self.warnings
    }

    fn read(&mut self, pin: Pin) -> Option<Vec<u8>> {
        self.folder.read(pin).unwrap_or_else(|error| {
            self.warnings
                .push(format!("{error}. It is not used; `cargo xtask data fetch` replaces it."));
            None
        })
    }
}

#[cfg(test)]
impl Library {
    pub(crate) fn empty() -> Self {
        Self::new(DataFolder::at("no such folder"))
    }

    pub(crate) fn with_data() -> Self {
        Self::new(DataFolder::at(ninefold_testing::data("")))
    }
}
