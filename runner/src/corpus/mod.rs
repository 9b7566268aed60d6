//! Running a corpus, and what it covers.

mod conformance;
pub mod coverage;
pub(crate) mod expectation;
mod filter;
mod goal;
mod repeats;

pub use conformance::Conformance;
pub use filter::Filter;
