//! The ways to derive a case from another, and the ids that they give.

use std::fmt;

use polychor_spec_tests::{Corpus, Operation};

use super::Question;
use super::related::Source;
use crate::skip::Skip;

/// How a case is derived. Its text is what follows the source's id in its own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Derivation {
    As(Operation),
    /// Of the program whose data arrives after projection.
    WithInputs(Operation),
}

impl fmt::Display for Derivation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Derivation::As(operation) => write!(f, "/as-{operation}"),
            Derivation::WithInputs(operation) => write!(f, "/with-inputs-as-{operation}"),
        }
    }
}

impl Derivation {
    pub(crate) fn all() -> impl Iterator<Item = Derivation> {
        let opened = [Operation::Project, Operation::Simulate].map(Derivation::WithInputs);
        Operation::ALL.iter().copied().map(Derivation::As).chain(opened)
    }

    pub(crate) fn operation(self) -> Operation {
        let (Derivation::As(operation) | Derivation::WithInputs(operation)) = self;
        operation
    }

    pub(crate) fn questions(self, source: &Source) -> Vec<Result<Question, Skip>> {
        match self {
            Derivation::As(operation) => source.questions(operation),
            Derivation::WithInputs(operation) => source.with_inputs(operation).into_iter().collect(),
        }
    }
}

/// Whether this is the whole id of a case, written or derived.
pub(crate) fn is_id(corpus: &Corpus, id: &str) -> bool {
    let derives = |how: Derivation| id.strip_suffix(&how.to_string()).is_some_and(|source| corpus.derives_from(source));
    let is_case = corpus.file_of(id).is_some() && corpus.programs().iter().all(|program| program.id != id);
    is_case || Derivation::all().any(derives)
}
