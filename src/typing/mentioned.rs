//! The paper's mentioned processes (§3.1), which Tcom keeps from the two ends of a communication.

use crate::error::Result;
use crate::judgment::Context;
use crate::reading::Repair;
use crate::support::deep;
use crate::syntax::{Set, Ty, Type};

/// mp(X) = ∅; mp(P) = {P}; mp(∀X::K∖ρ. τ) = mp(λX::K∖ρ. τ) = mp(τ) ∪ ρ; else ⋃ of parts    Mentioned (without T7)
/// mp(τ) = the process names in τ, in restrictions at any depth too                 Mentioned (with T7, without T12)
/// mp(τ) = the process names in τ's normal form, in restrictions at any depth too    Mentioned (with T7, with T12)
///
/// Gives mp(τ) ∪ ftv(τ), which the two ends of a communication must not be. Repair T12 takes both on the normal form.
pub(super) fn mentioned_or_free(cx: &Context, ty: &Type) -> Result<Set> {
    let ty = &if cx.has(Repair::T12) { cx.normal_form(ty)? } else { ty.clone() };
    if cx.has(Repair::T7) {
        return Ok(Set::of_names(ty.free()));
    }
    let mut members: Vec<Type> = ty.free().variables.sorted().into_iter().map(Type::var).collect();
    mentioned(ty, &mut members);
    Ok(Set::of(members))
}

/// mp(τ), less the members of restrictions that speak of variables: those are bound, or in ftv(τ).
fn mentioned(ty: &Type, found: &mut Vec<Type>) {
    match ty.form() {
        Ty::Process(_) => found.push(ty.clone()),
        Ty::Forall(_, kind, _) | Ty::Lambda(_, kind, _) => {
            found.extend_from_slice(kind.restriction().filter(Type::is_closed).members())
        }
        _ => {}
    }
    ty.form().each_child(|part| deep(|| mentioned(part, found)));
}
