//! The small instances of an arrow kind. A program seldom applies a `Fun` to just the one that would go wrong.

use crate::judgment::Context;
use crate::support::{Name, NameSet};
use crate::syntax::{Kind, Set, Ty, Type};

/// Constant bodies are tried for this many processes.
const MOST_PROCESSES: usize = 3;

type Binders = Vec<(Name, Kind)>;

/// `fun Y₁. … fun Yₙ. X Y₁ … Yₙ`, which stands for any type function that is written out.
pub(super) fn expansion(cx: &Context, x: Name, kind: &Kind) -> Type {
    let binders = binders(&cx.names().with(x), kind, Kind::clone);
    under(&binders, binders.iter().fold(Type::var(x), |function, binder| Type::app(function, Type::var(binder.0))))
}

/// Closed type functions that give a process, or what one of their parameters does. Each comes twice: with the
/// kind's own domains, and with domains that admit more and name the processes. Not all of them have the kind.
pub(super) fn closed(cx: &Context, processes: &[Name], kind: &Kind) -> Vec<Type> {
    let processes: Vec<Type> = processes.iter().take(MOST_PROCESSES).copied().map(Type::process).collect();
    let named = Set::of(processes.iter().cloned());
    let mut instances = vec![];
    for binders in [binders(cx.names(), kind, Kind::clone), binders(cx.names(), kind, |domain| wider(domain, &named))] {
        let constants = processes.iter().filter_map(|process| as_result(process.clone(), &Kind::Proc, kind));
        let uses = binders.iter().filter_map(|(x, own)| {
            let arguments = own.parameters().into_iter().map(|wanted| {
                let given = binders.iter().find(|other| other.0 != *x && other.1.shape() == wanted.shape());
                given.map(|given| Type::var(given.0)).or_else(|| constant(processes.last()?, wanted))
            });
            let applied = arguments.collect::<Option<Vec<_>>>()?.into_iter().fold(Type::var(*x), Type::app);
            as_result(applied, own, kind)
        });
        for instance in constants.chain(uses).map(|body| under(&binders, body)).filter(Type::is_closed) {
            if !instances.contains(&instance) {
                instances.push(instance);
            }
        }
    }
    instances
}

fn binders(taken: &NameSet, kind: &Kind, domain: impl Fn(&Kind) -> Kind) -> Binders {
    let named = kind.parameters().into_iter().zip(1..);
    named.map(|(parameter, number)| (Name::new(&format!("Y{number}")).avoiding(taken), domain(parameter))).collect()
}

fn under(binders: &Binders, body: Type) -> Type {
    binders.iter().rev().fold(body, |body, (x, kind)| Type::new(Ty::Lambda(*x, kind.clone(), body)))
}

fn constant(process: &Type, kind: &Kind) -> Option<Type> {
    Some(under(&binders(&process.free().names(), kind, Kind::clone), as_result(process.clone(), &Kind::Proc, kind)?))
}

/// A type that is the final result of `from`, as a final result of `to`.
fn as_result(ty: Type, from: &Kind, to: &Kind) -> Option<Type> {
    match (gives_process(from), gives_process(to)) {
        (true, false) => Some(Type::new(Ty::Int(ty))),
        (false, true) => None,
        _ => Some(ty),
    }
}

fn gives_process(kind: &Kind) -> bool {
    if let Kind::Arrow(_, result) = kind.core() { gives_process(result) } else { kind.is_process() }
}

/// A superkind with `named` in its restrictions, wherever that admits more.
fn wider(kind: &Kind, named: &Set) -> Kind {
    let core = match kind.core() {
        Kind::Arrow(domain, result) => Kind::arrow(domain.restricted(named), wider(result, named)),
        core => core.clone(),
    };
    core.restricted(&if kind.restriction().has_all() { named.clone() } else { kind.restriction() })
}
