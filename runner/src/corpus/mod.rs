//! Running a corpus, and what it covers.

mod conformance;
pub mod coverage;
mod diagnosis;
pub(crate) mod expectation;
mod export;
mod filter;
mod goal;
mod repeats;
mod run;
mod suspects;

pub use conformance::Conformance;
pub use export::corpus_trees;
pub use filter::Filter;
