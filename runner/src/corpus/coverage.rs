//! Which cases fire which rule and falsify which premise, from the reference's own derivations.

use std::collections::{BTreeMap, BTreeSet};

use polychor::Reading;
use polychor_spec_tests::{Case, Corpus};

pub use super::audit::{AuditError, try_audit};
pub use super::goal::Goal;

/// Which goals a corpus meets.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Coverage {
    /// The ids of the cases that meet each goal, in each reading.
    pub cases: BTreeMap<(Reading, Goal), Vec<String>>,
    /// The goals that no case meets, and that have no excuse.
    pub uncovered: Vec<(Reading, Goal)>,
    /// Cases that are not what they claim, and excuses that a case refutes.
    pub faults: Vec<String>,
}

impl Coverage {
    /// Audits each case, and collects the goals that it meets in these readings.
    pub fn of(corpus: &Corpus, readings: &[Reading]) -> Coverage {
        let mut coverage = Coverage::default();
        for case in corpus.cases() {
            match try_audit(case) {
                Ok(met) => met.into_iter().for_each(|key| coverage.cases.entry(key).or_default().push(case.id.clone())),
                Err(fault) => coverage.faults.push(format!("{}: {fault}", case.id)),
            }
        }
        coverage.cases.retain(|(reading, _), _| readings.contains(reading));
        for (reading, goal) in readings.iter().flat_map(|&reading| Goal::all(reading).map(move |goal| (reading, goal)))
        {
            match (coverage.cases.get(&(reading, goal)), goal.excuse(reading)) {
                (None, None) => coverage.uncovered.push((reading, goal)),
                (Some(ids), Some(_)) => coverage
                    .faults
                    .push(format!("{goal} is listed as out of reach in {reading}, and {} reaches it", ids[0])),
                _ => {}
            }
        }
        coverage
    }

    /// Whether every goal is met or excused, and no case has a fault.
    pub fn is_complete(&self) -> bool {
        self.uncovered.is_empty() && self.faults.is_empty()
    }
}

/// Holds a case to more than an implementation is held to, and gives the goals that it meets.
#[deprecated(since = "0.1.1", note = "use `try_audit`")]
pub fn audit(case: &Case) -> Result<BTreeSet<(Reading, Goal)>, String> {
    try_audit(case).map_err(|fault| fault.to_string())
}
