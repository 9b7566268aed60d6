//! The questions that a case comes to, and the result of asking them.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Instant;

use polychor::Oracle;
use polychor_spec_tests::{Case, Corpus, Operation};

use super::expectation::{acceptable, cases_of};
use super::filter::Filter;
use super::repeats::Repeats;
use crate::judge::{Examiner, Judgement, Mismatch};
use crate::protocol::{Level, Reply};
use crate::question::derivation::Derivation;
use crate::question::related::Source;
use crate::question::{Question, SHORT_RUN, modest};
use crate::reference::verdicts;
use crate::report::{Asked, CaseResult, Failure, KnownFailures, Outcome};
use crate::talk::{Implementation, MOST_TIMEOUTS, TIMED_OUT, Terms};

/// A derived case asks for a step at this many points of a run.
const POINTS: usize = 3;
/// No case is derived from a program whose projection at some process has more nodes.
const LARGEST_DERIVED: usize = 10_000;

/// What the workers of one run share.
pub(super) struct Run<'a> {
    /// Those of the reading.
    pub(super) cases: Vec<&'a Case>,
    filter: &'a Filter,
    known_failures: &'a KnownFailures,
    corpus: &'a Corpus,
    pub(super) terms: &'a Terms,
    repeats: Repeats<'a>,
    /// In a row.
    timeouts: AtomicUsize,
}

/// A case as it is put: its questions, each with the acceptable replies.
pub(super) struct Put<'a> {
    pub(super) id: String,
    operation: Operation,
    source: &'a Case,
    pub(super) questions: Vec<(Question, Vec<Reply>)>,
    unreadable: Option<String>,
}

impl<'a> Run<'a> {
    pub(super) fn new(
        filter: &'a Filter,
        known_failures: &'a KnownFailures,
        corpus: &'a Corpus,
        terms: &'a Terms,
    ) -> Run<'a> {
        let cases: Vec<&Case> = cases_of(corpus, terms.oracle.reading).collect();
        Run {
            repeats: Repeats::among(&cases),
            cases,
            filter,
            known_failures,
            corpus,
            terms,
            timeouts: AtomicUsize::new(0),
        }
    }

    /// The case itself and those derived from it, as far as their operations are `wanted`.
    pub(super) fn puts(&self, case: &'a Case, wanted: &dyn Fn(Operation) -> bool) -> Vec<Put<'a>> {
        let (oracle, mut puts, mut derivations) = (self.terms.oracle, vec![], self.derivations(case));
        derivations.retain(|(_, how)| wanted(how.operation()));
        let is_wanted = wanted(case.operation) && self.filter.admits(self.corpus, case, &case.id, case.operation);
        if !is_wanted && derivations.is_empty() {
            return puts;
        }
        let put = |id, operation, questions| Put { id, operation, source: case, questions, unreadable: None };
        let question = Question::of_case(case);
        if is_wanted {
            let read = question
                .clone()
                .and_then(|question| Ok(acceptable(oracle, case, &question)?.map(|replies| (question, replies))));
            let unreadable = read.as_ref().err().cloned();
            puts.push(Put { unreadable, ..put(case.id.clone(), case.operation, read.into_iter().flatten().collect()) });
        }
        let Ok(question) = &question else { return puts };
        let oracle = modest(oracle, LARGEST_DERIVED);
        let source = Source::new(oracle, question, POINTS);
        for (id, how) in derivations {
            let questions = how.questions(&source).into_iter().filter(|question| self.terms.lacks(question).is_none());
            puts.extend(
                Some(put(id, how.operation(), answered(oracle, questions))).filter(|put| !put.questions.is_empty()),
            );
        }
        puts
    }

    /// A derived case that repeats a question, or suits another level, is run only if it is asked for by name.
    fn derivations(&self, case: &Case) -> Vec<(String, Derivation)> {
        let Run { filter, known_failures, .. } = self;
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

    pub(super) fn ask<I: Implementation>(&self, put: &Put, examiner: &mut Examiner<I>) -> CaseResult {
        if let Some(error) = &put.unreadable {
            return self.unasked(put, format!("the case cannot be read: {error}"));
        }
        if let Some(reason) = put.questions.first().and_then(|first| self.terms.lacks(&first.0)) {
            return self.result(put, Judgement::Skipped(reason), None, Asked::No);
        }
        if self.timeouts.load(Relaxed) >= MOST_TIMEOUTS {
            return self.unasked(put, format!("not asked: the implementation hung {MOST_TIMEOUTS} times in a row"));
        }
        let started = Instant::now();
        let Some((judgement, last)) = put.examine(examiner) else {
            return self.result(put, Judgement::Skipped("the reference has no verdict".to_owned()), None, Asked::No);
        };
        let hung = matches!(&judgement, Judgement::Differs(mismatch) if mismatch.cause.contains(TIMED_OUT));
        let counts = hung && !self.known_failures.contains(&put.id);
        let _ = self.timeouts.fetch_update(Relaxed, Relaxed, |count| {
            (count < MOST_TIMEOUTS).then_some(if counts { count + 1 } else { 0 })
        });
        let asked = if matches!(judgement, Judgement::Declined(_)) { Asked::AndDeclined } else { Asked::Yes };
        let wrong = matches!(judgement, Judgement::Differs(_)).then(|| Box::new((last, examiner.reply.take())));
        CaseResult {
            time: started.elapsed(),
            wrong,
            ..self.result(put, judgement, Some(&put.questions[last].0), asked)
        }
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
        let outcome = match (judgement, self.known_failures.contains(&put.id)) {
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
            wrong: None,
            suspect: None,
        }
    }
}

impl Put<'_> {
    /// The judgement, and the number of the last question that it took. `None` if there is no question.
    pub(super) fn examine<I: Implementation>(&self, examiner: &mut Examiner<I>) -> Option<(Judgement, usize)> {
        let mut last = 0;
        let judged = self.questions.iter().enumerate().map(|(number, (question, acceptable))| {
            last = number;
            examiner.examine(question, acceptable)
        });
        Judgement::of_all(judged).map(|judgement| (judgement, last))
    }
}

/// The questions on which the reference has a verdict, with it.
fn answered(oracle: Oracle, questions: impl Iterator<Item = Question>) -> Vec<(Question, Vec<Reply>)> {
    questions.filter_map(|question| verdicts(oracle, SHORT_RUN, &question).map(|replies| (question, replies))).collect()
}
