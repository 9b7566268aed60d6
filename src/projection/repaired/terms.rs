//! In force with P1. ⟦M⟧P, where typeof is always a normal type.

use crate::catalogue::Rule;
use crate::involvement::{Presence, Questions};
use crate::judgment::{Context, Judged};
use crate::local::{self, Expr as B, Term as Local};
use crate::projection::common::{self, Branch, merged_branches};
use crate::projection::{Clause, Projector};
use crate::reading::Repair;
use crate::support::Name;
use crate::syntax::{Expr, Kind, Ty, Type};
use crate::typing::Derivation;

pub(in crate::projection) fn term(p: &mut Projector, d: &Derivation) -> Clause {
    match (d.term().form(), d.premises()) {
        (Expr::Var(x), _) => variable(p, d, *x),
        (Expr::Def(f), _) => common::function_name(*f),
        (Expr::Unit(at), _) => common::unit(p, at),
        (Expr::Int(n, at), _) => common::number(p, *n, at),
        (Expr::Fun(x, Some(t), ..), [m]) => abstraction(p, d, *x, t, m),
        (Expr::App(..), [m, n]) => application(p, m, n),
        (Expr::TypeFun(x, k, _), [m]) => type_abstraction(p, d.context(), *x, &d.context().normal_kind(k)?, m),
        (Expr::TypeApp(_, t), [m]) => type_application(p, d.context(), m, t),
        (Expr::Inl(t, _), [m]) => injection(p, [Rule::PInlBot, Rule::PInlBody, Rule::PInl], B::Inl, d, t, m),
        (Expr::Inr(t, _), [m]) => injection(p, [Rule::PInrBot, Rule::PInrBody, Rule::PInr], B::Inr, d, t, m),
        (Expr::Case(_, x, _, y, _), [m, n1, n2]) => case(p, m, [(*x, n1), (*y, n2)]),
        (Expr::Pair(..), [m1, m2]) => common::pair(p, m1, m2),
        (Expr::Fst(_), [m]) => component(p, [Rule::PFstBot, Rule::PFstBody, Rule::PFst], B::Fst, m),
        (Expr::Snd(_), [m]) => component(p, [Rule::PSndBot, Rule::PSndBody, Rule::PSnd], B::Snd, m),
        (Expr::Select(q1, q2, label, _), [m]) => common::selection(p, d.context(), [q1, q2], *label, m),
        (Expr::Com(t, q1, q2), _) if let Ty::Arrow(sent, ..) = d.ty().form() => {
            common::communication(p, d.context(), t, [q1, q2], sent)
        }
        _ => unreachable!("a derivation has the premises and the type of its rule"),
    }
}

/// ⟦x⟧ = ⊥    if P is absent from typeof(x)    PVarBot
///       x    otherwise                        PVar
fn variable(p: &Projector, d: &Derivation, x: Name) -> Clause {
    Ok(if !p.is_in(d.ty())? { (Rule::PVarBot, Local::bot()) } else { (Rule::PVar, Local::new(B::Var(x))) })
}

/// ⟦λx:τ. M⟧ = ⊥              if P is absent from the function's type, and M is not projected    PAbsBot
///             λx:⟦τ⟧. ⟦M⟧    otherwise                                                          PAbs
fn abstraction(p: &mut Projector, d: &Derivation, x: Name, t: &Type, m: &Derivation) -> Clause {
    Ok(if !p.is_in(d.ty())? {
        (Rule::PAbsBot, Local::bot())
    } else {
        (Rule::PAbs, Local::new(B::Fun(x, p.project_type(d.context(), t)?, p.term(m)?)))
    })
}

/// ⟦M N⟧ = ⊥          if ⟦M⟧ = ⟦N⟧ = ⊥                                 PAppBot
///         ⟦M⟧ ⟦N⟧    if neither is ⊥, or P is present in typeof(M)    PApp
///         ⟦M⟧        if ⟦N⟧ = ⊥                                       PAppFunction
///         ⟦N⟧        otherwise                                        PAppArgument
fn application(p: &mut Projector, m: &Derivation, n: &Derivation) -> Clause {
    let function = p.term(m)?;
    let argument = p.term(n)?;
    Ok(if function.is_bot() && argument.is_bot() {
        (Rule::PAppBot, Local::bot())
    } else if !function.is_bot() && !argument.is_bot() || p.is_in(m.ty())? {
        (Rule::PApp, Local::app(function, argument))
    } else if argument.is_bot() {
        (Rule::PAppFunction, function)
    } else {
        (Rule::PAppArgument, argument)
    })
}

/// ⟦ΛX::K. M⟧ = ΛX. ami X then ⟦M[X ↦ P]⟧ else ⟦M⟧    if K is a process kind    PTAbsProc
///                given M[X ↦ P] has a typing derivation                        (without P2)
///              ΛX. a tree of ami that finds X's presence, with ⟦M⟧ under it at each leaf    PTAbsAsk (with P3)
///              ΛX. ⟦M⟧                               otherwise                 PTAbs (without P3)
fn type_abstraction(p: &mut Projector, cx: &Context, x: Name, k: &Kind, m: &Derivation) -> Clause {
    let me = p.me();
    let is_excluded = p.assumptions.is_present_in_set(&k.restriction())?;
    let leaf = |p: &mut Projector, presence: &Presence| -> Judged<Local> {
        if presence.holds() && is_excluded && p.has(Repair::P2) {
            common::excluded_leaf(p)
        } else {
            p.assuming(x, presence, |p| p.term(m))
        }
    };
    let ami = |test, yes, no| Local::new(B::AmI(test, yes, no));
    let (rule, body) = if k.is_process() {
        let if_me =
            if p.has(Repair::P2) { leaf(p, &Presence::Base(true)) } else { common::instance_at_me(p, cx, x, m) }?;
        (Rule::PTAbsProc, ami(local::Type::var(x), if_me, leaf(p, &Presence::Base(false))?))
    } else if p.has(Repair::P3) {
        (Rule::PTAbsAsk, Questions::of(k)?.build(x, k, me, &mut |presence| leaf(p, presence), &ami)?)
    } else {
        (Rule::PTAbs, leaf(p, &Presence::Base(false))?)
    };
    Ok((rule, Local::new(B::TypeFun(x, body))))
}

/// ⟦M [τ]⟧ = ⊥            if ⟦M⟧ = ⊥ and ⟦τ⟧ = ⊥    PTAppBot (without T1)
///           ⟦M⟧ [⟦τ⟧]                              PTApp
fn type_application(p: &mut Projector, cx: &Context, m: &Derivation, t: &Type) -> Clause {
    let function = p.term(m)?;
    let argument = p.project_type(cx, t)?;
    Ok(if function.is_bot() && argument.is_bot() && !p.has(Repair::T1) {
        (Rule::PTAppBot, Local::bot())
    } else {
        (Rule::PTApp, Local::new(B::TypeApp(function, argument)))
    })
}

/// ⟦inl[τ] M⟧ = ⊥               if P is absent from the sum and ⟦M⟧ = ⊥    PInlBot
///              ⟦M⟧             if P is absent from the sum                PInlBody
///              inl[⟦τ⟧] ⟦M⟧    otherwise                                  PInl
///
/// ⟦inr[τ] M⟧ = ⊥               if P is absent from the sum and ⟦M⟧ = ⊥    PInrBot
///              ⟦M⟧             if P is absent from the sum                PInrBody
///              inr[⟦τ⟧] ⟦M⟧    otherwise                                  PInr
fn injection(
    p: &mut Projector,
    [bot, body, kept]: [Rule; 3],
    inject: fn(local::Type, Local) -> B,
    sum: &Derivation,
    t: &Type,
    m: &Derivation,
) -> Clause {
    let injected = p.term(m)?;
    let is_absent = !p.is_in(sum.ty())?;
    Ok(if is_absent && injected.is_bot() {
        (bot, Local::bot())
    } else if is_absent {
        (body, injected)
    } else {
        (kept, Local::new(inject(p.project_type(sum.context(), t)?, injected)))
    })
}

/// ⟦case M of inl x ⇒ N₁ | inr y ⇒ N₂⟧ = case ⟦M⟧ of inl x ⇒ ⟦N₁⟧ | inr y ⇒ ⟦N₂⟧  if P is present in typeof(M)  PCase
/// ⟦case M of …⟧ = ⊥                          if ⟦M⟧ = ⟦N₁⟧ = ⟦N₂⟧ = ⊥    PCaseBot
///                 ⟦M⟧                        if ⟦N₁⟧ = ⟦N₂⟧ = ⊥          PCaseScrutinee
///                 ⟦N₁⟧ ⊔ ⟦N₂⟧                if ⟦M⟧ = ⊥                  PCaseMerge
///                   given ⟦N₁⟧ ⊔ ⟦N₂⟧ is defined
///                   given it does not use x or y
///                 (λz:⊥. ⟦N₁⟧ ⊔ ⟦N₂⟧) ⟦M⟧    otherwise, with z fresh     PCaseSequence
///                   given ⟦N₁⟧ ⊔ ⟦N₂⟧ is defined
///                   given it does not use x or y
fn case(p: &mut Projector, m: &Derivation, [(x, n1), (y, n2)]: [Branch<Derivation>; 2]) -> Clause {
    let scrutinee = p.term(m)?;
    let left = p.term(n1)?;
    let right = p.term(n2)?;
    Ok(if p.is_in(m.ty())? {
        (Rule::PCase, Local::new(B::Case(scrutinee, x, left, y, right)))
    } else if scrutinee.is_bot() && left.is_bot() && right.is_bot() {
        (Rule::PCaseBot, Local::bot())
    } else if left.is_bot() && right.is_bot() {
        (Rule::PCaseScrutinee, scrutinee)
    } else if scrutinee.is_bot() {
        (Rule::PCaseMerge, merged_branches(p, Rule::PCaseMerge, m, [(x, &left), (y, &right)])?)
    } else {
        let merged = merged_branches(p, Rule::PCaseSequence, m, [(x, &left), (y, &right)])?;
        (Rule::PCaseSequence, common::sequence(scrutinee, merged))
    })
}

/// ⟦fst M⟧ = ⊥          if ⟦M⟧ = ⊥                       PFstBot
///           ⟦M⟧        if P is absent from typeof(M)    PFstBody
///           fst ⟦M⟧    otherwise                        PFst
///
/// ⟦snd M⟧ = ⊥          if ⟦M⟧ = ⊥                       PSndBot
///           ⟦M⟧        if P is absent from typeof(M)    PSndBody
///           snd ⟦M⟧    otherwise                        PSnd
fn component(p: &mut Projector, [bot, body, kept]: [Rule; 3], take: fn(Local) -> B, m: &Derivation) -> Clause {
    let pair = p.term(m)?;
    Ok(if pair.is_bot() {
        (bot, Local::bot())
    } else if !p.is_in(m.ty())? {
        (body, pair)
    } else {
        (kept, Local::new(take(pair)))
    })
}
