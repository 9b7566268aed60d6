//! The typing rules.

use super::mentioned::mentioned_or_free;
use super::{Derivation, Goal, Memo, Typed, cover, having, is_no, transformer, type_of};
use crate::catalogue::Rule;
use crate::judgment::{Context, Evidence, Failure, Judged, Why};
use crate::kinding::{has_kind, members_are_kinded, well_formed_kind};
use crate::reading::Repair;
use crate::support::{Name, NameSet};
use crate::syntax::{Definition, Expr, Kind, Set, Term, Ty, Type};

pub(super) fn derive(goal: &Goal) -> Typed {
    match goal.term.form() {
        Expr::Var(x) => t_name(goal, Rule::Tvar, *x),
        Expr::Def(f) => t_name(goal, Rule::Tfun, *f),
        Expr::Unit(at) => t_literal(goal, Rule::Tunit, at, Ty::Unit),
        Expr::Int(_, at) => t_literal(goal, Rule::Tint, at, Ty::Int),
        Expr::Fun(x, Some(t1), Some(rho), m) if goal.cx.has(Repair::T2) => t_abs_repaired(goal, *x, t1, rho, m),
        Expr::Fun(x, Some(t1), Some(rho), m) => t_abs_printed(goal, *x, t1, rho, m),
        Expr::Fun(..) => unreachable!("elaboration gives a function its type and its set"),
        Expr::TypeFun(x, k, m) => t_abs_t(goal, *x, k, m),
        Expr::App(n, m) => t_app(goal, n, m),
        Expr::TypeApp(m, t2) => t_app_t(goal, m, t2),
        Expr::Inl(t2, m) => t_injection(goal, Rule::Tinl, m, t2, Ty::Sum),
        Expr::Inr(t1, m) => t_injection(goal, Rule::Tinr, m, t1, |t2, t1| Ty::Sum(t1, t2)),
        Expr::Case(n, x, m1, y, m2) => t_case(goal, n, (*x, m1), (*y, m2)),
        Expr::Pair(m, n) => t_pair(goal, m, n),
        Expr::Fst(m) => t_proj(goal, Rule::Tproj1, m, |t1, _| t1),
        Expr::Snd(m) => t_proj(goal, Rule::Tproj2, m, |_, t2| t2),
        Expr::Com(t, from, to) => t_com(goal, t, from, to),
        Expr::Select(from, to, _, m) => t_sel(goal, from, to, m),
    }
}

/// x : τ ∈ Γ
/// ─────────── Tvar
/// Θ;Γ ⊢ x : τ
///
/// f : τ ∈ Γ
/// ─────────── Tfun
/// Θ;Γ ⊢ f : τ
fn t_name(goal: &Goal, rule: Rule, x: Name) -> Typed {
    let t = goal.cx.type_of_variable(x).ok_or_else(|| rule.fails(1, Why::Unbound(x)))?;
    goal.conclude(rule, t.clone(), [], [])
}

/// Θ;Γ ⊢ ν :: Proc
/// ─────────────────── Tunit
/// Θ;Γ ⊢ ()@ν : Unit@ν
///
/// Θ;Γ ⊢ ν :: Proc
/// ───────────────── Tint
/// Θ;Γ ⊢ n@ν : Int@ν
fn t_literal(goal: &Goal, rule: Rule, at: &Type, base: fn(Type) -> Ty) -> Typed {
    let location = rule.premise(1, has_kind(goal.cx, at, &Kind::Proc))?;
    goal.conclude(rule, Type::new(base(at.clone())), [], [location])
}

/// Θ;Γ ⊢ N : τ₁ →ρ τ₂    Θ;Γ ⊢ M : τ₁
/// ────────────────────────────────── Tapp
/// Θ;Γ ⊢ N M : τ₂
pub(super) fn t_app(goal: &Goal, n: &Term, m: &Term) -> Typed {
    let rule = Rule::Tapp;
    let function = rule.premise(1, goal.type_of(goal.cx, n))?;
    let Ty::Arrow(t1, _, t2) = function.ty().form() else { return Err(rule.fails(1, is_no("a function", &function))) };
    let argument = rule.premise(2, goal.type_of(goal.cx, m).and_then(|m| having(m, t1)))?;
    goal.conclude(rule, t2.clone(), [function.clone(), argument], [])
}

/// Θ;Γ ⊢ τ₁ :: *
/// Θ;Γ ⊢ ν :: Proc for each ν ∈ ρ                                     (without T1)
/// or each member of ρ is `all` or has a kind                         (with T1)
/// Θ ∩ (ρ ∪ ip(τ₁) ∪ ip(τ₂) ∪ ftv(τ₁) ∪ ftv(τ₂)); Γ, x:τ₁ ⊢ M : τ₂    (without T1)
/// or Θ ∩ atoms(τ₁ →ρ τ₂); Γ, x:τ₁ ⊢ M : τ₂                           (with T1)
/// ─────────────────────────────────────────────────────────────── Tabs (without T2)
/// Θ;Γ ⊢ λx:τ₁. M : τ₁ →ρ τ₂
///
/// τ₂ is not known until M is typed, so M is typed under Θ, and then has to fit the narrower one. It always can: by Teq
/// τ₂ may have a redex in it, whose ip is everyone. T12 rules that out.
fn t_abs_printed(goal: &Goal, x: Name, t1: &Type, rho: &Set, m: &Term) -> Typed {
    let rule = Rule::Tabs;
    let cx = goal.cx;
    let parameter = rule.premise(1, has_kind(cx, t1, &Kind::Star))?;
    let members = rule.premise(2, members_are_kinded(cx, rho, &Set::default()))?;
    let body = rule.premise(3, goal.type_of(&cx.with_variable(x, t1.clone()), m))?;
    let outside = cover::uncovered(cx, &cover::processes_needed(cx, &body), t1, rho, body.ty())?;
    rule.require(3, outside.is_empty() || !cx.has(Repair::T12), || goal.lacks(&outside))?;
    let arrow = Type::arrow(t1.clone(), rho.clone(), body.ty().clone());
    goal.conclude(rule, arrow, [body], [parameter].into_iter().chain(members))
}

/// Θ;Γ ⊢ τ₁ :: *
/// each member of ρ is `all` or has a kind    (with T1)
/// or Θ;Γ ⊢ ν :: Proc for each ν ∈ ρ          (without T1)
/// Θ;Γ, x:τ₁ ⊢ M : τ₂, and τ₁ →ρ τ₂ covers what M mentions and captures
/// ──────────────────────────────────────────────────────────────────── Tabs (with T2)
/// Θ;Γ ⊢ λx:τ₁. M : τ₁ →ρ τ₂
fn t_abs_repaired(goal: &Goal, x: Name, t1: &Type, rho: &Set, m: &Term) -> Typed {
    let rule = Rule::Tabs;
    let cx = goal.cx;
    let parameter = rule.premise(1, has_kind(cx, t1, &Kind::Star))?;
    let members = rule.premise(2, members_are_kinded(cx, rho, &Set::default()))?;
    let body = rule.premise(3, goal.type_of(&cx.with_variable(x, t1.clone()), m))?;
    let uncovered = cover::uncovered(cx, &cover::mentioned_and_captured(cx, x, &body)?, t1, rho, body.ty())?;
    rule.require(3, uncovered.is_empty(), || goal.lacks(&uncovered))?;
    let arrow = Type::arrow(t1.clone(), rho.clone(), body.ty().clone());
    goal.conclude(rule, arrow, [body], [parameter].into_iter().chain(members))
}

/// Θ;Γ ⊢ ν₁ :: Proc    Θ;Γ ⊢ ν₂ :: Proc    Θ;Γ ⊢ M : τ
/// ─────────────────────────────────────────────────── Tsel
/// Θ;Γ ⊢ select ν₁ ν₂ ℓ M : τ
fn t_sel(goal: &Goal, from: &Type, to: &Type, m: &Term) -> Typed {
    let rule = Rule::Tsel;
    let chooser = rule.premise(1, has_kind(goal.cx, from, &Kind::Proc))?;
    let told = rule.premise(2, has_kind(goal.cx, to, &Kind::Proc))?;
    let rest = rule.premise(3, goal.type_of(goal.cx, m))?;
    goal.conclude(rule, rest.ty().clone(), [rest], [chooser, told])
}

/// Θ;Γ ⊢ τ :: Proc ⇒ *
/// Θ;Γ ⊢ ν₁ :: Proc ∖ (mp(τ) ∪ ftv(τ))
/// Θ;Γ ⊢ ν₂ :: Proc ∖ (mp(τ) ∪ ftv(τ))
/// no application in τ has both a type function as an argument and a free type function in it    (with T11)
/// ───────────────────────────────────────── Tcom
/// Θ;Γ ⊢ com[τ] ν₁ ν₂ : τ ν₁ →∅ τ ν₂           (without T4)
/// Θ;Γ ⊢ com[τ] ν₁ ν₂ : τ ν₁ →{ν₁, ν₂} τ ν₂    (with T4)
fn t_com(goal: &Goal, t: &Type, from: &Type, to: &Type) -> Typed {
    let rule = Rule::Tcom;
    let cx = goal.cx;
    let kinded = rule.premise(1, has_kind(cx, t, &Kind::arrow(Kind::Proc, Kind::Star)))?;
    let end = Kind::Proc.restricted(&mentioned_or_free(cx, t)?);
    let sender = rule.premise(2, has_kind(cx, from, &end))?;
    let receiver = rule.premise(3, has_kind(cx, to, &end))?;
    if cx.has(Repair::T11) {
        rule.premise(4, transformer::passes_nothing_on(cx, t))?;
    }
    let sent = Type::app(t.clone(), from.clone());
    let received = Type::app(t.clone(), to.clone());
    let rho = if cx.has(Repair::T4) { transformer::both_ends(cx, from, to, &sent)? } else { Set::default() };
    goal.conclude(rule, Type::arrow(sent, rho, received), [], [kinded, sender, receiver])
}

/// Θ;Γ ⊢ M : ∀X::K. τ₁    Θ;Γ ⊢ τ₂ :: K
/// ──────────────────────────────────── TappT
/// Θ;Γ ⊢ M [τ₂] : τ₁[X ↦ τ₂]
fn t_app_t(goal: &Goal, m: &Term, t2: &Type) -> Typed {
    let rule = Rule::TappT;
    let function = rule.premise(1, goal.type_of(goal.cx, m))?;
    let Ty::Forall(x, k, t1) = function.ty().form() else { return Err(rule.fails(1, is_no("a `forall`", &function))) };
    let argument = rule.premise(2, has_kind(goal.cx, t2, k))?;
    goal.conclude(rule, t1.substitute(*x, t2), [function.clone()], [argument])
}

/// Θ′;Γ′, X::K ⊢ M : τ    Θ;Γ ⊢ K ok
/// ───────────────────────────────── TabsT (preprint)
/// Θ;Γ ⊢ ΛX::K. M : ∀X::K. τ
///
/// Θ, X; (Γ + X) & ρ ∖ X, X::Proc∖ρ ⊢ M : τ    (without T3)
/// or Θ, X; Γ + X, X::Proc∖ρ ⊢ M : τ           (with T3)
/// Θ;Γ ⊢ Proc∖ρ ok
/// ──────────────────────────────────────── TabsT1 (not preprint)
/// Θ;Γ ⊢ ΛX::Proc∖ρ. M : ∀X::Proc∖ρ. τ
///
/// Θ, X; Γ + X, X::Proc ⊢ M : τ
/// ─────────────────────────────── TabsT2 (not preprint)
/// Θ;Γ ⊢ ΛX::Proc. M : ∀X::Proc. τ
///
/// Θ; (Γ + X) & ρ ∖ X, X::K∖ρ ⊢ M : τ    (without T3)
/// or Θ; Γ + X, X::K∖ρ ⊢ M : τ           (with T3)
/// Θ;Γ ⊢ K∖ρ ok
/// ────────────────────────────────── TabsT3 (not preprint)
/// Θ;Γ ⊢ ΛX::K∖ρ. M : ∀X::K∖ρ. τ
///
/// Θ, X; Γ + X, X::K ⊢ M : τ    Θ;Γ ⊢ K ok
/// ─────────────────────────────────────── TabsT4 (not preprint)
/// Θ;Γ ⊢ ΛX::K. M : ∀X::K. τ
fn t_abs_t(goal: &Goal, x: Name, k: &Kind, m: &Term) -> Typed {
    let rule = match k {
        _ if goal.cx.reading().is_preprint() => Rule::TabsT,
        Kind::Without(..) if k.is_process() => Rule::TabsT1,
        Kind::Proc => Rule::TabsT2,
        Kind::Without(..) => Rule::TabsT3,
        _ => Rule::TabsT4,
    };
    let (normal, well_formed) = rule.premise(2, well_formed_kind(goal.cx, k))?;
    let body = rule.premise(1, goal.type_of(&goal.cx.under_type_abstraction(x, normal), m))?;
    goal.conclude(rule, Type::new(Ty::Forall(x, k.clone(), body.ty().clone())), [body], [well_formed])
}

/// Θ;Γ ⊢ N : τ₁ + τ₂    Θ;Γ, x:τ₁ ⊢ M₁ : τ    Θ;Γ, y:τ₂ ⊢ M₂ : τ
/// ───────────────────────────────────────────────────────────── Tcase
/// Θ;Γ ⊢ case N of inl x ⇒ M₁ | inr y ⇒ M₂ : τ
fn t_case(goal: &Goal, n: &Term, (x, m1): (Name, &Term), (y, m2): (Name, &Term)) -> Typed {
    let rule = Rule::Tcase;
    let cx = goal.cx;
    let scrutinee = rule.premise(1, goal.type_of(cx, n))?;
    let Ty::Sum(t1, t2) = scrutinee.ty().form() else { return Err(rule.fails(1, is_no("a sum", &scrutinee))) };
    let left = rule.premise(2, goal.type_of(&cx.with_variable(x, t1.clone()), m1))?;
    let right =
        rule.premise(3, goal.type_of(&cx.with_variable(y, t2.clone()), m2).and_then(|m2| having(m2, left.ty())))?;
    goal.conclude(rule, left.ty().clone(), [scrutinee, left, right], [])
}

/// Θ;Γ ⊢ M : τ₁    Θ;Γ ⊢ N : τ₂
/// ──────────────────────────── Tpair
/// Θ;Γ ⊢ (M, N) : τ₁ × τ₂
fn t_pair(goal: &Goal, m: &Term, n: &Term) -> Typed {
    let rule = Rule::Tpair;
    let first = rule.premise(1, goal.type_of(goal.cx, m))?;
    let second = rule.premise(2, goal.type_of(goal.cx, n))?;
    goal.conclude(rule, Type::new(Ty::Product(first.ty().clone(), second.ty().clone())), [first, second], [])
}

/// Θ;Γ ⊢ M : τ₁ × τ₂
/// ───────────────── Tproj1
/// Θ;Γ ⊢ fst M : τ₁
///
/// Θ;Γ ⊢ M : τ₁ × τ₂
/// ───────────────── Tproj2
/// Θ;Γ ⊢ snd M : τ₂
fn t_proj(goal: &Goal, rule: Rule, m: &Term, pick: for<'t> fn(&'t Type, &'t Type) -> &'t Type) -> Typed {
    let pair = rule.premise(1, goal.type_of(goal.cx, m))?;
    let Ty::Product(t1, t2) = pair.ty().form() else { return Err(rule.fails(1, is_no("a product", &pair))) };
    goal.conclude(rule, pick(t1, t2).clone(), [pair], [])
}

/// Θ;Γ ⊢ M : τ₁    Θ;Γ ⊢ τ₂ :: *
/// ───────────────────────────── Tinl
/// Θ;Γ ⊢ inl[τ₂] M : τ₁ + τ₂
///
/// Θ;Γ ⊢ M : τ₂    Θ;Γ ⊢ τ₁ :: *
/// ───────────────────────────── Tinr
/// Θ;Γ ⊢ inr[τ₁] M : τ₁ + τ₂
fn t_injection(goal: &Goal, rule: Rule, m: &Term, other: &Type, sum: fn(Type, Type) -> Ty) -> Typed {
    let injected = rule.premise(1, goal.type_of(goal.cx, m))?;
    let annotation = rule.premise(2, has_kind(goal.cx, other, &Kind::Star))?;
    goal.conclude(rule, Type::new(sum(injected.ty().clone(), other.clone())), [injected], [annotation])
}

/// Θ;Γ ⊢ M : τ₁    τ₁ ≡ τ₂    Θ;Γ ⊢ τ₂ :: *
/// ──────────────────────────────────────── Teq
/// Θ;Γ ⊢ M : τ₂
///
/// Gives τ₂, which is the normal form of τ₁, with the last two premises; or nothing if τ₁ is normal.
pub(super) fn t_eq(cx: &Context, t1: &Type) -> Judged<Option<(Type, [Evidence; 2])>> {
    let equation = cx.normalise(t1)?;
    if equation.is_trivial() {
        return Ok(None);
    }
    let kinded = Rule::Teq.premise(3, has_kind(cx, &equation.to, &Kind::Star))?;
    Ok(Some((equation.to, [equation.evidence, kinded])))
}

/// Θ;Γ ⊢ τ :: * for each f : τ
/// ∅;Γ ⊢ D(f) : τ for each f : τ
/// no f : τ = D(f) has a process name in it    (with T5)
/// ──────────────────────────────────────── Tdefs
/// Θ;Γ ⊢ D
///
/// Gives Γ with the function names in it, and the derivation of each body.
pub(crate) fn t_defs(cx: &Context, memo: Option<&Memo>, d: &[Definition]) -> Judged<(Context, Vec<Derivation>)> {
    let rule = Rule::Tdefs;
    let mut gamma = cx.clone();
    let mut bodies = vec![];
    for Definition { name, ty, body, span } in d {
        let named = ty.free().processes.union(&body.free().processes);
        let here = |failure: Failure| failure.at(*span);
        rule.require(3, named.is_empty() || !cx.has(Repair::T5), || Why::DefinitionNames(*name, named))
            .map_err(here)?;
        rule.premise(1, has_kind(cx, ty, &Kind::Star)).map_err(here)?;
        gamma = gamma.with_function(*name, ty.clone());
    }
    let nobody = gamma.with_theta(NameSet::default());
    for Definition { ty, body, .. } in d {
        bodies.push(rule.premise(2, type_of(&nobody, memo, body).and_then(|body| having(body, &cx.normal_form(ty)?)))?);
    }
    Ok((gamma, bodies))
}
