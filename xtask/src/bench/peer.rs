//! Other solvers, as commands that time themselves.

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::str::FromStr;
use std::time::{Duration, Instant};
use std::{io, thread};

use anyhow::{Context, bail, ensure};
use tempfile::TempDir;

use super::sets::Set;

#[derive(Clone)]
pub(super) struct Peer {
    pub(super) name: String,
    program: String,
    arguments: Vec<String>,
}

impl FromStr for Peer {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (name, command) = text.split_once('=').unwrap_or_default();
        let mut words = command.split_whitespace().map(String::from);
        let program = words.next().filter(|_| !name.is_empty());
        let program = program.ok_or("write NAME=COMMAND, such as tdoku=../peers/tdoku")?;
        Ok(Self { name: name.replace(char::is_control, "?"), program, arguments: words.collect() })
    }
}

/// What every peer is handed for one set. The file goes when this does.
pub(super) struct PeerInput {
    folder: TempDir,
    file: PathBuf,
    /// The limit, or the name of a task other than solving.
    work: String,
}

impl PeerInput {
    /// The file is named after the set, so that a peer can choose its settings by it.
    pub(super) fn write(set: &Set, work: String) -> io::Result<Self> {
        let folder = TempDir::new()?;
        let file = folder.path().join(format!("{}.txt", set.name));
        let lines: String = set.puzzles.iter().map(|puzzle| format!("{puzzle}\n")).collect();
        fs::write(&file, lines)?;
        Ok(Self { folder, file, work })
    }
}

impl Peer {
    /// One turn: the microseconds per puzzle that the peer reports.
    pub(super) fn time(&self, input: &PeerInput, timeout: Duration) -> anyhow::Result<f64> {
        let read_time = |output: String| {
            let line = output.trim_end().lines().next_back().unwrap_or_default().trim();
            let time = line.parse().ok().filter(|&time: &f64| time.is_finite() && time > 0.0);
            time.with_context(|| format!("its last line is {line:?}, not microseconds per puzzle"))
        };
        self.run(input, timeout).and_then(read_time).with_context(|| format!("peer {}", self.name))
    }

    fn run(&self, input: &PeerInput, timeout: Duration) -> anyhow::Result<String> {
        // A file, since a pipe that nobody reads while waiting would block a talkative peer.
        let output = input.folder.path().join("output");
        let mut command = Command::new(&self.program);
        command.args(&self.arguments).arg(&input.file).arg(&input.work);
        command.stdin(Stdio::null()).stdout(File::create(&output)?);
        let child = command.spawn().with_context(|| format!("cannot run {:?}", self.program))?;
        let status = wait(child, timeout)?;
        ensure!(status.success(), "it ended with {status}");
        Ok(String::from_utf8_lossy(&fs::read(output)?).into_owned())
    }
}

fn wait(mut child: Child, timeout: Duration) -> anyhow::Result<ExitStatus> {
    let start = Instant::now();
    while start.elapsed() < timeout {
        if let Some(status) = child.try_wait()? {
            return Ok(status);
        }
        thread::sleep(Duration::from_millis(20));
    }
    child.kill()?;
    child.wait()?;
    bail!("it took more than {} s; raise --peer-timeout or lower --sample", timeout.as_secs())
}
