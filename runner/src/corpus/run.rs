//! Which cases a corpus comes to, and the result of asking each.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::time::Instant;

use polychor_spec_tests::{Corpus, Operation};

use super::conformance::Conformance;
use super::entry::Entry;
use super::prepared::PreparedCase;
use super::repeats::Repeats;
use crate::judge::{Examiner, Judgement, Symptom};
use crate::protocol::Level;
use crate::question::derivation::Derivation;
use crate::report::{CaseResult, Failure, Outcome, WrongAnswer};
use crate::skip::Skip;
use crate::talk::{MOST_TIMEOUTS, Terms};

/// What the workers of one run share.
pub(super) struct Run<'a> {
    /// Those of the reading.
    pub(super) entries: Vec<Entry<'a>>,
    options: &'a Conformance,
    corpus: &'a Corpus,
    pub(super) terms: &'a Terms,
    repeats: Repeats<'a>,
    /// In a row.
    timeouts: AtomicUsize,
    has_failed: AtomicBool,
}

impl<'a> Run<'a> {
    pub(super) fn new(options: &'a Conformance, corpus: &'a Corpus, terms: &'a Terms) -> Run<'a> {
        let entries = Entry::all(corpus, terms.oracle.reading);
        let repeats = Repeats::among(
            entries.iter().filter_map(|entry| entry.case()).filter(|case| corpus.derives_from(&case.id)),
        );
        Run {
            entries,
            options,
            corpus,
            terms,
            repeats,
            timeouts: AtomicUsize::new(0),
            has_failed: AtomicBool::new(false),
        }
    }

    /// The entry's own case and those derived from it, as far as their operations are `wanted`.
    pub(super) fn prepare(&self, entry: Entry<'a>, wanted: &dyn Fn(Operation) -> bool) -> Vec<PreparedCase<'a>> {
        let own = entry.case().filter(|case| {
            wanted(case.operation) && self.options.filter.admits(self.corpus, entry, &case.id, case.operation)
        });
        let mut derivations = self.derivations(entry);
        derivations.retain(|how| wanted(how.operation()));
        let own = own.map(|case| PreparedCase::written(self.terms.oracle, case));
        own.into_iter().chain(PreparedCase::derived(self.terms.oracle, entry, &derivations)).collect()
    }

    /// A derived case that repeats a question, or suits another level, is run only if it is asked for by name.
    fn derivations(&self, entry: Entry) -> Vec<Derivation> {
        let Conformance { filter, known_failures, .. } = self.options;
        let is_observed = self.terms.description.projection == Level::Observational;
        let is_wanted = |how: &Derivation| {
            let id = format!("{}{how}", entry.id());
            let is_repeat = entry.case().is_some_and(|case| self.repeats.has(case, *how));
            let is_due = !is_repeat && (is_observed || matches!(how, Derivation::As(_)));
            (is_due || filter.ids.contains(&id) || known_failures.contains(&id))
                && filter.admits(self.corpus, entry, &id, how.operation())
        };
        let is_offered = |how: &Derivation| self.corpus.derives_from(entry.id()) && self.terms.answers(how.operation());
        Derivation::all().filter(is_offered).filter(is_wanted).collect()
    }

    pub(super) fn ask(&self, prepared: &PreparedCase, examiner: &mut Examiner) -> CaseResult {
        if let Some(skip) = self.reason_not_to_ask(prepared) {
            return self.result(prepared, Judgement::Skipped(skip), "");
        }
        let started = Instant::now();
        let (examined, number) = prepared.examine(examiner);
        let (input, wrong) = match &examined.judgement {
            Judgement::Failed(mismatch) => (
                prepared.input(number),
                Some(Box::new(WrongAnswer { number, symptom: mismatch.symptom, reply: examined.reply })),
            ),
            _ => (String::new(), None),
        };
        let result = CaseResult { time: started.elapsed(), wrong, ..self.result(prepared, examined.judgement, &input) };
        self.note(&result);
        result
    }

    fn reason_not_to_ask(&self, prepared: &PreparedCase) -> Option<Skip> {
        let why = if self.options.filter.skips(self.corpus, &prepared.id) {
            "--skip names it".to_owned()
        } else if self.options.fail_fast && self.has_failed.load(Relaxed) {
            "--fail-fast ended the run at an earlier failure".to_owned()
        } else if self.timeouts.load(Relaxed) >= MOST_TIMEOUTS {
            format!("the implementation hung {MOST_TIMEOUTS} times in a row")
        } else {
            return None;
        };
        Some(Skip::Unasked(why))
    }

    /// Keeps track of what ends a run early.
    fn note(&self, result: &CaseResult) {
        let is_new_failure = matches!(result.outcome, Outcome::Failed(_));
        if is_new_failure || matches!(result.outcome, Outcome::UnexpectedlyPassed) {
            self.has_failed.store(true, Relaxed);
        }
        if !matches!(result.outcome, Outcome::Skipped(_)) {
            let hung = is_new_failure && result.symptom() == Some(Symptom::Hang);
            let next = |count| (count < MOST_TIMEOUTS).then_some(if hung { count + 1 } else { 0 });
            let _ = self.timeouts.fetch_update(Relaxed, Relaxed, next);
        }
    }

    fn result(&self, prepared: &PreparedCase, judgement: Judgement, input: &str) -> CaseResult {
        let known = &self.options.known_failures;
        let is_listed = known.contains(&prepared.id);
        let is_flaky = known.is_flaky(&prepared.id);
        let (outcome, skips) = match judgement {
            Judgement::Skipped(skip) => (Outcome::Skipped(skip.to_string()), vec![skip]),
            Judgement::Passed(skips) if is_listed && !is_flaky => (Outcome::UnexpectedlyPassed, skips),
            Judgement::Passed(skips) => (Outcome::Passed, skips),
            Judgement::Failed(mismatch) if is_listed => {
                (Outcome::KnownFailure(Failure::new(input.to_owned(), mismatch)), vec![])
            }
            Judgement::Failed(mismatch) => (Outcome::Failed(Failure::new(input.to_owned(), mismatch)), vec![]),
        };
        CaseResult {
            id: prepared.id.clone(),
            about: prepared.about(),
            rules: prepared.entry.rules().to_vec(),
            operation: prepared.operation,
            outcome,
            time: Default::default(),
            skips,
            is_flaky,
            wrong: None,
            suspect: None,
            shrunk: None,
        }
    }
}
