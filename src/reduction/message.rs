//! What passes between processes.

use std::fmt;

use crate::support::Name;

/// A value or a label that passes between two distinct processes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Message {
    /// The sender.
    pub from: Name,
    /// The receiver.
    pub to: Name,
    /// `None` for a value.
    pub label: Option<Name>,
}

impl Message {
    pub(crate) fn between(from: Name, to: Name, label: Option<Name>) -> Option<Message> {
        (from != to).then_some(Message { from, to, label })
    }

    /// Whether the process is one of the two ends.
    pub fn involves(&self, process: Name) -> bool {
        self.from == process || self.to == process
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} -> {}", self.from, self.to)?;
        self.label.map_or(Ok(()), |label| write!(f, ": {label}"))
    }
}
