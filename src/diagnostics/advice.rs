//! What to write instead, for the rejections that surprise most.

use crate::error::brief;
use crate::involvement::Atoms;
use crate::judgment::Context;
use crate::support::{Name, deep};
use crate::syntax::{Expr, Set, Term, Ty, Type};
use crate::typing::Derivation;

pub(super) const ANYONE: &str = "anyone may act in a `forall` or under `all`, so no restriction holds of such a type; \
     leave the binder that takes it unrestricted (`polychor explain T3`)";

pub(super) const INSTANTIATE_BEFORE: &str =
    "every process takes part in a type application, so instantiate before the branch, or ";

/// For a term whose type differs from the expected one only in sets: where the first such set comes from.
pub(super) fn on_sets(cx: &Context, term: &Term, expected: &Type, actual: &Type) -> Option<String> {
    let mut pairs = vec![];
    if !differing_arrows(expected, actual, &mut pairs) {
        return None;
    }
    let (wanted, arrow) = pairs.first()?;
    let (Ty::Arrow(_, due, _), Ty::Arrow(_, set, _)) = (wanted.form(), arrow.form()) else { return None };
    let extra = Atoms::of_set(set).minus(&Atoms::of(wanted));
    if extra.is_empty() {
        let fix = format!("write `with {due}` on the function");
        return Some(format!(
            "sets are compared exactly, and `{}` has a smaller one than `{}`; {fix}",
            brief(arrow),
            brief(wanted)
        ));
    }
    let mut function = None;
    cx.type_of(term).ok()?.walk(|derivation, _| {
        if function.is_none() && matches!(derivation.term().form(), Expr::Fun(..)) && derivation.ty() == arrow {
            function = Some(derivation.clone());
        }
    });
    let source = function.and_then(|function| source_of(&function, &extra));
    let (why, instead) = source.unwrap_or_else(|| {
        ("a set lists who takes part in a call, beyond those in its two sides".to_owned(), String::new())
    });
    Some(format!(
        "the arrow has {}, since {why}. {instead}{} `{}` where the type is expected",
        extra.to_set(),
        if instead.is_empty() { "Write" } else { ", or write" },
        brief(arrow)
    ))
}

/// For a function whose own set lacks these.
pub(super) fn on_cover(cx: &Context, body: &Term, missing: &Set) -> String {
    let source = capture(cx, body, &Atoms::of_set(missing))
        .map(|(why, instead)| format!("{why}. {instead}{}", if instead.is_empty() { "Add" } else { ", or add" }));
    format!(
        "{} {missing} to the set after `with`; without `with`, the least set is taken",
        source.as_deref().unwrap_or("add")
    )
}

/// Whether two types are alike but for their arrows' sets. Collects the arrows whose sets differ.
fn differing_arrows(a: &Type, b: &Type, pairs: &mut Vec<(Type, Type)>) -> bool {
    deep(|| match (a.form(), b.form()) {
        (Ty::Arrow(a1, r, a2), Ty::Arrow(b1, s, b2)) => {
            // An inner set also changes what an outer one has to list.
            let alike = differing_arrows(a1, b1, pairs) && differing_arrows(a2, b2, pairs);
            pairs.extend((r != s).then(|| (a.clone(), b.clone())));
            alike
        }
        (Ty::Sum(a1, a2), Ty::Sum(b1, b2)) | (Ty::Product(a1, a2), Ty::Product(b1, b2)) => {
            differing_arrows(a1, b1, pairs) && differing_arrows(a2, b2, pairs)
        }
        (Ty::Forall(x, k, a), Ty::Forall(y, l, b)) => {
            k == l && differing_arrows(&a.substitute(*x, &Type::var(*y)), b, pairs)
        }
        _ => a == b,
    })
}

/// Why a function needs these atoms, and how to do without them.
fn source_of(function: &Derivation, extra: &Atoms) -> Option<(String, String)> {
    let [body] = function.premises() else { return None };
    let mentioned =
        body.term().free().meets(&extra.names.names()).then(|| "the function's body mentions it".to_owned());
    capture(function.context(), function.term(), extra).or_else(|| Some((mentioned?, String::new())))
}

fn capture(cx: &Context, term: &Term, extra: &Atoms) -> Option<(String, String)> {
    let brings = |x: &Name| {
        let ty = cx.normal_form(cx.type_of_variable(*x)?).ok()?;
        let atoms = Atoms::of(&ty);
        let is_function = cx.function_names().contains(*x);
        let shares = if extra.all { atoms.all } else { extra.minus(&atoms).to_set() != extra.to_set() };
        (shares && !is_function).then_some((*x, ty))
    };
    let (x, ty) = term.variables().sorted().iter().find_map(brings)?;
    let instead = match ty.form() {
        Ty::Forall(..) => {
            format!("Anyone may act in a `forall`: instantiate `{x}` outside the function, or make it a `def`")
        }
        Ty::Product(..) => format!("Take the component out of `{x}` before the function"),
        _ => String::new(),
    };
    Some((format!("the function captures `{x}`, of type `{}`", brief(&ty)), instead))
}
