//! Working on a stream of jobs with several threads, and keeping their order.

use std::panic::resume_unwind;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::thread::{self, JoinHandle};

use anyhow::Context;

/// Where a producer hands in its jobs.
pub(crate) struct Jobs<J, R> {
    pool: rayon::ThreadPool,
    work: Arc<dyn Fn(J) -> R + Send + Sync>,
    tickets: SyncSender<Receiver<R>>,
}

impl<J: Send + 'static, R: Send + 'static> Jobs<J, R> {
    /// Starts a job, once there is room. `false` means that nobody wants results any more.
    pub(crate) fn submit(&self, job: J) -> bool {
        let (result, ticket) = mpsc::sync_channel(1);
        let work = Arc::clone(&self.work);
        self.pool.spawn_fifo(move || drop(result.send(work(job))));
        self.tickets.send(ticket).is_ok()
    }
}

/// The results of the jobs in the order they were handed in, each as soon as it is ready.
///
/// Nothing waits for the threads if this is dropped, so an error such as a closed pipe ends a
/// command at once, even in the middle of a long solve or while standard input is silent.
pub(crate) struct InOrder<R, T> {
    tickets: Receiver<Receiver<R>>,
    producer: JoinHandle<T>,
}

impl<R: Send + 'static, T: Send + 'static> InOrder<R, T> {
    /// Runs `produce` on a thread of its own and `work` on `threads` others. The producer gets at
    /// most `lead` jobs for each thread ahead of the results taken, which bounds the memory.
    pub(crate) fn start<J: Send + 'static>(
        threads: usize,
        lead: usize,
        produce: impl FnOnce(&Jobs<J, R>) -> T + Send + 'static,
        work: impl Fn(J) -> R + Send + Sync + 'static,
    ) -> anyhow::Result<Self> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build();
        let pool = pool.with_context(|| format!("cannot start {threads} threads"))?;
        let (sender, tickets) = mpsc::sync_channel(threads * lead);
        let jobs = Jobs { pool, work: Arc::new(work), tickets: sender };
        Ok(Self { tickets, producer: thread::spawn(move || produce(&jobs)) })
    }

    /// Hands each result to `take`, and then gives what the producer returned.
    pub(crate) fn for_each(
        self,
        mut take: impl FnMut(R) -> anyhow::Result<()>,
    ) -> anyhow::Result<T> {
        for ticket in self.tickets {
            take(ticket.recv().context("a worker thread stopped")?)?;
        }
        Ok(self.producer.join().unwrap_or_else(|panic| resume_unwind(panic)))
    }
}
