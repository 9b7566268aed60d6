//! In force with T3. Kwithout decides each outer restriction, so the other rules have none.

use super::declared::{function_kind, kind_in_context};
use super::{Derived, Goal, apart, has_kind, members_are_kinded, well_formed_kind};
use crate::catalogue::Rule;
use crate::involvement::Atoms;
use crate::judgment::{Evidence, Judged, Why};
use crate::support::Name;
use crate::syntax::{Kind, Set, Ty, Type};

pub(super) fn derive(goal: &Goal) -> Judged<Evidence> {
    match (goal.ty.form(), goal.kind) {
        (_, Kind::Without(..)) => k_without(goal, goal.kind.core(), &goal.kind.restriction()),
        (Ty::Var(x), _) => goal.weaken(&k_var(goal, *x)?),
        (Ty::Process(p), _) => goal.weaken(&k_role(goal, *p)?),
        (Ty::Unit(at), Kind::Star) => k_base(goal, Rule::Kunit, at),
        (Ty::Int(at), Kind::Star) => k_base(goal, Rule::Kint, at),
        (Ty::Arrow(t1, rho, t2), Kind::Star) => k_fun(goal, t1, rho, t2),
        (Ty::Sum(t1, t2), Kind::Star) => k_binary(goal, Rule::Ksum, t1, t2),
        (Ty::Product(t1, t2), Kind::Star) => k_binary(goal, Rule::Kprod, t1, t2),
        (Ty::Forall(x, k, body), Kind::Star) => k_all(goal, *x, k, body),
        (Ty::Lambda(x, k1, body), Kind::Arrow(_, k2)) => goal.weaken(&k_abs(goal, *x, k1, body, k2)?),
        (Ty::App(t1, t2), _) => k_app(goal, t1, t2, &function_kind(goal.cx, t1)?.0),
        _ => goal.has_other_form(),
    }
}

/// Θ;Γ ⊢ τ :: K    each atom of τ is apart from each atom of ρ
/// ─────────────────────────────────────────────────────────── Kwithout
/// Θ;Γ ⊢ τ :: K ∖ ρ
fn k_without(goal: &Goal, k: &Kind, rho: &Set) -> Judged<Evidence> {
    let rule = Rule::Kwithout;
    let Goal { cx, ty, kind } = *goal;
    let unrestricted = rule.premise(1, has_kind(cx, ty, k))?;
    if let Some(atoms) = apart::clash(cx, &Atoms::of(&cx.normal_form(ty)?).to_set(), rho)? {
        return Err(rule.fails(2, Why::NotApart(ty.clone(), kind.clone(), atoms)));
    }
    goal.conclude(rule, [unrestricted])
}

/// X :: K ∈ Γ    X ∈ Θ if K is a process kind
/// ────────────────────────────────────────── Kvar
/// Θ;Γ ⊢ X :: K
fn k_var(goal: &Goal, x: Name) -> Judged<Derived> {
    let rule = Rule::Kvar;
    let k = rule.premise(1, kind_in_context(goal.cx, x))?;
    rule.require(2, !k.is_process() || goal.cx.theta().contains(x), || Why::MayNotAct(x))?;
    goal.conclude_own(rule, k.clone(), [])
}

/// P :: Proc ∈ Γ    P ∈ Θ
/// ────────────────────── Krole
/// Θ;Γ ⊢ P :: Proc
fn k_role(goal: &Goal, p: Name) -> Judged<Derived> {
    let rule = Rule::Krole;
    let k = rule.premise(1, kind_in_context(goal.cx, p))?;
    rule.require(2, goal.cx.theta().contains(p), || Why::MayNotAct(p))?;
    goal.conclude_own(rule, k.clone(), [])
}

/// Θ;Γ ⊢ τ :: Proc
/// ───────────────── Kunit
/// Θ;Γ ⊢ Unit@τ :: *
///
/// Θ;Γ ⊢ τ :: Proc
/// ──────────────── Kint
/// Θ;Γ ⊢ Int@τ :: *
fn k_base(goal: &Goal, rule: Rule, at: &Type) -> Judged<Evidence> {
    let location = rule.premise(1, has_kind(goal.cx, at, &Kind::Proc))?;
    goal.conclude(rule, [location])
}

/// Θ;Γ ⊢ τ₁ :: *    Θ;Γ ⊢ τ₂ :: *
/// each member of ρ is `all` or has a kind      (with T1)
/// or Θ;Γ ⊢ ν :: Proc for each ν ∈ ρ            (without T1)
/// ─────────────────────────────────────── Kfun
/// Θ;Γ ⊢ τ₁ →ρ τ₂ :: *
fn k_fun(goal: &Goal, t1: &Type, rho: &Set, t2: &Type) -> Judged<Evidence> {
    let rule = Rule::Kfun;
    let domain = rule.premise(1, has_kind(goal.cx, t1, &Kind::Star))?;
    let codomain = rule.premise(2, has_kind(goal.cx, t2, &Kind::Star))?;
    let members = rule.premise(3, members_are_kinded(goal.cx, rho, &Set::default()))?;
    goal.conclude(rule, [domain, codomain].into_iter().chain(members))
}

/// Θ;Γ ⊢ τ₁ :: *    Θ;Γ ⊢ τ₂ :: *
/// ────────────────────────────── Ksum
/// Θ;Γ ⊢ τ₁ + τ₂ :: *
///
/// Θ;Γ ⊢ τ₁ :: *    Θ;Γ ⊢ τ₂ :: *
/// ────────────────────────────── Kprod
/// Θ;Γ ⊢ τ₁ × τ₂ :: *
fn k_binary(goal: &Goal, rule: Rule, t1: &Type, t2: &Type) -> Judged<Evidence> {
    let left = rule.premise(1, has_kind(goal.cx, t1, &Kind::Star))?;
    let right = rule.premise(2, has_kind(goal.cx, t2, &Kind::Star))?;
    goal.conclude(rule, [left, right])
}

/// Θ′;Γ, X::K ⊢ τ :: *    Θ;Γ ⊢ K ok
/// ───────────────────────────────── Kall
/// Θ;Γ ⊢ ∀X::K. τ :: *
fn k_all(goal: &Goal, x: Name, k: &Kind, body: &Type) -> Judged<Evidence> {
    let rule = Rule::Kall;
    let (x, body) = goal.cx.open_type(x, body);
    let (k, well_formed) = rule.premise(2, well_formed_kind(goal.cx, k))?;
    let body = rule.premise(1, has_kind(&goal.cx.with_type_variable(x, k), &body, &Kind::Star))?;
    goal.conclude(rule, [body, well_formed])
}

/// Θ′;Γ, X::K₁ ⊢ τ :: K₂    Θ;Γ ⊢ K₁ ok
/// ──────────────────────────────────── Kabs
/// Θ;Γ ⊢ λX::K₁. τ :: K₁ ⇒ K₂
fn k_abs(goal: &Goal, x: Name, k1: &Kind, body: &Type, k2: &Kind) -> Judged<Derived> {
    let rule = Rule::Kabs;
    let (x, body) = goal.cx.open_type(x, body);
    let (k1, well_formed) = rule.premise(2, well_formed_kind(goal.cx, k1))?;
    let body = rule.premise(1, has_kind(&goal.cx.with_type_variable(x, k1.clone()), &body, k2))?;
    goal.conclude_own(rule, Kind::arrow(k1, k2.clone()), [body, well_formed])
}

/// Θ;Γ ⊢ τ₁ :: K₁ ⇒ K₂    Θ;Γ ⊢ τ₂ :: K₁
/// ───────────────────────────────────── Kapp
/// Θ;Γ ⊢ τ₁ τ₂ :: K₂
fn k_app(goal: &Goal, t1: &Type, t2: &Type, k1: &Kind) -> Judged<Evidence> {
    let rule = Rule::Kapp;
    let k2 = goal.kind;
    let argument = rule.premise(2, has_kind(goal.cx, t2, k1))?;
    let function = rule.premise(1, has_kind(goal.cx, t1, &Kind::arrow(k1.clone(), k2.clone())))?;
    goal.conclude(rule, [function, argument])
}
