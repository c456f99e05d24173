//! Which puzzles share a table.
//!
//! Each file is a set, named after it. But many files of one puzzle each would give as many tables
//! of one puzzle, so those of one folder make one set, named after the folder.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use anyhow::ensure;
use ninefold_lab::experiment::PuzzleSet;

use crate::input::{Chunk, Faults, InputFlags};

/// Up to this many one-puzzle files of a folder stay apart.
const MOST_APART: usize = 4;

pub(super) fn gather(
    input: &InputFlags,
    out: Option<&Path>,
    faults: &mut Faults,
) -> anyhow::Result<Vec<PuzzleSet>> {
    if input.inputs.is_empty() {
        let first = input.first.map_or(usize::MAX, usize::from);
        let sets = ninefold_generate::sample_sets().into_iter();
        return Ok(sets
            .map(|(name, grids)| PuzzleSet::of(name, grids.into_iter().take(first)))
            .collect());
    }
    out.map_or(Ok(()), |out| require_outside(out, input))?;
    let groups = group(input.load(faults)?);
    ensure!(!groups.is_empty(), "there is no puzzle to compare on");
    let names: Vec<String> = distinct(names(&groups)).collect();
    Ok(names.into_iter().zip(groups).map(|(name, files)| set_of(name, &files)).collect())
}

/// Results inside a folder of input would be read as puzzles on resuming.
fn require_outside(out: &Path, input: &InputFlags) -> anyhow::Result<()> {
    let out = std::path::absolute(out)?;
    let Some(existing) = out.ancestors().find_map(|path| path.canonicalize().ok()) else {
        return Ok(());
    };
    for folder in input.inputs.iter().filter(|input| input.is_dir()) {
        ensure!(
            !existing.starts_with(folder.canonicalize()?),
            "--out is inside the INPUT {folder:?}, where the results would be read as puzzles"
        );
    }
    Ok(())
}

/// The files of each set, in the order of each set's first file.
fn group(files: Vec<Chunk>) -> Vec<Vec<Chunk>> {
    let pool_of =
        |file: &Chunk| (file.entries.len() == 1).then(|| folder_of(file).map(Path::to_owned));
    let mut pool_sizes = HashMap::new();
    files.iter().filter_map(pool_of).for_each(|pool| *pool_sizes.entry(pool).or_insert(0) += 1);
    let mut groups: Vec<Vec<Chunk>> = Vec::new();
    let mut positions = HashMap::new();
    for file in files {
        let pool = pool_of(&file).filter(|pool| pool_sizes[pool] > MOST_APART);
        let position =
            pool.map_or(groups.len(), |pool| *positions.entry(pool).or_insert(groups.len()));
        match groups.get_mut(position) {
            Some(group) => group.push(file),
            None => groups.push(vec![file]),
        }
    }
    groups
}

fn folder_of(file: &Chunk) -> Option<&Path> {
    file.source.path()?.parent()
}

/// A short name for each group, or a longer one where two would be the same.
fn names(groups: &[Vec<Chunk>]) -> impl Iterator<Item = String> {
    let short: Vec<String> = groups.iter().map(|files| short_name(files)).collect();
    let mut uses = HashMap::new();
    short.iter().for_each(|name| *uses.entry(name.clone()).or_insert(0) += 1);
    short.into_iter().zip(groups).map(move |(name, files)| match files.as_slice() {
        [file] if uses[&name] > 1 => file.source.label.clone(),
        _ => name,
    })
}

fn short_name(files: &[Chunk]) -> String {
    let name = match files {
        [file] => Path::new(&file.source.label).file_stem().map(ToOwned::to_owned),
        _ => folder_of(&files[0])
            .and_then(|folder| Path::new(".").join(folder).canonicalize().ok())
            .and_then(|folder| folder.file_name().map(ToOwned::to_owned)),
    };
    name.map_or_else(|| "puzzles".to_owned(), |name| name.to_string_lossy().into_owned())
}

/// The names, with `#2` and so on after one that came before.
pub(super) fn distinct(names: impl Iterator<Item = String>) -> impl Iterator<Item = String> {
    let mut taken = HashSet::new();
    names.map(move |name| {
        let mut candidate = name.clone();
        for number in 2.. {
            if taken.insert(candidate.clone()) {
                break;
            }
            candidate = format!("{name} #{number}");
        }
        candidate
    })
}

fn set_of(name: String, files: &[Chunk]) -> PuzzleSet {
    let mut set = PuzzleSet::new(name);
    for file in files {
        for entry in &file.entries {
            let name = file.source.name(entry).to_string();
            match &entry.puzzle {
                Ok(puzzle) => set.push(name, puzzle.grid.clone()),
                Err(invalid) => match invalid.grid() {
                    Some(clashing) => set.push(name, clashing.clone()),
                    None => set.push_unreadable(name, invalid),
                },
            }
        }
    }
    set
}
