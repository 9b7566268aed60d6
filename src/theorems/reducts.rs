//! Preservation and Progress, along the run of a program.

use super::{Inquiry, Report, Theorem, Verdict};
use crate::catalogue::Rule;
use crate::error::{Error, Stage, brief};
use crate::oracle::Checked;
use crate::reading::Repair;
use crate::reduction::{Ending, Message, Step, position};
use crate::support::{Census, NameSet, deep};
use crate::syntax::{Expr, Set, Term, Ty, Type};
use crate::typing::{Derivation, Memo, type_of};

/// A run, as far as it is well-typed and within the budget.
pub(super) struct Trace {
    /// The program's derivation and then each reduct's.
    pub(super) derivations: Vec<Derivation>,
    /// The derivation of each step's redex, and the axiom that reduces it.
    pub(super) redexes: Vec<(Rule, Derivation)>,
    pub(super) messages: Vec<Message>,
    pub(super) end: End,
    /// Why the trace stops before the run does, if it does.
    pub(super) cut_short: String,
    /// After a reduct without a derivation: the remaining messages and the value, if the run still reaches one.
    pub(super) untyped_rest: Option<(Vec<Message>, Term)>,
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

pub(super) fn follow(checked: &Checked, memo: &Memo, inquiry: Inquiry, report: &mut Report) -> Trace {
    let mut trace = Trace {
        derivations: vec![checked.derivation().clone()],
        redexes: vec![],
        messages: vec![],
        end: End::OutOfBudget,
        cut_short: String::new(),
        untyped_rest: None,
    };
    let mut current = checked.derivation().clone();
    let mut bodies = Bodies::new();
    let mut steps = checked.steps();
    let mut unfolded = vec![];
    let census = Census::take();
    trace.end = loop {
        let step = match steps.next().map(|step| checked.oracle.limits.admit_kept(census).and(step)) {
            None if current.term().is_value() => break End::Value,
            None => break End::Stuck,
            Some(Ok(step)) if trace.redexes.len() < inquiry.budget.steps => step,
            Some(other) => {
                trace.cut_short = other.map_or_else(|limit| limit.message().to_owned(), |_| inquiry.lacks_steps());
                break End::OutOfBudget;
            }
        };
        report.rules.extend(step.rules.iter().copied());
        report.record(Theorem::Progress, Verdict::Holds);
        let (&axiom, congruences) = step.rules.split_last().expect("a step has an axiom");
        let path: Vec<usize> = congruences.iter().map(|&rule| position(rule)).collect();
        let redex = at(&current, &path).clone();
        let reduct = match retype(checked, memo, &current, &step, report) {
            Ok(reduct) => reduct,
            Err(error) => {
                let is_limit = error.stage() == Stage::Limit;
                trace.cut_short = if is_limit { error.message() } else { "a reduct has no derivation" }.to_owned();
                let rest: Vec<Step> =
                    [step].into_iter().chain(steps.take(inquiry.budget.steps).map_while(Result::ok)).collect();
                let value = rest.last().map(|last| last.term.clone()).filter(Term::is_value);
                trace.untyped_rest = value.map(|value| (rest.iter().filter_map(|step| step.message).collect(), value));
                break if is_limit { End::OutOfBudget } else { End::IllTyped };
            }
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
    report.messages = trace.messages.len();
    report.loops = trace.end == End::Loop;
    match trace.end {
        End::Value | End::Stuck => {
            report.ending = if trace.end == End::Value { Ending::Value } else { Ending::Stuck };
            report.expect(Theorem::Progress, trace.end == End::Value, || {
                format!("no rule reduces `{}`", brief(&last.term().tidy()))
            });
        }
        End::OutOfBudget => [Theorem::Preservation, Theorem::Progress]
            .into_iter()
            .for_each(|theorem| report.give_up(theorem, &trace.cut_short)),
        End::Loop | End::IllTyped => {}
    }
}

fn retype(
    checked: &Checked,
    memo: &Memo,
    before: &Derivation,
    step: &Step,
    report: &mut Report,
) -> Result<Derivation, Error> {
    let describe = |fault: String| {
        format!(
            "`{}` has type `{}`, and its reduct `{}` {fault}",
            brief(&before.term().tidy()),
            brief(before.ty()),
            brief(&step.term.tidy())
        )
    };
    let reduct = type_of(&checked.context, Some(memo), &step.term).map_err(Error::from);
    // The paper's λ has no set, so a derivation may give it another than it had. That cannot help if the reduct fails
    // even with every set left out.
    let appeal = || {
        let bare = type_of(&checked.context, None, &without_sets(&step.term));
        Ok(Some(false)
            .filter(|_| !bare.is_ok_and(|bare| type_without_sets(bare.ty()) == type_without_sets(before.ty()))))
    };
    let how_not =
        || {
            describe(reduct.as_ref().map_or_else(
                |error| format!("has none: {error}"),
                |reduct| format!("has type `{}`", brief(reduct.ty())),
            ))
        };
    if reduct.as_ref().is_err_and(|error| error.stage() == Stage::Limit) {
        return reduct;
    }
    let keeps_type = reduct.as_ref().is_ok_and(|reduct| reduct.ty() == before.ty());
    report.attempt(&[Theorem::Preservation], |report| {
        report.expect_of_some(Theorem::Preservation, keeps_type, appeal, how_not)
    });
    reduct
}

fn without_sets(term: &Term) -> Term {
    let term = deep(|| term.map_children(without_sets));
    Term::new(match term.form() {
        Expr::Fun(x, ty, _, body) => {
            Expr::Fun(*x, ty.as_ref().map(type_without_sets), Some(Set::default()), body.clone())
        }
        Expr::TypeApp(function, ty) => Expr::TypeApp(function.clone(), type_without_sets(ty)),
        Expr::Inl(ty, inside) => Expr::Inl(type_without_sets(ty), inside.clone()),
        Expr::Inr(ty, inside) => Expr::Inr(type_without_sets(ty), inside.clone()),
        Expr::Com(ty, from, to) => Expr::Com(type_without_sets(ty), from.clone(), to.clone()),
        _ => return term,
    })
}

fn type_without_sets(ty: &Type) -> Type {
    let ty = deep(|| ty.map_children(type_without_sets));
    if let Ty::Arrow(a, _, b) = ty.form() { Type::arrow(a.clone(), Set::default(), b.clone()) } else { ty }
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
            Some((depth, theta)) if *depth == path.len() => *theta = theta.intersection(&admitted),
            _ => bodies.push((path.len(), admitted)),
        }
    }
    while bodies.pop_if(|(depth, _)| at(reduct, &path[..*depth]).term().is_value()).is_some() {}
}
