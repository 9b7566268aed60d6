//! Validates an implementation of PolyChorλ against the reference: on the corpus ([`Conformance`]) and on
//! generated programs ([`Campaign`]).
//!
//! An implementation is a [`Process`] that speaks the JSON-lines [`protocol`], or any Rust type with the
//! [`Implementation`] trait:
//!
//! ```
//! use polychor_runner::{Conformance, Reference};
//! use polychor_spec_tests::{Corpus, Operation};
//!
//! let mut conformance = Conformance::default();
//! conformance.filter.operations = vec![Operation::Subkind];
//! let report = conformance.try_run(&Corpus::embedded(), || Ok(Reference::default()))?;
//! assert!(report.is_success(), "{report}");
//! # Ok::<(), polychor_runner::RunError>(())
//! ```

mod corpus;
mod deprecated;
mod draw;
mod error;
#[doc(hidden)]
pub mod internals;
mod judge;
pub mod protocol;
mod question;
mod reference;
pub mod report;
mod runs;
mod search;
mod shrink;
mod skip;
mod talk;
mod workers;

pub use corpus::{Conformance, Filter, Unmade, cases_of_programs, coverage, try_corpus_trees};
#[allow(deprecated)]
pub use deprecated::{corpus_trees, program_tree};
pub use error::{CaseError, HandshakeError, InputError, RunError, StartError};
pub use polychor;
pub use polychor_generators as generators;
pub use polychor_spec_tests as spec_tests;
pub use question::{TreeError, try_program_tree};
pub use reference::Reference;
pub use report::known_failures::KnownFailures;
pub use search::{
    Campaign, Differences, Disagreement, Distinct, Finding, Findings, Judged, Progress, Projector, Tally,
};
pub use talk::{Breakdown, BreakdownKind, Implementation, Process, ProcessOptions, serve};
