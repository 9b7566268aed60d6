//! An implementation that runs as a child process and speaks the protocol on its standard streams.

use std::ffi::OsStr;
use std::io::Write;
use std::process::{Command, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use polychor::Reading;
use polychor_spec_tests::Operation;

use super::breakdown::{Breakdown, BreakdownKind};
use super::family::Family;
use super::implementation::Implementation;
use super::pipes::{Tail, lines_of, writing_to};
use crate::error::StartError;
use crate::protocol::{self, Description, LineError, PROTOCOL, Reply, Request, Status};

/// How long a child gets to exit, and its last words to arrive.
const GRACE: Duration = Duration::from_millis(500);
/// A runtime may take a while to start, however short the time-out for a case is.
const LEAST_STARTUP: Duration = Duration::from_secs(5);
/// How often a wait for a reply looks whether the search is over.
const POLL: Duration = Duration::from_millis(50);
/// So many characters of a bad line are shown.
const QUOTED: usize = 200;

/// How a child process is treated.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ProcessOptions {
    /// For each reply.
    pub timeout: Duration,
    /// A longer reply is not read.
    pub max_reply_bytes: usize,
    /// Whether every line sent and received is shown on standard error.
    pub shows_traffic: bool,
    /// Once this says true, no reply is waited for.
    pub is_overdue: fn() -> bool,
}

impl Default for ProcessOptions {
    fn default() -> ProcessOptions {
        ProcessOptions {
            timeout: Duration::from_secs(10),
            max_reply_bytes: 16 << 20,
            shows_traffic: false,
            is_overdue: || false,
        }
    }
}

/// A running child. Dropping this, or the end of this program, ends the child and whatever it started.
pub struct Process {
    /// `None` once it has been ended.
    family: Option<Family>,
    /// The system's number for the child.
    pid: u32,
    options: ProcessOptions,
    requests: Option<Sender<String>>,
    lines: Receiver<Vec<u8>>,
    stderr: Tail,
    next_id: u64,
}

impl Process {
    /// Starts `command`: a program and its arguments.
    pub fn try_start(command: &[impl AsRef<OsStr>], options: ProcessOptions) -> Result<Process, StartError> {
        let (program, arguments) = command.split_first().ok_or(StartError::EmptyCommand)?;
        let mut command = Command::new(program);
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut family =
            Family::spawn(command).map_err(|cause| StartError::Spawn { program: program.into(), cause })?;
        let child = &mut family.child;
        let piped = "each stream was made a pipe";
        Ok(Process {
            pid: child.id(),
            requests: Some(writing_to(child.stdin().take().expect(piped))),
            lines: lines_of(child.stdout().take().expect(piped), options.max_reply_bytes),
            stderr: Tail::of(child.stderr().take().expect(piped)),
            family: Some(family),
            options,
            next_id: 0,
        })
    }

    fn exchange(&mut self, request: &Request, timeout: Duration) -> Result<Reply, Breakdown> {
        let id = self.next_id;
        self.next_id += 1;
        let sent = serde_json::to_string(request).map_err(|error| error.to_string())?;
        // The id comes first. Copying the trees to change it would cost more than writing them.
        let sent = format!("{{\"id\":{id},{}", sent.split_once(',').unwrap_or_default().1);
        self.show("->", &sent);
        // If the child has gone, the missing reply says so.
        let _ = self.requests.as_ref().map(|requests| requests.send(format!("{sent}\n")));
        let outcome = match self.next_line(timeout) {
            Ok(line) => self.interpret(&line, &sent, id),
            Err(RecvTimeoutError::Timeout) => Err(Breakdown::new(
                BreakdownKind::Hang,
                format!(
                    "the implementation hangs: no reply within {timeout:?} (is its output flushed, and ended by a newline?)"
                ),
            )),
            Err(RecvTimeoutError::Disconnected) => Err(Breakdown::from(match self.exit_within(GRACE) {
                Some(status) => format!("the implementation exited without a reply ({status})"),
                None => "the implementation closed its output without a reply".to_owned(),
            })),
        };
        outcome.map_err(|Breakdown { kind, cause }| Breakdown::new(kind, self.with_stderr(cause)))
    }

    /// Blank lines are passed over.
    fn next_line(&self, timeout: Duration) -> Result<Vec<u8>, RecvTimeoutError> {
        let started = Instant::now();
        while let Some(left) = timeout.checked_sub(started.elapsed()).filter(|_| !(self.options.is_overdue)()) {
            match self.lines.recv_timeout(left.min(POLL)) {
                Ok(line) if line.trim_ascii().is_empty() => {}
                Err(RecvTimeoutError::Timeout) => {}
                other => return other,
            }
        }
        Err(RecvTimeoutError::Timeout)
    }

    fn interpret(&self, line: &[u8], sent: &str, id: u64) -> Result<Reply, Breakdown> {
        let limit = self.options.max_reply_bytes;
        if line.len() > limit {
            let cause = format!(
                "the reply is oversized: longer than the limit of {limit} bytes; raise it with --max-reply-size"
            );
            return Err(Breakdown::new(BreakdownKind::TooLong { limit }, cause));
        }
        let text = String::from_utf8_lossy(line.trim_ascii());
        self.show("<-", &text);
        let start: String = text.chars().take(QUOTED).collect();
        let cause = match protocol::with_line(line, |reply: Reply| reply) {
            _ if text == sent => "the implementation echoed the request".to_owned(),
            Err(error @ LineError::TooDeep) => {
                return Err(Breakdown::new(BreakdownKind::TooDeep, format!("the reply is oversized: {error}")));
            }
            Err(LineError::Malformed(error)) => format!("the reply is malformed ({error}): {start}"),
            Err(LineError::Garbage(error)) => {
                format!("the reply is garbage ({error}); only replies may go to standard output: {start}")
            }
            Ok(reply) if reply.id != id => {
                format!("the reply has id {}, and the request {id}: each request gets exactly one reply", reply.id)
            }
            Ok(reply) => return Ok(reply),
        };
        Err(cause.into())
    }

    fn show(&self, direction: &str, line: &str) {
        if self.options.shows_traffic {
            let _ = writeln!(std::io::stderr(), "[{}] {direction} {line}", self.pid);
        }
    }

    fn exit_within(&mut self, grace: Duration) -> Option<std::process::ExitStatus> {
        let child = &mut self.family.as_mut()?.child;
        wait_until(grace, || child.try_wait().ok().flatten())
    }

    /// Ends the child, and adds the last of its standard error to the cause.
    fn with_stderr(&mut self, cause: String) -> String {
        self.kill();
        wait_until(GRACE, || self.stderr.is_complete().then_some(()));
        let text = self.stderr.text();
        if text.is_empty() { cause } else { format!("{cause}\nits standard error ends:\n{text}") }
    }

    fn kill(&mut self) {
        if let Some(family) = self.family.take() {
            family.end();
        }
    }
}

fn wait_until<T>(patience: Duration, mut ready: impl FnMut() -> Option<T>) -> Option<T> {
    let start = Instant::now();
    loop {
        match ready() {
            None if start.elapsed() < patience => std::thread::sleep(Duration::from_millis(1)),
            outcome => return outcome,
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.requests = None;
        self.exit_within(if (self.options.is_overdue)() { Duration::ZERO } else { GRACE });
        self.kill();
    }
}

impl Implementation for Process {
    fn describe(&mut self, wanted: Option<Reading>) -> Result<Description, String> {
        let hello = Request {
            operation: Operation::Hello,
            protocol: Some(PROTOCOL),
            reading: wanted.map(|reading| reading.to_string()),
            ..Request::default()
        };
        let reply =
            self.exchange(&hello, self.options.timeout.max(LEAST_STARTUP)).map_err(|breakdown| breakdown.cause)?;
        let words = reply.message.map(|message| format!(": {}", message.trim())).unwrap_or_default();
        let fault = if reply.status == Status::Ok {
            "the reply to `hello` has no `implementation`"
        } else {
            "the implementation refused it"
        };
        reply.implementation.ok_or_else(|| self.with_stderr(format!("{fault}{words}")))
    }

    fn answer(&mut self, request: &Request) -> Result<Reply, String> {
        self.try_answer(request).map_err(|breakdown| breakdown.cause)
    }

    fn try_answer(&mut self, request: &Request) -> Result<Reply, Breakdown> {
        self.exchange(request, self.options.timeout)
    }
}
