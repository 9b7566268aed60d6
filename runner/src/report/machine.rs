//! The report as JSON and as JUnit XML.

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};
use serde_json::{Value, json};

use super::groups::{Group, groups};
use super::{CaseResult, Failure, Outcome, Report, first_line, printable};

impl Failure {
    pub fn to_json(&self) -> Value {
        json!({ "input": self.input, "cause": self.cause, "expected": self.expected, "actual": self.actual })
    }
}

impl Report {
    pub fn to_json(&self) -> Value {
        let case = |case: &CaseResult| {
            let (outcome, failure, reason) = match &case.outcome {
                Outcome::Passed => ("passed", None, None),
                Outcome::Failed(failure) => ("failed", Some(failure), None),
                Outcome::Skipped(reason) => ("skipped", None, Some(reason)),
                Outcome::KnownFailure(failure) => ("known-failure", Some(failure), None),
                Outcome::UnexpectedlyPassed => ("unexpectedly-passed", None, None),
            };
            json!({ "id": case.id, "operation": case.operation, "outcome": outcome, "failure": failure.map(Failure::to_json), "reason": reason })
        };
        let group = |group: &Group| {
            let ids: Vec<&str> = group.cases.iter().map(|(case, _)| case.id.as_str()).collect();
            let (rule, premise) =
                (group.suspect.map(|suspect| suspect.rule.name()), group.suspect.and_then(|suspect| suspect.premise));
            json!({ "cause": group.cause, "rule": rule, "premise": premise, "cases": ids })
        };
        let counts = self.counts();
        json!({
            "status": if self.is_success() { "ok" } else { "failed" },
            "format": 1,
            "reading": self.implementation.reading,
            "passed": counts.passed,
            "failed": counts.failed,
            "skipped": counts.skipped,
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

    pub fn to_junit(&self) -> String {
        let failed = |message: &str, description: String| {
            let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
            status.set_message(first_line(message)).set_description(description);
            status
        };
        let skipped = |reason: String| TestCaseStatus::skipped().set_message(reason).clone();
        let mut suite = TestSuite::new(self.title());
        if let caveats @ [_, ..] = &[self.leads(), self.caveats()].concat()[..] {
            suite.set_system_out(caveats.join("\n"));
        }
        for case in &self.cases {
            let status = match (&case.outcome, case.fault()) {
                (_, Some(failure)) => failed(&failure.cause, format!("{}\n{failure}", printable(&case.about))),
                (Outcome::Skipped(reason), _) => skipped(printable(reason)),
                (Outcome::KnownFailure(_), _) => skipped("known to fail".to_owned()),
                _ => TestCaseStatus::success(),
            };
            let mut test = TestCase::new(case.id.as_str(), status);
            test.set_classname(case.operation.name()).set_time(case.time);
            suite.add_test_case(test);
        }
        suite.add_test_cases(
            self.objection().map(|objection| TestCase::new("the run", failed(&objection, objection.clone()))),
        );
        let mut report = quick_junit::Report::new("polychor conform");
        report.add_test_suite(suite);
        // Jenkins' schema has no such attribute on the root, which is the first element with one.
        let skipped = format!(" skipped=\"{}\"", report.skipped);
        report.to_string().expect("writing to a string does not fail").replacen(&skipped, "", 1)
    }
}
