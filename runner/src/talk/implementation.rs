//! The trait that an implementation plugs into, and its end of the protocol.

use std::io::{BufRead, Read, Write};

use polychor::Reading;
use polychor_spec_tests::Operation;

use super::breakdown::Breakdown;
use crate::protocol::{self, Description, Reply, Request, Status};

/// An implementation of PolyChorλ under test.
pub trait Implementation {
    /// The handshake. `wanted` is the reading that the user asked for, if any.
    fn describe(&mut self, wanted: Option<Reading>) -> Result<Description, String>;

    /// Answers one request. `Err` is a breakdown, which fails a case; to reject the input, use [`Reply::rejection`].
    /// After an `Err` or a panic the implementation is dropped and a new one is started.
    fn answer(&mut self, request: &Request) -> Result<Reply, String>;

    /// Whether it reads the trees of requests. If not, [`serve`] saves the time of building them.
    fn reads_trees(&self) -> bool {
        true
    }

    /// What the runner calls. Override it to tell a hang or an oversized reply from a crash, as [`Process`](crate::Process) does.
    fn try_answer(&mut self, request: &Request) -> Result<Reply, Breakdown> {
        Ok(self.answer(request)?)
    }
}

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
        if input.by_ref().take(protocol::LONGEST_REQUEST as u64).read_until(b'\n', &mut line)? == 0 {
            break;
        }
        if line.trim_ascii().is_empty() {
            continue;
        }
        if !implementation.reads_trees() {
            line = protocol::without_trees(&line);
        }
        let reply = protocol::with_line(&line, |request| reply_line(implementation, &request))
            .map_err(|error| invalid(format!("line {number} is not a request: {error}")))?
            .map_err(|error| invalid(format!("line {number}: {error}")))?;
        output.write_all(&reply).and_then(|()| output.flush())?;
    }
    Ok(())
}

fn reply_line(implementation: &mut impl Implementation, request: &Request) -> Result<Vec<u8>, String> {
    let reply = match request.operation {
        Operation::Hello => {
            let description = implementation.describe(request.reading.as_deref().map(str::parse).transpose()?)?;
            Reply { implementation: Some(description), ..Reply::new(Status::Ok) }
        }
        _ => implementation.answer(request)?,
    };
    Ok(protocol::line_of(&Reply { id: request.id, ..reply }))
}
