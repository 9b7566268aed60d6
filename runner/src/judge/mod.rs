//! Whether an answer is right, at the level that the implementation announced.

mod behavioural;
mod exact;
mod messages;
mod verdict;

pub(crate) use exact::Comparison;
pub(crate) use messages::message_text;
use polychor::Oracle;
use polychor::network::Network;
use polychor_spec_tests::Operation;
pub(crate) use verdict::{Judgement, Mismatch};

use crate::protocol::{Level, Reply, Status};
use crate::question::{Question, Subject};

/// Judges a reply against the acceptable ones.
pub(crate) fn judge(
    oracle: Oracle,
    level: Level,
    question: &Question,
    acceptable: &[Reply],
    actual: &Reply,
) -> Judgement {
    if actual.status == Status::Unsupported {
        return Judgement::Skipped(format!(
            "the implementation declined: {}",
            actual.message.as_deref().unwrap_or("unsupported")
        ));
    }
    let comparison = Comparison::new(oracle, question);
    let Err(mismatch) = comparison.among(acceptable, actual) else { return Judgement::Agrees };
    let gave_network =
        matches!((question.operation, actual.status), (Operation::Project | Operation::Simulate, Status::Ok));
    let judged_by_behaviour = match &question.subject {
        Subject::Program(program, _) if level == Level::Behavioural && gave_network => oracle.check(program).ok(),
        _ => None,
    };
    match (judged_by_behaviour, comparison.read::<Network>("network", &actual.network)) {
        (Some(checked), Ok(network)) if question.operation == Operation::Project => {
            behavioural::of_projection(&oracle, &checked, &network)
        }
        (Some(checked), Ok(network)) => {
            behavioural::of_ending(&oracle, &checked, &network, actual.messages.as_deref().unwrap_or_default())
        }
        _ => Judgement::Differs(mismatch),
    }
}
