//! The lemmas and theorems on types, on each type that a program writes or is given.

use super::{Report, Theorem, involves};
use crate::error::{Result, brief};
use crate::involvement::is_involved;
use crate::judgment::Context;
use crate::kinding::{declared_kind, is_kinded};
use crate::local;
use crate::oracle::{Checked, Oracle};
use crate::projection::{Projector, Variants};
use crate::reading::Repair;
use crate::support::{Name, NameSet, deep};
use crate::syntax::{Expr, Kind, Set, Ty, Type};
use crate::typing::Derivation;

const ON_TERMS: &[Theorem] = &[Theorem::KindableTypes];
const ON_KINDS: &[Theorem] = &[Theorem::UniqueTypeValue, Theorem::TypeRestriction, Theorem::KindPreservation];
const ON_PROJECTION: &[Theorem] =
    &[Theorem::TypeValueProjection, Theorem::UninvolvedType, Theorem::TypeCompleteness, Theorem::TypeSoundness];
pub(super) const CHECKED: [&[Theorem]; 3] = [ON_TERMS, ON_KINDS, ON_PROJECTION];

/// A closed type is not checked again if it is among so many of the latest.
const REMEMBERED: usize = 32;

pub(super) fn check(checked: &Checked, projectors: &mut [Projector], report: &mut Report) {
    let mut written: Vec<(Context, Type)> = vec![(checked.context.clone(), checked.ty().clone())];
    report.attempt(ON_TERMS, |report| {
        let mut outcome = Ok(());
        for root in checked.derivations() {
            root.walk(|derivation, theta| {
                outcome = outcome.clone().and_then(|()| kindable(derivation, theta, report));
                if let Expr::Fun(_, Some(ty), ..)
                | Expr::TypeApp(_, ty)
                | Expr::Inl(ty, _)
                | Expr::Inr(ty, _)
                | Expr::Com(ty, ..) = derivation.term().form()
                    && !(ty.is_closed() && written.iter().rev().take(REMEMBERED).any(|(_, earlier)| earlier == ty))
                {
                    written.push((derivation.context().with_everyone(), ty.clone()));
                }
            });
        }
        outcome
    });
    for (cx, ty) in &written {
        report.attempt(ON_KINDS, |report| kinds(cx, ty, report));
        if ty.is_closed() {
            report.attempt(ON_PROJECTION, |report| {
                projectors.iter_mut().try_for_each(|projector| projection(&checked.oracle, projector, cx, ty, report))
            });
        }
    }
}

fn kindable(derivation: &Derivation, theta: &NameSet, report: &mut Report) -> Result<()> {
    let term = derivation.term();
    let ty = derivation.ty();
    // T2 leaves Θ alone under a function: the arrow's cover takes its place.
    let cx = if derivation.context().has(Repair::T2) {
        derivation.context().clone()
    } else {
        derivation.context().with_theta(theta.clone())
    };
    report.expect(Theorem::KindableTypes, is_kinded(&cx, ty, &Kind::Star)?, || {
        format!("under Θ = {theta:?}, `{}` has type `{}`, which has no kind", brief(&term.tidy()), brief(ty))
    });
    Ok(())
}

fn kinds(cx: &Context, ty: &Type, report: &mut Report) -> Result<()> {
    let core = declared_kind(cx, ty)?.core().clone();
    let value = cx.normal_form(ty)?;
    if !is_kinded(cx, ty, &core)? {
        return Ok(());
    }
    let is_value = value.is_value() || cx.has(Repair::T6);
    let other_order = cx.normal_form(&contract_outermost(ty))?;
    report.expect(Theorem::UniqueTypeValue, is_value && value == other_order, || {
        if is_value {
            format!("`{}` reduces to both `{}` and `{}`", brief(ty), brief(&value), brief(&other_order))
        } else {
            format!("`{}` has the normal form `{}`, which is no type value", brief(ty), brief(&value))
        }
    });
    let preserved = |kind: &Kind, report: &mut Report| -> Result<()> {
        if is_value && !value.is(ty) {
            report.expect(Theorem::KindPreservation, is_kinded(cx, &value, kind)?, || {
                format!("`{}` has kind `{kind}` and `{}` has not", brief(ty), brief(&value))
            });
        }
        Ok(())
    };
    preserved(&core, report)?;
    for name in cx.names().sorted() {
        let member = if cx.is_process_name(name) { Type::process(name) } else { Type::var(name) };
        let kind = core.restricted(&Set::of([member]));
        if is_kinded(cx, ty, &kind)? {
            preserved(&kind, report)?;
            restriction(cx, name, &value, report, || {
                format!("`{}` has kind `{kind}`, and `{name}` is involved or free in it", brief(ty))
            });
        }
    }
    Ok(())
}

fn restriction(cx: &Context, name: Name, value: &Type, report: &mut Report, describe: impl FnOnce() -> String) {
    let holds = match (cx.has(Repair::H3), cx.is_process_name(name)) {
        (true, true) => !involves(cx.reading(), name, value),
        (true, false) => return,
        (false, true) => !is_involved(name, value),
        (false, false) => !value.free().variables.contains(name),
    };
    report.expect(Theorem::TypeRestriction, holds, describe);
}

/// Contracts the outermost redexes once. The normaliser goes from the inside, so this is another order.
fn contract_outermost(ty: &Type) -> Type {
    match ty.form() {
        _ if ty.is_value() => ty.clone(),
        Ty::App(function, argument) if let Ty::Lambda(x, _, body) = function.form() => body.substitute(*x, argument),
        _ => deep(|| ty.map_children(contract_outermost)),
    }
}

fn projection(oracle: &Oracle, projector: &mut Projector, cx: &Context, ty: &Type, report: &mut Report) -> Result<()> {
    let me = projector.me();
    let reading = cx.reading();
    let value = cx.normal_form(ty)?;
    let of_value = projector.project_type(cx, &value)?;
    let of_type = if value.is(ty) { of_value.clone() } else { projector.project_type_as_written(cx, ty)? };
    let is_local_value = |projector: &mut Projector, local: &local::Type| -> Result<bool> {
        Ok(local.is_value() || reading.has(Repair::N3) && projector.view.is_normal(local)?)
    };
    let describe = |ty: &Type, local: &local::Type| format!("at {me}, `{}` projects to `{}`", brief(ty), brief(local));
    let is_value = value.is_value() || reading.has(Repair::T6);
    let involved = involves(reading, me, &value);
    if is_value && involved {
        report.expect(Theorem::TypeValueProjection, is_local_value(projector, &of_value)?, || {
            describe(&value, &of_value)
        });
    }
    let in_scope = if reading.has(Repair::H3) {
        matches!(declared_kind(cx, &value)?.core(), Kind::Star)
    } else {
        value.as_name().is_none()
    };
    if is_value && !involved && in_scope {
        report.expect(Theorem::UninvolvedType, of_value.is_bot(), || describe(&value, &of_value));
    }
    let both = || format!("{}, and {}", describe(ty, &of_type), describe(&value, &of_value));
    let variants = || Variants::of(oracle.view(me), |projector| projector.project_type_as_written(cx, ty));
    if !value.is(ty) {
        let values = || Variants::of(oracle.view(me), |projector| projector.project_type(cx, &value));
        let appeal = || {
            variants().any(|of_type| values().any(|of_value| oracle.view(me).equivalent(of_type, of_value).map(Some)))
        };
        report.expect_of_some(
            Theorem::TypeCompleteness,
            projector.view.equivalent(&of_type, &of_value)?,
            appeal,
            both,
        )?;
    }
    // `None` where the projection is equivalent to no local type value.
    let mut is_sound = |of_type: &local::Type| -> Result<Option<bool>> {
        let normal = projector.view.normal_form(of_type)?;
        let same =
            if reading.has(Repair::H3) { projector.view.equivalent(&normal, &of_value)? } else { normal == of_value };
        Ok((normal.is_value() || reading.has(Repair::N3)).then_some(is_value && same))
    };
    let Some(holds) = is_sound(&of_type)? else { return Ok(()) };
    report.expect_of_some(
        Theorem::TypeSoundness,
        holds,
        || variants().any(|of_type| Ok(is_sound(of_type)?.or(Some(false)))),
        || if is_value { both() } else { format!("{}, and has no type value", describe(ty, &of_type)) },
    )
}
