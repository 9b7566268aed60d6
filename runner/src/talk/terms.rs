//! What a handshake settles, and which questions lie within it.

use polychor::Oracle;
use polychor_generators::Features;
use polychor_spec_tests::Operation;

use crate::protocol::Description;
use crate::question::{Question, Subject};
use crate::skip::{Lack, Skip, decided};

#[derive(Clone)]
pub(crate) struct Terms {
    pub(crate) description: Description,
    /// In the implementation's reading, with the limits of the runner's own work.
    pub(crate) oracle: Oracle,
    pub(crate) features: Features,
}

impl Terms {
    /// Every question passes here before it is sent.
    pub(crate) fn admit(&self, question: &Question) -> Result<(), Skip> {
        let lacks = |lack: Lack| Err(Skip::Unannounced(lack));
        if !self.answers(question.operation) {
            return lacks(Lack::Operation(question.operation));
        }
        if self.features != Features::all()
            && let Some(feature) = question.features().minus(self.features).iter().next()
        {
            return lacks(Lack::Feature(feature));
        }
        if let Some(most) = self.description.max_integer.filter(|&most| question.has_integer_above(most)) {
            return lacks(Lack::IntegersAbove(most));
        }
        if self.description.plain_types && !question.has_plain_types() {
            return lacks(Lack::RichTypes);
        }
        if let Subject::Program(program, _) = &question.subject
            && self.description.types
            && !self.answers(Operation::Type)
            && decided(self.oracle.check(program))?.is_none()
        {
            return lacks(Lack::Checker);
        }
        Ok(())
    }

    pub(crate) fn answers(&self, operation: Operation) -> bool {
        self.description.offers(operation)
    }
}
