//! Reports as JUnit XML.

use quick_junit::{NonSuccessKind, TestCase, TestCaseStatus, TestSuite};

use super::{Outcome, Report, VERSION, first_line, printable, shortened};
use crate::judge::Mismatch;
use crate::protocol::Description;

/// The characters of detail in all failures together. Escaping can make six bytes of one, and GitLab reads 30 MB at most.
const MOST_DETAIL: usize = 2_500_000;

pub(crate) fn failed(message: &str, description: String) -> TestCaseStatus {
    let mut status = TestCaseStatus::non_success(NonSuccessKind::Failure);
    status.set_message(first_line(message)).set_description(description);
    status
}

pub(crate) fn skipped(reason: &str) -> TestCaseStatus {
    TestCaseStatus::skipped().set_message(first_line(&printable(reason))).clone()
}

/// A CI service knows a test by the name of its suite, so the versions are properties and no part of that name.
pub(crate) fn document(
    command: &str,
    implementation: &Description,
    corpus: &str,
    notes: &[String],
    tests: Vec<TestCase>,
) -> String {
    let mut suite = TestSuite::new(super::title(implementation, &implementation.name));
    let properties = [("polychor", VERSION), ("corpus", corpus), ("implementation", &implementation.version)];
    suite.add_properties(properties.map(|(name, value)| (name.to_owned(), printable(value))));
    if !notes.is_empty() {
        suite.set_system_out(printable(&notes.join("\n")));
    }
    suite.set_time(tests.iter().filter_map(|test| test.time).sum());
    suite.add_test_cases(tests);
    let mut report = quick_junit::Report::new(command);
    report.set_time(suite.time.unwrap_or_default()).add_test_suite(suite);
    // Jenkins' schema has no such attribute on the root, which is the first element with one.
    let skipped = format!(" skipped=\"{}\"", report.skipped);
    report.to_string().expect("writing to a string does not fail").replacen(&skipped, "", 1)
}

impl Report {
    /// JUnit XML with a test for each case.
    pub fn to_junit(&self) -> String {
        let mut tests = vec![];
        let mut detail = 0;
        for case in &self.cases {
            let status = match (&case.outcome, case.fault()) {
                (_, Some(failure)) if detail < MOST_DETAIL || case.shrunk.is_some() => {
                    let shrunk = case.shrunk.as_ref().map(|shrunk| format!("shrunk:\n{shrunk}")).unwrap_or_default();
                    let description = format!("{}\n{failure}{shrunk}", printable(&case.about));
                    detail += description.len() + failure.cause.len().min(300);
                    failed(&failure.cause, description)
                }
                (_, Some(failure)) => {
                    failed(&shortened(&Mismatch::kind(&failure.cause), 80), "--json has the details".to_owned())
                }
                (Outcome::Skipped(reason), _) => skipped(&shortened(reason, 150)),
                (Outcome::KnownFailure(_), _) => skipped("known to fail"),
                _ => TestCaseStatus::success(),
            };
            let mut test = TestCase::new(case.id.as_str(), status);
            test.set_classname(case.operation.name()).set_time(case.time);
            tests.push(test);
        }
        tests.extend(self.objection().map(|objection| TestCase::new("the run", failed(&objection, objection.clone()))));
        document(
            "polychor conform",
            &self.implementation,
            &self.corpus,
            &[self.leads(), self.caveats()].concat(),
            tests,
        )
    }
}
