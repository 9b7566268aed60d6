//! Repair T3: when two atoms can never stand for a common process.

use super::declared_kind;
use crate::context::Context;
use crate::error::Result;
use crate::involved::Atoms;
use crate::support::deep;
use crate::syntax::{Set, Ty, Type};

/// An atom: a type, or `None` for `all`.
type Atom<'a> = Option<&'a Type>;

fn each(set: &Set) -> impl Iterator<Item = Atom<'_>> {
    set.members().iter().map(Some).chain(set.has_all().then_some(None))
}

/// Two atoms, one from each set, that are not apart.
pub(super) fn clash<'a>(cx: &Context, ours: &'a Set, theirs: &'a Set) -> Result<Option<[Atom<'a>; 2]>> {
    for [a, b] in each(ours).flat_map(|a| each(theirs).map(move |b| [a, b])) {
        if !apart(cx, a, b)? {
            return Ok(Some([a, b]));
        }
    }
    Ok(None)
}

pub(super) fn in_words(clash: [Atom; 2]) -> String {
    let [a, b] = clash.map(|atom| atom.map_or("anyone".to_owned(), |ty| format!("`{ty}`")));
    if a == b { format!("it involves {a}") } else { format!("{a} may coincide with {b}") }
}

fn apart(cx: &Context, a: Atom, b: Atom) -> Result<bool> {
    deep(|| match (a.map(Type::form), b.map(Type::form)) {
        (Some(Ty::Process(p)), Some(Ty::Process(q))) => Ok(p != q),
        _ => Ok(excludes(cx, a, b) || excludes(cx, b, a) || parts_are_apart(cx, a, b)? || parts_are_apart(cx, b, a)?),
    })
}

/// The kind of `a` has `b`, or `all`, in its restriction.
fn excludes(cx: &Context, a: Atom, b: Atom) -> bool {
    let Some(Ok(kind)) = a.map(|ty| declared_kind(cx, ty)) else { return false };
    b.map_or(kind.restriction().has_all(), |b| kind.restriction().contains(b))
}

fn parts_are_apart(cx: &Context, a: Atom, b: Atom) -> Result<bool> {
    match a.map(Type::form) {
        Some(Ty::App(function, argument)) => {
            cx.search()?;
            let parts = Atoms::of(argument).to_set();
            each(&parts).try_fold(apart(cx, Some(function), b)?, |so_far, part| Ok(so_far && apart(cx, part, b)?))
        }
        // The bound variable stands for nobody.
        Some(Ty::Lambda(x, kind, body)) => {
            let (x, body) = cx.open_type(*x, body);
            apart(&cx.with_type_variable(x, kind.restricted(&Set::all())), Some(&body), b)
        }
        _ => Ok(false),
    }
}
