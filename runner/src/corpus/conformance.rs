//! Runs the corpus against an implementation.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Instant;

use polychor::{Oracle, Reading};
use polychor_spec_tests::{Case, Corpus, Operation};

use super::expectation::acceptable;
use super::filter::{Filter, names};
use super::repeats::Repeats;
use crate::judge::{Examiner, Judgement, Mismatch};
use crate::protocol::{Level, Reply};
use crate::question::derivation::{Derivation, is_id};
use crate::question::related::Source;
use crate::question::{Question, SHORT_RUN, modest};
use crate::reference::verdicts;
use crate::report::{Asked, CaseResult, Failure, KnownFailures, Outcome, Report};
use crate::talk::{Implementation, MOST_TIMEOUTS, Session, TIMED_OUT, Terms};
use crate::workers::in_parallel;

/// A derived case asks for a step at this many points of a run.
const POINTS: usize = 3;
/// No case is derived from a program whose projection at some process has more nodes.
const LARGEST_DERIVED: usize = 10_000;

/// How to run a corpus.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Conformance {
    /// The reading to ask for; otherwise the implementation's own.
    pub reading: Option<Reading>,
    pub filter: Filter,
    /// How many implementations run at once; 0 for one on each core.
    pub jobs: usize,
    pub known_failures: KnownFailures,
    /// Whether a case fails if the implementation declines what it announced.
    pub deny_unsupported: bool,
}

impl Conformance {
    /// Runs the cases. `start` makes an implementation, for each worker and after each breakdown.
    /// An error means that there was no handshake.
    pub fn run<I: Implementation>(
        &self,
        corpus: &Corpus,
        start: impl Fn() -> Result<I, String> + Sync,
    ) -> Result<Report, String> {
        let terms = Session::new(&start, self.reading).handshake()?;
        let reading = terms.oracle.reading;
        let cases: Vec<&Case> = corpus
            .cases()
            .iter()
            .filter(|case| case.expected(reading).or(case.expected(reading.base())).is_some())
            .collect();
        let run = Run {
            options: self,
            corpus,
            terms: &terms,
            repeats: Repeats::among(&cases),
            timeouts: AtomicUsize::new(0),
        };
        let next = AtomicUsize::new(0);
        let worker = || {
            let mut examiner = Examiner::new(&terms, &start, self.deny_unsupported);
            let indices =
                std::iter::repeat_with(|| next.fetch_add(1, Relaxed)).take_while(|&index| index < cases.len());
            indices.map(|index| (index, run.results_of(cases[index], &mut examiner))).collect::<Vec<_>>()
        };
        let mut results: Vec<(usize, Vec<CaseResult>)> =
            in_parallel(self.jobs, worker)?.into_iter().flatten().collect();
        results.sort_by_key(|result| result.0);
        let cases: Vec<CaseResult> = results.into_iter().flat_map(|result| result.1).collect();
        let unmatched =
            self.filter.ids.iter().filter(|wanted| !cases.iter().any(|case| names(corpus, wanted, &case.id)));
        Ok(Report {
            unknown_ids: self.known_failures.ids().filter(|id| !is_id(corpus, id)).map(str::to_owned).collect(),
            unmatched_ids: unmatched.cloned().collect(),
            implementation: terms.description.clone(),
            cases,
            breakdown: None,
            rerun: Default::default(),
        })
    }
}

/// What the workers of one run share.
struct Run<'a> {
    options: &'a Conformance,
    corpus: &'a Corpus,
    terms: &'a Terms,
    repeats: Repeats<'a>,
    /// In a row.
    timeouts: AtomicUsize,
}

/// A case as it is put: its questions, each with the acceptable replies.
struct Put<'a> {
    id: String,
    operation: Operation,
    source: &'a Case,
    questions: Vec<(Question, Vec<Reply>)>,
}

impl Run<'_> {
    /// The result of the case itself, and those of the cases derived from it.
    fn results_of<I: Implementation>(&self, case: &Case, examiner: &mut Examiner<I>) -> Vec<CaseResult> {
        let (oracle, mut results) = (self.terms.oracle, vec![]);
        let derivations = self.derivations(case);
        let is_wanted = self.options.filter.admits(self.corpus, case, &case.id, case.operation);
        if !is_wanted && derivations.is_empty() {
            return results;
        }
        let question = Question::of_case(case);
        if is_wanted {
            let mut put = Put { id: case.id.clone(), operation: case.operation, source: case, questions: vec![] };
            results.push(
                match question.clone().and_then(|question| Ok((acceptable(oracle, case, &question)?, question))) {
                    Ok((replies, question)) => {
                        put.questions.extend(replies.map(|replies| (question, replies)));
                        self.ask(&put, examiner)
                    }
                    Err(error) => self.unasked(&put, format!("the case cannot be read: {error}")),
                },
            );
        }
        let Ok(question) = &question else { return results };
        let oracle = modest(oracle, LARGEST_DERIVED);
        let source = Source::new(oracle, question, POINTS);
        for (id, how) in derivations {
            let questions = how.questions(&source).into_iter().filter(|question| self.terms.lacks(question).is_none());
            let put = Put { id, operation: how.operation(), source: case, questions: answered(oracle, questions) };
            results.extend((!put.questions.is_empty()).then(|| self.ask(&put, examiner)));
        }
        results
    }

    /// A derived case that repeats a question, or suits another level, is run only if it is asked for by name.
    fn derivations(&self, case: &Case) -> Vec<(String, Derivation)> {
        let Conformance { filter, known_failures, .. } = self.options;
        let is_observed = self.terms.description.projection == Level::Observational;
        let offered =
            Derivation::all().filter(|how| self.corpus.serves_every_operation() && self.terms.answers(how.operation()));
        let mut derivations: Vec<_> = offered.map(|how| (format!("{}{how}", case.id), how)).collect();
        derivations.retain(|(id, how)| {
            let is_due = !self.repeats.has(case, *how) && (is_observed || matches!(how, Derivation::As(_)));
            (is_due || filter.ids.contains(id) || known_failures.contains(id))
                && filter.admits(self.corpus, case, id, how.operation())
        });
        derivations
    }

    fn ask<I: Implementation>(&self, put: &Put, examiner: &mut Examiner<I>) -> CaseResult {
        if let Some(reason) = put.questions.first().and_then(|first| self.terms.lacks(&first.0)) {
            return self.result(put, Judgement::Skipped(reason), None, Asked::No);
        }
        if self.timeouts.load(Relaxed) >= MOST_TIMEOUTS {
            return self.unasked(put, format!("not asked: the implementation hung {MOST_TIMEOUTS} times in a row"));
        }
        let (started, mut last) = (Instant::now(), None);
        let judged =
            put.questions.iter().map(|(question, acceptable)| examiner.examine(last.insert(question), acceptable));
        let Some(judgement) = Judgement::of_all(judged) else {
            return self.result(put, Judgement::Skipped("the reference has no verdict".to_owned()), None, Asked::No);
        };
        let hung = matches!(&judgement, Judgement::Differs(mismatch) if mismatch.cause.contains(TIMED_OUT));
        let counts = hung && !self.options.known_failures.contains(&put.id);
        let _ = self.timeouts.fetch_update(Relaxed, Relaxed, |count| {
            (count < MOST_TIMEOUTS).then_some(if counts { count + 1 } else { 0 })
        });
        let asked = if matches!(judgement, Judgement::Declined(_)) { Asked::AndDeclined } else { Asked::Yes };
        CaseResult { time: started.elapsed(), ..self.result(put, judgement, last, asked) }
    }

    fn unasked(&self, put: &Put, cause: String) -> CaseResult {
        self.result(
            put,
            Judgement::Differs(Mismatch::new(cause, "", "")),
            put.questions.first().map(|first| &first.0),
            Asked::No,
        )
    }

    fn result(&self, put: &Put, judgement: Judgement, question: Option<&Question>, asked: Asked) -> CaseResult {
        let outcome = match (judgement, self.options.known_failures.contains(&put.id)) {
            (Judgement::Skipped(reason), _) => Outcome::Skipped(reason),
            (Judgement::Declined(words), _) => Outcome::Skipped(format!("the implementation declined: {words}")),
            (Judgement::Agrees, false) => Outcome::Passed,
            (Judgement::Agrees, true) => Outcome::UnexpectedlyPassed,
            (Judgement::Differs(mismatch), known) => {
                let failure = Failure::new(question.map(Question::display).unwrap_or_default(), mismatch);
                if known { Outcome::KnownFailure(failure) } else { Outcome::Failed(failure) }
            }
        };
        let Case { id: source, about, rules, .. } = put.source;
        let about = if put.id == *source {
            about.clone()
        } else {
            format!("Derived from {source}, with a generated result: {about}")
        };
        CaseResult {
            id: put.id.clone(),
            about,
            rules: rules.clone(),
            operation: put.operation,
            outcome,
            time: Default::default(),
            asked,
        }
    }
}

/// The questions on which the reference has a verdict, with it.
fn answered(oracle: Oracle, questions: impl Iterator<Item = Question>) -> Vec<(Question, Vec<Reply>)> {
    questions.filter_map(|question| verdicts(oracle, SHORT_RUN, &question).map(|replies| (question, replies))).collect()
}
