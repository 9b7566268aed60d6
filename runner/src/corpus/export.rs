//! The corpus as requests and replies with trees, for those who have no parser.

use polychor::network::Network;
use polychor::syntax::{Program, Term, Type};
use polychor::text::Reader;
use polychor::{Oracle, local};
use polychor_spec_tests::{Case, Corpus, Operation};
use serde_json::{Value, json};

use super::expectation::{acceptable, cases_of};
use crate::protocol::{Output, PROTOCOL, Reply};
use crate::question::{Question, Sort};

/// Each case of the oracle's reading, with its `request` and the acceptable `replies`. `with_types` is as in the handshake.
pub fn corpus_trees(corpus: &Corpus, oracle: Oracle, with_types: bool) -> Result<Value, String> {
    let cases = cases_of(corpus, oracle.reading);
    let exported = cases.filter_map(|case| {
        exchange(case, oracle, with_types).map_err(|error| format!("case `{}`: {error}", case.id)).transpose()
    });
    Ok(
        json!({ "protocol": PROTOCOL, "reading": oracle.reading.to_string(), "cases": exported.collect::<Result<Value, _>>()? }),
    )
}

fn exchange(case: &Case, oracle: Oracle, with_types: bool) -> Result<Option<Value>, String> {
    let question = Question::of_case(case)?;
    let Some(mut replies) = acceptable(oracle, case, &question)? else { return Ok(None) };
    replies.iter_mut().try_for_each(|reply| into_trees(&question.reader(), case.operation, reply))?;
    let request = question.to_request(&oracle, with_types)?;
    Ok(Some(json!({
        "id": case.id, "about": case.about, "rules": case.rules, "origin": case.origin, "request": request, "replies": replies,
    })))
}

fn into_trees(reader: &Reader, operation: Operation, reply: &mut Reply) -> Result<(), String> {
    fn convert<S: Sort>(reader: &Reader, field: &mut Option<Output>) -> Result<(), String> {
        let tree = field.as_ref().map(|output| S::read(reader, output)).transpose()?;
        *field = tree.map(|syntax| Output::tree(&syntax.to_tree()));
        Ok(())
    }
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
