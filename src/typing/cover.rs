//! What a function's body needs, and whether the function's type covers it: the third premise of Tabs.

use super::Derivation;
use crate::error::Result;
use crate::involvement::{Atoms, is_involved};
use crate::judgment::Context;
use crate::reading::Repair;
use crate::support::{Name, NameSet};
use crate::syntax::{Expr, Free, Kind, Set, Term, Ty, Type};

/// The names that a term writes outside restrictions. Repair T2 looks at normal forms, as a value's type does.
pub(super) fn mentions(cx: &Context, term: &Term, premises: &[Derivation]) -> Result<Free> {
    let mut mentions = Free::default();
    let mut written = smallvec::SmallVec::<[&Type; 4]>::new();
    for premise in premises {
        mentions.add(&premise.0.mentions);
    }
    match term.form() {
        Expr::TypeFun(x, ..) => return Ok(mentions.outside(*x)),
        Expr::Fun(_, Some(ty), Some(set), _) if set.has_only_names() => {
            set.add_free_to(&mut mentions);
            written.push(ty);
        }
        form => form.each_type(|ty| written.push(ty)),
    }
    for ty in written {
        mentions.add(&if cx.has(Repair::T2) && !cx.is_normal(ty) {
            cx.normal_form(ty)?.mentions()
        } else {
            ty.mentions()
        });
    }
    Ok(mentions)
}

/// As printed: the processes that kinding looks for in Θ.
pub(super) fn processes_needed(cx: &Context, body: &Derivation) -> Atoms {
    only_processes(cx, body.0.mentions.clone())
}

/// Repair T2: every name that the body of λx mentions, and the atoms of the type of each variable that it captures.
/// Without T1, a set can hold only the processes among them.
pub(super) fn mentioned_and_captured(cx: &Context, x: Name, body: &Derivation) -> Result<Atoms> {
    let mut needs = Atoms::from(body.0.mentions.clone());
    let captured = body.term().variables().without(x).minus(cx.function_names());
    for ty in captured.unordered().filter_map(|variable| cx.type_of_variable(variable)) {
        needs.add(&Atoms::of(&cx.normal_form(ty)?));
    }
    needs.applications.sort_by_cached_key(Type::to_string);
    Ok(if cx.has(Repair::T1) { needs } else { only_processes(cx, needs.names) })
}

fn only_processes(cx: &Context, names: Free) -> Atoms {
    let is_process = |x: &Name| cx.kind_of_name(*x).is_some_and(Kind::is_process);
    Atoms::from(Free { variables: names.variables.unordered().filter(is_process).collect(), ..names })
}

/// The needs that the arrow τ₁ →ρ τ₂ does not cover. τ₂ must be normal.
pub(super) fn uncovered(cx: &Context, needs: &Atoms, t1: &Type, rho: &Set, t2: &Type) -> Result<Atoms> {
    Ok(needs.uncovered_by(&cover(cx, &cx.normal_form(t1)?, &cx.normal_set(rho)?, t2)))
}

/// The names that a normal arrow admits to its body's Θ, unless it admits all.
pub(super) fn admitted(cx: &Context, arrow: &Type) -> Option<NameSet> {
    let Ty::Arrow(t1, rho, t2) = arrow.form() else { return None };
    Some(cover(cx, t1, rho, t2)).filter(|cover| !cover.all).map(|cover| cover.names.names())
}

/// ρ ∪ ip(τ₁) ∪ ip(τ₂) ∪ ftv(τ₁) ∪ ftv(τ₂); with repair T1, the atoms of the arrow. Its three parts must be normal.
fn cover(cx: &Context, t1: &Type, rho: &Set, t2: &Type) -> Atoms {
    if cx.has(Repair::T1) {
        let mut atoms = Atoms::of_each([t1, t2]);
        atoms.add(&Atoms::of_set(rho));
        return atoms;
    }
    let mut names = Free::default();
    for side in [t1, t2] {
        let candidates = if side.is_first_order() { &side.free().processes } else { cx.names() };
        let processes = candidates.unordered().filter(|&name| cx.is_process_name(name) && is_involved(name, side));
        names.add(&Free { variables: side.free().variables.clone(), processes: processes.collect() });
    }
    let members = rho.members().iter().filter(|member| !matches!(member.form(), Ty::App(..)));
    for member in members {
        names.add(member.free());
    }
    Atoms::from(names)
}

/// The least set with which λx:τ₁ covers what its body needs: the names, and then whatever they leave uncovered.
pub(super) fn least_set(cx: &Context, x: Name, t1: &Type, body: &Derivation) -> Result<Set> {
    let needs = if cx.has(Repair::T2) { mentioned_and_captured(cx, x, body)? } else { processes_needed(cx, body) };
    let names = uncovered(cx, &Atoms::from(needs.names.clone()), t1, &Set::default(), body.ty())?.to_set();
    if needs.applications.is_empty() && !needs.all {
        return Ok(names);
    }
    let rest = uncovered(cx, &needs, t1, &names, body.ty())?;
    Ok(if rest.all { Set::all() } else { names.union(&rest.to_set()) })
}
