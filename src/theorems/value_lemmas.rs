//! The lemmas on projecting values and substitutions, on the values and redexes of a run.

use super::reducts::Trace;
use super::{Report, Theorem, involves};
use crate::catalogue::Rule;
use crate::error::{Result, brief};
use crate::local;
use crate::merge::branches_cover;
use crate::oracle::Checked;
use crate::projection::{Projector, Variants};
use crate::reading::Repair;
use crate::syntax::Expr;
use crate::typing::{Derivation, Memo, type_of};

pub(super) const CHECKED: [Theorem; 3] = [Theorem::ValueProjection, Theorem::UninvolvedValue, Theorem::Substitution];

pub(super) fn check(checked: &Checked, trace: &Trace, memo: &Memo, projectors: &mut [Projector], report: &mut Report) {
    let operands = trace.redexes.iter().flat_map(|(axiom, redex)| {
        redex.premises().iter().take(if matches!(axiom, Rule::CaseL | Rule::CaseR) { 1 } else { 2 })
    });
    report.attempt(&[Theorem::ValueProjection, Theorem::UninvolvedValue], |report| {
        let mut values = operands.chain(trace.derivations.last()).filter(|derivation| derivation.term().is_value());
        values.try_for_each(|value| {
            projectors.iter_mut().try_for_each(|projector| value_projection(checked, projector, value, report))
        })
    });
    report.attempt(&[Theorem::Substitution], |report| {
        let mut applications = trace.redexes.iter().filter(|(axiom, _)| *axiom == Rule::AppAbs);
        applications.try_for_each(|(_, redex)| substitution(checked, memo, projectors, redex, report))
    });
}

/// The projection, if it is defined.
fn defined(projected: Result<local::Term>) -> Result<Option<local::Term>> {
    projected.map(Some).or_else(|error| error.unless_limit().map(|_| None))
}

fn value_projection(
    checked: &Checked,
    projector: &mut Projector,
    value: &Derivation,
    report: &mut Report,
) -> Result<()> {
    let Some(projected) = defined(projector.project(value))? else { return Ok(()) };
    let me = projector.me();
    let reading = projector.view.reading;
    let describe = || {
        format!(
            "at {me} the value `{}` of type `{}` projects to `{}`",
            brief(&value.term().tidy()),
            brief(value.ty()),
            brief(&projected)
        )
    };
    let variants = || Variants::of(checked.oracle.view(me), |projector| projector.project(value));
    let appeal = || variants().any(|other| Ok(Some(other.is_value(reading))));
    report.expect_of_some(Theorem::ValueProjection, projected.is_value(reading), appeal, describe)?;
    if !involves(reading, me, value.ty()) {
        report.expect_of_some(
            Theorem::UninvolvedValue,
            projected.is_bot(),
            || variants().any(|other| Ok(Some(other.is_bot()))),
            describe,
        )?;
    }
    Ok(())
}

fn substitution(
    checked: &Checked,
    memo: &Memo,
    projectors: &mut [Projector],
    redex: &Derivation,
    report: &mut Report,
) -> Result<()> {
    let [function, value] = redex.premises() else { return Ok(()) };
    let (Expr::Fun(x, .., m), [body]) = (function.term().form(), function.premises()) else { return Ok(()) };
    // A reduct without a derivation is Preservation's to report.
    let Ok(substituted) = type_of(&checked.context, Some(memo), &m.substitute(*x, value.term())) else { return Ok(()) };
    for projector in projectors {
        // Repair H1: outside the function's Θ the body is ⊥ before and after.
        let outside = checked.oracle.reading.has(Repair::H1)
            && function.admitted().is_some_and(|theta| !theta.contains(projector.me()));
        if outside || defined(projector.project(redex))?.is_none() {
            continue;
        }
        let projecting_first =
            |projector: &mut Projector| Ok(projector.project(body)?.substitute(*x, &projector.project(value)?));
        let Some(expected) = defined(projecting_first(projector))? else { continue };
        let me = projector.me();
        let actual = defined(projector.project(&substituted))?;
        let same = |a: &local::Term, b: &local::Term| {
            let view = &mut checked.oracle.view(me);
            Ok(Some(branches_cover(view, a, b)? && branches_cover(view, b, a)?))
        };
        let holds = actual.as_ref().map(|actual| same(actual, &expected)).transpose()? == Some(Some(true));
        let appeal = || {
            let actuals = Variants::of(checked.oracle.view(me), |projector| projector.project(&substituted));
            Variants::of(checked.oracle.view(me), projecting_first)
                .any(|expected| actuals.any(|actual| same(actual, expected)))
        };
        report.expect_of_some(Theorem::Substitution, holds, appeal, || {
            let actual = actual.map_or("undefined".to_owned(), |actual| format!("`{}`", brief(&actual)));
            format!(
                "at {}, for `{}`, substituting first gives {actual} and projecting first gives `{}`",
                me,
                brief(&redex.term().tidy()),
                brief(&expected)
            )
        })?;
    }
    Ok(())
}
