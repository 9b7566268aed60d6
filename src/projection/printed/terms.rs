//! In force without P1. ⟦M⟧P (preprint Figs. 7 and 8, journal Figs. 9 and 10). `plain` gives typeof and kindof.

use crate::catalogue::Rule;
use crate::involvement::Presence;
use crate::judgment::{Context, Why};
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
        (Expr::Fun(x, Some(t), ..), [m]) => abstraction(p, d.context(), *x, t, m),
        (Expr::App(..), [m, n]) => application(p, m, n),
        (Expr::TypeFun(x, k, _), [m]) => type_abstraction(p, d.context(), *x, &d.context().normal_kind(k)?, m),
        (Expr::TypeApp(_, t), [m]) => type_application(p, d.context(), m, t),
        (Expr::Inl(t, _), [m]) => injection(p, [Rule::PInlBot, Rule::PInlBody, Rule::PInl], B::Inl, d.context(), t, m),
        (Expr::Inr(t, _), [m]) => injection(p, [Rule::PInrBot, Rule::PInrBody, Rule::PInr], B::Inr, d.context(), t, m),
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

/// ⟦x⟧ = ⊥    if ⟦typeof(x)⟧ = ⊥    PVarBot
///       x    otherwise             PVar
fn variable(p: &mut Projector, d: &Derivation, x: Name) -> Clause {
    Ok(if p.type_projects_to_bot(d)? { (Rule::PVarBot, Local::bot()) } else { (Rule::PVar, Local::new(B::Var(x))) })
}

/// ⟦λx:τ. M⟧ = ⊥              if ⟦M⟧ = ⊥ and ⟦τ⟧ = ⊥    PAbsBot
///             λx:⟦τ⟧. ⟦M⟧    otherwise                 PAbs
fn abstraction(p: &mut Projector, cx: &Context, x: Name, t: &Type, m: &Derivation) -> Clause {
    let parameter = p.project_type(cx, t)?;
    let body = p.term(m)?;
    Ok(if body.is_bot() && parameter.is_bot() {
        (Rule::PAbsBot, Local::bot())
    } else {
        (Rule::PAbs, Local::new(B::Fun(x, parameter, body)))
    })
}

/// ⟦M N⟧ = ⊥          if ⟦M⟧ = ⟦N⟧ = ⊥                         PAppBot
///         ⟦M⟧ ⟦N⟧    if neither is ⊥, or P ∈ ip(typeof(M))    PApp
///         ⟦M⟧        if ⟦N⟧ = ⊥                               PAppFunction
///         ⟦N⟧        otherwise                                PAppArgument
fn application(p: &mut Projector, m: &Derivation, n: &Derivation) -> Clause {
    let function = p.term(m)?;
    let argument = p.term(n)?;
    Ok(if function.is_bot() && argument.is_bot() {
        (Rule::PAppBot, Local::bot())
    } else if !function.is_bot() && !argument.is_bot() || p.is_in_ip_of_function(m) {
        (Rule::PApp, Local::app(function, argument))
    } else if argument.is_bot() {
        (Rule::PAppFunction, function)
    } else {
        (Rule::PAppArgument, argument)
    })
}

/// ⟦ΛX::K∖ρ. M⟧ = ⊥          if K is Proc, P ∈ ρ and ⟦M⟧ = ⊥    PTAbsIdle (without P2)
///                ΛX. ami X then ⟦M[X ↦ P]⟧ else ⟦M⟧    if K is Proc    PTAbsProc
///                  given M[X ↦ P] has a typing derivation
///                ⊥          if P ∈ ρ and ⟦M⟧ = ⊥               PTAbsBot (preprint)
///                ⟦M⟧        if P ∈ ρ                           PTAbsBody (not preprint)
///                ΛX. ⟦M⟧    otherwise                          PTAbs
fn type_abstraction(p: &mut Projector, cx: &Context, x: Name, k: &Kind, m: &Derivation) -> Clause {
    let is_excluded = k.restriction().contains(&Type::process(p.me()));
    let is_preprint = p.view.reading.is_preprint();
    let project_body = |p: &mut Projector| p.assuming(x, &Presence::Base(false), |p| p.term(m));
    if k.is_process() {
        let idle = (is_excluded && !p.has(Repair::P2)).then(|| project_body(p)).transpose()?;
        if idle.as_ref().is_some_and(Local::is_bot) && p.either(true) {
            return Ok((Rule::PTAbsIdle, Local::bot()));
        }
        let if_me = if is_excluded && p.has(Repair::P2) {
            common::excluded_leaf(p)
        } else {
            common::instance_at_me(p, cx, x, m)
        }?;
        let asked = Local::new(B::AmI(local::Type::var(x), if_me, idle.map_or_else(|| project_body(p), Ok)?));
        return Ok((Rule::PTAbsProc, Local::new(B::TypeFun(x, asked))));
    }
    let body = project_body(p)?;
    Ok(if is_preprint && is_excluded && body.is_bot() {
        (Rule::PTAbsBot, Local::bot())
    } else if !is_preprint && is_excluded {
        (Rule::PTAbsBody, body)
    } else {
        (Rule::PTAbs, Local::new(B::TypeFun(x, body)))
    })
}

/// ⟦M [τ]⟧ = ⊥            if ⟦M⟧ = ⊥ and ⟦τ⟧ = ⊥                      PTAppBot
///           ⟦M⟧          if ⟦τ⟧ = ⊥ and P ∉ ip(typeof(M))            PTAppFunction (not preprint)
///           ⟦M⟧          if ⟦τ⟧ = ⊥ and kindof(τ) = K ∖ ({P} ∪ ρ)    PTAppFunction (preprint)
///           ⟦τ⟧          if ⟦M⟧ = ⊥                                  PTAppType (preprint)
///             given ⟦τ⟧ is a term
///           ⟦M⟧ [⟦τ⟧]    otherwise                                   PTApp
fn type_application(p: &mut Projector, cx: &Context, m: &Derivation, t: &Type) -> Clause {
    let function = p.term(m)?;
    let argument = p.project_type(cx, t)?;
    let is_preprint = p.view.reading.is_preprint();
    if function.is_bot() && argument.is_bot() {
        Ok((Rule::PTAppBot, Local::bot()))
    } else if argument.is_bot() && if is_preprint { p.is_kinded_without_me(cx, m, t)? } else { !p.is_in_ip_of(m) } {
        Ok((Rule::PTAppFunction, function))
    } else if function.is_bot() && is_preprint {
        Err(Rule::PTAppType.fails(1, Why::TypeForTerm(p.me(), argument)))
    } else {
        Ok((Rule::PTApp, Local::new(B::TypeApp(function, argument))))
    }
}

/// ⟦inl[τ] M⟧ = ⊥               if ⟦M⟧ = ⊥ and kindof(τ) = K ∖ ({P} ∪ ρ)    PInlBot
///              ⟦M⟧             if ⟦typeof(M)⟧ = ⊥                          PInlBody
///              inl[⟦τ⟧] ⟦M⟧    otherwise                                   PInl
///
/// ⟦inr[τ] M⟧ = ⊥               if ⟦M⟧ = ⊥ and kindof(τ) = K ∖ ({P} ∪ ρ)    PInrBot
///              ⟦M⟧             if ⟦typeof(M)⟧ = ⊥                          PInrBody
///              inr[⟦τ⟧] ⟦M⟧    otherwise                                   PInr
fn injection(
    p: &mut Projector,
    [bot, body, kept]: [Rule; 3],
    inject: fn(local::Type, Local) -> B,
    cx: &Context,
    t: &Type,
    m: &Derivation,
) -> Clause {
    let injected = p.term(m)?;
    Ok(if injected.is_bot() && p.is_annotation_without_me(cx, t)? {
        (bot, Local::bot())
    } else if p.type_projects_to_bot(m)? {
        (body, injected)
    } else {
        (kept, Local::new(inject(p.project_type(cx, t)?, injected)))
    })
}

/// ⟦case M of inl x ⇒ N₁ | inr y ⇒ N₂⟧ = case ⟦M⟧ of inl x ⇒ ⟦N₁⟧ | inr y ⇒ ⟦N₂⟧  if P ∈ ip(typeof(M))  PCase
/// ⟦case M of …⟧ = ⊥                          if ⟦M⟧ = ⟦N₁⟧ = ⟦N₂⟧ = ⊥    PCaseBot
///                 ⟦M⟧                        if ⟦N₁⟧ = ⟦N₂⟧ = ⊥          PCaseScrutinee
///                 ⟦N₁⟧ ⊔ ⟦N₂⟧                if ⟦M⟧ = ⊥                  PCaseMerge
///                   given ⟦N₁⟧ ⊔ ⟦N₂⟧ is defined
///                   given it does not use x or y
///                 (λz:⊥. ⟦N₁⟧ ⊔ ⟦N₂⟧) ⟦M⟧    otherwise, with z fresh     PCaseSequence
///                   given ⟦N₁⟧ ⊔ ⟦N₂⟧ is defined
///                   given it does not use x or y
fn case(p: &mut Projector, m: &Derivation, [(x, n1), (y, n2)]: [Branch<Derivation>; 2]) -> Clause {
    p.leave_types_open([x, y]);
    let scrutinee = p.term(m)?;
    let left = p.term(n1)?;
    let right = p.term(n2)?;
    Ok(if p.is_in_ip_of(m) {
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

/// ⟦fst M⟧ = ⊥          if ⟦M⟧ = ⊥            PFstBot
///           ⟦M⟧        if ⟦typeof(M)⟧ = ⊥    PFstBody
///           fst ⟦M⟧    otherwise             PFst
///
/// ⟦snd M⟧ = ⊥          if ⟦M⟧ = ⊥            PSndBot
///           ⟦M⟧        if ⟦typeof(M)⟧ = ⊥    PSndBody
///           snd ⟦M⟧    otherwise             PSnd
fn component(p: &mut Projector, [bot, body, kept]: [Rule; 3], take: fn(Local) -> B, m: &Derivation) -> Clause {
    let pair = p.term(m)?;
    Ok(if pair.is_bot() {
        (bot, Local::bot())
    } else if p.type_projects_to_bot(m)? {
        (body, pair)
    } else {
        (kept, Local::new(take(pair)))
    })
}
