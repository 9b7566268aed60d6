//! What a handshake settles, and which questions lie within it.

use polychor::{Limits, Oracle, Reading};
use polychor_generators::Features;
use polychor_spec_tests::Operation;

use crate::error::HandshakeError;
use crate::protocol::{Choices, Description, Level, PROTOCOL};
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
    /// `wanted` is the reading that the user asked for, and `limits` are for the runner's own work.
    pub(super) fn settle(
        description: Description,
        wanted: Option<Reading>,
        limits: Limits,
    ) -> Result<Terms, HandshakeError> {
        if description.protocol != PROTOCOL {
            return Err(HandshakeError::OtherProtocol(description.protocol));
        }
        if description.choices == Choices::OwnMessages && description.projection == Level::Exact {
            return Err(HandshakeError::OwnMessagesAtExactLevel);
        }
        let announced: Reading = description.reading.parse().map_err(HandshakeError::UnknownName)?;
        if let Some(wanted) = wanted.filter(|&wanted| wanted != announced) {
            return Err(HandshakeError::OtherReading { wanted, announced });
        }
        for name in &description.operations {
            name.parse::<Operation>().map_err(HandshakeError::UnknownName)?;
        }
        let features = match &description.features {
            Some(names) => {
                names.iter().map(|name| name.parse().map_err(HandshakeError::UnknownName)).collect::<Result<_, _>>()?
            }
            None => Features::all(),
        };
        let mut oracle = Oracle::new(announced);
        oracle.limits = limits;
        Ok(Terms { description, oracle, features })
    }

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
