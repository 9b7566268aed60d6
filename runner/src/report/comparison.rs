//! What changed between two JSON reports.

use std::collections::BTreeMap;
use std::fmt;

use serde::Deserialize;
use serde_json::{Value, json};

use super::{FORMAT, first_line, printable};

/// So many cases of each kind of change are listed as text. JSON has all.
const MOST_LISTED: usize = 20;

/// The outcomes in a report that `conform --json` wrote, in this release or an earlier one.
#[derive(Clone, Debug, Deserialize)]
pub struct SavedReport {
    format: u32,
    reading: String,
    #[serde(default)]
    polychor: Option<String>,
    #[serde(default)]
    corpus: Option<String>,
    implementation: SavedImplementation,
    cases: Vec<SavedCase>,
}

#[derive(Clone, Debug, Deserialize)]
struct SavedImplementation {
    name: String,
    version: String,
}

#[derive(Clone, Debug, Deserialize)]
struct SavedCase {
    id: String,
    outcome: SavedOutcome,
    #[serde(default)]
    reason: Option<String>,
    #[serde(default)]
    failure: Option<SavedFailure>,
    #[serde(default)]
    flaky: bool,
}

#[derive(Clone, Debug, Deserialize)]
struct SavedFailure {
    cause: String,
}

/// Whether a failure was known says nothing of the implementation, so the list of known failures plays no part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum SavedOutcome {
    #[serde(alias = "unexpectedly-passed")]
    Passed,
    #[serde(alias = "known-failure")]
    Failed,
    Skipped,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Change {
    Broken,
    NewFailure,
    NoLongerTested,
    FailureNoLongerTested,
    Flaky,
    Fixed,
    NewPass,
}

impl Change {
    const ALL: [Change; 7] = [
        Change::Broken,
        Change::NewFailure,
        Change::NoLongerTested,
        Change::FailureNoLongerTested,
        Change::Flaky,
        Change::Fixed,
        Change::NewPass,
    ];

    fn between(old: Option<&SavedCase>, new: Option<&SavedCase>) -> Option<Change> {
        use SavedOutcome::{Failed, Passed, Skipped};
        let [before, after] = [old, new].map(|case| case.map_or(Skipped, |case| case.outcome));
        Some(match (before, after) {
            (Passed, Passed) | (Failed, Failed) | (Skipped, Skipped) => return None,
            (Passed, Failed) | (Failed, Passed) if new.is_some_and(|case| case.flaky) => Change::Flaky,
            (Passed, Failed) => Change::Broken,
            (Skipped, Failed) => Change::NewFailure,
            (Passed, Skipped) => Change::NoLongerTested,
            (Failed, Skipped) => Change::FailureNoLongerTested,
            (Failed, Passed) => Change::Fixed,
            (Skipped, Passed) => Change::NewPass,
        })
    }

    fn is_for_the_worse(self) -> bool {
        matches!(self, Change::Broken | Change::NewFailure | Change::NoLongerTested)
    }

    /// Its field in JSON, and its meaning.
    fn names(self) -> (&'static str, &'static str) {
        match self {
            Change::Broken => ("broken", "passed before, and fail now"),
            Change::NewFailure => ("new_failures", "were not tested before, and fail now"),
            Change::NoLongerTested => ("no_longer_tested", "passed before, and are not tested now"),
            Change::FailureNoLongerTested => ("failures_no_longer_tested", "failed before, and are not tested now"),
            Change::Flaky => ("flaky", "changed, and are marked as flaky"),
            Change::Fixed => ("fixed", "failed before, and pass now"),
            Change::NewPass => ("new_passes", "were not tested before, and pass now"),
        }
    }
}

/// Why a text is not a report that this release can read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReportError {
    /// It is not JSON, or lacks a field.
    #[error("this is not a report that `polychor conform --json` wrote: {0}")]
    Malformed(#[source] serde_json::Error),
    /// It has this later format.
    #[error("the report has format {0}; this release reads format {FORMAT}")]
    OtherFormat(u32),
}

impl SavedReport {
    /// An error says why the text is no such report.
    pub fn from_json(text: &str) -> Result<SavedReport, ReportError> {
        match serde_json::from_str::<SavedReport>(text) {
            Ok(report) if report.format == FORMAT => Ok(report),
            Ok(report) => Err(ReportError::OtherFormat(report.format)),
            Err(error) => Err(ReportError::Malformed(error)),
        }
    }

    fn title(&self) -> String {
        let SavedImplementation { name, version } = &self.implementation;
        let [polychor, corpus] = [&self.polychor, &self.corpus].map(|named| named.as_deref().unwrap_or("not recorded"));
        first_line(&printable(&format!(
            "{name} {version}, reading {}; polychor {polychor}, corpus {corpus}",
            self.reading
        )))
    }

    /// How the `later` report differs from this one.
    pub fn changes_to(&self, later: &SavedReport) -> Changes {
        let mut pairs = BTreeMap::<&str, [Option<&SavedCase>; 2]>::new();
        for (side, report) in [self, later].into_iter().enumerate() {
            for case in &report.cases {
                pairs.entry(&case.id).or_default()[side] = Some(case);
            }
        }
        let mut changes = Changes { titles: [self.title(), later.title()], cases: BTreeMap::new(), unchanged: 0 };
        for (id, [old, new]) in pairs {
            let Some(change) = Change::between(old, new) else {
                changes.unchanged += 1;
                continue;
            };
            let words = match new {
                Some(case) => case.failure.as_ref().map(|failure| failure.cause.as_str()).or(case.reason.as_deref()),
                None => Some("the later report does not have it"),
            };
            changes.cases.entry(change).or_default().push((id.to_owned(), words.map(first_line)));
        }
        changes
    }
}

/// The cases whose outcomes differ between two reports. `Display` gives the form for a terminal.
#[derive(Clone, Debug)]
pub struct Changes {
    titles: [String; 2],
    /// Each id with the cause of its failure, or the reason for its skip.
    cases: BTreeMap<Change, Vec<(String, Option<String>)>>,
    unchanged: usize,
}

impl Changes {
    /// Whether a case fails that did not, or one that passed is no longer tested.
    pub fn has_regression(&self) -> bool {
        self.cases.keys().any(|change| change.is_for_the_worse())
    }

    /// With the ids of each kind of change.
    pub fn to_json(&self) -> Value {
        let status = if self.has_regression() { "failed" } else { "ok" };
        let mut object =
            json!({ "status": status, "old": self.titles[0], "new": self.titles[1], "unchanged": self.unchanged });
        for change in Change::ALL {
            object[change.names().0] =
                self.cases.get(&change).into_iter().flatten().map(|(id, _)| id.as_str()).collect();
        }
        object
    }
}

impl fmt::Display for Changes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "old: {}\nnew: {}", self.titles[0], self.titles[1])?;
        for (change, cases) in &self.cases {
            let mark = if change.is_for_the_worse() { "FAILED: " } else { "" };
            writeln!(f, "\n{mark}cases that {} ({}):", change.names().1, cases.len())?;
            for (id, words) in cases.iter().take(MOST_LISTED) {
                let words = words.as_ref().map(|words| format!(": {words}")).unwrap_or_default();
                writeln!(f, "  {}", printable(&format!("{id}{words}")))?;
            }
            if let more @ 1.. = cases.len().saturating_sub(MOST_LISTED) {
                writeln!(f, "  and {more} more, which --json lists")?;
            }
        }
        let count = |worse| {
            self.cases.iter().filter(|each| each.0.is_for_the_worse() == worse).map(|each| each.1.len()).sum::<usize>()
        };
        writeln!(
            f,
            "\n{} changed for the worse, {} changed otherwise, {} unchanged",
            count(true),
            count(false),
            self.unchanged
        )
    }
}
