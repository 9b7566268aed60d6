//! The third premise of Tabs, turned around.
//!
//! The printed rule narrows Θ by the result type, which is not known until the body is typed. So the body is
//! typed first, and the arrow is then checked against what the body needs.

use super::Derivation;
use crate::context::Context;
use crate::error::Result;
use crate::involved::{Atoms, is_involved};
use crate::kinding::declared_kind;
use crate::reading::Repair;
use crate::support::{Name, NameSet};
use crate::syntax::{Free, Set, Ty, Type};

/// What the arrow of λx. `body` has to cover.
///
/// As printed: the processes that kinding looks for in Θ. Repair T2: every name that the body mentions, and the
/// atoms of the type of each variable that it captures.
pub(super) fn needs(cx: &Context, x: Name, body: &Derivation) -> Result<Atoms> {
    let mut needs = Atoms::from(body.0.mentions.clone());
    if cx.has(Repair::T2) {
        let captured = body.term().variables().without(x).minus(cx.function_names());
        for ty in captured.unordered().filter_map(|variable| cx.type_of_variable(variable)) {
            needs.add(&Atoms::of(&cx.normal_form(ty)?));
        }
        needs.applications.sort_by_cached_key(Type::to_string);
    }
    Ok(if cx.has(Repair::T1) && cx.has(Repair::T2) { needs } else { only_processes(cx, needs) })
}

fn only_processes(cx: &Context, atoms: Atoms) -> Atoms {
    let is_process = |x: &Name| declared_kind(cx, &Type::var(*x)).is_ok_and(|kind| kind.is_process());
    Atoms::from(Free { variables: atoms.names.variables.unordered().filter(is_process).collect(), ..atoms.names })
}

/// The needs that the arrow τ₁ →ρ τ₂ does not cover. Its three parts must be normal.
pub(super) fn uncovered(cx: &Context, needs: &Atoms, t1: &Type, set: &Set, t2: &Type) -> Atoms {
    needs.uncovered_by(&cover(cx, t1, set, t2))
}

/// The names that the arrow admits to its body's Θ, unless it admits all.
pub(super) fn admitted(cx: &Context, t1: &Type, set: &Set, t2: &Type) -> Option<NameSet> {
    let cover = cover(cx, t1, set, t2);
    (!cover.all).then(|| cover.names.names())
}

/// ρ ∪ ip(τ₁) ∪ ip(τ₂) ∪ ftv(τ₁) ∪ ftv(τ₂); with repair T1, the atoms of the arrow.
fn cover(cx: &Context, t1: &Type, set: &Set, t2: &Type) -> Atoms {
    if cx.has(Repair::T1) {
        let mut atoms = Atoms::of_each([t1, t2]);
        atoms.add(&Atoms::of_set(set));
        return atoms;
    }
    let involved = |&name: &Name| cx.is_process_name(name) && (is_involved(name, t1) || is_involved(name, t2));
    let variables = t1.free().variables.union(&t2.free().variables);
    let mut names = Free { variables, processes: cx.names().unordered().filter(involved).collect() };
    set.members()
        .iter()
        .filter(|member| !matches!(member.form(), Ty::App(..)))
        .for_each(|member| names.add(member.free()));
    Atoms::from(names)
}

/// The least set with which the arrow from `t1` to `t2` covers the needs.
pub(super) fn least_set(cx: &Context, needs: &Atoms, t1: &Type, t2: &Type) -> Set {
    let names = uncovered(cx, &Atoms::from(needs.names.clone()), t1, &Set::default(), t2).to_set();
    if needs.applications.is_empty() && !needs.all {
        return names;
    }
    let rest = uncovered(cx, needs, t1, &names, t2);
    if rest.all { Set::all() } else { names.union(&rest.to_set()) }
}
