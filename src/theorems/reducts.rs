//! Preservation and Progress, along the run of a program.

use super::{Report, Theorem, Verdict};
use crate::catalogue::Rule;
use crate::error::{Stage, brief};
use crate::evaluation::{Ending, Message};
use crate::oracle::Checked;
use crate::reading::Repair;
use crate::reduction::{Step, position};
use crate::support::NameSet;
use crate::typing::{Derivation, Memo, type_of};

/// A run, as far as it is well-typed and within the budget.
pub(super) struct Trace {
    /// The program's derivation and then each reduct's.
    pub(super) derivations: Vec<Derivation>,
    /// The derivation of each step's redex, and the axiom that reduces it.
    pub(super) redexes: Vec<(Rule, Derivation)>,
    pub(super) messages: Vec<Message>,
    pub(super) end: End,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum End {
    Value,
    Stuck,
    /// The last reduct is an earlier one again.
    Loop,
    /// The next reduct has no derivation.
    IllTyped,
    OutOfBudget,
}

/// Repair H1: the bodies of applied functions that still run, each by its depth on the path to the last redex, with
/// the Θ that the function left.
type Bodies = Vec<(usize, NameSet)>;

pub(super) fn follow(checked: &Checked, memo: &Memo, budget: usize, report: &mut Report) -> Trace {
    let mut trace = Trace {
        derivations: vec![checked.derivation().clone()],
        redexes: vec![],
        messages: vec![],
        end: End::OutOfBudget,
    };
    let (mut current, mut bodies, mut steps) = (checked.derivation().clone(), Bodies::new(), checked.steps());
    let mut unfolded = vec![];
    trace.end = loop {
        let step = match steps.next() {
            None if current.term().is_value() => break End::Value,
            None => break End::Stuck,
            Some(Ok(step)) if trace.redexes.len() < budget => step,
            Some(_) => break End::OutOfBudget,
        };
        report.rules.extend(step.rules.iter().copied());
        report.record(Theorem::Progress, Verdict::Holds);
        let (&axiom, congruences) = step.rules.split_last().expect("a step has an axiom");
        let path: Vec<usize> = congruences.iter().map(|&rule| position(rule)).collect();
        let redex = at(&current, &path).clone();
        let reduct = match retype(checked, memo, &current, &step, report) {
            Ok(reduct) => reduct,
            Err(end) => break end,
        };
        if checked.oracle.reading.has(Repair::H1) {
            track_bodies(&mut bodies, axiom, &redex, &path, &reduct);
        }
        trace.messages.extend(step.message);
        trace.redexes.push((axiom, redex));
        trace.derivations.push(reduct.confine(&path, 0, &bodies));
        current = reduct;
        // Only unfolding a definition can make a run endless, so only then is a repetition looked for.
        if axiom == Rule::Def {
            let state = (step.term, bodies.iter().map(|(depth, theta)| (*depth, theta.sorted())).collect::<Vec<_>>());
            if unfolded.contains(&state) {
                break End::Loop;
            }
            unfolded.push(state);
        }
    };
    conclude(&trace, &current, report);
    trace
}

fn conclude(trace: &Trace, last: &Derivation, report: &mut Report) {
    (report.messages, report.loops) = (trace.messages.len(), trace.end == End::Loop);
    match trace.end {
        End::Value | End::Stuck => {
            report.ending = if trace.end == End::Value { Ending::Value } else { Ending::Stuck };
            report.expect(Theorem::Progress, trace.end == End::Value, || {
                format!("no rule reduces `{}`", brief(&last.term().tidy()))
            });
        }
        End::OutOfBudget => [Theorem::Preservation, Theorem::Progress]
            .into_iter()
            .for_each(|theorem| report.record(theorem, Verdict::Inconclusive)),
        End::Loop | End::IllTyped => {}
    }
}

fn retype(
    checked: &Checked,
    memo: &Memo,
    before: &Derivation,
    step: &Step,
    report: &mut Report,
) -> Result<Derivation, End> {
    let describe = |fault: String| {
        format!(
            "`{}` has type `{}`, and its reduct `{}` {fault}",
            brief(&before.term().tidy()),
            brief(before.ty()),
            brief(&step.term.tidy())
        )
    };
    match type_of(&checked.context, Some(memo), &step.term) {
        Ok(reduct) => {
            report.expect(Theorem::Preservation, reduct.ty() == before.ty(), || {
                describe(format!("has type `{}`", brief(reduct.ty())))
            });
            Ok(reduct)
        }
        Err(error) if error.stage() == Stage::Limit => Err(End::OutOfBudget),
        Err(error) => {
            report.violate(Theorem::Preservation, || describe(format!("has none: {error}")));
            Err(End::IllTyped)
        }
    }
}

fn at<'d>(derivation: &'d Derivation, path: &[usize]) -> &'d Derivation {
    path.iter().fold(derivation, |derivation, &index| &derivation.premises()[index])
}

/// A body is held from its β step until it is a value. A call in tail position narrows the Θ that is there.
fn track_bodies(bodies: &mut Bodies, axiom: Rule, redex: &Derivation, path: &[usize], reduct: &Derivation) {
    if axiom == Rule::AppAbs
        && let Some(admitted) = redex.premises()[0].admitted()
    {
        match bodies.last_mut() {
            Some((depth, theta)) if *depth == path.len() => *theta = theta.intersection(admitted),
            _ => bodies.push((path.len(), admitted.clone())),
        }
    }
    while bodies.pop_if(|(depth, _)| at(reduct, &path[..*depth]).term().is_value()).is_some() {}
}
