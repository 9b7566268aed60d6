//! What a choreography can be seen to do, and whether a network does the same.

use std::collections::BTreeMap;

use polychor::network::{Blocked, Network, Shares};
use polychor::syntax::{Expr, Term};
use polychor::text::Pretty;
use polychor::{Checked, Ending, Name, Rule, local};

use super::messages::{by_process, compared, lines, message_text};
use super::verdict::Mismatch;
use crate::protocol::{Choices, Message};

/// The messages of a choreography's run, and its result if it reached one.
#[derive(Clone)]
pub(super) struct Trace {
    messages: Vec<Message>,
    /// The value in each message; `None` for a label.
    payloads: Vec<Option<Term>>,
    pub(super) value: Option<Term>,
}

/// What a network was seen to do. `payloads` is empty if they were not recorded.
pub(super) struct Seen {
    pub(super) messages: Vec<Message>,
    pub(super) payloads: Vec<Option<local::Term>>,
    pub(super) network: Network,
}

pub(super) const NO_VALUE: &str = "the choreography reaches no value, so behaviour cannot be compared";

/// Where a network has come to a halt, and who is left over, if anyone is.
pub(super) fn blockage(end: &Network, blocked: &[Blocked]) -> Option<String> {
    let each: String = blocked.iter().map(|blocked| format!("\n{blocked}")).collect();
    (!blocked.is_empty()).then(|| format!("which halts as\n{}{each}", end.without_definitions().pretty(80)))
}

impl Seen {
    pub(super) fn without_payloads(messages: &[polychor::Message], network: Network) -> Seen {
        Seen { messages: messages.iter().map(Message::from).collect(), payloads: vec![], network }
    }
}

impl Trace {
    /// Runs a closed term. `watch` sees each axiom with its redex.
    pub(super) fn of(checked: &Checked, term: &Term, mut watch: impl FnMut(Rule, &Term)) -> Trace {
        let (mut messages, mut payloads) = (vec![], vec![]);
        let run = checked.run_watching(term, |axiom, redex, message| {
            watch(axiom, redex);
            if let Some(message) = message {
                messages.push(Message::from(&message));
                payloads.push(if let Expr::App(_, sent) = redex.form() { Some(sent.clone()) } else { None });
            }
        });
        Trace { messages, payloads, value: run.ok().filter(|run| run.ending == Ending::Value).map(|run| run.term) }
    }

    /// Where the choreography has not ended, only the messages that both sides have reached are compared.
    pub(super) fn compare(&self, shares: &Shares, choices: Choices, seen: &Seen) -> Result<(), Mismatch> {
        let (due, sent) = (compared(choices, &self.messages), compared(choices, &seen.messages));
        let (ours, theirs) = (by_process(&due), by_process(&sent));
        let begin_alike =
            || ours.iter().all(|(me, ours)| theirs.get(me).into_iter().flatten().zip(ours).all(|(a, b)| a == b));
        if ours != theirs && (self.value.is_some() || !begin_alike()) {
            return Err(Mismatch::new("the network's messages differ", lines(&due), lines(&sent)));
        }
        self.compare_payloads(shares, seen)?;
        match &self.value {
            Some(value) if !shares.are_in(value, &seen.network) => Err(Mismatch::new(
                "the network's result differs",
                value.tidy().pretty(80),
                seen.network.without_definitions().pretty(80),
            )),
            _ => Ok(()),
        }
    }

    /// Each process sends in the choreography's order, so its nth payload belongs to its nth value there.
    fn compare_payloads(&self, shares: &Shares, seen: &Seen) -> Result<(), Mismatch> {
        let mut sent_by = BTreeMap::<&str, Vec<&Option<local::Term>>>::new();
        for (message, payload) in
            seen.messages.iter().zip(&seen.payloads).rev().filter(|(message, _)| message.label.is_none())
        {
            sent_by.entry(&message.from).or_default().push(payload);
        }
        for (message, value) in self.messages.iter().zip(&self.payloads) {
            let Some(value) = value else { continue };
            let Some(payload) = sent_by.get_mut(message.from.as_str()).and_then(Vec::pop) else { continue };
            let payload = payload.clone().unwrap_or_else(local::Term::bot);
            if !shares.is_in(Name::new(&message.from), value, &payload) {
                let message = message_text(message);
                return Err(Mismatch::new(
                    "the data in a message differs",
                    format!("{message}: {}", value.tidy()),
                    format!("{message}: {payload}"),
                ));
            }
        }
        Ok(())
    }
}
