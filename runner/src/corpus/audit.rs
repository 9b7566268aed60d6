//! Whether a case is what it claims to be.

use std::collections::BTreeSet;

use polychor::{Oracle, Premise, Reading, Rule};
use polychor_spec_tests::{Case, Expected, Origin};

use super::expectation;
use super::goal::Goal;
use crate::error::InputError;
use crate::judge::{Comparison, Stop};
use crate::protocol::Reply;
use crate::question::Question;
use crate::reference::{Answers, Consultation};
use crate::report::Failure;

/// How a case is not what it claims to be.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum AuditError {
    /// It cannot be read.
    #[error(transparent)]
    Input(#[from] InputError),
    /// In this reading, the reference has a result that the case does not allow.
    #[error("in the reading {0}:\n{1}")]
    OtherResult(Reading, Box<Failure>),
    /// In this reading, the reference has no result, for this reason.
    #[error("in the reading {0}, {1}")]
    NoResult(Reading, String),
    /// In this reading, the case allows a result that the reference does not have.
    #[error(
        "in the reading {0}, no schedule ends as one of the expected results does (`stuck` is not `deadlock` here)"
    )]
    ImpossibleResult(Reading),
    /// The premise that it names does not fail.
    #[error("in the reading {reading}, {named} does not fail; these do: {}", listed(failing))]
    PremiseHolds {
        /// Where it does not.
        reading: Reading,
        /// As the case writes it.
        named: String,
        /// Innermost first.
        failing: Vec<Premise>,
    },
    /// A rule that it names plays no part in its answer.
    #[error("it names {named}, which neither fires nor fails; it exercises {}", listed(exercised))]
    IdleRule {
        /// As the case writes it.
        named: String,
        /// The rules that do.
        exercised: Vec<Rule>,
    },
    /// It is not generated and exercises rules, and names none of them.
    #[error("it names no rule")]
    NoRule,
}

fn listed(items: &[impl ToString]) -> String {
    format!("{:?}", items.iter().map(ToString::to_string).collect::<Vec<_>>())
}

/// Holds a case to more than an implementation is held to, in every reading that it is for: the reference gives
/// exactly its results, fails its `premise`, and exercises each rule that it names. Gives the goals that it meets.
pub fn try_audit(case: &Case) -> Result<BTreeSet<(Reading, Goal)>, AuditError> {
    let question = Question::of_case(case)?;
    let mut met = BTreeSet::new();
    for reading in case.named_readings() {
        let Some(expected) = case.expected(reading) else { continue };
        let oracle = Oracle::new(reading).explaining();
        has_exactly_its_results(oracle, &question, expected)?;
        met.extend(goals_met(oracle, &question, expected)?.into_iter().map(|goal| (reading, goal)));
    }
    let exercised: BTreeSet<Rule> = met.iter().map(|(_, goal)| goal.rule()).collect();
    match case.rules.iter().find(|name| !name.parse().is_ok_and(|rule| exercised.contains(&rule))) {
        Some(named) => Err(AuditError::IdleRule { named: named.clone(), exercised: Vec::from_iter(exercised) }),
        None if case.rules.is_empty() && case.origin != Origin::Generated && !exercised.is_empty() => {
            Err(AuditError::NoRule)
        }
        None => Ok(met),
    }
}

fn has_exactly_its_results(oracle: Oracle, question: &Question, expected: &Expected) -> Result<(), AuditError> {
    let reading = oracle.reading;
    let fault = |stop| match stop {
        Stop::Failed(mismatch) => {
            AuditError::OtherResult(reading, Box::new(Failure::new(question.display(), mismatch)))
        }
        Stop::Skipped(skip) => AuditError::NoResult(reading, skip.to_string()),
    };
    let acceptable = expectation::replies(expected)?;
    let possible = Answers::under_one_schedule(oracle, question)
        .and_then(|answers| answers.under_every_schedule(oracle, question))
        .map_err(|skip| fault(skip.into()))?
        .replies;
    let comparison = Comparison::new(oracle, question);
    for actual in &possible {
        comparison.among(&acceptable, actual).map_err(fault)?;
    }
    let is_possible = |expected: &Reply| {
        possible.iter().any(|actual| expected.status == actual.status && comparison.replies(expected, actual).is_ok())
    };
    if acceptable.iter().all(is_possible) { Ok(()) } else { Err(AuditError::ImpossibleResult(reading)) }
}

fn goals_met(oracle: Oracle, question: &Question, expected: &Expected) -> Result<Vec<Goal>, AuditError> {
    let mut reference = Consultation::new(oracle);
    reference.reply(question);
    let failing = reference.failed;
    if let Some(named) = expected.premise.clone()
        && failing.iter().all(|premise| premise.to_string() != named)
    {
        return Err(AuditError::PremiseHolds { reading: oracle.reading, named, failing });
    }
    Ok(reference.fired.iter().map(Goal::Fires).chain(failing.into_iter().map(Goal::Fails)).collect())
}
