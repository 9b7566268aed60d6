//! Θ;Γ ⊢ τ :: K (preprint Fig. 3, journal Fig. 4). The rules are in `printed`, `repaired`, `sets` and `subkinding`.
//!
//! A type has many kinds, so the algorithm checks it against a given one, which must be normal.

mod apart;
mod declared;
mod printed;
mod repaired;
mod search;
mod sets;
mod subkinding;

pub(crate) use apart::may_meet;
pub(crate) use declared::declared_kind;
pub(crate) use subkinding::subkind;

use crate::catalogue::Rule;
use crate::error::Result;
use crate::judgment::{Claim, Context, Evidence, Judged, Why, derived};
use crate::reading::Repair;
use crate::support::deep;
use crate::syntax::{Kind, Set, Type};

pub(crate) fn has_kind(cx: &Context, ty: &Type, kind: &Kind) -> Judged<Evidence> {
    // Whether a closed type has kind `*` depends only on the reading, once its processes are in Θ.
    let is_plain = matches!(kind, Kind::Star) && ty.is_closed() && !cx.setting().explains;
    let is_plain = is_plain && ty.free().processes.is_subset(cx.theta());
    if is_plain && ty.star_in().get() == Some(cx.reading()) {
        return Ok(None);
    }
    let goal = Goal { cx, ty, kind };
    let evidence = deep(|| if cx.has(Repair::T3) { repaired::derive(&goal) } else { search::derive(&goal) })?;
    if is_plain {
        ty.star_in().set(Some(cx.reading()));
    }
    Ok(evidence)
}

/// Whether the judgment is derivable. Only a limit is an error.
pub(crate) fn is_kinded(cx: &Context, ty: &Type, kind: &Kind) -> Result<bool> {
    Ok(derived(has_kind(cx, ty, kind))?.is_some())
}

/// Whether τ has some kind K ∖ {member}. Only a limit is an error.
pub(crate) fn is_without(cx: &Context, ty: &Type, member: &Type) -> Result<bool> {
    let cx = cx.with_everyone();
    let excluded = Set::of([member.clone()]);
    let judged = declared_kind(&cx, ty).and_then(|kind| has_kind(&cx, ty, &kind.core().restricted(&excluded)));
    Ok(derived(judged)?.is_some())
}

/// The premise on the members of an arrow's set, each without `restriction`.
pub(crate) fn members_are_kinded(cx: &Context, set: &Set, restriction: &Set) -> Judged<Vec<Evidence>> {
    // With repair T1 each name in Θ will do, so a long set of them need not be listed.
    let is_plain = cx.has(Repair::T1) && set.has_only_names() && restriction.is_empty() && !cx.setting().explains;
    if is_plain && set.free().names().is_subset(cx.theta()) {
        return Ok(vec![]);
    }
    sets::on_an_arrow(cx, set, restriction)
}

/// Θ;Γ ⊢ K ok. Gives K's normal form too.
pub(crate) fn well_formed_kind(cx: &Context, kind: &Kind) -> Judged<(Kind, Evidence)> {
    if !kind.has_restriction() {
        return Ok((kind.clone(), None));
    }
    let evidence = sets::k_set(&cx.with_everyone(), kind)?;
    Ok((cx.normal_kind(kind)?, evidence))
}

/// The judgment to derive.
#[derive(Clone, Copy)]
struct Goal<'a> {
    cx: &'a Context,
    ty: &'a Type,
    kind: &'a Kind,
}

impl Goal<'_> {
    #[inline]
    fn conclude(&self, rule: Rule, premises: impl IntoIterator<Item = Evidence>) -> Judged<Evidence> {
        Ok(self.cx.setting().record(rule, || Claim::HasKind(self.ty.clone(), self.kind.clone()), premises))
    }

    /// What a rule concludes whose kind need not be the goal's.
    #[inline]
    fn conclude_own(&self, rule: Rule, kind: Kind, premises: impl IntoIterator<Item = Evidence>) -> Judged<Derived> {
        Ok(Derived { evidence: Goal { kind: &kind, ..*self }.conclude(rule, premises)?, kind })
    }

    /// No rule for this form of type gives this form of kind.
    fn has_other_form<T>(&self) -> Judged<T> {
        Err(Rule::Ksub.fails(2, Why::HasOtherForm(self.ty.clone(), self.kind.clone())))
    }

    /// Reaches the goal from a kind of its type, by Ksub unless the two are one.
    #[inline]
    fn weaken(&self, derived: &Derived) -> Judged<Evidence> {
        if derived.kind == *self.kind {
            return Ok(derived.evidence.clone());
        }
        let why = || Why::HasOtherKind(self.ty.clone(), self.kind.clone(), derived.kind.clone());
        subkinding::k_sub(self, derived).map_err(|failure| failure.because(why()))
    }
}

/// A kind of the goal's type, with its derivation.
struct Derived {
    kind: Kind,
    evidence: Evidence,
}
