//! Fills in what a program may leave out, so that a rule can apply: the type of a `let`, and the set of a function.

use super::{Goal, Typed, cover, rules};
use crate::catalogue::Rule;
use crate::judgment::Why;
use crate::kinding::has_kind;
use crate::support::Name;
use crate::syntax::{Expr, Kind, Set, Term, Type};

#[inline]
pub(super) fn derive(goal: &Goal) -> Typed {
    match goal.term.form() {
        Expr::App(n, m) if let Expr::Fun(x, None, rho, body) = n.form() => binding(goal, n, (*x, rho, body), m),
        Expr::Fun(x, None, ..) => Err(Rule::Tabs.fails(1, Why::HasNoType(*x))),
        Expr::Fun(x, Some(t1), None, m) => with_least_set(goal, *x, t1, m),
        // Gap G6: a binder that would shadow is renamed.
        Expr::TypeFun(x, kind, m) if goal.cx.names().contains(*x) => {
            let (x, m) = goal.cx.open_term(*x, m);
            rules::derive(&Goal { term: &goal.term.with_form(Expr::TypeFun(x, kind.clone(), m)), ..*goal })
        }
        _ => rules::derive(goal),
    }
}

/// A `let` takes the type of its parameter from its argument, which is so typed first.
fn binding(goal: &Goal, function: &Term, (x, rho, body): (Name, &Option<Set>, &Term), m: &Term) -> Typed {
    let bound = Rule::Tapp.premise(2, goal.type_of(goal.cx, m))?;
    let function = function.with_form(Expr::Fun(x, Some(bound.ty().clone()), rho.clone(), body.clone()));
    rules::t_app(&Goal { known: Some(&bound), ..*goal }, &function, bound.term())
}

/// The set depends on the body, which is so typed first.
fn with_least_set(goal: &Goal, x: Name, t1: &Type, m: &Term) -> Typed {
    let cx = goal.cx;
    Rule::Tabs.premise(1, has_kind(cx, t1, &Kind::Star))?;
    let body = Rule::Tabs.premise(3, goal.type_of(&cx.with_variable(x, t1.clone()), m))?;
    let rho = cover::least_set(cx, x, t1, &body)?;
    let term = goal.term.with_form(Expr::Fun(x, Some(t1.clone()), Some(rho), body.term().clone()));
    rules::derive(&Goal { term: &term, known: Some(&body), ..*goal })
}
