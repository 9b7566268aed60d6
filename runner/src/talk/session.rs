//! The runner's end of a conversation: the handshake, and starting again after a breakdown.

use std::panic::{AssertUnwindSafe, catch_unwind};

use polychor::{Limits, Oracle, Reading};
use polychor_generators::Features;
use polychor_spec_tests::Operation;

use super::breakdown::Breakdown;
use super::implementation::Implementation;
use super::terms::Terms;
use crate::protocol::{Choices, Level, PROTOCOL, Reply, Request};

/// After this many time-outs in a row, a run asks nothing more.
pub(crate) const MOST_TIMEOUTS: usize = 5;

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

    /// `limits` are for the runner's own work.
    pub(crate) fn handshake(&mut self, limits: Limits) -> Result<Terms, String> {
        let mut implementation = (self.start)()?;
        let description = caught(|| implementation.describe(self.wanted))
            .map_err(|error| format!("the handshake failed: {error}"))?;
        if description.protocol != PROTOCOL {
            return Err(format!(
                "the implementation speaks protocol {}, and this release speaks {PROTOCOL}",
                description.protocol
            ));
        }
        if (description.choices, description.projection) == (Choices::OwnMessages, Level::Exact) {
            return Err("\"choices\": \"own-messages\" needs \"projection\": \"observational\"".to_owned());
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
        let mut oracle = Oracle::new(reading);
        oracle.limits = limits;
        Ok(Terms { description, oracle, features })
    }

    pub(crate) fn ask(&mut self, request: &Request) -> Result<Reply, Breakdown> {
        if self.running.is_none() {
            self.handshake(Limits::default())?;
        }
        let mut implementation = self.running.take().ok_or_else(|| "the implementation did not start".to_owned())?;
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
