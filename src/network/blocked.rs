//! Why a network that has no step has not finished.

use std::fmt;

use super::Network;
use super::transition::Semantics;
use crate::catalogue::RuleSet;
use crate::error::{Result, brief};
use crate::local::rules::congruences;
use crate::local::{Label, Term};
use crate::reduction::Ending;
use crate::support::Name;

/// A process that is not a value and takes no step.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Blocked {
    /// Its name.
    pub process: Name,
    /// The transitions that no partner matches. If there are none, no rule applies to `at`.
    pub waits: Vec<Label>,
    /// The subterm whose turn it is.
    pub at: Term,
}

impl Semantics<'_> {
    /// How a network without steps has ended, and who is left waiting.
    pub(crate) fn ending(&self, network: &Network) -> Result<(Ending, Vec<Blocked>)> {
        let mut blocked = vec![];
        for (index, process) in network.processes.iter().enumerate().filter(|(_, p)| !p.program.is_value(self.reading))
        {
            let waits = self
                .transitions(index, &process.program, &mut RuleSet::default())?
                .into_iter()
                .map(|t| t.label)
                .collect();
            let mut at = &process.program;
            while let Some(&(_, subterm)) = congruences(self.reading, at).first() {
                at = subterm;
            }
            blocked.push(Blocked { process: process.name, waits, at: at.clone() });
        }
        let ending = if blocked.is_empty() {
            Ending::Value
        } else if blocked.iter().all(|process| process.waits.is_empty()) {
            Ending::Stuck
        } else {
            Ending::Deadlock
        };
        Ok((ending, blocked))
    }
}

impl fmt::Display for Blocked {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.waits.is_empty() {
            return write!(f, "{} is stuck: no rule applies to `{}`", self.process, brief(&self.at));
        }
        let waits = self.waits.iter().map(|label| match label {
            Label::Send(to, _) => format!("to send a value to {to}"),
            Label::Recv(from, _) => format!("to receive a value from {from}"),
            Label::Choose(to, label) => format!("to send the label {label} to {to}"),
            Label::Offer(from, label) => format!("to receive the label {label} from {from}"),
            Label::Tau | Label::Here => "for its turn".to_owned(),
        });
        write!(f, "{} waits {}", self.process, waits.collect::<Vec<_>>().join(", or "))
    }
}
