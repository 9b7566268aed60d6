//! The types in the plain derivation (gap G4), which the printed clauses of projection read.

use super::{Derivation, cover};
use crate::error::Result;
use crate::judgment::Context;
use crate::reading::Repair;
use crate::syntax::{Expr, Kind, Term, Ty, Type};

/// A type that the plain derivation leaves as its rule gives it.
#[derive(Clone)]
pub(super) struct Unconverted {
    pub(super) ty: Type,
    /// For a function: whether its body needs a redex in its type, to have everyone in Θ.
    pub(super) admits_everyone: bool,
}

/// The type of a name, a `com`, a `fun`, an application or a `select` is converted only where a premise needs that, and
/// any other type at once.
pub(super) fn type_in_derivation(
    cx: &Context,
    term: &Term,
    own: &Type,
    premises: &[Derivation],
) -> Result<Option<Unconverted>> {
    let kept = |ty: &Type| Some(Unconverted { ty: ty.clone(), admits_everyone: false });
    Ok(match (term.form(), own.form(), premises) {
        (Expr::Var(_) | Expr::Def(_) | Expr::Com(..), ..) => kept(own),
        (Expr::Fun(x, ..), Ty::Arrow(t1, rho, t2), [body]) => {
            let admits_everyone = !cx.has(Repair::T2)
                && !cover::uncovered(cx, &cover::processes_needed(cx, body), t1, rho, t2)?.is_empty();
            let identity = Type::new(Ty::Lambda(*x, Kind::Star, Type::var(*x)));
            let t2 = body.unconverted_type().clone();
            let result = if admits_everyone { Type::app(identity, t2) } else { t2 };
            Some(Unconverted { ty: Type::arrow(t1.clone(), rho.clone(), result), admits_everyone })
        }
        (Expr::App(..), _, [function, _]) if let Ty::Arrow(_, _, t2) = function.unconverted_type().form() => kept(t2),
        (Expr::Select(..), _, [rest]) => kept(rest.unconverted_type()),
        _ => None,
    })
}
