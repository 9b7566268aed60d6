//! Runs the corpus against an implementation.

use polychor::{Limits, Reading};
use polychor_spec_tests::Corpus;

use super::diagnosis::diagnose;
use super::filter::{Filter, names};
use super::run::Run;
use crate::error::{RunError, StartError};
use crate::judge::Examiner;
use crate::question::derivation::is_id;
use crate::report::{CaseResult, KnownFailures, Report};
use crate::talk::{Implementation, Session, Start, Starter};
use crate::workers::shared_out;

/// How to run a corpus.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Conformance {
    /// The reading to ask for; otherwise the implementation's own.
    pub reading: Option<Reading>,
    /// Which cases are run.
    pub filter: Filter,
    /// How many implementations run at once; 0 for one on each core.
    pub jobs: usize,
    /// The cases that have to fail, or may.
    pub known_failures: KnownFailures,
    /// Whether a case fails if the implementation declines what it announced.
    pub deny_unsupported: bool,
    /// On the runner's own work. A case that passes one is skipped, and the report names the limit.
    pub limits: Limits,
    /// Whether the cases that come after the first failure are skipped.
    pub fail_fast: bool,
    /// Whether failures are reported only as they are. Otherwise the first of each group is also shrunk.
    pub no_shrinking: bool,
}

impl Conformance {
    /// Runs the cases. `start` makes an implementation, for each worker and after each breakdown.
    pub fn try_run<I: Implementation>(
        &self,
        corpus: &Corpus,
        start: impl Fn() -> Result<I, StartError> + Sync,
    ) -> Result<Report, RunError> {
        self.run_started_by(corpus, &Starter(&start))
    }

    fn run_started_by(&self, corpus: &Corpus, start: &dyn Start) -> Result<Report, RunError> {
        let terms = Session::new(start, self.reading).handshake(self.limits)?;
        let run = Run::new(self, corpus, &terms);
        let new_examiner = || Examiner::new(&terms, start, self.deny_unsupported);
        let mut by_entry = shared_out(self.jobs, run.entries.len(), new_examiner, |examiner, index| {
            run.prepare(run.entries[index], &|_| true).iter().map(|prepared| run.ask(prepared, examiner)).collect()
        })?;
        let hints = diagnose(self, &run, &mut by_entry, &new_examiner)?;
        let cases: Vec<CaseResult> = by_entry.into_iter().flatten().collect();
        let unmatched = |ids: &[String]| {
            ids.iter().filter(|wanted| !cases.iter().any(|case| names(corpus, wanted, &case.id))).cloned().collect()
        };
        Ok(Report {
            unknown_ids: self.known_failures.of_cases().filter(|id| !is_id(corpus, id)).map(str::to_owned).collect(),
            unmatched_ids: unmatched(&self.filter.ids),
            unmatched_skips: unmatched(&self.filter.skipped),
            implementation: terms.description.clone(),
            corpus: corpus.to_string(),
            cases,
            hints,
            breakdown: None,
            rerun: Default::default(),
        })
    }
}
