//! Noticing when a slow producer has stopped to wait for its answer.

use std::io::{self, Cursor, ErrorKind, Read};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

const BLOCK_BYTES: usize = 1 << 18;
const PAUSE: Duration = Duration::from_millis(200);

/// A stream that fails once with [`ErrorKind::TimedOut`] whenever its producer pauses, which
/// tells a [`Reader`](ninefold_formats::Reader) to give up waiting for what follows a whole board.
pub(super) struct Pausing {
    blocks: Receiver<io::Result<Vec<u8>>>,
    block: Cursor<Vec<u8>>,
    paused: bool,
}

impl Pausing {
    pub(super) fn new(mut stream: impl Read + Send + 'static) -> Self {
        let (sender, blocks) = mpsc::sync_channel(4);
        thread::spawn(move || {
            let mut buffer = vec![0; BLOCK_BYTES];
            loop {
                let block = match stream.read(&mut buffer) {
                    Ok(0) => return,
                    Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                    read => read.map(|length| buffer[..length].to_vec()),
                };
                let failed = block.is_err();
                if sender.send(block).is_err() || failed {
                    return;
                }
            }
        });
        Self { blocks, block: Cursor::default(), paused: true }
    }
}

impl Read for Pausing {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.block.position() == self.block.get_ref().len() as u64 {
            let received =
                self.blocks.recv_timeout(if self.paused { Duration::MAX } else { PAUSE });
            self.paused = received.is_err();
            match received {
                Ok(block) => self.block = Cursor::new(block?),
                Err(RecvTimeoutError::Timeout) => return Err(ErrorKind::TimedOut.into()),
                Err(RecvTimeoutError::Disconnected) => return Ok(0),
            }
        }
        self.block.read(buffer)
    }
}
