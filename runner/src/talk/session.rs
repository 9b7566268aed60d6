//! The runner's end of a conversation: the handshake, and starting again after a breakdown.

use std::panic::{AssertUnwindSafe, catch_unwind};

use polychor::{Limits, Reading};

use super::breakdown::Breakdown;
use super::implementation::Implementation;
use super::terms::Terms;
use crate::error::{HandshakeError, RunError, StartError};
use crate::protocol::{Reply, Request};

/// After this many time-outs in a row, a run asks nothing more.
pub(crate) const MOST_TIMEOUTS: usize = 5;

type Running<'a> = Box<dyn Implementation + 'a>;

/// Starts an implementation. Its type is left behind, so that the runner is compiled once and not for each.
pub(crate) trait Start: Sync {
    fn start(&self) -> Result<Running<'_>, StartError>;
}

pub(crate) struct Starter<'a, I>(pub(crate) &'a (dyn Fn() -> Result<I, StartError> + Sync));

impl<I: Implementation> Start for Starter<'_, I> {
    fn start(&self) -> Result<Running<'_>, StartError> {
        Ok(Box::new((self.0)()?))
    }
}

/// An implementation that is started when it is needed, and again after it breaks down.
pub(crate) struct Session<'a> {
    start: &'a dyn Start,
    wanted: Option<Reading>,
    running: Option<Running<'a>>,
}

impl<'a> Session<'a> {
    pub(crate) fn new(start: &'a dyn Start, wanted: Option<Reading>) -> Self {
        Session { start, wanted, running: None }
    }

    /// `limits` are for the runner's own work.
    pub(crate) fn handshake(&mut self, limits: Limits) -> Result<Terms, RunError> {
        let (implementation, terms) = self.greeted(limits)?;
        self.running = Some(implementation);
        Ok(terms)
    }

    fn greeted(&self, limits: Limits) -> Result<(Running<'a>, Terms), RunError> {
        let mut implementation = self.start.start()?;
        let description = caught(|| implementation.describe(self.wanted)).map_err(HandshakeError::NoDescription)?;
        Ok((implementation, Terms::settle(description, self.wanted, limits)?))
    }

    pub(crate) fn ask(&mut self, request: &Request) -> Result<Reply, Breakdown> {
        let mut implementation = match self.running.take() {
            Some(running) => running,
            None => self.greeted(Limits::default()).map_err(|error| error.to_string())?.0,
        };
        let reply = caught(|| implementation.try_answer(request))?;
        self.running = Some(implementation);
        Ok(reply)
    }
}

fn caught<T, E: From<String>>(call: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
    catch_unwind(AssertUnwindSafe(call)).unwrap_or_else(|panic| {
        let message = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(format!("the implementation panicked: {}", message.unwrap_or("no message")).into())
    })
}
