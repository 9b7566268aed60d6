//! The conformance corpus, its file format, and the reading and writing of users' files.
//!
//! ```
//! let corpus = polychor_spec_tests::Corpus::embedded();
//! assert!(corpus.cases().iter().all(|case| !case.about.is_empty()));
//! ```

mod case;
mod corpus;
pub mod files;
mod fingerprint;
mod program;
mod yaml;

pub use case::{Case, CaseFile, Expected, ExpectedStep, FORMAT, Operation, Origin};
pub use corpus::Corpus;
pub use files::{FileError, FileLimits};
pub use fingerprint::fingerprint;
pub use program::ProgramFile;
