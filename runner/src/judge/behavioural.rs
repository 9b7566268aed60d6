//! The behavioural level: a network is right if it does what the choreography does, however it is written.

use polychor::network::{Network, Search};
use polychor::syntax::{Expr, Term};
use polychor::text::Pretty;
use polychor::{Checked, Ending, Name, Oracle, Run, deep, local};

use super::messages::{by_process, lines};
use super::verdict::{Judgement, Mismatch};
use crate::protocol::Message;
use crate::question::FUEL;

fn finished_run(checked: &Checked) -> Result<Run, Judgement> {
    let ends = checked.steps().take(FUEL / 100).count() < FUEL / 100;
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
    finished_run(checked).map_or_else(
        |skipped| skipped,
        |run| same_ending(oracle, &run, network, messages).map_or_else(Judgement::Differs, |()| Judgement::Agrees),
    )
}

fn same_ending(oracle: &Oracle, run: &Run, network: &Network, messages: &[Message]) -> Result<(), Mismatch> {
    let expected: Vec<Message> = run.messages.iter().map(Message::from).collect();
    if by_process(&expected) != by_process(messages) {
        return Err(Mismatch::new("the network's messages differ", lines(&expected), lines(messages)));
    }
    let all_values = network.processes.iter().all(|process| process.program.is_value(oracle.reading));
    let has_share = |me: Name| {
        holds_share(me, &run.term, &network.get(me).map_or_else(local::Term::bot, |process| process.program.clone()))
    };
    match all_values && run.term.free().processes.sorted().into_iter().all(has_share) {
        true => Ok(()),
        false => Err(Mismatch::new(
            "the network's result differs",
            run.term.tidy().pretty(80),
            network.without_definitions().pretty(80),
        )),
    }
}

/// Whether a local value has each number and unit that the choreography's value has at `me`, in the same place.
fn holds_share(me: Name, value: &Term, local: &local::Term) -> bool {
    use local::Expr as B;
    deep(|| match (value.form(), local.form()) {
        _ if !has_data_at(me, value) => {
            !matches!((value.form(), local.form()), (Expr::Inl(..), B::Inr(..)) | (Expr::Inr(..), B::Inl(..)))
        }
        (Expr::Int(n, _), B::Int(m)) => n == m,
        (Expr::Unit(_), B::Unit) => true,
        (Expr::Pair(a, b), B::Pair(x, y)) => holds_share(me, a, x) && holds_share(me, b, y),
        (Expr::Inl(_, a), B::Inl(_, x)) | (Expr::Inr(_, a), B::Inr(_, x)) => holds_share(me, a, x),
        _ => false,
    })
}

fn has_data_at(me: Name, value: &Term) -> bool {
    match value.form() {
        Expr::Int(_, at) | Expr::Unit(at) => at.as_name() == Some(me),
        Expr::Pair(a, b) => deep(|| has_data_at(me, a) || has_data_at(me, b)),
        Expr::Inl(_, a) | Expr::Inr(_, a) => deep(|| has_data_at(me, a)),
        _ => false,
    }
}
