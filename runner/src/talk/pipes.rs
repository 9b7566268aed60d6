//! A child's three streams. Each has a thread, so that a child that neither reads nor writes cannot block the runner.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{ChildStderr, ChildStdin, ChildStdout};
use std::sync::mpsc::{Receiver, Sender, channel, sync_channel};
use std::sync::{Arc, Mutex};
use std::thread::JoinHandle;

/// The bytes of standard error that are kept.
const STDERR_KEPT: usize = 4096;

/// Dropping the sender closes the child's input.
pub(super) fn writing_to(mut stdin: ChildStdin) -> Sender<String> {
    let (sender, pending) = channel::<String>();
    std::thread::spawn(move || pending.iter().try_for_each(|line| stdin.write_all(line.as_bytes())));
    sender
}

/// A line that is longer than `longest` is cut one byte after that.
pub(super) fn lines_of(stdout: ChildStdout, longest: usize) -> Receiver<Vec<u8>> {
    let (sender, lines) = sync_channel(1);
    std::thread::spawn(move || {
        let mut stdout = BufReader::new(stdout);
        loop {
            let mut line = vec![];
            let read = stdout.by_ref().take((longest as u64).saturating_add(1)).read_until(b'\n', &mut line);
            if !matches!(read, Ok(1..)) || sender.send(line).is_err() {
                break;
            }
        }
    });
    lines
}

/// The last of what a child has written to standard error.
pub(super) struct Tail {
    kept: Arc<Mutex<VecDeque<u8>>>,
    reader: JoinHandle<()>,
}

impl Tail {
    pub(super) fn of(mut stderr: ChildStderr) -> Tail {
        let kept = Arc::new(Mutex::new(VecDeque::new()));
        let shared = kept.clone();
        let reader = std::thread::spawn(move || {
            let mut chunk = [0; STDERR_KEPT];
            while let Ok(read @ 1..) = stderr.read(&mut chunk)
                && let Ok(mut kept) = shared.lock()
            {
                kept.extend(&chunk[..read]);
                let excess = kept.len().saturating_sub(STDERR_KEPT);
                kept.drain(..excess);
            }
        });
        Tail { kept, reader }
    }

    pub(super) fn is_complete(&self) -> bool {
        self.reader.is_finished()
    }

    pub(super) fn text(&self) -> String {
        let bytes: Vec<u8> = self.kept.lock().map(|kept| kept.iter().copied().collect()).unwrap_or_default();
        String::from_utf8_lossy(bytes.trim_ascii()).into_owned()
    }
}
