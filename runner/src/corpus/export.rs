//! The corpus in other forms: with trees, for those who have no parser; and with cases in the place of programs.

use polychor::Oracle;
use polychor_spec_tests::{Case, Corpus};
use serde_json::{Value, json};

use super::entry::Entry;
use super::expectation::{cases_of, expected_in, generated_case, replies, written_answers};
use super::prepared::PreparedCase;
use crate::error::{CaseError, InputError};
use crate::judge::Stop;
use crate::protocol::PROTOCOL;
use crate::question::Question;
use crate::question::derivation::Derivation;
use crate::skip::Skip;

/// Each case of the oracle's reading, with its `request` and the acceptable `replies`. `with_types` is as in the handshake.
/// A case that has no such form within the oracle's limits is listed under `skipped`, with the reason.
pub fn try_corpus_trees(corpus: &Corpus, oracle: Oracle, with_types: bool) -> Result<Value, CaseError> {
    let mut cases = vec![];
    let mut skipped = vec![];
    for case in cases_of(corpus, oracle.reading) {
        match exchange(case, oracle, with_types).map_err(|fault| CaseError { id: case.id.clone(), fault })? {
            Ok(exchange) => cases.push(exchange),
            Err(skip) => skipped.push(json!({ "id": case.id, "reason": skip.to_string() })),
        }
    }
    Ok(json!({ "protocol": PROTOCOL, "reading": oracle.reading.to_string(), "cases": cases, "skipped": skipped }))
}

/// The outer error is a fault in the case.
fn exchange(case: &Case, oracle: Oracle, with_types: bool) -> Result<Result<Value, Skip>, InputError> {
    let question = Question::of_case(case)?;
    let written = replies(expected_in(case, oracle.reading))?;
    let asked = written_answers(oracle, case, &question, &written)
        .and_then(|answers| Ok((question.to_request(&oracle, with_types, answers.fuel)?, answers.replies)));
    let (request, mut replies) = match asked {
        Ok(asked) => asked,
        Err(skip) => return Ok(Err(skip)),
    };
    replies.iter_mut().try_for_each(|reply| question.spell_as_trees(reply))?;
    Ok(Ok(json!({
        "id": case.id, "about": case.about, "rules": case.rules, "origin": case.origin, "request": request, "replies": replies,
    })))
}

/// A case that could not be derived from a program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unmade {
    /// The id that it would have had.
    pub id: String,
    /// As a report gives it for a skipped case.
    pub reason: String,
}

/// The cases that are derived from the corpus's programs, with the reference's results.
pub fn cases_of_programs(corpus: &Corpus, oracle: Oracle) -> Vec<Result<Case, Unmade>> {
    let derivations: Vec<Derivation> = Derivation::all().filter(|how| matches!(how, Derivation::As(_))).collect();
    let prepared_cases = corpus
        .programs()
        .iter()
        .flat_map(|program| PreparedCase::derived(oracle, Entry::Program(program), &derivations));
    let cases_of_prepared = |prepared: PreparedCase| {
        let case = |(number, question): (usize, &Result<Question, Stop>)| {
            let id = if number == 0 { prepared.id.clone() } else { format!("{}-{}", prepared.id, number + 1) };
            let made = match question {
                Ok(question) => {
                    generated_case(&oracle, question, id.clone(), prepared.about(), prepared.entry.id().to_owned())
                }
                Err(Stop::Skipped(skip)) => Err(skip.clone()),
                Err(Stop::Failed(mismatch)) => return Err(Unmade { id, reason: mismatch.cause.clone() }),
            };
            made.map_err(|skip| Unmade { id, reason: skip.to_string() })
        };
        prepared.questions.iter().enumerate().map(case).collect::<Vec<_>>()
    };
    prepared_cases.flat_map(cases_of_prepared).collect()
}
