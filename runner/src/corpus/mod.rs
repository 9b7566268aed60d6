//! Running a corpus, and what it covers.

mod conformance;
pub mod coverage;
pub(crate) mod expectation;
mod goal;

pub use conformance::{Conformance, Filter};
