//! The behavioural level: a network is right if it does what the choreography does, however it is written.

use polychor::Oracle;
use polychor::network::{Network, Search, Shares};
use polychor::syntax::Program;
use polychor::text::Pretty;

use super::trace::{NO_VALUE, Seen, Trace, blockage};
use super::verdict::{Judgement, Mismatch};
use crate::protocol::Choices;
use crate::question::SHORT_RUN;

/// The run of a well-typed program.
pub(super) struct Behaviour {
    oracle: Oracle,
    choices: Choices,
    trace: Trace,
}

impl Behaviour {
    pub(super) fn new(oracle: Oracle, choices: Choices, program: &Program) -> Option<Behaviour> {
        let mut brief = oracle;
        brief.limits.steps = SHORT_RUN;
        let checked = brief.check(program).ok()?;
        Some(Behaviour { oracle, choices, trace: Trace::of(&checked, &checked.program().main, |_, _| {}) })
    }

    /// Runs a projected network on the reference's semantics, under every schedule.
    pub(super) fn of_projection(&self, network: &Network) -> Judgement {
        let Some(value) = &self.trace.value else { return Judgement::Skipped(NO_VALUE.to_owned()) };
        let differs = |cause: &str, detail: String| {
            let due = format!("a network that ends with {}", value.tidy());
            Mismatch::new(cause, due, format!("{}\n{detail}", network.pretty(80)))
        };
        let outcomes = match self.oracle.explore(network, Search::Reduced) {
            Ok(all) if all.complete && !all.loops => all.outcomes,
            Ok(_) => return Judgement::Differs(differs("the network does not end", String::new())),
            Err(error) => return Judgement::Differs(differs("the network cannot be run", error.to_string())),
        };
        let mut ends = outcomes.into_iter();
        Judgement::from(ends.try_for_each(|end| match blockage(&end.network, &end.blocked) {
            Some(blockage) => Err(differs("the network cannot go on", blockage)),
            None => self.compare(&Seen::without_payloads(&end.messages, end.network)),
        }))
    }

    /// Judges the end of a run that the implementation made itself.
    pub(super) fn of_run(&self, seen: &Seen) -> Judgement {
        if self.trace.value.is_some() { self.compare(seen).into() } else { Judgement::Skipped(NO_VALUE.to_owned()) }
    }

    fn compare(&self, seen: &Seen) -> Result<(), Mismatch> {
        self.trace.compare(&Shares { reading: self.oracle.reading, with_tags: None }, self.choices, seen)
    }
}
