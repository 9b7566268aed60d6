//! Runs the corpus against an implementation.

use polychor::Reading;
use polychor_spec_tests::Corpus;

use super::diagnosis::diagnose;
use super::filter::{Filter, names};
use super::run::Run;
use crate::judge::Examiner;
use crate::question::derivation::is_id;
use crate::report::{CaseResult, KnownFailures, Report};
use crate::talk::{Implementation, Session};
use crate::workers::shared_out;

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
        let run = Run::new(&self.filter, &self.known_failures, corpus, &terms);
        let new_examiner = || Examiner::new(&terms, &start, self.deny_unsupported);
        let mut by_source = shared_out(self.jobs, run.cases.len(), new_examiner, |examiner, index| {
            run.puts(run.cases[index], &|_| true).iter().map(|put| run.ask(put, examiner)).collect()
        })?;
        let hints = diagnose(&run, self.jobs, &mut by_source, &new_examiner)?;
        let cases: Vec<CaseResult> = by_source.into_iter().flatten().collect();
        let unmatched =
            self.filter.ids.iter().filter(|wanted| !cases.iter().any(|case| names(corpus, wanted, &case.id)));
        Ok(Report {
            unknown_ids: self.known_failures.ids().filter(|id| !is_id(corpus, id)).map(str::to_owned).collect(),
            unmatched_ids: unmatched.cloned().collect(),
            implementation: terms.description.clone(),
            cases,
            hints,
            breakdown: None,
            rerun: Default::default(),
        })
    }
}
