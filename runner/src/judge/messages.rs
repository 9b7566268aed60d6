//! The messages of a run, as each process sees them.

use std::collections::BTreeMap;

use crate::protocol::{Choices, Message};

pub(crate) fn message_text(Message { from, to, label }: &Message) -> String {
    format!("{from} -> {to} {}", label.as_deref().unwrap_or_default()).trim_end().to_owned()
}

pub(crate) fn lines(messages: &[Message]) -> String {
    messages.iter().map(message_text).collect::<Vec<_>>().join("\n")
}

pub(crate) fn by_process(messages: &[Message]) -> BTreeMap<&str, Vec<&Message>> {
    let mut seen = BTreeMap::<&str, Vec<_>>::new();
    messages.iter().for_each(|message| {
        [&message.from, &message.to].into_iter().for_each(|end| seen.entry(end).or_default().push(message))
    });
    seen
}

/// Those that an implementation is held to.
pub(crate) fn compared(choices: Choices, messages: &[Message]) -> Vec<Message> {
    messages.iter().filter(|message| choices == Choices::Selected || message.label.is_none()).cloned().collect()
}
