//! The result of running a corpus, and its forms: text, JSON, JUnit XML, Markdown and HTML.

mod caveats;
mod comparison;
mod groups;
mod html;
mod json;
pub(crate) mod junit;
pub(crate) mod known_failures;
mod markdown;
mod text;

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use polychor_spec_tests::{Corpus, Operation};

use crate::judge::{Mismatch, Symptom};
use crate::protocol::{Channels, Description, Reply};
use crate::question::derivation::is_id;
use crate::skip::Skip;
pub(crate) use caveats::caveats;
pub use comparison::{Changes, ReportError, SavedReport};
pub(crate) use groups::{Suspect, groups};
pub(crate) use known_failures::KnownFailures;
pub(crate) use text::GROUPS_NAMED;

/// The version of polychor, as every report names it.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");
/// The version of the JSON report.
const FORMAT: u32 = 1;

/// What went wrong on one input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Failure {
    /// The question, for a person to read.
    pub input: String,
    /// The kind of difference, or the breakdown with the end of the implementation's standard error.
    pub cause: String,
    /// The part of the right answer that differs; empty if there is none to show.
    pub expected: String,
    /// What the implementation gave in its place.
    pub actual: String,
}

impl Failure {
    pub(crate) fn new(input: String, Mismatch { cause, expected, actual, .. }: Mismatch) -> Failure {
        let [input, cause, expected, actual] = [input, cause, expected, actual].map(|text| printable(&text));
        Failure { input, cause, expected, actual }
    }

    /// The lines of both sides, each after `-` if only expected, `+` if only actual, or a space.
    pub fn diff(&self) -> Vec<String> {
        let expected: Vec<&str> = self.expected.lines().collect();
        let actual: Vec<&str> = self.actual.lines().collect();
        let diff = similar::TextDiff::from_slices(&expected, &actual);
        diff.iter_all_changes().map(|change| format!("{} {}", change.tag(), change.value())).collect()
    }
}

/// Text from an implementation, cut short and without the colour codes and other control characters that a terminal or
/// XML would act on.
pub(crate) fn printable(text: &str) -> String {
    let is_unfit = |c: char| c.is_control() && !matches!(c, '\n' | '\t') || matches!(c, '\u{fffe}' | '\u{ffff}');
    // Line by line, so that a code without an end takes no more than its line with it.
    let lines: Vec<String> = text.split('\n').map(|line| anstream::adapter::strip_str(line).to_string()).collect();
    shortened(&lines.join("\n").replace('\r', "").replace(is_unfit, "\u{fffd}"), 20_000)
}

fn shortened(text: &str, longest: usize) -> String {
    text.chars().take(longest).chain(text.chars().nth(longest).map(|_| '…')).collect()
}

/// The first line that is not blank, at a length for a summary.
fn first_line(text: &str) -> String {
    shortened(text.lines().map(str::trim).find(|line| !line.is_empty()).unwrap_or_default(), 300)
}

/// The commonest reasons with their counts, and then the rest as one.
pub(crate) fn commonest<'s>(skips: impl Iterator<Item = (&'s Skip, u64)>) -> Vec<(String, u64)> {
    const MOST_REASONS: usize = 40;
    let mut counts = BTreeMap::<String, u64>::new();
    for (skip, count) in skips {
        *counts.entry(first_line(&printable(&skip.to_string()))).or_default() += count;
    }
    let mut reasons: Vec<_> = counts.into_iter().collect();
    reasons.sort_by_key(|reason| std::cmp::Reverse(reason.1));
    let rest: u64 = reasons.drain(MOST_REASONS.min(reasons.len())..).map(|reason| reason.1).sum();
    reasons.extend((rest > 0).then(|| ("for other reasons".to_owned(), rest)));
    reasons
}

/// An implementation under this name, and what it is held to.
fn title(implementation: &Description, name: &str) -> String {
    let level = format!("{:?}", implementation.projection).to_lowercase();
    let channels = if implementation.channels == Channels::Buffered { ", buffered channels" } else { "" };
    printable(&format!("{name}, reading {}, {level} projection{channels}", implementation.reading)).replace('\n', " ")
}

/// What came of one case.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Outcome {
    /// The answer is right.
    Passed,
    /// The answer is wrong, or none came.
    Failed(Failure),
    /// Not tested, for this reason.
    Skipped(String),
    /// It failed, and is listed as a known failure.
    KnownFailure(Failure),
    /// It is listed as a known failure, which fails the run.
    UnexpectedlyPassed,
}

const NOW_PASSES: &str = "it passes, but is listed as a known failure; take it off the list";

/// One case of a run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CaseResult {
    /// Permanent, so that a list of known failures can hold it.
    pub id: String,
    /// What the case shows.
    pub about: String,
    /// The rules that the case names.
    pub rules: Vec<String>,
    /// What it asks for.
    pub operation: Operation,
    /// What came of it.
    pub outcome: Outcome,
    /// For asking and judging together.
    pub time: Duration,
    /// The reason if it was skipped; if it passed, that for each further question that could not be asked.
    pub(crate) skips: Vec<Skip>,
    pub(crate) is_flaky: bool,
    pub(crate) wrong: Option<Box<WrongAnswer>>,
    pub(crate) suspect: Option<Suspect>,
    /// A smaller input that fails in the same way.
    pub(crate) shrunk: Option<Box<Failure>>,
}

#[derive(Clone, Debug)]
pub(crate) struct WrongAnswer {
    /// Of the question, among those of its case.
    pub(crate) number: usize,
    pub(crate) symptom: Symptom,
    pub(crate) reply: Option<Reply>,
}

impl CaseResult {
    pub(crate) fn symptom(&self) -> Option<Symptom> {
        self.wrong.as_ref().map(|wrong| wrong.symptom)
    }

    fn is_skipped(&self) -> bool {
        matches!(self.outcome, Outcome::Skipped(_))
    }

    fn was_declined(&self) -> bool {
        matches!(self.skips[..], [Skip::Declined(_)])
    }

    /// Of a case that passed.
    fn skipped_questions(&self) -> &[Skip] {
        if self.is_skipped() { &[] } else { &self.skips }
    }

    /// What makes this case fail the run, if it does.
    fn fault(&self) -> Option<Failure> {
        match &self.outcome {
            Outcome::Failed(failure) => Some(failure.clone()),
            Outcome::UnexpectedlyPassed => Some(Failure::new(String::new(), Mismatch::new(NOW_PASSES, "", ""))),
            _ => None,
        }
    }
}

/// How many cases had each outcome. One that passes against the known-failures list counts as failed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counts {
    /// Cases whose answers are right.
    pub passed: usize,
    /// Cases that fail the run, with the known failures that have begun to pass.
    pub failed: usize,
    /// Cases without a verdict.
    pub skipped: usize,
    /// Cases that fail, as the list says that they do.
    pub known_failures: usize,
    /// Those of the skipped that the implementation announced and then declined.
    pub declined: usize,
}

impl Counts {
    fn add(&mut self, case: &CaseResult) {
        self.declined += usize::from(case.was_declined());
        *match case.outcome {
            Outcome::Passed => &mut self.passed,
            Outcome::Failed(_) | Outcome::UnexpectedlyPassed => &mut self.failed,
            Outcome::Skipped(_) => &mut self.skipped,
            Outcome::KnownFailure(_) => &mut self.known_failures,
        } += 1;
    }
}

/// One run of a corpus. `Display` gives the form for a terminal.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// What it said of itself in the handshake.
    pub implementation: Description,
    /// In the order of the corpus, each followed by those derived from it.
    pub cases: Vec<CaseResult>,
    /// Ids in the known-failures list that the corpus does not have.
    pub unknown_ids: Vec<String>,
    /// Ids in the filter that match no case of the run.
    pub unmatched_ids: Vec<String>,
    /// What the failures have in common, other than a rule.
    pub hints: Vec<String>,
    /// Why no case could be run, if there was no handshake.
    pub breakdown: Option<String>,
    /// What stands before and after a case's id in the command that runs it alone; empty if there is none.
    pub rerun: (String, String),
    /// Where the corpus is from, its size and its fingerprint.
    pub corpus: String,
    /// Ids to skip that match no case of the run.
    pub unmatched_skips: Vec<String>,
}

impl Report {
    /// The report on a run that did not get past the handshake.
    pub fn without_handshake(cause: &str) -> Report {
        let implementation = Description {
            reading: "unknown".to_owned(),
            ..Description::new("unknown", "implementation", Default::default(), &[])
        };
        Report {
            implementation,
            cases: vec![],
            unknown_ids: vec![],
            unmatched_ids: vec![],
            hints: vec![],
            breakdown: Some(printable(cause)),
            rerun: Default::default(),
            corpus: "not run".to_owned(),
            unmatched_skips: vec![],
        }
    }

    /// How many cases have each outcome.
    pub fn counts(&self) -> Counts {
        let mut counts = Counts::default();
        for case in &self.cases {
            counts.add(case);
        }
        counts
    }

    /// Why the run fails apart from any one case, if it does.
    pub fn objection(&self) -> Option<String> {
        let Counts { passed, failed, known_failures, .. } = self.counts();
        let listing =
            |heading: &str, ids: &[String]| (!ids.is_empty()).then(|| format!("{heading}: {}", ids.join(", ")));
        let objections = [
            (passed + failed + known_failures == 0).then(|| "nothing was tested".to_owned()),
            listing("these ids match no case of this reading, these operations and this filter", &self.unmatched_ids),
            listing("the known-failures list has ids that the corpus does not", &self.unknown_ids),
        ];
        let objections: Vec<String> = objections.into_iter().flatten().collect();
        self.breakdown.clone().or_else(|| (!objections.is_empty()).then(|| printable(&objections.join("; "))))
    }

    /// What a run that passes still does not show.
    pub fn caveats(&self) -> Vec<String> {
        let asked = self.cases.iter().filter(|case| !case.is_skipped() || case.was_declined()).count();
        let mut caveats = caveats(&self.implementation, self.counts().declined as u64, asked as u64);
        let further = commonest(self.cases.iter().flat_map(CaseResult::skipped_questions).map(|skip| (skip, 1)));
        let in_words =
            |(reason, count)| format!("in cases that passed, {count} further questions were skipped: {reason}");
        caveats.extend(further.into_iter().map(in_words));
        if let flaky @ 1.. = self.cases.iter().filter(|case| case.is_flaky && !case.is_skipped()).count() {
            caveats.push(format!("{flaky} of the cases are marked as flaky, so they cannot fail the run"));
        }
        if !self.unmatched_skips.is_empty() {
            caveats
                .push(printable(&format!("--skip matches no case of this run: {}", self.unmatched_skips.join(", "))));
        }
        caveats
    }

    /// Whether something was tested, and nothing speaks against the run.
    pub fn is_success(&self) -> bool {
        self.counts().failed == 0 && self.objection().is_none()
    }

    /// `earlier`, brought up to date for the cases that were asked. One that was declined is listed, so that the list serves
    /// whether or not a run denies that. One that is marked as flaky stays.
    pub fn known_failures(&self, earlier: &KnownFailures, corpus: &Corpus) -> KnownFailures {
        let mut ids: BTreeSet<String> = earlier.ids().map(str::to_owned).collect();
        for id in earlier.of_cases().filter(|id| !is_id(corpus, id)) {
            ids.remove(id);
        }
        for case in &self.cases {
            match case.outcome {
                Outcome::Failed(_) | Outcome::KnownFailure(_) => _ = ids.insert(case.id.clone()),
                Outcome::Skipped(_) if case.was_declined() => _ = ids.insert(case.id.clone()),
                Outcome::Passed | Outcome::UnexpectedlyPassed if !earlier.is_flaky(&case.id) => {
                    _ = ids.remove(&case.id)
                }
                _ => {}
            }
        }
        earlier.with_ids(ids)
    }

    fn title(&self) -> String {
        title(&self.implementation, &format!("{} {}", self.implementation.name, self.implementation.version))
    }

    /// What did the testing.
    fn provenance(&self) -> String {
        printable(&format!("polychor {VERSION}, corpus {}", self.corpus)).replace('\n', " ")
    }

    fn summary(&self) -> String {
        let Counts { passed, failed, skipped, known_failures, declined } = self.counts();
        let known = if known_failures > 0 { format!(", {known_failures} known to fail") } else { String::new() };
        let declined = if declined > 0 { format!(" ({declined} of them declined)") } else { String::new() };
        format!("{passed} passed, {failed} failed, {skipped} skipped{declined}{known}")
    }

    /// The most suspect rule, and the other hints.
    fn leads(&self) -> Vec<String> {
        let likeliest = self.cases.iter().filter_map(|case| case.suspect).min_by_key(|suspect| suspect.rank);
        let lead = |suspect: Suspect| {
            format!("the most suspect is {suspect}: {}; see `polychor explain {}`", suspect.evidence(), suspect.rule)
        };
        self.hints.iter().cloned().chain(likeliest.map(lead)).collect()
    }

    fn rerun(&self, case: &CaseResult) -> Option<String> {
        let (before, after) = &self.rerun;
        // After a space, a word that begins with a hyphen would be taken for a flag.
        let before = match before.strip_suffix(' ') {
            Some(flag) if case.id.starts_with('-') => format!("{flag}="),
            _ => before.clone(),
        };
        (!before.is_empty()).then(|| format!("{before}{}{after}", case.id))
    }

    /// For those that were announced. The cases of the others are among the reasons for skipping.
    fn counts_by_operation(&self) -> BTreeMap<String, Counts> {
        self.counts_by(|case| {
            self.implementation.offers(case.operation).then(|| case.operation.to_string()).into_iter().collect()
        })
    }

    fn counts_by(&self, keys: impl Fn(&CaseResult) -> Vec<String>) -> BTreeMap<String, Counts> {
        let mut counts = BTreeMap::<String, Counts>::new();
        for case in &self.cases {
            for key in keys(case) {
                counts.entry(key).or_default().add(case);
            }
        }
        counts
    }

    fn skip_reasons(&self) -> Vec<(String, u64)> {
        commonest(self.cases.iter().filter(|case| case.is_skipped()).flat_map(|case| &case.skips).map(|skip| (skip, 1)))
    }
}
