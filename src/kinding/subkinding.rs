//! K₁ <: K₂ (§3.2), for kinds whose sets are normal. The shapes of the two kinds pick the rule, so SKTrans is needed
//! only before SKEmpty.

use super::{Derived, Goal};
use crate::catalogue::Rule;
use crate::judgment::{Claim, Context, Evidence, Judged, Why};
use crate::syntax::Kind;

/// Θ;Γ ⊢ τ :: K₁    K₁ <: K₂
/// ───────────────────────── Ksub
/// Θ;Γ ⊢ τ :: K₂
pub(super) fn k_sub(goal: &Goal, first: &Derived) -> Judged<Evidence> {
    let rule = Rule::Ksub;
    let weaker = rule.premise(2, subkind(goal.cx, &first.kind, goal.kind))?;
    goal.conclude(rule, [first.evidence.clone(), weaker])
}

pub(crate) fn subkind(cx: &Context, lower: &Kind, upper: &Kind) -> Judged<Evidence> {
    let conclude = |rule, premises: &[Evidence]| {
        Ok(cx.setting().record(rule, || Claim::Subkind(lower.clone(), upper.clone()), premises.iter().cloned()))
    };
    match (lower, upper) {
        // K <: K    SKRefl
        _ if lower == upper => conclude(Rule::SKRefl, &[]),

        // K₁ <: K₂    ρ′ ⊆ ρ
        // ────────────────── SKWithoutUnion
        // K₁ ∖ ρ <: K₂ ∖ ρ′
        (_, Kind::Without(..)) if !upper.restriction().is_empty() => {
            let rule = Rule::SKWithoutUnion;
            let cores = rule.premise(1, subkind(cx, lower.core(), upper.core()))?;
            let is_included = upper.restriction().is_subset(&lower.restriction());
            rule.require(2, is_included, || Why::ExcludesLess(lower.clone(), upper.clone()))?;
            conclude(rule, &[cores])
        }

        // K <: K ∖ ∅    SKEmpty
        (_, Kind::Without(..)) if lower == upper.core() => conclude(Rule::SKEmpty, &[]),

        // K₁ <: K₂    K₂ <: K₃
        // ──────────────────── SKTrans
        // K₁ <: K₃
        (_, Kind::Without(..)) => {
            let rule = Rule::SKTrans;
            let k2 = upper.core();
            let first = rule.premise(1, subkind(cx, lower, k2))?;
            let second = rule.premise(2, subkind(cx, k2, upper))?;
            conclude(rule, &[first, second])
        }

        // K₁ <: K₂
        // ──────────── SKWithoutL
        // K₁ ∖ ρ <: K₂
        (Kind::Without(..), _) => {
            let rule = Rule::SKWithoutL;
            let core = rule.premise(1, subkind(cx, lower.core(), upper))?;
            conclude(rule, &[core])
        }

        // K₁′ <: K₁       (not preprint)
        // or K₁ <: K₁′    (preprint)
        // K₂ <: K₂′
        // ──────────────────── SKArr
        // K₁ ⇒ K₂ <: K₁′ ⇒ K₂′
        (Kind::Arrow(k1, k2), Kind::Arrow(l1, l2)) => {
            let rule = Rule::SKArr;
            let is_preprint = cx.reading().is_preprint();
            let domains = rule.premise(1, if is_preprint { subkind(cx, k1, l1) } else { subkind(cx, l1, k1) })?;
            let codomains = rule.premise(2, subkind(cx, k2, l2))?;
            conclude(rule, &[domains, codomains])
        }

        _ => Err(Why::NotASubkind(lower.clone(), upper.clone()).into()),
    }
}
