//! The report as JSON.

use serde_json::{Value, json};

use super::groups::{Group, groups};
use super::{CaseResult, FORMAT, Failure, Outcome, Report, VERSION};

impl Failure {
    /// The object that `docs/commands.md` describes.
    pub fn to_json(&self) -> Value {
        json!({ "input": self.input, "cause": self.cause, "expected": self.expected, "actual": self.actual })
    }
}

impl Report {
    /// What `polychor conform --json` prints.
    pub fn to_json(&self) -> Value {
        let case = |case: &CaseResult| {
            let (outcome, failure, reason) = match &case.outcome {
                Outcome::Passed => ("passed", None, None),
                Outcome::Failed(failure) => ("failed", Some(failure), None),
                Outcome::Skipped(reason) => ("skipped", None, Some(reason)),
                Outcome::KnownFailure(failure) => ("known-failure", Some(failure), None),
                Outcome::UnexpectedlyPassed => ("unexpectedly-passed", None, None),
            };
            let mut object = json!({
                "id": case.id, "operation": case.operation, "outcome": outcome,
                "failure": failure.map(Failure::to_json), "reason": reason,
            });
            if let skips @ [_, ..] = case.skipped_questions() {
                object["skipped_questions"] = skips.iter().map(ToString::to_string).collect();
            }
            if case.is_flaky {
                object["flaky"] = true.into();
            }
            object
        };
        let group = |group: &Group| {
            let ids: Vec<&str> = group.cases.iter().map(|(case, _)| case.id.as_str()).collect();
            let rule = group.suspect.map(|suspect| suspect.rule.name());
            let premise = group.suspect.and_then(|suspect| suspect.premise);
            let shrunk = group.cases[0].0.shrunk.as_deref().map(Failure::to_json);
            json!({ "cause": group.cause, "rule": rule, "premise": premise, "cases": ids, "shrunk": shrunk })
        };
        let counts = self.counts();
        json!({
            "status": if self.is_success() { "ok" } else { "failed" },
            "format": FORMAT,
            "polychor": VERSION,
            "corpus": self.corpus,
            "reading": self.implementation.reading,
            "passed": counts.passed,
            "failed": counts.failed,
            "skipped": counts.skipped,
            "skip_reasons": self.skip_reasons().into_iter().collect::<Value>(),
            "declined": counts.declined,
            "notes": self.caveats(),
            "known_failures": counts.known_failures,
            "message": self.objection(),
            "implementation": self.implementation,
            "hints": self.leads(),
            "groups": groups(self.cases.iter()).iter().map(group).collect::<Vec<_>>(),
            "cases": self.cases.iter().map(case).collect::<Vec<_>>(),
        })
    }
}
