//! What `diff` found.

use std::collections::BTreeMap;
use std::fmt;

use polychor::Reading;
use polychor_spec_tests::{Case, Operation};

use super::distinct::Distinct;
use crate::protocol::Description;
use crate::report::{Failure, caveats};

/// The smallest input found for one kind of disagreement.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Disagreement {
    pub operation: Operation,
    /// How many programs disagree in this way.
    pub count: u64,
    /// The index of the first of them.
    pub first: u64,
    pub failure: Failure,
    pub size: usize,
    /// The flags of `polychor diff` that generate the program before shrinking.
    pub replay: String,
    pub case: Case,
    /// Another reading in which the answer is right, if there is one.
    pub right_in: Option<Reading>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Differences {
    pub implementation: Description,
    /// Each comes with questions of the operations that take no program.
    pub programs: u64,
    pub distinct: Distinct,
    /// Questions on which both sides agree.
    pub agreements: u64,
    /// The same, for each operation.
    pub agreements_by_operation: BTreeMap<Operation, u64>,
    /// Questions that were not judged: declined, too large, or about a run without an end in sight.
    pub skipped: u64,
    /// Those of the skipped that the implementation announced and then declined.
    pub declined: u64,
    pub groups: Vec<Disagreement>,
}

impl Differences {
    /// How many programs the two sides disagree on.
    pub fn disagreements(&self) -> u64 {
        self.groups.iter().map(|group| group.count).sum()
    }

    /// Whether something was compared, and nothing differed.
    pub fn is_success(&self) -> bool {
        self.groups.is_empty() && self.agreements > 0
    }

    /// What a run that passes still does not show.
    pub fn caveats(&self) -> Vec<String> {
        caveats(&self.implementation, self.declined, self.declined + self.agreements + self.disagreements())
    }
}

impl fmt::Display for Disagreement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Disagreement { operation, count, size, failure, .. } = self;
        write!(f, "FAILED {operation} on {count} programs; shrunk to {size} nodes:\n{failure}")?;
        self.right_in.map_or(Ok(()), |reading| writeln!(f, "  hint: this answer is right in the reading `{reading}`"))
    }
}

impl Differences {
    /// The notes and the verdict, without the disagreements.
    pub fn summary(&self) -> String {
        let notes: String = self.caveats().iter().map(|caveat| format!("note: {caveat}\n")).collect();
        let verdict = match self.agreements + self.disagreements() {
            0 => "nothing was tested",
            _ if self.is_success() => "ok",
            _ => "failed",
        };
        let declined = if self.declined > 0 { format!(" ({} of them declined)", self.declined) } else { String::new() };
        let Differences { programs, distinct, agreements, skipped, implementation, .. } = self;
        format!(
            "{notes}{verdict}: {programs} programs ({distinct}), {} with disagreements; {agreements} answers agree, {skipped} skipped{declined}; reading {}",
            self.disagreements(),
            implementation.reading
        )
    }
}

impl fmt::Display for Differences {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.groups.iter().try_for_each(|group| writeln!(f, "{group}"))?;
        writeln!(f, "{}", self.summary())
    }
}
