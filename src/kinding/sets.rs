//! The premises on the members of a set.

use super::{declared_kind, has_kind};
use crate::catalogue::Rule;
use crate::judgment::{Claim, Context, Evidence, Judged, Why};
use crate::reading::Repair;
use crate::syntax::{Kind, Set, Type};

/// each member of a restriction in K has a kind                  (without T1)
/// or each member of a restriction in K is `all` or has a kind   (with T1)
/// ──────────────────────────────────────────── Kset
/// Θ;Γ ⊢ K ok
pub(super) fn k_set(cx: &Context, k: &Kind) -> Judged<Evidence> {
    let rule = Rule::Kset;
    let mut restrictions = vec![];
    let mut premises = vec![];
    k.each_set(&mut |rho| restrictions.push(rho));
    for rho in restrictions {
        rule.require(1, !rho.has_all() || cx.has(Repair::T1), || Why::AllIsNoProcess)?;
        premises.extend(rule.premise(1, each_member(rho, |member| has_some_kind(cx, member, &Set::default())))?);
    }
    Ok(cx.setting().record(rule, || Claim::KindIsWellFormed(k.clone()), premises))
}

/// Kfun's third premise, with `outer` for ρ′; and Tabs's second.
pub(super) fn on_an_arrow(cx: &Context, rho: &Set, outer: &Set) -> Judged<Vec<Evidence>> {
    if rho.has_all() && !(cx.has(Repair::T1) && outer.is_empty()) {
        Err(Why::AllIsNoProcess.into())
    } else if cx.has(Repair::T1) {
        each_member(rho, |member| has_some_kind(cx, member, outer))
    } else {
        each_member(rho, |member| has_kind(cx, member, &Kind::Proc.restricted(outer)))
    }
}

fn has_some_kind(cx: &Context, member: &Type, without: &Set) -> Judged<Evidence> {
    has_kind(cx, member, &declared_kind(cx, member)?.core().restricted(without))
}

fn each_member(rho: &Set, premise: impl Fn(&Type) -> Judged<Evidence>) -> Judged<Vec<Evidence>> {
    rho.members().iter().map(premise).filter(|judged| !matches!(judged, Ok(None))).collect()
}
