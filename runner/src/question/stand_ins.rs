//! Programs that stand for questions about types and kinds, for an implementation that takes only programs.

use polychor::syntax::{Expr, Kind, Program, Term, Ty, Type};
use polychor::{Name, Oracle, Result};

use super::{Question, Subject};

/// A program whose typing or projection has to answer a question about types or kinds.
pub(crate) fn as_program(oracle: &Oracle, question: &Question) -> Result<Option<Program>> {
    let mut processes = question.processes();
    let taken = processes.iter().copied().collect();
    let [a, b, home] = ["Given", "Wanted", "Home"].map(|name| Name::new(name).avoiding(&taken));
    if processes.is_empty() {
        processes.push(home);
    }
    let x = Name::new("x");
    let cx = oracle.context(&processes);
    let unit = Term::new(Expr::Unit(Type::process(processes[0])));
    let checked_at =
        |ty: Type, kind: &Kind| Term::new(Expr::TypeApp(Term::new(Expr::TypeFun(b, kind.clone(), unit.clone())), ty));
    let function = |ty: Type, body: Term| Term::new(Expr::Fun(x, Some(ty), None, body));
    let main = match &question.subject {
        Subject::Kinding(ty, kind) => checked_at(ty.clone(), kind),
        Subject::Kinds(lower, upper) => Term::new(Expr::TypeFun(a, lower.clone(), checked_at(Type::var(a), upper))),
        Subject::TypeAt(_, ty) if cx.decide_kinding(ty, &Kind::Star).holds()? => function(ty.clone(), unit),
        Subject::TypeAt(_, ty) => checked_at(ty.clone(), &cx.kind_of(ty)?),
        Subject::Types(left, right) => {
            let kind = Kind::arrow(cx.kind_of(left)?, Kind::Star);
            let is_star = cx.decide_kinding(left, &Kind::Star).holds()?;
            // Under a variable, a type of any kind is the type of a term.
            let starred = |ty: &Type| {
                if is_star {
                    ty.clone()
                } else {
                    Type::new(Ty::Forall(a, kind.clone(), Type::app(Type::var(a), ty.clone())))
                }
            };
            let x = Term::new(Expr::Var(x));
            function(starred(left), Term::app(function(starred(right), x.clone()), x))
        }
        _ => return Ok(None),
    };
    Ok(Some(Program { processes, definitions: vec![], main }))
}

/// A well-typed program with one of two types in each branch of a choice. Nobody is told which, so it has a projection
/// only if every process sees the two as equivalent.
pub fn as_unannounced_choice(oracle: &Oracle, question: &Question) -> Result<Option<Program>> {
    let Subject::Types(left, right) = &question.subject else { return Ok(None) };
    let mut processes = question.processes();
    let kind = oracle.context(&processes).kind_of(left)?;
    let taken = processes.iter().copied().collect();
    let [chooser, other, t] = ["Chooser", "Other", "T"].map(|name| Name::new(name).avoiding(&taken));
    processes.extend([chooser, other]);
    let g = Name::new("g");
    let x = Name::new("x");
    let at = Type::process(chooser);
    let unit = Type::new(Ty::Unit(at.clone()));
    let [left, right] = [left, right].map(|ty| Term::new(Expr::TypeApp(Term::new(Expr::Var(g)), ty.clone())));
    let choice = Expr::Case(Term::new(Expr::Inl(unit.clone(), Term::new(Expr::Unit(at)))), x, left, x, right);
    let main = Term::new(Expr::Fun(g, Some(Type::new(Ty::Forall(t, kind, unit))), None, Term::new(choice)));
    let program = Program { processes, definitions: vec![], main };
    oracle.check(&program).map(|_| Some(program))
}
