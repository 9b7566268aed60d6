//! The clauses that repair P1 leaves alone, and the premises of those that it does not.

use std::rc::Rc;

use super::{Clause, Projector};
use crate::catalogue::Rule;
use crate::error::Result;
use crate::judgment::{Context, Judged, Uninformed, Why};
use crate::local::{self, Expr as B, Term as Local};
use crate::merge::merge;
use crate::network::{Network, Process};
use crate::reading::Repair;
use crate::support::Name;
use crate::syntax::Type;
use crate::typing::{Derivation, type_of};

/// A variable that a `case` binds, and its branch.
pub(super) type Branch<'a, T> = (Name, &'a T);

/// ⟦f⟧ = f    PName
pub(super) fn function_name(f: Name) -> Clause {
    Ok((Rule::PName, Local::new(B::Def(f))))
}

/// ⟦()@ν⟧ = ()    if ⟦ν⟧ = P    PUnit
///          ⊥     otherwise     PUnitBot
pub(super) fn unit(p: &Projector, at: &Type) -> Clause {
    Ok(if p.is_in(at)? { (Rule::PUnit, Local::new(B::Unit)) } else { (Rule::PUnitBot, Local::bot()) })
}

/// ⟦n@ν⟧ = n    if ⟦ν⟧ = P    PInt
///         ⊥    otherwise     PIntBot
pub(super) fn number(p: &Projector, n: i64, at: &Type) -> Clause {
    Ok(if p.is_in(at)? { (Rule::PInt, Local::new(B::Int(n))) } else { (Rule::PIntBot, Local::bot()) })
}

/// ⟦(M₁, M₂)⟧ = ⊥               if ⟦M₁⟧ = ⟦M₂⟧ = ⊥    PPairBot
///              (⟦M₁⟧, ⟦M₂⟧)    otherwise             PPair
pub(super) fn pair(p: &mut Projector, m1: &Derivation, m2: &Derivation) -> Clause {
    let first = p.term(m1)?;
    let second = p.term(m2)?;
    Ok(if first.is_bot() && second.is_bot() {
        (Rule::PPairBot, Local::bot())
    } else {
        (Rule::PPair, Local::new(B::Pair(first, second)))
    })
}

/// ⟦select Q₁ Q₂ ℓ M⟧ = choose Q₂ ℓ ⟦M⟧      if P = Q₁ ≠ Q₂    PSelChoose
///                      offer Q₁ {ℓ: ⟦M⟧}    if P = Q₂ ≠ Q₁    PSelOffer
///                      ⟦M⟧                  otherwise         PSelOther
pub(super) fn selection(p: &mut Projector, cx: &Context, [q1, q2]: [&Type; 2], label: Name, m: &Derivation) -> Clause {
    let rest = p.term(m)?;
    Ok(match (p.is_in(q1)?, p.is_in(q2)?) {
        (true, false) => (Rule::PSelChoose, Local::new(B::Choose(p.project_type(cx, q2)?, label, rest))),
        (false, true) => (Rule::PSelOffer, Local::new(B::Offer(p.project_type(cx, q1)?, vec![(label, rest)]))),
        _ => (Rule::PSelOther, rest),
    })
}

/// ⟦com[τ] Q₁ Q₂⟧ = λx:⟦τ P⟧. x    if P = Q₁ = Q₂             PComSelf
///                  send[Q₂]       if P = Q₁ ≠ Q₂             PComSend
///                  recv[Q₁]       if P = Q₂ ≠ Q₁             PComRecv
///                  sub[Q₁, Q₂]    if P is present in τ Q₁    PComSub (with P1)
///                  sub[Q₁, Q₂]    if ⟦τ Q₁⟧ ≠ ⊥              PComSub (without P1, with T12)
///                  sub[Q₁, Q₂]    if ⟦τ⟧ ≠ ⊥                 PComSub (without P1, without T12)
///                  ⊥              otherwise                  PComBot
pub(super) fn communication(p: &mut Projector, cx: &Context, t: &Type, [q1, q2]: [&Type; 2], sent: &Type) -> Clause {
    let (rule, projected) = match (p.is_in(q1)?, p.is_in(q2)?) {
        (true, true) => {
            let x = Name::new("x");
            let own = p.project_type(cx, &Type::app(t.clone(), q1.clone()))?;
            (Rule::PComSelf, B::Fun(x, own, Local::new(B::Var(x))))
        }
        (true, false) => (Rule::PComSend, B::Send(p.project_type(cx, q2)?)),
        (false, true) => (Rule::PComRecv, B::Recv(p.project_type(cx, q1)?)),
        _ if is_third_party(p, cx, t, sent)? => {
            (Rule::PComSub, B::Sub(p.project_type(cx, q1)?, p.project_type(cx, q2)?))
        }
        _ => (Rule::PComBot, B::Bot),
    };
    Ok((rule, Local::new(projected)))
}

fn is_third_party(p: &mut Projector, cx: &Context, t: &Type, sent: &Type) -> Result<bool> {
    if p.has(Repair::P1) {
        p.is_in(sent)
    } else {
        Ok(!p.project_type_as_written(cx, if p.has(Repair::T12) { sent } else { t })?.is_bot())
    }
}

/// ⟦D⟧ = {f ↦ ⟦D(f)⟧}, projected at the first process for all    PDefs (without P4)
/// ⟦D⟧ = {f ↦ ⟦D(f)⟧}, projected at each process for itself      PDefs (with P4)
pub(crate) fn definitions(p: &mut Projector, d: &[(Name, Derivation)]) -> Result<Rc<local::Definitions>> {
    let projected = d.iter().map(|(f, body)| Ok((*f, p.project(body).map(|term| p.view.by(Rule::PDefs, term))?)));
    projected.collect::<Result<_>>().map(Rc::new)
}

/// ⟦M⟧ = P₁[⟦M⟧ at P₁] | … | Pₙ[⟦M⟧ at Pₙ]    PNetwork
pub(crate) fn project_network(
    projectors: &mut [Projector],
    d: &[(Name, Derivation)],
    m: &Derivation,
) -> Result<Network> {
    let mut processes: Vec<Process> = vec![];
    for p in projectors {
        let definitions = match processes.first() {
            Some(first) if !p.has(Repair::P4) => first.definitions.clone(),
            _ => definitions(p, d)?,
        };
        let program = p.project(m)?;
        processes.push(Process { name: p.me(), program: p.view.by(Rule::PNetwork, program), definitions });
    }
    Ok(Network { processes })
}

/// The two premises of PCaseMerge and of PCaseSequence. Gives ⟦N₁⟧ ⊔ ⟦N₂⟧.
pub(super) fn merged_branches(
    p: &mut Projector,
    rule: Rule,
    m: &Derivation,
    [(x, left), (y, right)]: [Branch<Local>; 2],
) -> Judged<Local> {
    let merged = merge(&mut p.view, left, right).map_err(|failure| {
        let Why::DoNotMerge(a, b) = failure.why() else { return failure };
        let branches = [left.clone(), right.clone()];
        let differing = [a.clone(), b.clone()];
        let process = p.me();
        let aliases = p.assumptions.present().clone();
        let context = m.context().clone();
        let sum = m.ty().clone();
        failure.because(Why::NotTold(Box::new(Uninformed { process, aliases, context, sum, branches, differing })))
    });
    let merged = rule.premise(1, merged)?;
    rule.require(2, !left.variables().contains(x), || Why::LeavesUnbound(p.me(), x, merged.clone()))?;
    rule.require(2, !right.variables().contains(y), || Why::LeavesUnbound(p.me(), y, merged.clone()))?;
    Ok(merged)
}

/// (λz:⊥. `second`) `first`, with z fresh.
pub(super) fn sequence(first: Local, second: Local) -> Local {
    let z = Name::new("z").avoiding(second.variables());
    Local::app(Local::new(B::Fun(z, local::Type::bot(), second)), first)
}

/// ⟦M[X ↦ P]⟧, where the instance is typed afresh.
pub(super) fn instance_at_me(p: &mut Projector, cx: &Context, x: Name, m: &Derivation) -> Judged<Local> {
    let instance = m.term().substitute_type(x, &Type::process(p.me()));
    match type_of(&cx.with_everyone(), None, &instance) {
        Ok(derivation) => p.term(&derivation),
        Err(cause) => Err(Rule::PTAbsProc.fails(1, Why::IllTypedInstance(x, p.me(), cause.unless_limit()?.into()))),
    }
}

/// a leaf under ΛX::K∖ρ is ⊥ if it has P present in X, and P is present in ρ    PExcluded (with P2)
pub(super) fn excluded_leaf(p: &mut Projector) -> Judged<Local> {
    Ok(p.view.by(Rule::PExcluded, Local::bot()))
}
