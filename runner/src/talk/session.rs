//! The runner's end of a conversation: the handshake, and starting again after a breakdown.

use std::panic::{AssertUnwindSafe, catch_unwind};

use polychor::{Oracle, Reading};
use polychor_generators::Features;
use polychor_spec_tests::Operation;

use super::implementation::Implementation;
use crate::protocol::{Choices, Description, Level, PROTOCOL, Reply, Request};
use crate::question::Question;

/// After this many time-outs in a row, a run asks nothing more.
pub(crate) const MOST_TIMEOUTS: usize = 5;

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
        let lacking = Features::all().minus(self.features);
        let missing = lacking.iter().next().and_then(|_| question.features().minus(self.features).iter().next());
        let exceeded = || self.description.max_integer.filter(|&most| question.has_integer_above(most));
        let too_rich = || self.description.plain_types && !question.has_plain_types();
        match self.answers(question.operation) {
            false => Some(format!("operation {} is not supported", question.operation)),
            true => (missing.map(|feature| format!("feature {feature} is not supported")))
                .or_else(|| exceeded().map(|most| format!("integers beyond {most} are not supported")))
                .or_else(|| too_rich().then(|| "only plain types are supported outside programs".to_owned())),
        }
    }

    pub(crate) fn answers(&self, operation: Operation) -> bool {
        self.description.offers(operation)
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
