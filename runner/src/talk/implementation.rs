//! The trait that an implementation plugs into, and its end of the protocol.

use std::io::{BufRead, Read, Write};

use polychor::Reading;
use polychor_spec_tests::Operation;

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
        if !implementation.reads_trees() {
            line = protocol::without_trees(&line);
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
        output.write_all((serde_json::to_string(&reply)? + "\n").as_bytes()).and_then(|()| output.flush())?;
    }
    Ok(())
}
