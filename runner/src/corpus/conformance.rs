//! Runs the corpus against an implementation.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Instant;

use polychor::{Reading, Rule};
use polychor_generators::Feature;
use polychor_spec_tests::{Case, Corpus, Operation};

use crate::corpus::expectation;
use crate::judge::{Judgement, Mismatch, judge};
use crate::question::Question;
use crate::report::KnownFailures;
use crate::report::{CaseResult, Failure, Outcome, Report};
use crate::talk::{Implementation, Session, Terms};
use crate::talk::{MOST_TIMEOUTS, TIMED_OUT};
use crate::workers::in_parallel;

/// Which cases to run. A case has to meet each list that is not empty, by meeting one of its entries.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Filter {
    /// A whole id, or else a part of some.
    pub ids: Vec<String>,
    pub rules: Vec<Rule>,
    pub operations: Vec<Operation>,
    pub features: Vec<Feature>,
}

impl Filter {
    fn admits(&self, corpus: &Corpus, case: &Case) -> bool {
        fn any<T>(entries: &[T], meets: impl FnMut(&T) -> bool) -> bool {
            entries.is_empty() || entries.iter().any(meets)
        }
        any(&self.ids, |id| if corpus.file_of(id).is_some() { case.id == *id } else { case.id.contains(id) })
            && any(&self.rules, |rule| case.rules.iter().any(|name| name.parse() == Ok(*rule)))
            && any(&self.operations, |operation| case.operation == *operation)
            && any(&self.features, |feature| {
                Question::of_case(case).is_ok_and(|question| question.features().contains(*feature))
            })
    }
}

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
            .filter(|case| case.expected(reading).is_some() && self.filter.admits(corpus, case))
            .collect();
        let (next, timeouts) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let worker = || {
            let mut session = Session::new(&start, Some(reading));
            let indices =
                std::iter::repeat_with(|| next.fetch_add(1, Relaxed)).take_while(|&index| index < cases.len());
            indices
                .map(|index| (index, self.run_case(&terms, &mut session, cases[index], &timeouts)))
                .collect::<Vec<_>>()
        };
        let mut results: Vec<(usize, CaseResult)> = in_parallel(self.jobs, worker)?.into_iter().flatten().collect();
        results.sort_by_key(|result| result.0);
        let unknown_ids =
            self.known_failures.ids().filter(|id| corpus.file_of(id).is_none()).map(str::to_owned).collect();
        Ok(Report {
            implementation: terms.description,
            cases: results.into_iter().map(|result| result.1).collect(),
            unknown_ids,
            breakdown: None,
            rerun: Default::default(),
        })
    }

    fn run_case<I: Implementation>(
        &self,
        terms: &Terms,
        session: &mut Session<I>,
        case: &Case,
        timeouts: &AtomicUsize,
    ) -> CaseResult {
        let (started, question) = (Instant::now(), Question::of_case(case));
        let expected = case.expected(terms.oracle.reading).unwrap_or(&case.expect);
        let broken = |cause: String| Judgement::Differs(Mismatch::new(cause, "", ""));
        let judgement = match (&question, &expectation::replies(expected)) {
            (Err(error), _) | (_, Err(error)) => broken(format!("the case cannot be read: {error}")),
            (Ok(question), _) if let Some(reason) = terms.lacks(question) => Judgement::Skipped(reason),
            _ if timeouts.load(Relaxed) >= MOST_TIMEOUTS => {
                broken(format!("not asked: the implementation hung {MOST_TIMEOUTS} times in a row"))
            }
            (Ok(question), Ok(acceptable)) => {
                let reply = session.ask(&question.to_request(&terms.oracle));
                let (hung, is_known) = (
                    reply.as_ref().is_err_and(|cause| cause.contains(TIMED_OUT)),
                    self.known_failures.contains(&case.id),
                );
                let _ = timeouts.fetch_update(Relaxed, Relaxed, |count| {
                    (count < MOST_TIMEOUTS).then_some(if hung && !is_known { count + 1 } else { 0 })
                });
                reply.map_or_else(broken, |reply| {
                    judge(terms.oracle, terms.description.projection, question, acceptable, &reply)
                })
            }
        };
        let outcome = match (judgement, self.known_failures.contains(&case.id)) {
            (Judgement::Skipped(reason), _) => Outcome::Skipped(reason),
            (Judgement::Agrees, false) => Outcome::Passed,
            (Judgement::Agrees, true) => Outcome::UnexpectedlyPassed,
            (Judgement::Differs(mismatch), known) => {
                let failure = Failure::new(question.as_ref().map(Question::display).unwrap_or_default(), mismatch);
                if known { Outcome::KnownFailure(failure) } else { Outcome::Failed(failure) }
            }
        };
        CaseResult {
            id: case.id.clone(),
            about: case.about.clone(),
            rules: case.rules.clone(),
            operation: case.operation,
            outcome,
            time: started.elapsed(),
        }
    }
}
