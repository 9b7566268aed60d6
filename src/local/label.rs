use std::fmt;

use super::Term;
use crate::support::Name;

/// μ. A send or a receive shows the value that this process gives up; what it gets is the partner's to say.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Label {
    /// τ: a step that needs nobody else.
    Tau,
    /// The label P, for the process P that takes the step.
    Here,
    /// A send of this value to this process.
    Send(Name, Term),
    /// A receive from this process, which is given this value.
    Recv(Name, Term),
    /// The choice of a label, told to this process.
    Choose(Name, Name),
    /// A label that is accepted from this process.
    Offer(Name, Name),
}

impl Label {
    /// The other process in the step.
    pub fn partner(&self) -> Option<Name> {
        match self {
            Label::Tau | Label::Here => None,
            Label::Send(partner, _)
            | Label::Recv(partner, _)
            | Label::Choose(partner, _)
            | Label::Offer(partner, _) => Some(*partner),
        }
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Label::Tau => write!(f, "tau"),
            Label::Here => write!(f, "here"),
            Label::Send(to, _) => write!(f, "send {to}"),
            Label::Recv(from, _) => write!(f, "recv {from}"),
            Label::Choose(to, label) => write!(f, "choose {to} {label}"),
            Label::Offer(from, label) => write!(f, "offer {from} {label}"),
        }
    }
}
