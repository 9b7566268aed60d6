//! The rules of type equivalence, read from left to right.

use super::{Equation, Normaliser};
use crate::catalogue::Rule;
use crate::error::Result;
use crate::involvement::Atoms;
use crate::judgment::Context;
use crate::reading::Repair;
use crate::syntax::{Kind, Set, Ty, Type};

/// τ ≡ τ    EqRefl
#[inline]
pub(super) fn eq_refl(cx: &Context, t: &Type) -> Equation {
    Equation::by(cx, Rule::EqRefl, t, t.clone(), [])
}

/// τ₁ ≡ τ₂
/// ─────── EqSym
/// τ₂ ≡ τ₁
pub(super) fn eq_sym(cx: &Context, premise: Equation) -> Equation {
    Equation::by(cx, Rule::EqSym, &premise.to, premise.from, [premise.evidence])
}

/// τ₁ ≡ τ₂    τ₂ ≡ τ₃
/// ────────────────── EqTrans
/// τ₁ ≡ τ₃
pub(super) fn eq_trans(cx: &Context, first: Equation, second: Equation) -> Equation {
    Equation::by(cx, Rule::EqTrans, &first.from, second.to, [first.evidence, second.evidence])
}

/// Normalises the parts of a type.
pub(super) fn congruence(normaliser: &mut Normaliser, ty: &Type) -> Result<Equation> {
    let cx = normaliser.cx;
    let mut premises = vec![];
    let mut changed = false;
    let mut normal = |part: &Type| -> Result<Type> {
        let equation = normaliser.normalise(part)?;
        changed |= !equation.is_trivial();
        premises.extend(equation.evidence.map(Some));
        Ok(equation.to)
    };
    let (rule, form) = match ty.form() {
        Ty::Var(_) | Ty::Process(_) => return Ok(eq_refl(cx, ty)),

        // τ ≡ τ′
        // ─────────────────────────────────── EqBase
        // Int@τ ≡ Int@τ′ and Unit@τ ≡ Unit@τ′
        Ty::Int(t) => (Rule::EqBase, Ty::Int(normal(t)?)),
        Ty::Unit(t) => (Rule::EqBase, Ty::Unit(normal(t)?)),

        // τ₁ ≡ τ₁′    τ₂ ≡ τ₂′
        // ───────────────────── EqArrow
        // τ₁ →ρ τ₂ ≡ τ₁′ →ρ τ₂′
        Ty::Arrow(t1, rho, t2) => (Rule::EqArrow, Ty::Arrow(normal(t1)?, rho.clone(), normal(t2)?)),

        // τ₁ ≡ τ₁′    τ₂ ≡ τ₂′
        // ──────────────────── EqSum
        // τ₁ + τ₂ ≡ τ₁′ + τ₂′
        Ty::Sum(t1, t2) => (Rule::EqSum, Ty::Sum(normal(t1)?, normal(t2)?)),

        // τ₁ ≡ τ₁′    τ₂ ≡ τ₂′
        // ──────────────────── EqProd
        // τ₁ × τ₂ ≡ τ₁′ × τ₂′
        Ty::Product(t1, t2) => (Rule::EqProd, Ty::Product(normal(t1)?, normal(t2)?)),

        // τ₁ ≡ τ₁′    τ₂ ≡ τ₂′
        // ──────────────────── EqApp
        // τ₁ τ₂ ≡ τ₁′ τ₂′
        Ty::App(t1, t2) => (Rule::EqApp, Ty::App(normal(t1)?, normal(t2)?)),

        // τ ≡ τ′
        // ──────────────────── EqAbs
        // λX::K. τ ≡ λX::K. τ′
        Ty::Lambda(x, k, t) => (Rule::EqAbs, Ty::Lambda(*x, k.clone(), normal(t)?)),

        // τ ≡ τ′
        // ──────────────────── EqAll
        // ∀X::K. τ ≡ ∀X::K. τ′
        Ty::Forall(x, k, t) => (Rule::EqAll, Ty::Forall(*x, k.clone(), normal(t)?)),
    };
    Ok(if changed { Equation::by(cx, rule, ty, Type::new(form), premises) } else { eq_refl(cx, ty) })
}

/// Normalises a type whose parts are normal.
pub(super) fn contraction(normaliser: &mut Normaliser, ty: &Type) -> Result<Equation> {
    let cx = normaliser.cx;
    let eq_set = |form| Ok(Equation::by(cx, Rule::EqSet, ty, Type::new(form), []));
    match ty.form() {
        // (λX::K. τ₁) τ₂ ≡ τ₁[X ↦ τ₂]    EqBeta
        Ty::App(function, t2) if let Ty::Lambda(x, _, t1) = function.form() => {
            let beta = Equation::by(cx, Rule::EqBeta, ty, t1.substitute(*x, t2), []);
            let rest = normaliser.normalise(&beta.to)?;
            Ok(beta.then(cx, rest))
        }

        // a type ≡ the same with the members of its set, or of its binder's restrictions, normal    EqSet (without T1)
        // a type ≡ the same with its set, or its binder's restrictions, as atoms, less those of an arrow's sides    EqSet (with T1)
        Ty::Arrow(t1, rho, t2)
            if let normal = normal_set(normaliser, rho, [t1, t2])?
                && normal != *rho =>
        {
            eq_set(Ty::Arrow(t1.clone(), normal, t2.clone()))
        }
        Ty::Lambda(x, k, t)
            if let normal = normal_kind(normaliser, k)?
                && normal != *k =>
        {
            eq_set(Ty::Lambda(*x, normal, t.clone()))
        }
        Ty::Forall(x, k, t)
            if let normal = normal_kind(normaliser, k)?
                && normal != *k =>
        {
            eq_set(Ty::Forall(*x, normal, t.clone()))
        }

        _ => Ok(eq_refl(cx, ty)),
    }
}

pub(super) fn normal_set<const N: usize>(normaliser: &mut Normaliser, rho: &Set, sides: [&Type; N]) -> Result<Set> {
    let rho = if rho.has_only_names() {
        rho.clone()
    } else {
        let members = rho.members().iter().map(|member| Ok(normaliser.normalise(member)?.to));
        Set::new(members.collect::<Result<Vec<_>>>()?, rho.has_all())
    };
    let as_atoms = normaliser.cx.has(Repair::T1) && !rho.is_empty();
    Ok(if as_atoms { Atoms::of_set(&rho).minus(&Atoms::of_each(sides)).to_set() } else { rho })
}

pub(super) fn normal_kind(normaliser: &mut Normaliser, kind: &Kind) -> Result<Kind> {
    Ok(match kind {
        _ if !kind.has_restriction() => kind.clone(),
        Kind::Arrow(k1, k2) => Kind::arrow(normal_kind(normaliser, k1)?, normal_kind(normaliser, k2)?),
        _ => normal_kind(normaliser, kind.core())?.restricted(&normal_set(normaliser, &kind.restriction(), [])?),
    })
}
