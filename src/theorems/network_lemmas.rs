//! The two lemmas on what a network step leaves alone, on the first steps of one schedule.

use super::{Report, Theorem, shown};
use crate::error::Result;
use crate::network::Network;
use crate::oracle::Oracle;

const STEPS_CHECKED: usize = 2;

pub(super) fn check(oracle: &Oracle, start: &Network, report: &mut Report) -> Result<()> {
    let mut network = start.clone();
    for _ in 0..STEPS_CHECKED {
        // Communications are the more telling steps.
        let Some(step) = oracle.network_steps(&network)?.into_iter().max_by_key(|step| step.actors.len()) else {
            break;
        };
        let mut bystanders =
            network.processes.iter().filter(|process| step.actors.iter().all(|actor| actor.0 != process.name));
        for process in bystanders.clone() {
            report.expect(Theorem::Locality, step.network.get(process.name) == Some(process), || {
                format!("a step of `{}` changes {}", shown(&network), process.name)
            });
        }
        if let Some(process) = bystanders.next() {
            let expected = step.network.without(process.name);
            let possible = oracle
                .network_steps(&network.without(process.name))?
                .iter()
                .any(|other| other.actors == step.actors && other.network == expected);
            report.expect(Theorem::Restriction, possible, || {
                format!("a step of `{}` needs {}, who is not in its label", shown(&network), process.name)
            });
        }
        network = step.network;
    }
    Ok(())
}
