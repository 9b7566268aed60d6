//! The ways to derive a case from another, and the ids that they give.

use std::fmt;

use polychor_spec_tests::{Corpus, Operation};

use super::Question;
use super::related::Source;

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

    pub(crate) fn questions(self, source: &Source) -> Vec<Question> {
        match self {
            Derivation::As(operation) => source.questions(operation),
            Derivation::WithInputs(operation) => source.with_inputs(operation).into_iter().collect(),
        }
    }
}

/// Whether this is the whole id of a case, written or derived.
pub(crate) fn is_id(corpus: &Corpus, id: &str) -> bool {
    let derives =
        |how: Derivation| id.strip_suffix(&how.to_string()).is_some_and(|source| corpus.file_of(source).is_some());
    corpus.file_of(id).is_some() || corpus.serves_every_operation() && Derivation::all().any(derives)
}
