//! Failures that probably have one bug behind them.

use std::collections::BTreeMap;
use std::fmt;

use polychor::Rule;

use super::{CaseResult, Failure};
use crate::judge::Mismatch;

/// A rule, or the failure of one of its premises, that failing cases have in common.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Suspect {
    /// From 0, for the most suspect.
    pub(crate) rank: usize,
    pub(crate) rule: Rule,
    pub(crate) premise: Option<usize>,
    /// The cases that exercise it, among the operations with failures, less the failures of likelier suspects.
    pub(crate) failed: usize,
    pub(crate) passed: usize,
}

impl Suspect {
    pub(crate) fn evidence(&self) -> String {
        let exercising = if self.premise.is_some() { "that break it" } else { "that use it" };
        format!("{} of the {} cases {exercising} fail", self.failed, self.failed + self.passed)
    }
}

impl fmt::Display for Suspect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.premise.map_or(Ok(()), |number| write!(f, "premise {number} of "))?;
        write!(f, "{}", self.rule)
    }
}

/// The failures with one suspect and one kind of cause.
pub(crate) struct Group<'a> {
    pub(crate) suspect: Option<Suspect>,
    pub(crate) cause: String,
    /// The smallest first.
    pub(crate) cases: Vec<(&'a CaseResult, Failure)>,
}

impl Group<'_> {
    pub(crate) fn heading(&self) -> String {
        let count = format!("{} {}", self.cases.len(), if self.cases.len() == 1 { "failure" } else { "failures" });
        let around = self.suspect.map(|suspect| format!(" around {suspect}")).unwrap_or_default();
        format!("{count}{around}: {}", self.cause)
    }
}

/// Those of the likeliest suspect first, and among them that with the smallest case.
pub(crate) fn groups<'a>(cases: impl Iterator<Item = &'a CaseResult>) -> Vec<Group<'a>> {
    let mut by_key = BTreeMap::<(usize, String), Group>::new();
    for (case, failure) in cases.filter_map(|case| Some((case, case.fault()?))) {
        let suspect = case.suspect;
        let cause = Mismatch::kind(&failure.cause);
        let key = (suspect.map_or(usize::MAX, |suspect| suspect.rank), cause.clone());
        by_key.entry(key).or_insert(Group { suspect, cause, cases: vec![] }).cases.push((case, failure));
    }
    let size = |(case, failure): &(&CaseResult, Failure)| (failure.input.len() + failure.expected.len(), case.id.len());
    let mut groups: Vec<_> = by_key.into_iter().collect();
    for (_, group) in &mut groups {
        group.cases.sort_by_key(size);
    }
    groups.sort_by_key(|((rank, _), group)| (*rank, size(&group.cases[0])));
    groups.into_iter().map(|(_, group)| group).collect()
}
