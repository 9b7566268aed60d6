//! In force without T3. A restriction is passed down to the parts of a type. `search` says when each rule is tried.

use super::declared::kind_in_context;
use super::{Derived, Goal, has_kind, members_are_kinded, well_formed_kind};
use crate::catalogue::Rule;
use crate::judgment::{Evidence, Judged, Why};
use crate::support::Name;
use crate::syntax::{Kind, Set, Type};

/// X :: K ∈ Γ    X ∈ Θ if K is a process kind
/// ────────────────────────────────────────── Kvar
/// Θ;Γ ⊢ X :: K
pub(super) fn k_var(goal: &Goal, x: Name) -> Judged<Derived> {
    let rule = Rule::Kvar;
    let k = rule.premise(1, kind_in_context(goal.cx, x))?;
    rule.require(2, !k.is_process() || goal.cx.theta().contains(x), || Why::MayNotAct(x))?;
    goal.conclude_own(rule, k.clone(), [])
}

/// P :: Proc ∖ ρ ∈ Γ, with P ∉ ρ    P ∈ Θ
/// ────────────────────────────────────── Krole
/// Θ;Γ ⊢ P :: Proc ∖ ρ
///
/// Γ is the derivation's to choose (G3), and has `others` in ρ too.
pub(super) fn k_role(goal: &Goal, p: Name, others: &Set) -> Judged<Derived> {
    let rule = Rule::Krole;
    let k = rule.premise(1, kind_in_context(goal.cx, p))?;
    rule.require(2, goal.cx.theta().contains(p), || Why::MayNotAct(p))?;
    goal.conclude_own(rule, k.restricted(others), [])
}

/// Θ;Γ ⊢ τ :: Proc ∖ ρ
/// ───────────────────── Kunit
/// Θ;Γ ⊢ Unit@τ :: * ∖ ρ
///
/// Θ;Γ ⊢ τ :: Proc ∖ ρ
/// ──────────────────── Kint
/// Θ;Γ ⊢ Int@τ :: * ∖ ρ
pub(super) fn k_base(goal: &Goal, rule: Rule, at: &Type) -> Judged<Evidence> {
    let location = rule.premise(1, has_kind(goal.cx, at, &Kind::Proc.restricted(&goal.kind.restriction())))?;
    goal.conclude(rule, [location])
}

/// Θ;Γ ⊢ τ₁ :: * ∖ ρ′    Θ;Γ ⊢ τ₂ :: * ∖ ρ′
/// Θ;Γ ⊢ ν :: Proc ∖ ρ′ for each ν ∈ ρ                                (without T1)
/// or each member of ρ has a kind K ∖ ρ′, or is `all` where ρ′ = ∅    (with T1)
/// ──────────────────────────────────────── Kfun
/// Θ;Γ ⊢ τ₁ →ρ τ₂ :: * ∖ ρ′
pub(super) fn k_fun(goal: &Goal, t1: &Type, rho: &Set, t2: &Type) -> Judged<Evidence> {
    let rule = Rule::Kfun;
    let domain = rule.premise(1, has_kind(goal.cx, t1, goal.kind))?;
    let codomain = rule.premise(2, has_kind(goal.cx, t2, goal.kind))?;
    let members = rule.premise(3, members_are_kinded(goal.cx, rho, &goal.kind.restriction()))?;
    goal.conclude(rule, [domain, codomain].into_iter().chain(members))
}

/// Θ;Γ ⊢ τ₁ :: * ∖ ρ    Θ;Γ ⊢ τ₂ :: * ∖ ρ
/// ────────────────────────────────────── Ksum
/// Θ;Γ ⊢ τ₁ + τ₂ :: * ∖ ρ
///
/// Θ;Γ ⊢ τ₁ :: * ∖ ρ    Θ;Γ ⊢ τ₂ :: * ∖ ρ
/// ────────────────────────────────────── Kprod
/// Θ;Γ ⊢ τ₁ × τ₂ :: * ∖ ρ
pub(super) fn k_binary(goal: &Goal, rule: Rule, t1: &Type, t2: &Type) -> Judged<Evidence> {
    let left = rule.premise(1, has_kind(goal.cx, t1, goal.kind))?;
    let right = rule.premise(2, has_kind(goal.cx, t2, goal.kind))?;
    goal.conclude(rule, [left, right])
}

/// Θ′;Γ, X::K ⊢ τ :: * ∖ ρ    Θ;Γ ⊢ K ok
/// ───────────────────────────────────── Kall
/// Θ;Γ ⊢ ∀X::K. τ :: * ∖ ρ
pub(super) fn k_all(goal: &Goal, x: Name, k: &Kind, body: &Type) -> Judged<Evidence> {
    let rule = Rule::Kall;
    let (x, body) = goal.cx.open_type(x, body);
    let (k, well_formed) = rule.premise(2, well_formed_kind(goal.cx, k))?;
    let body = rule.premise(1, has_kind(&goal.cx.with_type_variable(x, k), &body, goal.kind))?;
    goal.conclude(rule, [body, well_formed])
}

/// Θ′;Γ, X::K₁ ⊢ τ :: K₂    Θ;Γ ⊢ K₁ ok
/// ──────────────────────────────────── Kabs
/// Θ;Γ ⊢ λX::K₁. τ :: K₁ ⇒ K₂
pub(super) fn k_abs(goal: &Goal, x: Name, k1: &Kind, body: &Type, k2: &Kind) -> Judged<Derived> {
    let rule = Rule::Kabs;
    let (x, body) = goal.cx.open_type(x, body);
    let (k1, well_formed) = rule.premise(2, well_formed_kind(goal.cx, k1))?;
    let body = rule.premise(1, has_kind(&goal.cx.with_type_variable(x, k1.clone()), &body, k2))?;
    goal.conclude_own(rule, Kind::arrow(k1, k2.clone()), [body, well_formed])
}

/// Θ;Γ ⊢ τ₁ :: K₁ ⇒ K₂    Θ;Γ ⊢ τ₂ :: K₁
/// ───────────────────────────────────── Kapp
/// Θ;Γ ⊢ τ₁ τ₂ :: K₂
pub(super) fn k_app(goal: &Goal, t1: &Type, t2: &Type, k1: &Kind) -> Judged<Evidence> {
    let rule = Rule::Kapp;
    let k2 = goal.kind;
    let argument = rule.premise(2, has_kind(goal.cx, t2, k1))?;
    let function = rule.premise(1, has_kind(goal.cx, t1, &Kind::arrow(k1.clone(), k2.clone())))?;
    goal.conclude(rule, [function, argument])
}

/// Θ;Γ ⊢ τ :: (K₁ ∖ ρ) ⇒ (K₂ ∖ ρ)
/// ────────────────────────────── Karr
/// Θ;Γ ⊢ τ :: (K₁ ⇒ K₂) ∖ ρ
pub(super) fn k_arr(goal: &Goal, k1: &Kind, k2: &Kind, rho: &Set) -> Judged<Derived> {
    let rule = Rule::Karr;
    let inner = rule.premise(1, has_kind(goal.cx, goal.ty, &Kind::arrow(k1.restricted(rho), k2.restricted(rho))))?;
    goal.conclude_own(rule, Kind::arrow(k1.clone(), k2.clone()).restricted(rho), [inner])
}
