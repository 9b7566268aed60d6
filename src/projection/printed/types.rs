//! In force without P1. ⟦τ⟧P (preprint Fig. 9, journal Fig. 11).

use crate::catalogue::Rule;
use crate::judgment::Context;
use crate::local::{Ty as L, Type as Local};
use crate::projection::{Projector, TypeClause};
use crate::support::Name;
use crate::syntax::{Kind, Ty, Type};

pub(in crate::projection) fn ty(p: &mut Projector, cx: &Context, ty: &Type) -> TypeClause {
    let me = Type::process(p.me());
    let mut both = |t1, t2| p.project_type_as_written(cx, t1).and_then(|a| Ok((a, p.project_type_as_written(cx, t2)?)));
    Ok(match ty.form() {
        // ⟦X⟧ = ⊥    if X :: K ∖ ρ with P ∈ ρ and K ≠ Proc    PTyVarBot
        //       X    otherwise                                PTyVar
        Ty::Var(x) => match cx.kind_of_name(*x) {
            Some(k) if !k.is_process() && k.restriction().contains(&me) => (Rule::PTyVarBot, L::Bot),
            _ => (Rule::PTyVar, L::Var(*x)),
        },

        // ⟦Q⟧ = Q    PTyProcess
        Ty::Process(q) => (Rule::PTyProcess, L::Process(*q)),

        // ⟦Unit@Q⟧ = Unit    if P = Q     PTyUnit
        //            ⊥       otherwise    PTyUnitBot
        Ty::Unit(q) if cx.normal_form(q)? == me => (Rule::PTyUnit, L::Unit),
        Ty::Unit(_) => (Rule::PTyUnitBot, L::Bot),

        // ⟦Int@Q⟧ = Int    if P = Q     PTyInt
        //           ⊥      otherwise    PTyIntBot
        Ty::Int(q) if cx.normal_form(q)? == me => (Rule::PTyInt, L::Int),
        Ty::Int(_) => (Rule::PTyIntBot, L::Bot),

        // ⟦τ₁ × τ₂⟧ = ⊥              if ⟦τ₁⟧ = ⟦τ₂⟧ = ⊥    PTyProdBot
        //             ⟦τ₁⟧ × ⟦τ₂⟧    otherwise             PTyProd
        Ty::Product(t1, t2) => match both(t1, t2)? {
            (a, b) if a.is_bot() && b.is_bot() => (Rule::PTyProdBot, L::Bot),
            (a, b) => (Rule::PTyProd, L::Product(a, b)),
        },

        // ⟦τ₁ + τ₂⟧ = ⊥              if ⟦τ₁⟧ = ⟦τ₂⟧ = ⊥    PTySumBot
        //             ⟦τ₁⟧ + ⟦τ₂⟧    otherwise             PTySum
        Ty::Sum(t1, t2) => match both(t1, t2)? {
            (a, b) if a.is_bot() && b.is_bot() => (Rule::PTySumBot, L::Bot),
            (a, b) => (Rule::PTySum, L::Sum(a, b)),
        },

        // ⟦τ₁ →ρ τ₂⟧ = ⟦τ₁⟧ → ⟦τ₂⟧    if P ∈ ρ, or neither ⟦τ₁⟧ nor ⟦τ₂⟧ is ⊥    PTyArrow
        //              ⊥              otherwise                                  PTyArrowBot
        Ty::Arrow(t1, rho, t2) => match both(t1, t2)? {
            (a, b) if cx.normal_set(rho)?.contains(&me) || !a.is_bot() && !b.is_bot() => {
                (Rule::PTyArrow, L::Arrow(a, b))
            }
            _ => (Rule::PTyArrowBot, L::Bot),
        },

        // ⟦τ₁ τ₂⟧ = ⊥            if ⟦τ₁⟧ = ⟦τ₂⟧ = ⊥                            PTyAppBot
        //           ⟦τ₁⟧         if ⟦τ₂⟧ = ⊥ and kindof(τ₂) = K ∖ ({P} ∪ ρ)    PTyAppFunction
        //           ⟦τ₂⟧         if ⟦τ₁⟧ = ⊥                                   PTyAppArgument
        //           ⟦τ₁⟧ ⟦τ₂⟧    otherwise                                     PTyApp
        Ty::App(t1, t2) => match both(t1, t2)? {
            (a, b) if a.is_bot() && b.is_bot() => (Rule::PTyAppBot, L::Bot),
            (a, b) if b.is_bot() && p.is_argument_without_me(cx, t1, t2)? => (Rule::PTyAppFunction, a.form().clone()),
            (a, b) if a.is_bot() => (Rule::PTyAppArgument, b.form().clone()),
            (a, b) => (Rule::PTyApp, L::App(a, b)),
        },

        Ty::Forall(x, k, t) => binder(p, cx, [Rule::PTyAllBot, Rule::PTyAllProc, Rule::PTyAll], L::Forall, (*x, k, t))?,
        Ty::Lambda(x, k, t) => binder(p, cx, [Rule::PTyAbsBot, Rule::PTyAbsProc, Rule::PTyAbs], L::Lambda, (*x, k, t))?,
    })
}

/// ⟦∀X::K∖ρ. τ⟧ = ⊥                                     if ⟦τ⟧ = ⊥ and P ∈ ρ    PTyAllBot
///                ∀X. ami X then ⟦τ[X ↦ P]⟧ else ⟦τ⟧    if K is Proc            PTyAllProc
///                ∀X. ⟦τ⟧                               otherwise               PTyAll
///
/// ⟦λX::K∖ρ. τ⟧ = ⊥                                     if ⟦τ⟧ = ⊥ and P ∈ ρ    PTyAbsBot
///                λX. ami X then ⟦τ[X ↦ P]⟧ else ⟦τ⟧    if K is Proc            PTyAbsProc
///                λX. ⟦τ⟧                               otherwise               PTyAbs
fn binder(
    p: &mut Projector,
    cx: &Context,
    [bot, asking, kept]: [Rule; 3],
    bind: fn(Name, Local) -> L,
    (x, k, t): (Name, &Kind, &Type),
) -> TypeClause {
    let me = Type::process(p.me());
    let k = cx.normal_kind(k)?;
    let (x, t) = cx.open_type(x, t);
    let body = p.project_type_as_written(&cx.with_type_variable(x, k.clone()), &t)?;
    Ok(if body.is_bot() && k.restriction().contains(&me) {
        (bot, L::Bot)
    } else if k.is_process() {
        let if_me = p.project_type_as_written(cx, &t.substitute(x, &me))?;
        (asking, bind(x, Local::new(L::AmI(Local::var(x), if_me, body))))
    } else {
        (kept, bind(x, body))
    })
}
