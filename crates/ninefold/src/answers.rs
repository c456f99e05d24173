//! Answering every puzzle of the input on all cores, in order and in bounded memory.

use std::ops::Range;
use std::sync::Arc;

use ninefold_board::{Grid, Rejection, Shape};
use ninefold_formats::Entry;

use crate::exit::Exit;
use crate::input::{Chunk, Chunks, Faults, Source};
use crate::output::Destination;
use crate::parallel::{InOrder, Jobs};
use crate::terminal;

/// A batch's last puzzles leave vector lanes idle, so long batches waste less.
const LONGEST_BATCH: usize = 1024;

/// Neighbouring puzzles that one thread answers together.
pub(crate) struct Batch {
    chunk: Arc<Chunk>,
    range: Range<usize>,
}

impl Batch {
    pub(crate) fn source(&self) -> &Source {
        &self.chunk.source
    }

    /// Each entry, readable or not, with its place in the whole input.
    pub(crate) fn entries(&self) -> impl Iterator<Item = (u64, &Entry)> {
        (self.chunk.first_index + self.range.start as u64..)
            .zip(&self.chunk.entries[self.range.clone()])
    }

    /// The grids of the valid entries.
    pub(crate) fn puzzles(&self) -> Vec<Grid> {
        let mut grids = Vec::with_capacity(self.range.len());
        grids.extend(
            self.entries().flat_map(|(_, entry)| &entry.puzzle).map(|puzzle| puzzle.grid.clone()),
        );
        grids
    }

    /// Each entry with its place and its result, given one for each of [`puzzles`](Self::puzzles).
    /// An invalid entry has none.
    pub(crate) fn paired_with<T>(
        &self,
        results: impl IntoIterator<Item = T>,
    ) -> impl Iterator<Item = (u64, &Entry, Option<T>)> {
        let mut results = results.into_iter();
        self.entries().map(move |(index, entry)| {
            (index, entry, entry.puzzle.as_ref().ok().and_then(|_| results.next()))
        })
    }
}

/// What a command has to say about a batch.
#[derive(Default)]
pub(crate) struct Answers {
    pub(crate) text: Vec<u8>,
    messages: Vec<String>,
    exit: Exit,
}

impl Answers {
    /// Notes a puzzle that was left without an answer.
    pub(crate) fn unanswered(&mut self) {
        self.exit = self.exit.max(Exit::Unsolved);
    }

    /// Notes a well-formed puzzle that the strategy turned away.
    pub(crate) fn rejected(&mut self, batch: &Batch, entry: &Entry, rejection: Rejection) {
        self.messages.push(format!("{}: {rejection}", batch.source().name(entry)));
        self.exit = Exit::Invalid;
    }
}

/// How the work is shared out.
#[derive(Clone, Copy)]
pub(crate) struct Sharing {
    pub(crate) threads: usize,
    /// Whether the strategy is faster on many 9×9 puzzles at once.
    pub(crate) in_batches: bool,
}

impl Sharing {
    fn batch_length(self, chunk: &Chunk) -> usize {
        let is_classic =
            |entry: &Entry| entry.grid().is_none_or(|grid| grid.shape() == Shape::CLASSIC);
        if !self.in_batches || !chunk.entries.iter().all(is_classic) {
            return 1;
        }
        // The first chunks are cut up, so that a short file keeps every thread busy too.
        let is_early = chunk.first_index < (self.threads * LONGEST_BATCH) as u64;
        let (length, sharers) = (chunk.entries.len(), if is_early { self.threads } else { 1 });
        length.div_ceil(length.div_ceil(LONGEST_BATCH).max(sharers))
    }

    fn submit(self, chunks: Chunks, jobs: &Jobs<Batch, Answers>) -> Faults {
        let mut faults = Faults::default();
        for chunk in chunks.filter_map(|chunk| faults.report(chunk)).map(Arc::new) {
            let (length, step) = (chunk.entries.len(), self.batch_length(&chunk));
            let batch =
                |start| Batch { chunk: Arc::clone(&chunk), range: start..length.min(start + step) };
            if !(0..length).step_by(step).all(|start| jobs.submit(batch(start))) {
                break;
            }
        }
        faults
    }

    /// Writes the answers to every puzzle, and gives the exit code that they and the input earn.
    pub(crate) fn answer(
        self,
        chunks: Chunks,
        mut destination: Destination,
        answer: impl Fn(&Batch) -> Answers + Send + Sync + 'static,
    ) -> anyhow::Result<Exit> {
        let lead = if self.in_batches { 8 } else { 256 };
        let produce = move |jobs: &_| self.submit(chunks, jobs);
        let results = InOrder::start(self.threads, lead, produce, move |batch| answer(&batch))?;
        let mut exit = Exit::Success;
        let faults = results.for_each(|answers| {
            answers.messages.iter().for_each(terminal::say);
            exit = exit.max(answers.exit);
            destination.write(&answers.text)
        })?;
        destination.finish(&faults)?;
        Ok(exit.max(faults.exit()))
    }
}
