//! The conformance corpus of PolyChorλ, and its file format.
//!
//! ```
//! use polychor::Reading;
//! use polychor_spec_tests::Corpus;
//!
//! let corpus = Corpus::embedded();
//! let case = corpus.cases().iter().find(|case| case.id == "merging/offer-shared-label-clashes").unwrap();
//! assert_eq!(case.about, "A shared label needs branches that merge.");
//! assert_eq!(case.expected(Reading::REPAIRED).unwrap().error.as_deref(), Some("project"));
//! ```

mod case;
mod corpus;
mod embedded;
mod fingerprint;
mod operation;
mod program;
mod validation;
mod yaml;

pub use case::{Case, CaseFile, Expected, ExpectedStep, FORMAT, Origin};
pub use corpus::Corpus;
pub use fingerprint::fingerprint;
pub use operation::Operation;
pub use polychor_files as files;
pub use polychor_files::{FileError, FileLimits};
pub use program::ProgramFile;
