//! The behavioural level: a network is right if it does what the choreography does, however it is written.

use polychor::network::Shares;
use polychor::network::{Network, Search};
use polychor::text::Pretty;
use polychor::{Checked, Ending, Oracle, Run};

use super::messages::{by_process, lines};
use super::verdict::{Judgement, Mismatch};
use crate::protocol::Message;
use crate::question::SHORT_RUN;

fn finished_run(checked: &Checked) -> Result<Run, Judgement> {
    let ends = checked.steps().take(SHORT_RUN).count() < SHORT_RUN;
    let run = ends.then(|| checked.run().ok()).flatten().filter(|run| run.ending == Ending::Value);
    run.ok_or_else(|| {
        Judgement::Skipped("the choreography reaches no value, so behaviour cannot be compared".to_owned())
    })
}

/// Runs a projected network on the reference's semantics, under every schedule.
pub(crate) fn of_projection(oracle: &Oracle, checked: &Checked, network: &Network) -> Judgement {
    let run = match finished_run(checked) {
        Ok(run) => run,
        Err(skipped) => return skipped,
    };
    let differs = |cause: &str, detail: String| {
        Judgement::Differs(Mismatch::new(
            cause,
            format!("a network that ends with {}", run.term.tidy()),
            format!("{}\n{detail}", network.pretty(80)),
        ))
    };
    let all = match oracle.explore(network, Search::Reduced) {
        Ok(all) if all.complete && !all.loops => all,
        Ok(_) => return differs("the network does not end", String::new()),
        Err(error) => return differs("the network cannot be run", error.to_string()),
    };
    for outcome in &all.outcomes {
        if let Some(blocked) = outcome.blocked.first() {
            return differs("the network cannot go on", blocked.to_string());
        }
        if let Err(mismatch) =
            same_ending(oracle, &run, &outcome.network, &outcome.messages.iter().map(Message::from).collect::<Vec<_>>())
        {
            return Judgement::Differs(mismatch);
        }
    }
    Judgement::Agrees
}

/// Judges the end of a run that the implementation made itself.
pub(crate) fn of_ending(oracle: &Oracle, checked: &Checked, network: &Network, messages: &[Message]) -> Judgement {
    finished_run(checked).map_or_else(|skipped| skipped, |run| same_ending(oracle, &run, network, messages).into())
}

fn same_ending(oracle: &Oracle, run: &Run, network: &Network, messages: &[Message]) -> Result<(), Mismatch> {
    let expected: Vec<Message> = run.messages.iter().map(Message::from).collect();
    if by_process(&expected) != by_process(messages) {
        return Err(Mismatch::new("the network's messages differ", lines(&expected), lines(messages)));
    }
    match (Shares { reading: oracle.reading, with_tags: None }).are_in(&run.term, network) {
        true => Ok(()),
        false => Err(Mismatch::new(
            "the network's result differs",
            run.term.tidy().pretty(80),
            network.without_definitions().pretty(80),
        )),
    }
}
