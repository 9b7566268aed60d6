//! The right answers to a question, or the reason why the reference has none.

use polychor::network::{Network, Search};
use polychor::{Oracle, Premise, Repair, Stage};
use polychor_spec_tests::Operation;

use super::Consultation;
use crate::protocol::{Reply, Status};
use crate::question::{Question, Subject};
use crate::runs::{SHORT_RUN, for_network, fuel_for, loops, never_ends, within};
use crate::skip::{Skip, decided};

pub(crate) struct Answers {
    /// At the exact level: one, unless schedules end differently.
    pub(crate) replies: Vec<Reply>,
    /// What a request for a run allows.
    pub(crate) fuel: usize,
    /// The innermost premise that fails, if the reference rejects the input.
    pub(crate) failed: Option<Premise>,
}

impl Answers {
    /// Within the oracle's limits.
    pub(crate) fn to(oracle: Oracle, question: &Question) -> Result<Answers, Skip> {
        let answers = Answers::under_one_schedule(oracle, question)?;
        // With N1 a process has one step at a time, so every schedule ends as that one did.
        if oracle.reading.has(Repair::N1) { Ok(answers) } else { answers.under_every_schedule(oracle, question) }
    }

    pub(crate) fn under_one_schedule(oracle: Oracle, question: &Question) -> Result<Answers, Skip> {
        // A term in the middle of a run may be too large to write out where the result is not.
        if question.is_a_run() {
            if let Ok(Some(answers)) = Answers::if_it_ends(within(oracle, SHORT_RUN), question) {
                return Ok(answers);
            }
            if is_endless(oracle, question)? {
                return Err(Skip::Endless);
            }
        }
        let network = network_to_run(oracle, question)?;
        let at_length = network.map_or(oracle, |network| for_network(oracle, &network));
        Answers::if_it_ends(at_length, question)?.ok_or(Skip::out_of_steps(oracle.limits.steps))
    }

    fn if_it_ends(oracle: Oracle, question: &Question) -> Result<Option<Answers>, Skip> {
        let mut reference = Consultation::new(oracle);
        let reply = match reference.decide(question) {
            Ok(reply) if reply.status == Status::OutOfFuel => return Ok(None),
            Ok(reply) => reply,
            Err(error) if error.stage() == Stage::Limit => return Err(error.into()),
            Err(error) => reference.rejection(&error),
        };
        let failed = reference.failed.first().copied();
        Ok(Some(Answers { replies: vec![reply], fuel: fuel_for(reference.steps), failed }))
    }

    pub(crate) fn under_every_schedule(self, oracle: Oracle, question: &Question) -> Result<Answers, Skip> {
        let Some(network) = network_to_run(oracle, question)? else { return Ok(self) };
        let all = oracle.explore(&network, Search::Reduced)?;
        if all.loops {
            return Err(Skip::Endless);
        }
        if !all.complete {
            return Err(Skip::out_of_states(oracle.limits.states));
        }
        let reference = Consultation::new(oracle);
        let replies = all.outcomes.iter().map(|end| reference.ended(end.ending, &end.network, &end.messages));
        Ok(Answers { replies: replies.collect(), ..self })
    }
}

/// The network whose run is asked for, if one is and it exists.
fn network_to_run(oracle: Oracle, question: &Question) -> Result<Option<Network>, Skip> {
    match (&question.subject, question.operation) {
        (Subject::Network(network), Operation::NetworkRun) => Ok(Some(network.clone())),
        (_, Operation::Simulate) if let Some(program) = question.applied_program() => {
            decided(oracle.check(&program).and_then(|checked| checked.project()))
        }
        _ => Ok(None),
    }
}

fn is_endless(oracle: Oracle, question: &Question) -> Result<bool, Skip> {
    match (&question.subject, question.applied_program()) {
        (Subject::Network(network), _) => Ok(loops(oracle, network)),
        (_, Some(program)) => {
            let checked = oracle.check(&program)?;
            Ok(never_ends(&checked, &checked.program().main))
        }
        _ => Ok(false),
    }
}
