//! The kind that a type has by its binders and Γ alone, if it has any kind. It supplies the K₁ that Kapp leaves open.

use super::well_formed_kind;
use crate::catalogue::Rule;
use crate::judgment::{Context, Judged, Why};
use crate::reading::Repair;
use crate::support::{Name, deep};
use crate::syntax::{Kind, Set, Ty, Type};

pub(crate) fn declared_kind(cx: &Context, ty: &Type) -> Judged<Kind> {
    match ty.form() {
        Ty::Var(x) => Rule::Kvar.premise(1, kind_in_context(cx, *x)).cloned(),
        Ty::Process(p) => Rule::Krole.premise(1, kind_in_context(cx, *p)).cloned(),
        Ty::App(function, _) => Ok(deep(|| function_kind(cx, function))?.1),
        Ty::Lambda(x, bound, body) => {
            let (bound, _) = Rule::Kabs.premise(2, well_formed_kind(cx, bound))?;
            let (x, body) = cx.open_type(*x, body);
            let inner =
                Rule::Kabs.premise(1, deep(|| declared_kind(&cx.with_type_variable(x, bound.clone()), &body)))?;
            let kind = Kind::arrow(bound, cx.normal_kind(&outside(&inner, x, cx.has(Repair::T10), false))?);
            cx.setting().limits.admit_kind(kind.parameters().len())?;
            Ok(kind)
        }
        _ => Ok(Kind::Star),
    }
}

/// A kind as seen from outside X, since none depends on an argument. What it promises about X is forgotten. Repair T10:
/// what it demands about X, it demands about everyone.
fn outside(kind: &Kind, x: Name, keeps_demands: bool, is_demand: bool) -> Kind {
    let core = match kind.core() {
        Kind::Arrow(domain, result) => {
            Kind::arrow(outside(domain, x, keeps_demands, !is_demand), outside(result, x, keeps_demands, is_demand))
        }
        core => core.clone(),
    };
    let set = kind.restriction();
    let widens = keeps_demands && is_demand && set.free().variables.contains(x);
    core.restricted(&if widens { Set::all() } else { set.filter(|member| !member.free().variables.contains(x)) })
}

/// The domain and the result of a type function.
pub(super) fn function_kind(cx: &Context, function: &Type) -> Judged<(Kind, Kind)> {
    match Rule::Kapp.premise(1, declared_kind(cx, function))?.core() {
        Kind::Arrow(domain, result) => Ok((Kind::clone(domain), Kind::clone(result))),
        kind => Err(Rule::Kapp.fails(1, Why::TakesNoArgument(function.clone(), kind.clone()))),
    }
}

#[inline]
pub(super) fn kind_in_context(cx: &Context, name: Name) -> Judged<&Kind> {
    cx.kind_of_name(name).ok_or_else(|| Why::Undeclared(name).into())
}
