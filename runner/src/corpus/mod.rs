//! Running a corpus, and what it covers.

mod audit;
pub(crate) mod built_in;
mod conformance;
pub mod coverage;
mod diagnosis;
mod entry;
pub(crate) mod expectation;
mod export;
mod filter;
mod goal;
pub(crate) mod other_readings;
mod prepared;
mod repeats;
mod run;
mod suspects;

pub use conformance::Conformance;
pub use export::{Unmade, cases_of_programs, try_corpus_trees};
pub use filter::Filter;
