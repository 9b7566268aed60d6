//! Repair T3: when two atoms can never stand for a common process.

use super::declared_kind;
use crate::error::Result;
use crate::involvement::{Assumptions, Atoms, Presence, any_assumptions};
use crate::judgment::Context;
use crate::reading::Repair;
use crate::support::{Name, NameSet, deep};
use crate::syntax::{Free, Kind, Set, Ty, Type};

/// An atom: a type, or `None` for `all`.
type Atom<'a> = Option<&'a Type>;

fn each(set: &Set) -> impl Iterator<Item = Atom<'_>> {
    set.members().iter().map(Some).chain(set.has_all().then_some(None))
}

/// Two atoms, one from each set, that are not apart.
pub(super) fn clash(cx: &Context, ours: &Set, theirs: &Set) -> Result<Option<[Option<Type>; 2]>> {
    for [a, b] in each(ours).flat_map(|a| each(theirs).map(move |b| [a, b])) {
        if !(apart(cx, Part { atom: a, is_under_fun: false }, Part { atom: b, is_under_fun: false })?
            || cx.has(Repair::T9) && !(is_plain(cx, a) && is_plain(cx, b)) && !atoms_may_meet(cx, a, b)?)
        {
            return Ok(Some([a.cloned(), b.cloned()]));
        }
    }
    Ok(None)
}

/// Between these atoms, [`apart`] already gives the answer of [`may_meet`].
fn is_plain(cx: &Context, atom: Atom) -> bool {
    atom.is_none_or(|ty| {
        ty.as_name().and_then(|name| cx.kind_of_name(name)).is_some_and(|kind| !matches!(kind.core(), Kind::Arrow(..)))
    })
}

fn atoms_may_meet(cx: &Context, a: Atom, b: Atom) -> Result<bool> {
    let [a, b] = [a, b].map(|atom| Set::new(atom.cloned(), atom.is_none()));
    may_meet(cx, &a, &b)
}

/// Repair T9: whether some process can be present in both sets, with presences for the variables that respect their kinds.
pub(crate) fn may_meet(cx: &Context, ours: &Set, theirs: &Set) -> Result<bool> {
    let (open, least) = names_that_matter(cx, ours.union(theirs).free());
    let with_kinds =
        |names: &NameSet| names.sorted().into_iter().filter_map(|x| Some((x, cx.kind_of_name(x)?))).collect::<Vec<_>>();
    let variables = with_kinds(&open.variables);
    let least = with_kinds(&least);
    let mut meets = |assumed: &Assumptions| {
        let meet = assumed.is_present_in_set(ours)? && assumed.is_present_in_set(theirs)?;
        variables
            .iter()
            .try_fold(meet, |meet, (x, kind)| Ok(meet && assumed.respects(&assumed.presence(&Type::var(*x))?, kind)?))
    };
    // One new name stands for every process that does not matter.
    for process in open.processes.sorted().into_iter().chain([Name::new("")]) {
        let absent =
            |assumed: Assumptions, (x, kind): &(Name, &Kind)| Presence::all(kind).map(|all| assumed.with(*x, &all[0]));
        if any_assumptions(
            &least.iter().try_fold(Assumptions::new(process, cx.setting().limits), absent)?,
            &variables,
            &mut meets,
        )? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The names whose presences have to be tried; and the variables that only outer restrictions look at, for which
/// the least presence leaves the most freedom.
fn names_that_matter(cx: &Context, mut open: Free) -> (Free, NameSet) {
    let mut pending = open.variables.sorted();
    let mut restricting = NameSet::default();
    while let Some(kind) = pending.pop().and_then(|x| cx.kind_of_name(x)) {
        let inner = kind.core().free();
        pending.extend(inner.variables.minus(&open.variables).sorted());
        open.add(&inner);
        restricting.add(&kind.restriction().free().variables);
    }
    let least = restricting.minus(&open.variables);
    (open, least)
}

/// Apartness by the form of two atoms. With T8 it implies that they cannot meet.
fn apart(cx: &Context, a: Part, b: Part) -> Result<bool> {
    deep(|| match (a.atom.map(Type::form), b.atom.map(Type::form)) {
        (Some(Ty::Process(p)), Some(Ty::Process(q))) => Ok(p != q),
        _ => Ok(excludes(cx, a, b) || excludes(cx, b, a) || parts_are_apart(cx, a, b)? || parts_are_apart(cx, b, a)?),
    })
}

/// An atom, or a part of one.
#[derive(Clone, Copy)]
struct Part<'a> {
    atom: Atom<'a>,
    is_under_fun: bool,
}

/// The kind of `a` has `b`, or `all`, in its restriction. Repair T8: an application's kind holds only for arguments
/// that respect the function's domain, and a `fun`'s parameter stands for others too.
fn excludes(cx: &Context, a: Part, b: Part) -> bool {
    let is_trusted = |ty: &&Type| !(a.is_under_fun && cx.has(Repair::T8) && matches!(ty.form(), Ty::App(..)));
    let Some(Ok(kind)) = a.atom.filter(is_trusted).map(|ty| declared_kind(cx, ty)) else { return false };
    b.atom.map_or(kind.restriction().has_all(), |b| kind.restriction().contains(b))
}

fn parts_are_apart(cx: &Context, a: Part, b: Part) -> Result<bool> {
    match a.atom.map(Type::form) {
        Some(Ty::App(function, argument)) => {
            cx.setting().count_search()?;
            let parts = Atoms::of(argument).to_set();
            [Some(function)]
                .into_iter()
                .chain(each(&parts))
                .try_fold(true, |so_far, atom| Ok(so_far && apart(cx, Part { atom, ..a }, b)?))
        }
        // The bound variable stands for nobody.
        Some(Ty::Lambda(x, kind, body)) => {
            let (x, body) = cx.open_type(*x, body);
            apart(
                &cx.with_type_variable(x, kind.restricted(&Set::all())),
                Part { atom: Some(&body), is_under_fun: true },
                b,
            )
        }
        _ => Ok(false),
    }
}
