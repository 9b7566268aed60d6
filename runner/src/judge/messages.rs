//! Whether a run has the right messages, in as much of an order as the implementation is held to.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::verdict::{Mismatch, Symptom};
use crate::protocol::{Channels, Choices, Description, Message};

/// A difference is shown with this many messages before it, and after it.
const CONTEXT: usize = 10;

pub(crate) fn message_text(Message { from, to, label }: &Message) -> String {
    format!("{from} -> {to} {}", label.as_deref().unwrap_or_default()).trim_end().to_owned()
}

pub(super) fn lines<'m>(messages: impl IntoIterator<Item = &'m Message>) -> String {
    messages.into_iter().map(message_text).collect::<Vec<_>>().join("\n")
}

/// Which messages are compared, and which of them have an order.
#[derive(Clone, Copy)]
pub(crate) struct MessageRules {
    pub(super) choices: Choices,
    pub(super) order: Order,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Order {
    /// A choreography's.
    Total,
    ByProcess,
    ByChannel,
}

/// A place at which messages have one order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Place<'m> {
    Everywhere,
    Process(&'m str),
    Channel(&'m str, &'m str),
}

type Sequences<'m> = BTreeMap<Place<'m>, Vec<&'m Message>>;

/// Whether both runs have ended. If not, only the messages that both have reached are compared.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extent {
    Whole,
    Beginning,
}

impl MessageRules {
    /// Those of the paper's networks.
    pub(super) const SYNCHRONOUS: MessageRules = MessageRules { choices: Choices::Selected, order: Order::ByProcess };

    pub(super) fn of(implementation: &Description) -> MessageRules {
        let order = match implementation.channels {
            Channels::Synchronous => Order::ByProcess,
            Channels::Buffered => Order::ByChannel,
        };
        MessageRules { choices: implementation.choices, order }
    }

    /// `what` begins the cause of a difference, which goes on to name the channel or the process.
    pub(super) fn compare(self, what: &str, due: &[Message], sent: &[Message], extent: Extent) -> Result<(), Mismatch> {
        let difference =
            |order| first_difference(what, &self.sequences(order, due), &self.sequences(order, sent), extent);
        match self.order {
            Order::ByProcess => difference(Order::ByChannel)
                .and_then(|()| difference(Order::ByProcess).map_err(|order| order.showing(Symptom::MessageOrder))),
            order => difference(order),
        }
    }

    fn sequences(self, order: Order, messages: &[Message]) -> Sequences<'_> {
        let mut sequences = Sequences::new();
        for message in messages.iter().filter(|message| self.choices == Choices::Selected || message.label.is_none()) {
            let places: &[Place] = match order {
                Order::Total => &[Place::Everywhere],
                Order::ByProcess => &[Place::Process(&message.from), Place::Process(&message.to)],
                Order::ByChannel => &[Place::Channel(&message.from, &message.to)],
            };
            for &place in places {
                sequences.entry(place).or_default().push(message);
            }
        }
        sequences
    }
}

fn first_difference(what: &str, due: &Sequences, sent: &Sequences, extent: Extent) -> Result<(), Mismatch> {
    for place in due.keys().chain(sent.keys()).collect::<BTreeSet<_>>() {
        let [due, sent] = [due, sent].map(|sequences| sequences.get(place).map_or(&[][..], Vec::as_slice));
        let common = due.iter().zip(sent).take_while(|(a, b)| a == b).count();
        let required = if extent == Extent::Whole { due.len().max(sent.len()) } else { due.len().min(sent.len()) };
        if common < required {
            let cause = format!("{what} differ ({place}from message {})", common + 1);
            return Err(Mismatch::new(cause, around(due, common), around(sent, common)));
        }
    }
    Ok(())
}

fn around(messages: &[&Message], index: usize) -> String {
    let start = index.saturating_sub(CONTEXT);
    let end = messages.len().min(index + CONTEXT);
    let before = if start > 0 { "…\n" } else { "" };
    let after = if end < messages.len() { "\n…" } else { "" };
    format!("{before}{}{after}", lines(messages[start..end].iter().copied()))
}

impl fmt::Display for Place<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Place::Everywhere => Ok(()),
            Place::Process(name) => write!(f, "in their order at {name}, "),
            Place::Channel(from, to) => write!(f, "on the channel {from} -> {to}, "),
        }
    }
}
