//! The properties of every schedule: deadlock freedom, Soundness, and agreement with the choreography.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;
use smallvec::{SmallVec, smallvec};

use super::appeals::Appeals;
use super::projections::{Target, networks};
use super::reducts::{End, Trace};
use super::{Inquiry, Report, Theorem, Verdict, shown};
use crate::error::{Result, Stage, brief};
use crate::network::explore::Graph;
use crate::network::state::State;
use crate::network::transition::Semantics;
use crate::network::{Search, Shares};
use crate::oracle::Checked;
use crate::reading::Repair;
use crate::reduction::Message;
use crate::syntax::Term;

pub(super) const CHECKED: [Theorem; 3] = [Theorem::Soundness, Theorem::DeadlockFreedom, Theorem::Agreement];

/// Checks the plain derivation's network, and where that fails, the others.
pub(super) fn check_all(
    checked: &Checked,
    semantics: &Semantics,
    trace: &Trace,
    targets: &[Result<Target>],
    inquiry: Inquiry,
    report: &mut Report,
) -> Result<()> {
    let mut plain = Report::new(false);
    let outcome = check(semantics, trace, targets, inquiry, &mut plain);
    let others = std::cell::LazyCell::new(|| {
        let targets: Vec<_> = trace
            .derivations
            .iter()
            .map(|reduct| inquiry.may_go_on().map(|()| Target::under_any_derivation(checked, reduct)))
            .collect();
        let networks = networks(checked, checked.derivation());
        let reports: Vec<OnceCell<Report>> = networks.all.iter().map(|_| OnceCell::new()).collect();
        (networks, targets, reports)
    });
    for theorem in CHECKED {
        let Some((_, how)) = plain.violations().iter().find(|violation| violation.0 == theorem) else {
            if let Some(why) = plain.doubt(theorem) {
                report.give_up(theorem, why);
            }
            report.record(theorem, plain.verdict(theorem));
            continue;
        };
        let appeal = || {
            let (networks, targets, reports) = &*others;
            let is_sure = theorem == Theorem::DeadlockFreedom || targets.iter().flatten().all(|target| target.complete);
            let mut reports = reports.iter();
            Appeals::new(inquiry).any(networks, |semantics| {
                let other = reports.next().map(|cell| {
                    cell.get_or_init(|| {
                        let mut other = Report::new(false);
                        other.attempt(&CHECKED, |other| check(semantics, trace, targets, inquiry, other));
                        other
                    })
                });
                Ok(match other.map(|other| other.verdict(theorem)) {
                    Some(Verdict::Holds) => Some(true),
                    Some(Verdict::Violated) if is_sure => Some(false),
                    _ => None,
                })
            })
        };
        report.expect_of_some(theorem, false, appeal, || how.clone())?;
    }
    outcome
}

fn check(
    semantics: &Semantics,
    trace: &Trace,
    projections: &[Result<Target>],
    inquiry: Inquiry,
    report: &mut Report,
) -> Result<()> {
    inquiry.may_go_on()?;
    // A network that outlasts a choreography that ran out of budget says nothing more by running longer.
    let states = if trace.end == End::OutOfBudget {
        inquiry.budget.states.min(inquiry.budget.steps)
    } else {
        inquiry.budget.states
    };
    let graph = Graph::build(semantics, Search::Reduced, states)?;
    deadlock_freedom(semantics, &graph, report)?;
    if !graph.is_complete() {
        let why = if states < inquiry.budget.states { trace.cut_short.clone() } else { inquiry.lacks_states() };
        report.give_up(Theorem::DeadlockFreedom, &why);
        if trace.end == End::Value || trace.untyped_rest.is_some() {
            report.give_up(Theorem::Agreement, &why);
        }
    }
    if let Some(Err(limit)) =
        projections.iter().find(|projection| projection.as_ref().is_err_and(|error| error.stage() == Stage::Limit))
    {
        return Err(limit.clone());
    }
    match trace.end {
        End::Value => agreement(
            semantics,
            &graph,
            &trace.messages,
            projections.last().and_then(|last| last.as_ref().ok()).map_or(Due::Unprojectable, Due::Projection),
            report,
        )?,
        End::OutOfBudget => report.give_up(Theorem::Agreement, &trace.cut_short),
        End::IllTyped => match &trace.untyped_rest {
            Some((messages, value)) => {
                agreement(semantics, &graph, &[&trace.messages[..], messages].concat(), Due::Data(value), report)?
            }
            None => report.give_up(Theorem::Agreement, &trace.cut_short),
        },
        End::Stuck | End::Loop => {}
    }
    let targets: Vec<&Target> = projections.iter().rev().flatten().collect();
    match trace.end {
        End::Loop if semantics.reading.has(Repair::H2) => {}
        // Reducts past the end of the trace might be the ones that the network matches.
        End::OutOfBudget | End::IllTyped => report.give_up(Theorem::Soundness, &trace.cut_short),
        End::Value | End::Stuck | End::Loop => soundness(semantics, &graph, &targets, inquiry, report)?,
    }
    Ok(())
}

fn deadlock_freedom(semantics: &Semantics, graph: &Graph, report: &mut Report) -> Result<()> {
    for end in graph.ends() {
        if let Some(blocked) = semantics.ending(&semantics.network_of(&graph.states[end]))?.1.first() {
            report.violate(Theorem::DeadlockFreedom, || blocked.to_string());
        }
    }
    report.record(Theorem::DeadlockFreedom, Verdict::Holds);
    Ok(())
}

fn soundness(
    semantics: &Semantics,
    reduced: &Graph,
    targets: &[&Target],
    inquiry: Inquiry,
    report: &mut Report,
) -> Result<()> {
    let matches = |state: &State| {
        inquiry.may_go_on()?;
        targets.iter().try_fold(false, |found, target| Result::Ok(found || target.is_covered(semantics, state)?))
    };
    let mut expect = |holds: bool, state: &State| {
        report.expect(Theorem::Soundness, holds, || {
            format!(
                "from `{}` no network is reached that covers a reduct's projection",
                shown(&semantics.network_of(state))
            )
        });
    };
    // An end can only match itself; and where every run is finite, every state leads to an end.
    for end in reduced.ends() {
        expect(matches(&reduced.states[end])?, &reduced.states[end]);
    }
    if reduced.is_complete() && !reduced.loops() {
        return Ok(());
    }
    let graph = Graph::build(semantics, Search::Full, inquiry.budget.states)?;
    // A state that was not expanded might lead to a match.
    let hopeful = |(index, state)| Ok(index >= graph.edges.len() || matches(state)?);
    let seeds = graph.states.iter().enumerate().map(hopeful).collect::<Result<Vec<bool>>>()?;
    let lost = graph.leading_to(seeds).iter().position(|&leads| !leads);
    expect(lost.is_none(), &graph.states[lost.unwrap_or(0)]);
    if !graph.is_complete() {
        report.give_up(Theorem::Soundness, &inquiry.lacks_states());
    }
    Ok(())
}

/// What a network has to end with.
#[derive(Clone, Copy)]
enum Due<'a> {
    Projection(&'a Target),
    Unprojectable,
    /// The result has no derivation, so only its data can be compared.
    Data(&'a Term),
}

/// Walks the graph with, for each process, the count of its messages so far.
fn agreement(
    semantics: &Semantics,
    graph: &Graph,
    expected: &[Message],
    result: Due,
    report: &mut Report,
) -> Result<()> {
    let names = || semantics.network.processes.iter().map(|process| process.name);
    let due: Vec<Vec<Message>> =
        names().map(|name| expected.iter().copied().filter(|message| message.involves(name)).collect()).collect();
    let start: (usize, SmallVec<[usize; 4]>) = (0, smallvec![0; due.len()]);
    let mut pending = vec![start];
    let mut seen = FxHashSet::default();
    while let Some((state, counts)) = pending.pop() {
        let Some(edges) = graph.edges.get(state) else { continue };
        for (next, message) in edges {
            let mut counts = counts.clone();
            for (index, name) in
                names().enumerate().filter(|(_, name)| message.is_some_and(|message| message.involves(*name)))
            {
                if due[index].get(counts[index]) != message.as_ref() {
                    let [sent, due] = [message.as_ref(), due[index].get(counts[index])]
                        .map(|m| m.map_or("none".to_owned(), Message::to_string));
                    report.violate(Theorem::Agreement, || {
                        format!(
                            "message {} of {name} is `{sent}`; in the choreography it is `{due}`",
                            counts[index] + 1
                        )
                    });
                    return Ok(());
                }
                counts[index] += 1;
            }
            if seen.insert((*next, counts.clone())) {
                pending.push((*next, counts));
            }
        }
        if edges.is_empty() {
            let end = &graph.states[state];
            let all_sent = counts.iter().zip(&due).all(|(&count, due)| count == due.len());
            let ends_with = || shown(&semantics.network_of(end));
            report.expect(Theorem::Agreement, all_sent, || {
                format!("the network ends as `{}` before all the choreography's messages", ends_with())
            });
            let agrees = match result {
                Due::Projection(target) => target.is_covered(semantics, end)?,
                Due::Data(value) => {
                    Shares { reading: semantics.reading, with_tags: None }.are_in(value, &semantics.network_of(end))
                }
                Due::Unprojectable => false,
            };
            report.expect(Theorem::Agreement, agrees, || match result {
                Due::Projection(target) => {
                    let projected = shown(&semantics.network.running(target.programs().cloned()));
                    format!("the network ends as `{}`, and the result projects to `{projected}`", ends_with())
                }
                Due::Data(value) => {
                    format!("the network ends as `{}`, and the result is `{}`", ends_with(), brief(&value.tidy()))
                }
                Due::Unprojectable => "the choreography's result has no projection".to_owned(),
            });
        }
    }
    report.expect(Theorem::Agreement, !graph.loops(), || {
        "the choreography ends, and under some schedule the network does not".to_owned()
    });
    Ok(())
}
