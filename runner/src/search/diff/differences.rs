//! What `diff` found.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::time::Duration;

use polychor::Reading;
use polychor_spec_tests::{Case, Operation};
use quick_junit::{TestCase, TestCaseStatus};

use crate::protocol::Description;
use crate::report::{Failure, KnownFailures, VERSION, caveats, junit};
use crate::search::distinct::Distinct;

/// So many disagreements of one operation are written out in a JUnit report.
const MOST_IN_JUNIT: usize = 10;

/// The smallest input found for one kind of disagreement.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Disagreement {
    /// What was asked.
    pub operation: Operation,
    /// How many programs disagree in this way.
    pub count: u64,
    /// The index of the first of them.
    pub first: u64,
    /// The shrunk input, and how the answers differ.
    pub failure: Failure,
    /// Of the shrunk input, in nodes.
    pub size: usize,
    /// The flags of `polychor diff` that generate the program before shrinking.
    pub replay: String,
    /// The shrunk input with the reference's result, to save and run again.
    pub case: Case,
    /// Another reading in which the answer is right, if the implementation follows that one elsewhere too.
    pub right_in: Option<Reading>,
}

/// What [`Campaign::try_diff`](crate::Campaign::try_diff) found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Differences {
    /// What it said of itself in the handshake.
    pub implementation: Description,
    /// Each comes with questions of the operations that take no program.
    pub programs: u64,
    /// How many of the programs were different.
    pub distinct: Distinct,
    /// Questions on which both sides agree.
    pub agreements: u64,
    /// The same, for each operation.
    pub agreements_by_operation: BTreeMap<Operation, u64>,
    /// Questions that were not judged.
    pub skipped: u64,
    /// Those of the skipped that the implementation announced and then declined.
    pub declined: u64,
    /// The disagreements that are not known failures.
    pub groups: Vec<Disagreement>,
    /// Why questions were skipped, and how many, the commonest reason first.
    pub skip_reasons: Vec<(String, u64)>,
    /// How many programs have a disagreement that is a known failure.
    pub known_failures: u64,
    /// The corpus whose cases were changed into further questions.
    pub corpus: String,
    /// For the search and the shrinking.
    pub time: Duration,
    /// Whether it was [stopped](crate::Progress::stop) before its end.
    pub interrupted: bool,
    pub(super) listing: Listing,
}

/// What a list of known failures has to hold after a run, and what it need not hold.
#[derive(Clone, Debug, Default)]
pub(super) struct Listing {
    programs: BTreeSet<String>,
    kinds: BTreeSet<String>,
    /// Those that were listed, and agree now.
    pub(super) passed: BTreeSet<String>,
}

impl Listing {
    pub(super) fn note_failure(&mut self, program: String, kind: String) {
        self.programs.insert(program);
        self.kinds.insert(kind);
    }

    pub(super) fn add(&mut self, other: Listing) {
        self.programs.extend(other.programs);
        self.kinds.extend(other.kinds);
        self.passed.extend(other.passed);
    }
}

impl Differences {
    /// How many programs the two sides disagree on, other than known failures.
    pub fn disagreements(&self) -> u64 {
        self.groups.iter().map(|group| group.count).sum()
    }

    /// Whether the run went to its end, something was compared, and nothing differed but known failures.
    pub fn is_success(&self) -> bool {
        self.groups.is_empty() && self.objection().is_none()
    }

    /// Why the run fails apart from any disagreement, if it does.
    pub fn objection(&self) -> Option<&'static str> {
        match self.agreements + self.disagreements() + self.known_failures {
            _ if self.interrupted => Some("interrupted"),
            0 => Some("nothing was tested"),
            _ => None,
        }
    }

    /// What a run that passes still does not show.
    pub fn caveats(&self) -> Vec<String> {
        let asked = self.declined + self.agreements + self.disagreements() + self.known_failures;
        let mut caveats = caveats(&self.implementation, self.declined, asked);
        if let passed @ 1.. = self.listing.passed.len() {
            caveats.push(format!(
                "{passed} of the known failures agree now; --write-known-failures takes them off the list"
            ));
        }
        caveats
    }

    /// `earlier`, with an id for each program that disagrees or was declined; or, `by_kind`, for each kind of disagreement.
    /// The campaign's own known failures are taken off if they agree now.
    pub fn listed(&self, earlier: &KnownFailures, by_kind: bool) -> KnownFailures {
        let kept = earlier.ids().filter(|id| !self.listing.passed.contains(*id)).map(str::to_owned);
        let found = if by_kind { &self.listing.kinds } else { &self.listing.programs };
        earlier.with_ids(kept.chain(found.iter().cloned()).collect())
    }

    /// JUnit XML with one test for each announced operation, so that tests keep their names whatever is drawn.
    pub fn to_junit(&self) -> String {
        let offered = Operation::ALL.iter().filter(|&&operation| self.implementation.offers(operation));
        let test_of = |operation: &Operation| {
            let groups: Vec<&Disagreement> = self.groups.iter().filter(|group| group.operation == *operation).collect();
            let details = groups.iter().map(|group| format!("{group}  replay: polychor diff {}\n\n", group.replay));
            let status = match groups.first() {
                Some(first) => junit::failed(&first.failure.cause, details.take(MOST_IN_JUNIT).collect()),
                None if self.agreements_by_operation.contains_key(operation) => TestCaseStatus::success(),
                None => junit::skipped("no answer of this operation was compared, other than known failures"),
            };
            TestCase::new(operation.name(), status)
        };
        let whole = self.objection().map_or_else(TestCaseStatus::success, |why| junit::failed(why, why.to_owned()));
        let mut tests: Vec<TestCase> = offered.map(test_of).collect();
        tests.push(TestCase::new("the run", whole).set_time(self.time).clone());
        for test in &mut tests {
            test.set_classname("diff");
        }
        junit::document("polychor diff", &self.implementation, &self.corpus, &[self.summary()], tests)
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
        let skips = self.skip_reasons.iter().map(|(reason, count)| format!("skipped {count}: {reason}\n"));
        let notes: String = skips.chain(self.caveats().iter().map(|caveat| format!("note: {caveat}\n"))).collect();
        let verdict = if self.groups.is_empty() { self.objection().unwrap_or("ok") } else { "failed" };
        let declined = if self.declined > 0 { format!(" ({} of them declined)", self.declined) } else { String::new() };
        let known =
            if self.known_failures > 0 { format!(", {} known to fail", self.known_failures) } else { String::new() };
        let cut_short = if self.interrupted && !self.groups.is_empty() { ", interrupted" } else { "" };
        let Differences { programs, distinct, agreements, skipped, implementation, corpus, .. } = self;
        format!(
            "{notes}polychor {VERSION}, corpus {corpus}\n\
             {verdict}: {programs} programs ({distinct}), {} with disagreements{known}; {agreements} answers agree, {skipped} skipped{declined}; reading {}{cut_short}",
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
