//! Running a program within a time limit, with its output capped.

use std::io::{self, Read, Write};
use std::process::{Child, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use ninefold_board::{Budget, Meter};

use super::group::{Group, shell};

/// A program that prints more bytes than this is ended.
pub(super) const MOST_OUTPUT: usize = 1 << 20;
/// Of standard error, only this many bytes at the end are kept.
const KEPT_ERRORS: usize = 4096;
/// How often the clock and the cancel flag are looked at while the program is silent.
const POLL: Duration = Duration::from_millis(10);
/// How long the pipes get to close once the group is ended. Only a process that has left the group
/// keeps them open for that long.
const LONGEST_DRAIN: Duration = Duration::from_secs(1);

pub(super) struct Transcript {
    pub(super) ending: Ending,
    pub(super) time: Duration,
    pub(super) output: Vec<u8>,
    pub(super) errors: Vec<u8>,
}

#[derive(Clone, Copy)]
pub(super) enum Ending {
    Exited(ExitStatus),
    OutOfTime,
    Flooded,
}

enum Event {
    Output(Vec<u8>),
    Errors(Vec<u8>),
    Exit(io::Result<ExitStatus>, Instant),
}

/// Runs a command line with `input` on its standard input. When this returns, the program and all
/// that it started are gone.
pub(super) fn run(command: &str, input: &str, budget: &Budget) -> io::Result<Transcript> {
    // A puzzle is far smaller than a pipe's buffer, so it can be there before the program is.
    let (stdin, mut feed) = io::pipe()?;
    feed.write_all(input.as_bytes())?;
    drop(feed);
    let mut command = shell(command);
    command.stdin(stdin).stdout(Stdio::piped()).stderr(Stdio::piped());

    let mut group = Group::new()?;
    let (start, meter) = (Instant::now(), Meter::start(budget));
    let events = listen(group.spawn(&mut command)?)?;
    let mut transcript = Transcript {
        ending: Ending::OutOfTime,
        time: Duration::ZERO,
        output: Vec::new(),
        errors: Vec::new(),
    };
    let end = transcript.follow(&events, &meter)?;
    transcript.time = end - start;
    if matches!(transcript.ending, Ending::Exited(_)) {
        group.program_has_exited();
    }
    drop(group);
    transcript.drain(&events);
    Ok(transcript)
}

impl Transcript {
    /// Takes in events until the program exits or must be ended, and tells when that was.
    fn follow(&mut self, events: &Receiver<Event>, meter: &Meter) -> io::Result<Instant> {
        while meter.check().is_ok() && !matches!(self.ending, Ending::Flooded) {
            match events.recv_timeout(POLL) {
                Ok(Event::Exit(status, time)) => {
                    self.ending = Ending::Exited(status?);
                    return Ok(time);
                }
                Ok(event) => self.keep(event),
                Err(RecvTimeoutError::Timeout) => {}
                Err(error) => return Err(io::Error::other(error)),
            }
        }
        Ok(Instant::now())
    }

    /// Takes in what was still in the pipes.
    fn drain(&mut self, events: &Receiver<Event>) {
        let start = Instant::now();
        while let Some(left) = LONGEST_DRAIN.checked_sub(start.elapsed())
            && let Ok(event) = events.recv_timeout(left)
        {
            self.keep(event);
        }
    }

    fn keep(&mut self, event: Event) {
        match event {
            Event::Output(bytes) if self.output.len() + bytes.len() > MOST_OUTPUT => {
                self.ending = Ending::Flooded;
            }
            Event::Output(bytes) => self.output.extend(bytes),
            Event::Errors(bytes) => {
                self.errors.extend(bytes);
                self.errors.drain(..self.errors.len().saturating_sub(KEPT_ERRORS));
            }
            Event::Exit(..) => {}
        }
    }
}

/// Starts a thread for each of the three things that can be waited for.
fn listen(mut child: Child) -> io::Result<Receiver<Event>> {
    let (sender, events) = mpsc::sync_channel(16);
    forward(child.stdout.take(), Event::Output, sender.clone())?;
    forward(child.stderr.take(), Event::Errors, sender.clone())?;
    thread::Builder::new().spawn(move || sender.send(Event::Exit(child.wait(), Instant::now())))?;
    Ok(events)
}

fn forward(
    pipe: Option<impl Read + Send + 'static>,
    event: fn(Vec<u8>) -> Event,
    sender: SyncSender<Event>,
) -> io::Result<()> {
    let Some(mut pipe) = pipe else { return Ok(()) };
    let forward = move || io::copy(&mut pipe, &mut Forwarder { event, sender });
    thread::Builder::new().spawn(forward).map(drop)
}

/// Turns each write into an event, for as long as anyone listens.
struct Forwarder {
    event: fn(Vec<u8>) -> Event,
    sender: SyncSender<Event>,
}

impl Write for Forwarder {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let sent = self.sender.send((self.event)(bytes.to_vec()));
        sent.map(|()| bytes.len()).map_err(|_| io::ErrorKind::BrokenPipe.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
