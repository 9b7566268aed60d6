//! The trait that an implementation plugs into, and both ends of talking to one.

use std::io::{BufRead, Read, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use polychor::{Oracle, Reading};
use polychor_generators::Features;
use polychor_spec_tests::Operation;

use crate::protocol::{self, Description, PROTOCOL, Reply, Request, Status};
use crate::question::Question;

/// An implementation of PolyChorλ under test.
pub trait Implementation {
    /// The handshake. `wanted` is the reading that the user asked for, if any.
    fn describe(&mut self, wanted: Option<Reading>) -> Result<Description, String>;

    /// Answers one request. `Err` is a breakdown, which fails a case; to reject the input, use [`Reply::rejection`].
    /// After an `Err` or a panic the implementation is dropped and a new one is started.
    fn answer(&mut self, request: &Request) -> Result<Reply, String>;
}

/// The longest request that [`serve`] reads.
const LONGEST_REQUEST: u64 = 64 << 20;

/// Speaks the protocol for an implementation, until the input ends.
pub fn serve(
    implementation: &mut impl Implementation,
    mut input: impl BufRead,
    mut output: impl Write,
) -> std::io::Result<()> {
    let invalid = |message: String| std::io::Error::new(std::io::ErrorKind::InvalidData, message);
    let mut line = vec![];
    for number in 1.. {
        line.clear();
        if input.by_ref().take(LONGEST_REQUEST).read_until(b'\n', &mut line)? == 0 {
            break;
        }
        if line.trim_ascii().is_empty() {
            continue;
        }
        let request: Request =
            protocol::from_line(&line).map_err(|error| invalid(format!("line {number} is not a request: {error}")))?;
        let reply = match request.operation {
            Operation::Hello => (request.reading.as_deref().map(str::parse).transpose())
                .and_then(|wanted| implementation.describe(wanted))
                .map(|description| Reply { implementation: Some(description), ..Reply::new(Status::Ok) }),
            _ => implementation.answer(&request),
        };
        let reply = Reply { id: request.id, ..reply.map_err(|error| invalid(format!("line {number}: {error}")))? };
        writeln!(output, "{}", serde_json::to_string(&reply)?).and_then(|()| output.flush())?;
    }
    Ok(())
}

/// What the handshake settled.
#[derive(Clone)]
pub(crate) struct Terms {
    pub(crate) description: Description,
    pub(crate) oracle: Oracle,
    pub(crate) features: Features,
}

impl Terms {
    /// Why the implementation is not to be asked this, if it is not.
    pub(crate) fn lacks(&self, question: &Question) -> Option<String> {
        let missing = question.features().minus(self.features).iter().next();
        match self.answers(question.operation) {
            false => Some(format!("operation {} is not supported", question.operation)),
            true => missing.map(|feature| format!("feature {feature} is not supported")),
        }
    }

    pub(crate) fn answers(&self, operation: Operation) -> bool {
        self.description.operations.iter().any(|name| name == operation.name())
    }
}

/// An implementation that is started when it is needed, and again after it breaks down.
pub(crate) struct Session<'a, I> {
    start: &'a (dyn Fn() -> Result<I, String> + Sync),
    wanted: Option<Reading>,
    running: Option<I>,
}

impl<'a, I: Implementation> Session<'a, I> {
    pub(crate) fn new(start: &'a (dyn Fn() -> Result<I, String> + Sync), wanted: Option<Reading>) -> Self {
        Session { start, wanted, running: None }
    }

    pub(crate) fn handshake(&mut self) -> Result<Terms, String> {
        let mut implementation = (self.start)()?;
        let description = caught(|| implementation.describe(self.wanted))
            .map_err(|error| format!("the handshake failed: {error}"))?;
        if description.protocol != PROTOCOL {
            return Err(format!(
                "the implementation speaks protocol {}, and this release speaks {PROTOCOL}",
                description.protocol
            ));
        }
        let reading: Reading = description.reading.parse()?;
        if let Some(wanted) = self.wanted.filter(|&wanted| wanted != reading) {
            return Err(format!("the reading {wanted} was asked for, and the implementation has {reading}"));
        }
        description.operations.iter().try_for_each(|name| name.parse::<Operation>().map(drop))?;
        let features = description
            .features
            .as_ref()
            .map_or(Ok(Features::all()), |names| names.iter().map(|name| name.parse()).collect())?;
        self.running = Some(implementation);
        Ok(Terms { description, oracle: Oracle::new(reading), features })
    }

    pub(crate) fn ask(&mut self, request: &Request) -> Result<Reply, String> {
        if self.running.is_none() {
            self.handshake()?;
        }
        let mut implementation = self.running.take().ok_or("the implementation did not start")?;
        let reply = caught(|| implementation.answer(request))?;
        self.running = Some(implementation);
        Ok(reply)
    }
}

fn caught<T>(call: impl FnOnce() -> Result<T, String>) -> Result<T, String> {
    catch_unwind(AssertUnwindSafe(call)).unwrap_or_else(|panic| {
        let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(format!("the implementation panicked: {}", message.unwrap_or("no message")))
    })
}

/// Runs `work` on `jobs` threads, or on one for each core if that is 0. Trees are read recursively, so stacks are large.
pub(crate) fn in_parallel<T: Send>(jobs: usize, work: impl Fn() -> T + Sync) -> Result<Vec<T>, String> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs).stack_size(64 << 20).build();
    Ok(pool.map_err(|error| format!("cannot start the workers: {error}"))?.broadcast(|_| work()))
}
