//! Validates an implementation of PolyChorλ against the reference: on the corpus ([`Conformance`]) and on
//! generated programs ([`Campaign`]).
//!
//! An implementation is a [`Process`] that speaks the JSON-lines [`protocol`], or any Rust type with the
//! [`Implementation`] trait:
//!
//! ```
//! use polychor_runner::{Conformance, Reference};
//! use polychor_spec_tests::Corpus;
//!
//! let report = Conformance::default().run(&Corpus::embedded(), || Ok(Reference::default()))?;
//! assert!(report.is_success(), "{report}");
//! # Ok::<(), String>(())
//! ```

mod behaviour;
mod campaign;
mod compare;
mod conformance;
pub mod coverage;
mod differential;
mod elaborate;
mod expectation;
mod fuzz;
mod implementation;
mod known_failures;
mod process;
pub mod protocol;
mod question;
mod reference;
pub mod report;
mod unreachable;

pub use campaign::{Campaign, Progress};
pub use conformance::{Conformance, Filter};
pub use differential::{Differences, Disagreement};
pub use fuzz::{Finding, Findings, Tally};
pub use implementation::{Implementation, serve};
pub use known_failures::KnownFailures;
pub use process::{Process, ProcessOptions};
pub use reference::Reference;
