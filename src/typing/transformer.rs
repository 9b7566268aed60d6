//! What the repairs add to Tcom.

use crate::error::Result;
use crate::involvement::is_involved;
use crate::judgment::{Context, Judged, Why};
use crate::kinding::declared_kind;
use crate::reading::Repair;
use crate::support::{Name, NameSet, deep};
use crate::syntax::{Kind, Set, Ty, Type};

/// Repair T4: {ν₁, ν₂}. T1 takes from a set what the sides show; without T1 that is done here.
pub(super) fn both_ends(cx: &Context, from: &Type, to: &Type, sent: &Type) -> Result<Set> {
    let shows =
        |sent: Type| from.as_name().is_some_and(|end| is_involved(end, &sent) || sent.free().variables.contains(end));
    let are_shown = !cx.has(Repair::T1) && shows(cx.normal_form(sent)?);
    Ok(if are_shown { Set::default() } else { Set::of([from.clone(), to.clone()]) })
}

/// Repair T11: no application in the normal transformer has both a free type function and a type function as argument.
///
/// Com renames the two ends in restrictions too, so a transformer must not have them there, even after instantiation.
/// A type without the two ends can have them in the restrictions of its `fun`s. Those disappear when the `fun`s are
/// applied, and stay only where a type function is itself an argument.
pub(super) fn passes_nothing_on(cx: &Context, transformer: &Type) -> Judged<()> {
    let is_function = |x: &Name| cx.kind_of_name(*x).is_some_and(|kind| matches!(kind.core(), Kind::Arrow(..)));
    let unknown = transformer.free().variables.unordered().filter(is_function).collect();
    search(cx, &unknown, &cx.normal_form(transformer)?)
}

fn search(cx: &Context, unknown: &NameSet, ty: &Type) -> Judged<()> {
    let Some(&x) = ty.free().variables.intersection(unknown).sorted().first() else { return Ok(()) };
    let mut cx = cx.clone();
    let mut parts = vec![];
    match ty.form() {
        Ty::App(..) => {
            for argument in ty.spine().1 {
                if matches!(declared_kind(&cx, argument)?.core(), Kind::Arrow(..)) {
                    return Err(Why::PassesOn(x, ty.clone()).into());
                }
                parts.push(argument.clone());
            }
        }
        Ty::Forall(y, kind, body) | Ty::Lambda(y, kind, body) => {
            kind.each_set(&mut |set| parts.extend_from_slice(set.members()));
            let (y, body) = cx.open_type(*y, body);
            cx = cx.with_type_variable(y, kind.clone());
            parts.push(body);
        }
        form => form.each_child(|part| parts.push(part.clone())),
    }
    parts.iter().try_for_each(|part| deep(|| search(&cx, unknown, part)))
}
