//! Networks and their transitions (preprint Fig. 6, journal Fig. 8).

mod blocked;
pub(crate) mod explore;
mod rules;
mod shares;
pub(crate) mod simulate;
pub(crate) mod state;
pub(crate) mod transition;

use std::rc::Rc;

pub use blocked::Blocked;
pub use explore::{Exploration, Outcome, Search};
pub use shares::Shares;
pub use simulate::Simulation;
pub use transition::NetworkStep;

use crate::local::{Definitions, Term};
use crate::support::Name;

/// `P[B]`, with the definitions that P runs under.
#[derive(Clone, Debug, PartialEq)]
pub struct Process {
    /// P
    pub name: Name,
    /// B
    pub program: Term,
    /// 𝔻
    pub definitions: Rc<Definitions>,
}

/// `P₁[B₁] | … | Pₙ[Bₙ]`, with distinct names. `==` ignores their order.
#[derive(Clone, Default)]
pub struct Network {
    /// In the order in which they are printed.
    pub processes: Vec<Process>,
}

impl Network {
    /// 𝒩(P)
    pub fn get(&self, name: Name) -> Option<&Process> {
        self.processes.iter().find(|process| process.name == name)
    }

    /// 𝒩 ∖ {P}
    #[must_use]
    pub fn without(&self, name: Name) -> Network {
        Network { processes: self.processes.iter().filter(|process| process.name != name).cloned().collect() }
    }

    /// The programs alone, for display.
    #[must_use]
    pub fn without_definitions(&self) -> Network {
        Network {
            processes: self
                .processes
                .iter()
                .map(|process| Process { definitions: Rc::default(), ..process.clone() })
                .collect(),
        }
    }

    /// The same processes running other programs, given in order.
    #[must_use]
    pub(crate) fn running(&self, programs: impl IntoIterator<Item = Term>) -> Network {
        let replace = |(process, program): (&Process, Term)| Process { program, ..process.clone() };
        Network { processes: self.processes.iter().zip(programs).map(replace).collect() }
    }
}

impl PartialEq for Network {
    fn eq(&self, other: &Network) -> bool {
        self.processes.len() == other.processes.len()
            && self.processes.iter().all(|process| other.get(process.name) == Some(process))
    }
}
