//! What a choreography can be seen to do, and whether a network does the same.

use std::collections::{HashMap, VecDeque};

use polychor::network::{Blocked, Network, Shares};
use polychor::syntax::{Expr, Term};
use polychor::text::Pretty;
use polychor::{Checked, Ending, Name, Rule, deep, local};

use super::messages::{Extent, MessageRules, message_text};
use super::verdict::Mismatch;
use crate::protocol::Message;
use crate::runs::{SHORT_RUN, never_ends};
use crate::skip::Skip;

/// The messages of a choreography's run, and its result.
#[derive(Clone)]
pub(super) struct Trace {
    messages: Vec<Message>,
    /// The value in each message; `None` for a label.
    payloads: Vec<Option<Term>>,
    pub(super) steps: usize,
    pub(super) value: Result<Term, Skip>,
}

/// What a network was seen to do. `payloads` is empty if they were not recorded.
pub(super) struct Seen {
    pub(super) messages: Vec<Message>,
    pub(super) payloads: Vec<Option<local::Term>>,
    pub(super) network: Network,
}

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
    /// Runs a closed term for up to `limit` steps. `watch` sees each axiom with its redex, perhaps twice. An error is a
    /// limit that leaves nothing to compare.
    pub(super) fn of(
        checked: &Checked,
        term: &Term,
        limit: usize,
        watch: &mut dyn FnMut(Rule, &Term),
    ) -> Result<Trace, Skip> {
        match Trace::within(checked, term, limit.min(SHORT_RUN), watch) {
            Ok(whole) if !matches!(whole.value, Err(Skip::Limit(_))) => Ok(whole),
            Ok(beginning) if never_ends(checked, term) => Ok(Trace { value: Err(Skip::Endless), ..beginning }),
            _ => Trace::within(checked, term, limit, watch),
        }
    }

    fn within(checked: &Checked, term: &Term, limit: usize, watch: &mut dyn FnMut(Rule, &Term)) -> Result<Trace, Skip> {
        let mut messages = vec![];
        let mut payloads = vec![];
        let run = checked.run_observing(term, limit, |axiom, redex, message| {
            watch(axiom, redex);
            if let Some(message) = message {
                messages.push(Message::from(&message));
                payloads.push(if let Expr::App(_, sent) = redex.form() { Some(sent.clone()) } else { None });
            }
        })?;
        let value = match run.ending {
            Ending::Value => Ok(run.term),
            Ending::OutOfFuel => Err(Skip::out_of_steps(limit)),
            _ => Err(Skip::StuckChoreography),
        };
        Ok(Trace { messages, payloads, steps: run.steps, value })
    }

    /// Where the choreography has not ended, only the messages that both sides have reached are compared.
    pub(super) fn compare(&self, shares: &Shares, rules: MessageRules, seen: &Seen) -> Result<(), Mismatch> {
        let extent = if self.value.is_ok() { Extent::Whole } else { Extent::Beginning };
        rules.compare("the network's messages", &self.messages, &seen.messages, extent)?;
        self.compare_payloads(shares, seen)?;
        self.value.iter().try_for_each(|value| compare_result(shares, value, &seen.network))
    }

    /// A channel keeps its order, so its nth payload belongs to the nth value that the choreography sends on it.
    fn compare_payloads(&self, shares: &Shares, seen: &Seen) -> Result<(), Mismatch> {
        let mut on_channel = HashMap::<(&str, &str), VecDeque<&Option<local::Term>>>::new();
        for (message, payload) in seen.messages.iter().zip(&seen.payloads).filter(|sent| sent.0.label.is_none()) {
            on_channel.entry((&message.from, &message.to)).or_default().push_back(payload);
        }
        for (message, value) in self.messages.iter().zip(&self.payloads) {
            let Some(value) = value else { continue };
            let queue = on_channel.get_mut(&(message.from.as_str(), message.to.as_str()));
            let Some(payload) = queue.and_then(VecDeque::pop_front) else { continue };
            let payload = payload.clone().unwrap_or_else(local::Term::bot);
            if !shares.is_in(Name::new(&message.from), value, &payload) {
                let channel = message_text(message);
                return Err(Mismatch::new(
                    format!("the data in a message differs (on the channel {channel})"),
                    format!("{channel}: {}", share(shares, Name::new(&message.from), value)),
                    format!("{channel}: {payload}"),
                ));
            }
        }
        Ok(())
    }
}

/// Every process has to have ended, with its share. One that is left out holds ⊥.
fn compare_result(shares: &Shares, value: &Term, network: &Network) -> Result<(), Mismatch> {
    let unfinished = network.processes.iter().find(|process| !has_ended(shares, value, &process.program));
    let held_by = |me| network.get(me).map_or_else(local::Term::bot, |process| process.program.clone());
    let lacking_its_share =
        || value.free().processes.sorted().into_iter().find(|&me| !shares.is_in(me, value, &held_by(me)));
    match unfinished.map(|process| process.name).or_else(lacking_its_share) {
        None => Ok(()),
        Some(me) => Err(Mismatch::new(
            format!("the network's result differs (at {me})\nthe choreography's result is: {}", value.tidy()),
            share(shares, me, value).pretty(80),
            held_by(me).pretty(80),
        )),
    }
}

/// The least that a process has to hold of a value: ⊥ stands for each function and each type.
fn share(shares: &Shares, me: Name, value: &Term) -> local::Term {
    let part = |part| deep(|| share(shares, me, part));
    local::Term::new(match value.form() {
        _ if shares.is_in(me, value, &local::Term::bot()) => local::Expr::Bot,
        Expr::Int(number, _) => local::Expr::Int(*number),
        Expr::Pair(a, b) => local::Expr::Pair(part(a), part(b)),
        Expr::Inl(_, inside) => local::Expr::Inl(local::Type::bot(), part(inside)),
        Expr::Inr(_, inside) => local::Expr::Inr(local::Type::bot(), part(inside)),
        _ => local::Expr::Unit,
    })
}

/// Whether a local term is a value, but for the placeholders of functions. Those may be any term, so `(bot, bot)` counts.
fn has_ended(shares: &Shares, value: &Term, held: &local::Term) -> bool {
    use local::Expr as B;
    deep(|| match (value.form(), held.form()) {
        (Expr::Fun(..) | Expr::TypeFun(..) | Expr::Com(..), _) => true,
        (Expr::Pair(a, b), B::Pair(x, y)) => has_ended(shares, a, x) && has_ended(shares, b, y),
        (Expr::Inl(_, a) | Expr::Inr(_, a), B::Inl(_, x) | B::Inr(_, x)) => has_ended(shares, a, x),
        _ => held.is_value(shares.reading),
    })
}
