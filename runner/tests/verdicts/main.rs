//! An implementation that does not look like the reference gets a true verdict.

mod buffered;
mod channels;
mod handshakes;
mod hints;
mod limits;
mod shrinking;

use std::sync::{Arc, LazyLock};

use polychor::network::Network;
use polychor::text::Reader;
use polychor::{Reading, deep, local};
use polychor_runner::protocol::{Description, Level, Operation, Output, Reply, Request};
use polychor_runner::report::{Outcome, Report};
use polychor_runner::{Conformance, Implementation, Reference};
use polychor_spec_tests::{CaseFile, Corpus, FileLimits, Origin};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// The cases of the built-in corpus that were not generated, which are a quarter of it.
static WRITTEN: LazyLock<Corpus> = LazyLock::new(|| {
    let written = Corpus::embedded().cases().iter().filter(|case| case.origin != Origin::Generated).cloned().collect();
    let mut corpus = Corpus::default().for_every_operation();
    corpus.add("written.yaml".as_ref(), &CaseFile::new(written).to_yaml(), FileLimits::default()).unwrap();
    corpus
});

type Change = dyn Fn(&Request, &mut Reply) + Send + Sync;

/// The reference under another handshake, with each reply changed afterwards.
#[derive(Clone)]
struct Proxy {
    description: Description,
    reference: Reference,
    change: Arc<Change>,
}

impl Proxy {
    fn new(reading: Reading, level: Level, operations: &[Operation]) -> Proxy {
        let mut description = Description::new("proxy", "1", reading, operations);
        description.projection = level;
        let mut reference = Reference::default();
        reference.oracle.reading = reading;
        Proxy { description, reference, change: Arc::new(|_, _| {}) }
    }

    fn changing(self, change: impl Fn(&Request, &mut Reply) + Send + Sync + 'static) -> Proxy {
        Proxy { change: Arc::new(change), ..self }
    }

    /// Each process's program is rewritten as a whole.
    fn rewriting(self, rewrite: impl Fn(&local::Term) -> local::Term + Send + Sync + 'static) -> Proxy {
        self.changing(move |_, reply| {
            let Some(text) = reply.network.as_ref().and_then(|network| network.0.as_str()) else { return };
            let mut network: Network = Reader::default().network(text).unwrap();
            for process in &mut network.processes {
                process.program = rewrite(&process.program);
            }
            reply.network = Some(Output::text(&network));
        })
    }

    fn conform(&self, corpus: &Corpus) -> Report {
        self.conform_with(corpus, |run| run.no_shrinking = true)
    }

    fn conform_with(&self, corpus: &Corpus, set: impl FnOnce(&mut Conformance)) -> Report {
        let mut run = Conformance::default();
        set(&mut run);
        run.try_run(corpus, || Ok(self.clone())).unwrap()
    }
}

impl Implementation for Proxy {
    fn describe(&mut self, _: Option<Reading>) -> Result<Description, String> {
        Ok(self.description.clone())
    }

    fn answer(&mut self, request: &Request) -> Result<Reply, String> {
        let mut reply = self.reference.answer(request)?;
        (self.change)(request, &mut reply);
        Ok(reply)
    }
}

/// Rewrites from the leaves up.
fn everywhere(term: &local::Term, rewrite: fn(&local::Expr) -> Option<local::Expr>) -> local::Term {
    let term = deep(|| term.map_children(|child| everywhere(child, rewrite)));
    rewrite(term.form()).map_or(term, local::Term::new)
}

fn zeroed(term: &local::Term) -> local::Term {
    everywhere(term, |form| matches!(form, local::Expr::Int(_)).then_some(local::Expr::Int(0)))
}

fn program(text: &str) -> Corpus {
    let mut corpus = Corpus::default();
    corpus.add_program("p.pchor".as_ref(), text.to_owned()).unwrap();
    corpus
}

/// The outcome of one case, in words.
fn outcome(report: &Report, derivation: &str) -> String {
    let case = report.cases.iter().find(|case| case.id == format!("p.pchor/{derivation}"));
    match &case.unwrap_or_else(|| panic!("no {derivation}:\n{report}")).outcome {
        Outcome::Passed => "passed".to_owned(),
        Outcome::Failed(failure) => format!("failed: {}", failure.cause),
        Outcome::Skipped(reason) => format!("skipped: {reason}"),
        other => format!("{other:?}"),
    }
}

#[track_caller]
fn expect(report: &Report, derivation: &str, start: &str, part: &str) {
    let outcome = outcome(report, derivation);
    assert!(outcome.starts_with(start) && outcome.contains(part), "{derivation}: {outcome}");
}
