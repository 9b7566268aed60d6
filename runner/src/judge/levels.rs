//! Whether one reply is right, at the level that the implementation announced.

use polychor::network::Network;
use polychor::{Reading, local};
use polychor_spec_tests::Operation;

use super::exact::Comparison;
use super::observer::Observer;
use super::trace::Seen;
use super::verdict::{Judgement, Mismatch, Stop, Symptom};
use crate::protocol::{Channels, Level, Reply, Status};
use crate::question::Question;
use crate::talk::Terms;

const RIGHT_IF_BUFFERED: &str =
    "this run is right on buffered channels; if your sends do not wait, announce \"channels\": \"buffered\"";

/// `acceptable` are the right replies at the exact level.
pub(crate) fn judge(terms: &Terms, question: &Question, acceptable: &[Reply], reply: &Reply) -> Judgement {
    match as_announced(terms, question, acceptable, reply) {
        Judgement::Failed(mismatch) if mismatch.symptom == Symptom::MessageOrder => {
            let mut buffered = terms.clone();
            buffered.description.channels = Channels::Buffered;
            Judgement::Failed(match as_announced(&buffered, question, acceptable, reply) {
                Judgement::Passed(_) => mismatch.showing(Symptom::RightIfBuffered).remarking(RIGHT_IF_BUFFERED),
                _ => mismatch,
            })
        }
        judgement => judgement,
    }
}

fn as_announced(terms: &Terms, question: &Question, acceptable: &[Reply], reply: &Reply) -> Judgement {
    let comparison = Comparison::new(terms.oracle, question).minding(&terms.description);
    let exactly = comparison.among(acceptable, reply);
    let is_judged_by_its_run = terms.description.projection != Level::Exact
        && matches!(question.operation, Operation::Project | Operation::Simulate)
        && reply.status == Status::Ok;
    // The exact comparison does not look at payloads.
    if !is_judged_by_its_run || exactly.is_ok() && question.inputs.is_none() {
        return exactly.into();
    }
    let observer = match Observer::new(terms, question) {
        Ok(Some(observer)) => observer,
        Ok(None) => return exactly.into(),
        Err(skip) => return Judgement::Skipped(skip),
    };
    if question.operation == Operation::Project {
        return network(&comparison, reply).map_or_else(Judgement::Failed, |network| observer.of_projection(&network));
    }
    let seen = match seen(&comparison, reply, question.inputs.is_some()) {
        Ok(seen) => seen,
        Err(mismatch) => return Judgement::Failed(mismatch),
    };
    match observer.of_run(&seen) {
        // In the other readings the reference's own network can go wrong, and to go wrong with it is right.
        Err(Stop::Failed(_)) if exactly.is_ok() && terms.oracle.reading != Reading::REPAIRED => Judgement::PASSED,
        judged => judged.into(),
    }
}

fn unreadable(field: &str, error: &str) -> Mismatch {
    Mismatch::new(format!("the reply's `{field}` cannot be read: {error}"), "", "")
}

fn network(comparison: &Comparison, reply: &Reply) -> Result<Network, Mismatch> {
    comparison.read("network", &reply.network).map_err(|error| unreadable("network", &error))
}

fn seen(comparison: &Comparison, reply: &Reply, needs_payloads: bool) -> Result<Seen, Mismatch> {
    let network = network(comparison, reply)?;
    let messages = reply.messages.clone().ok_or_else(|| Mismatch::new("the reply has no `messages`", "", ""))?;
    if !needs_payloads {
        return Ok(Seen { messages, payloads: vec![], network });
    }
    let payloads = reply.payloads.as_deref().unwrap_or_default();
    if payloads.len() != messages.len() {
        let [due, given] = [messages.len(), payloads.len()].map(|count| format!("{count} payloads"));
        return Err(Mismatch::new(
            "the observational level needs one entry in `payloads` for each message",
            due,
            given,
        ));
    }
    let payloads = payloads
        .iter()
        .map(|payload| payload.is_some().then(|| comparison.read::<local::Term>("payloads", payload)).transpose());
    let payloads = payloads.collect::<Result<_, _>>().map_err(|error| unreadable("payloads", &error))?;
    Ok(Seen { messages, payloads, network })
}
