//! Fills in the types and sets that a program leaves out, as far as it is well-typed, so that an implementation
//! without inference can be asked about ill-typed programs too.

use polychor::syntax::{Expr, Program, Term, Type};
use polychor::{Context, NameSet, Oracle, deep};

pub(super) fn partly_elaborated(oracle: &Oracle, program: &Program) -> Program {
    let root = oracle.context(&program.processes);
    // Normalising an ill-kinded type may not end, so a function or variable of one is left unbound.
    let functions = program.definitions.iter().filter(|definition| root.kind_of(&definition.ty).is_ok());
    let cx = functions.fold(root.clone(), |cx, definition| cx.with_function(definition.name, definition.ty.clone()));
    program.map_terms(|term| partly(&cx, &program.processes.iter().copied().collect(), term))
}

fn partly(cx: &Context, taken: &NameSet, term: &Term) -> Term {
    if let Ok(derivation) = cx.type_of(term) {
        return derivation.term().clone();
    }
    let type_of = |term: &Term| cx.type_of(term).ok().map(|derivation| derivation.ty().clone());
    let under = |x, ty: &Type, body| {
        if cx.kind_of(ty).is_ok() { partly(&cx.with_variable(x, ty.clone()), taken, body) } else { Term::clone(body) }
    };
    deep(|| match term.form() {
        Expr::App(function, argument)
            if let (Expr::Fun(x, None, set, body), Some(ty)) = (function.form(), type_of(argument)) =>
        {
            let annotated = Term::new(Expr::Fun(*x, Some(ty), set.clone(), body.clone()));
            Term::app(partly(cx, taken, &annotated), partly(cx, taken, argument))
        }
        Expr::Fun(x, Some(ty), set, body) => {
            Term::new(Expr::Fun(*x, Some(ty.clone()), set.clone(), under(*x, ty, body)))
        }
        Expr::TypeFun(x, kind, body)
            if let Ok(normal) = cx.decide_subkinding(kind, kind).into_result().and_then(|_| cx.normal_kind(kind)) =>
        {
            let y = x.avoiding(&taken.union(&body.free().names().without(*x)));
            let body =
                partly(&cx.under_type_abstraction(y, normal), &taken.with(y), &body.substitute_type(*x, &Type::var(y)));
            Term::new(Expr::TypeFun(y, kind.clone(), body))
        }
        Expr::Case(scrutinee, x, left, y, right) => match type_of(scrutinee).as_ref().map(Type::form) {
            Some(polychor::syntax::Ty::Sum(a, b)) => {
                Term::new(Expr::Case(partly(cx, taken, scrutinee), *x, under(*x, a, left), *y, under(*y, b, right)))
            }
            _ => Term::new(Expr::Case(partly(cx, taken, scrutinee), *x, left.clone(), *y, right.clone())),
        },
        Expr::Fun(..) | Expr::TypeFun(..) => term.clone(),
        _ => term.map_children(|child| partly(cx, taken, child)),
    })
}
