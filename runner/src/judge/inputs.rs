//! Arguments for a result that is a function, each fixed by a series of decisions.

use polychor::syntax::{Expr, Kind, Term, Ty, Type};
use polychor::{Context, Name, deep};

/// Decisions as they are taken: those that were planned, and then always the first option.
pub(super) struct Decisions<'a> {
    planned: &'a [usize],
    /// Each with its number of options.
    pub(super) taken: Vec<(usize, usize)>,
}

impl<'a> Decisions<'a> {
    pub(super) fn new(planned: &'a [usize]) -> Decisions<'a> {
        Decisions { planned, taken: vec![] }
    }

    pub(super) fn among<T>(&mut self, mut options: Vec<T>) -> Option<T> {
        let chosen = self.planned.get(self.taken.len()).copied().unwrap_or(0).checked_rem(options.len())?;
        self.taken.push((chosen, options.len()));
        Some(options.swap_remove(chosen))
    }
}

pub(super) struct Inputs<'a> {
    pub(super) cx: &'a Context,
    /// What a process variable may stand for.
    pub(super) processes: &'a [Name],
    pub(super) decisions: Decisions<'a>,
    /// The last number used. No two are alike, so a mix-up shows.
    pub(super) number: u64,
    /// The numbers wrap around past this one.
    pub(super) max_integer: u64,
}

impl Inputs<'_> {
    /// A value of a normal type, which may use the parameters around it.
    pub(super) fn value(&mut self, ty: &Type, parameters: &[Type]) -> Option<Term> {
        let parameter = |index: usize| Name::new(&format!("given{index}"));
        if let Some(index) = parameters.iter().rposition(|known| known == ty) {
            return Some(Term::new(Expr::Var(parameter(index))));
        }
        let form = deep(|| {
            Some(match ty.form() {
                Ty::Int(at) => {
                    self.number += 1;
                    Expr::Int((self.number % self.max_integer.saturating_add(1)).cast_signed(), at.clone())
                }
                Ty::Unit(at) => Expr::Unit(at.clone()),
                Ty::Product(a, b) => Expr::Pair(self.value(a, parameters)?, self.value(b, parameters)?),
                Ty::Sum(a, b) if self.decisions.among(vec![true, false])? => {
                    Expr::Inl(b.clone(), self.value(a, parameters)?)
                }
                Ty::Sum(a, b) => Expr::Inr(a.clone(), self.value(b, parameters)?),
                Ty::Arrow(a, set, b) => {
                    let body = self.value(b, &[parameters, std::slice::from_ref(a)].concat())?;
                    Expr::Fun(parameter(parameters.len()), Some(a.clone()), Some(set.clone()), body)
                }
                Ty::Forall(x, kind, body) => Expr::TypeFun(*x, kind.clone(), self.value(body, parameters)?),
                _ => return None,
            })
        });
        form.map(Term::new)
    }

    /// A closed type of a normal kind.
    pub(super) fn type_of_kind(&mut self, kind: &Kind) -> Option<Type> {
        let locations: Vec<Type> = self.processes.iter().copied().map(Type::process).collect();
        let mut options = simple_types(kind, &locations, 0);
        options.retain(|ty| matches!(self.cx.decide_kinding(ty, kind), polychor::Decision::Holds(_)));
        self.decisions.among(options)
    }
}

/// A process, a number at one, or a function that gives either; at an argument of its own, if that is a process.
fn simple_types(kind: &Kind, locations: &[Type], depth: usize) -> Vec<Type> {
    match kind.core() {
        Kind::Arrow(domain, codomain) => {
            let x = Name::new(&format!("Given{depth}'"));
            let locations = [domain.is_process().then(|| Type::var(x)).as_slice(), locations].concat();
            let identity = (domain.core() == codomain.core()).then(|| Type::var(x));
            let bodies = identity.into_iter().chain(simple_types(codomain, &locations, depth + 1));
            bodies.map(|body| Type::new(Ty::Lambda(x, Kind::clone(domain), body))).collect()
        }
        Kind::Proc => locations.to_vec(),
        _ => locations.iter().map(|at| Type::new(Ty::Int(at.clone()))).collect(),
    }
}
