//! The syntax in a reply, whose sorts depend on the question.

use polychor::local;
use polychor::network::Network;
use polychor::syntax::{Program, Term, Type};
use polychor::text::Reader;
use polychor_spec_tests::Operation;

use super::{Question, Sort};
use crate::error::InputError;
use crate::protocol::{Output, Reply};

impl Question {
    /// Puts a tree in the place of each text in a reply to this question.
    pub(crate) fn spell_as_trees(&self, reply: &mut Reply) -> Result<(), InputError> {
        fn convert<S: Sort>(reader: &Reader, field: &mut Option<Output>) -> Result<(), InputError> {
            let tree = field.as_ref().map(|output| S::read(reader, output)).transpose();
            let tree = tree.map_err(|fault| InputError::Malformed { field: "expect", fault })?;
            *field = tree.map(|syntax| Output::tree(&syntax.to_tree()));
            Ok(())
        }
        let reader = &self.reader();
        let operation = self.operation;
        let term = if matches!(operation, Operation::Step | Operation::Evaluate) {
            convert::<Term>
        } else {
            convert::<local::Term>
        };
        let ty = if operation == Operation::Type { convert::<Type> } else { convert::<local::Type> };
        for step in reply.steps.iter_mut().flatten() {
            convert::<local::Term>(reader, &mut step.value)?;
            term(reader, &mut step.term)?;
            convert::<Network>(reader, &mut step.network)?;
        }
        convert::<Program>(reader, &mut reply.program)?;
        ty(reader, &mut reply.ty)?;
        term(reader, &mut reply.term)?;
        convert::<Network>(reader, &mut reply.network)
    }
}
