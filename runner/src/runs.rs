//! The runner's own runs: how far they go, and why one has not ended.

use std::collections::HashMap;

use polychor::network::{Network, Search};
use polychor::syntax::Term;
use polychor::{Checked, Oracle};

/// Nearly every run that ends does so within this many steps. A longer one is first searched for a loop.
pub const SHORT_RUN: usize = 1_000;
/// A run may take this many steps for each of the reference's.
const SLACK: usize = 100;
/// No request has less fuel.
pub(crate) const LEAST_FUEL: usize = SLACK * SHORT_RUN;

/// The steps that an implementation may take where the reference takes these.
pub(crate) fn fuel_for(steps: usize) -> usize {
    steps.saturating_mul(SLACK).max(LEAST_FUEL)
}

/// The oracle with no more than this many steps for a run.
pub fn within(mut oracle: Oracle, steps: usize) -> Oracle {
    oracle.limits.steps = oracle.limits.steps.min(steps);
    oracle
}

/// Each process of a network may take as many steps as a choreography.
pub(crate) fn for_network(mut oracle: Oracle, network: &Network) -> Oracle {
    oracle.limits.steps = oracle.limits.steps.saturating_mul(network.processes.len().max(1));
    oracle
}

/// Whether a closed term is seen never to reach a value: its run meets a redex whose own run meets that redex again.
/// Reduction is deterministic, so this goes on for ever, even if the term around it grows. A limit only ends the looking:
/// the caller then makes the whole run, and reports the limit if that reaches it too.
pub(crate) fn never_ends(checked: &Checked, term: &Term) -> bool {
    let mut redexes_by_size = HashMap::<usize, Vec<(Term, usize)>>::new();
    let _ = checked.run_observing(term, SHORT_RUN, |_, redex, _| {
        if redex.size() > SHORT_RUN {
            return;
        }
        let alike = redexes_by_size.entry(redex.size()).or_default();
        match alike.iter_mut().find(|(known, _)| known == redex) {
            Some((_, count)) => *count += 1,
            None => alike.push((redex.clone(), 1)),
        }
    });
    let meets_itself = |repeated: &Term| {
        let mut meetings = 0;
        let _ = checked.run_observing(repeated, SHORT_RUN, |_, redex, _| {
            meetings += usize::from(redex.size() == repeated.size() && redex == repeated);
        });
        meetings > 1
    };
    redexes_by_size.values().flatten().any(|(redex, count)| *count > 1 && meets_itself(redex))
}

/// Whether some schedule is seen to return to an earlier state. A limit only ends the looking.
pub(crate) fn loops(mut oracle: Oracle, network: &Network) -> bool {
    oracle.limits.states = SHORT_RUN;
    oracle.explore(network, Search::Reduced).is_ok_and(|all| all.loops)
}
