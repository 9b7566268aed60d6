//! Repair T11: Tcom's fourth premise.
//!
//! Com renames the two ends in restrictions too, so a transformer must not have them there, even after instantiation.
//! A type without the two ends can have them in the restrictions of its `fun`s. Those disappear when the `fun`s are
//! applied, and stay only where a type function is itself an argument.

use crate::context::Context;
use crate::error::Result;
use crate::kinding::declared_kind;
use crate::support::{Name, NameSet, deep};
use crate::syntax::{Kind, Ty, Type};

/// A free type function of the normal transformer, and an application that has both it and a type function as argument.
pub(super) fn passed_on(cx: &Context, transformer: &Type) -> Result<Option<(Name, Type)>> {
    let is_function = |x: &Name| cx.kind_of_name(*x).is_some_and(|kind| matches!(kind.core(), Kind::Arrow(..)));
    search(cx, &transformer.free().variables.unordered().filter(is_function).collect(), transformer)
}

fn search(cx: &Context, unknown: &NameSet, ty: &Type) -> Result<Option<(Name, Type)>> {
    let Some(&x) = ty.free().variables.intersection(unknown).sorted().first() else { return Ok(None) };
    let (mut cx, mut parts) = (cx.clone(), vec![]);
    match ty.form() {
        Ty::App(..) => {
            for argument in ty.spine().1 {
                if matches!(declared_kind(&cx, argument)?.core(), Kind::Arrow(..)) {
                    return Ok(Some((x, ty.clone())));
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
    parts.iter().find_map(|part| deep(|| search(&cx, unknown, part)).transpose()).transpose()
}
