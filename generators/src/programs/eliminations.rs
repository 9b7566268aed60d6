//! Taking terms apart: once, or several times with the results kept for later.

use polychor::Name;
use polychor::syntax::{Expr, Kind, Set, Term, Ty, Type};

use super::scope::{Binding, Scope};
use super::{Generator, Typed};
use crate::features::Feature;

/// One step of taking a term apart.
enum Elimination {
    Apply(Type),
    Instantiate(Type),
    First,
    Second,
}

impl Generator<'_> {
    /// Uses the newest variable once or twice, and goes on with the results.
    pub(crate) fn using_newest(&mut self, scope: &Scope, size: usize) -> Option<Typed> {
        let Binding { term, ty } = scope.bindings.last()?.clone();
        let first = self.eliminated(scope, (term.clone(), ty.clone()), size.min(8))?;
        if size < first.0.size() + 4 {
            return Some(first);
        }
        self.binding(scope, first, size, |this, inner, size| {
            if size < 10 || this.choices.chance(30) {
                this.eliminated(inner, (term, ty), size)
            } else {
                this.any(inner, size)
            }
        })
    }

    pub(crate) fn binding_in(&mut self, scope: &Scope) -> Option<Binding> {
        let newest = scope.bindings.len().saturating_sub(if self.choices.chance(50) { 2 } else { 12 });
        self.choices.pick(&scope.bindings[newest..])
    }

    /// Applies, instantiates and projects a term for as long as its type and the size allow.
    pub(crate) fn eliminated(&mut self, scope: &Scope, (term, ty): Typed, size: usize) -> Option<Typed> {
        let (steps, result) = self.plan(scope, &ty, None, if size < 2 { 30 } else { 92 });
        Some((self.follow(scope, term, steps, size)?, result))
    }

    /// A series of eliminations, which stops early at `target`. Gives the type that it ends at.
    fn plan(&mut self, scope: &Scope, ty: &Type, target: Option<&Type>, percent: usize) -> (Vec<Elimination>, Type) {
        let mut steps = vec![];
        let mut ty = ty.clone();
        while Some(&ty) != target && self.choices.chance(percent) {
            let (step, next) = match ty.form() {
                Ty::Arrow(domain, _, codomain) => (Elimination::Apply(domain.clone()), codomain.clone()),
                Ty::Product(first, _) if self.choices.chance(50) => (Elimination::First, first.clone()),
                Ty::Product(_, second) => (Elimination::Second, second.clone()),
                Ty::Forall(x, kind, body) => match self.instance(scope, *x, kind, body, target) {
                    Some((argument, instance)) => (Elimination::Instantiate(argument), instance),
                    None => break,
                },
                _ => break,
            };
            steps.push(step);
            ty = next;
        }
        (steps, ty)
    }

    fn follow(&mut self, scope: &Scope, term: Term, steps: Vec<Elimination>, size: usize) -> Option<Term> {
        let arguments = steps.iter().filter(|step| matches!(step, Elimination::Apply(_))).count();
        let each = size.saturating_sub(steps.len() + 1) / arguments.max(1);
        steps.into_iter().try_fold(term, |term, step| {
            Some(Term::new(match step {
                Elimination::Apply(domain) => Expr::App(term, self.of(scope, &domain, each)?),
                Elimination::Instantiate(argument) => Expr::TypeApp(term, argument),
                Elimination::First => Expr::Fst(term),
                Elimination::Second => Expr::Snd(term),
            }))
        })
    }

    /// A variable or a function name, taken apart until it has this type.
    pub(crate) fn use_at(&mut self, scope: &Scope, ty: &Type, size: usize) -> Option<Term> {
        (0..4).find_map(|_| {
            let binding = self.binding_in(scope)?;
            let (steps, result) = self.plan(scope, &binding.ty, Some(ty), 100);
            // Arguments are terms too, so a call that the size has no room for could go on without end.
            let fits = steps.len() < size.max(2) && (size > 2 || !matches!(steps.last(), Some(Elimination::Apply(_))));
            if result == *ty && fits { self.follow(scope, binding.term, steps, size) } else { None }
        })
    }

    /// Enters one function several times, in part or in full, and only then uses what each entry gave.
    pub(crate) fn reentered(&mut self, scope: &Scope, size: usize) -> Option<Typed> {
        let is_callable = |binding: &Binding| matches!(binding.ty.form(), Ty::Arrow(..) | Ty::Forall(..));
        if self.has(Feature::Pairs) && self.has(Feature::ProcessPolymorphism) && self.choices.chance(20) {
            return self.relayed(scope, size);
        }
        let times = self.several(2, 4);
        if let Some(known) = self.binding_in(scope).filter(is_callable) {
            return self.entered(scope, &known, times, times, size);
        }
        let callable = self.callable(scope, size / 3)?;
        self.binding(scope, callable, size, |this, inner, size| {
            this.entered(inner, inner.bindings.last()?, times, times, size)
        })
    }

    /// A function of two roles that uses one value and makes another for the roles exchanged. What one entry makes
    /// is used in the next, where the same variables mean something else.
    fn relayed(&mut self, scope: &Scope, size: usize) -> Option<Typed> {
        let (x, outer) = scope.bind_type(&Kind::Proc, true);
        let (y, inner) = outer.bind_type(&Kind::Proc, true);
        let roles = inner.mentioning(|name| [Some(x), Some(y)].contains(&name.as_name()));
        let domain = self.try_star_type(&roles, 0)?;
        let codomain = self.try_star_type(&roles, 1)?;
        let used = inner.normal(&Type::arrow(domain, Set::of([x, y].map(Type::var)), codomain));
        let at = |ty: &Type, [p, q]: [&Type; 2]| {
            let spare = Name::new("Spare");
            inner.normal(&ty.substitute(x, &Type::var(spare)).substitute(y, q).substitute(spare, p))
        };
        let (c, body_scope) = inner.bind(&used);
        let (result, result_type) = self.eliminated(&body_scope, (Term::new(Expr::Var(c)), used.clone()), 4)?;
        let made = self.of(&body_scope, &at(&used, [&Type::var(y), &Type::var(x)]), size / 5)?;
        let function = Term::new(Expr::Fun(c, Some(used.clone()), None, Term::new(Expr::Pair(result, made))));
        let relay = [y, x].into_iter().fold(function, |body, role| Term::new(Expr::TypeFun(role, Kind::Proc, body)));
        let relay_type = scope.cx.type_of(&relay).ok()?.ty().clone();
        let p = self.location(scope)?;
        let q = self.location(scope)?;
        let first = self.of(scope, &at(&used, [&p, &q]), 2)?;
        self.binding(scope, (relay, relay_type), size, |_, inner, _| {
            let relay = &inner.bindings.last()?.term;
            let call = |roles: [&Type; 2], value| {
                Term::app(
                    roles.into_iter().fold(relay.clone(), |f, role| Term::new(Expr::TypeApp(f, role.clone()))),
                    value,
                )
            };
            let second = call([&q, &p], Term::new(Expr::Snd(call([&p, &q], first))));
            Some((Term::new(Expr::Fst(second)), at(&result_type, [&q, &p])))
        })
    }

    fn entered(&mut self, scope: &Scope, callable: &Binding, left: usize, times: usize, size: usize) -> Option<Typed> {
        if left == 0 {
            return self.gathered(scope, times, size);
        }
        let (steps, ty) = (0..3).map(|_| self.plan(scope, &callable.ty, None, 70)).find(|plan| !plan.0.is_empty())?;
        let entry = self.follow(scope, callable.term.clone(), steps, size / (2 * times))?;
        self.binding(scope, (entry, ty), size, |this, inner, size| this.entered(inner, callable, left - 1, times, size))
    }

    /// A tuple of uses of the newest `count` variables, in any order, so that each shows in the result.
    pub(crate) fn gathered(&mut self, scope: &Scope, count: usize, size: usize) -> Option<Typed> {
        let mut chosen = scope.bindings[scope.bindings.len().saturating_sub(count)..].to_vec();
        self.choices.shuffle(&mut chosen);
        chosen.truncate(if self.has(Feature::Pairs) { count } else { 1 });
        let uses =
            chosen.into_iter().map(|Binding { term, ty }| self.eliminated(scope, (term, ty), (size / count).max(2)));
        let uses: Vec<Typed> = uses.collect::<Option<_>>()?;
        uses.into_iter().reduce(|(a, s), (b, t)| (Term::new(Expr::Pair(b, a)), Type::new(Ty::Product(t, s))))
    }
}
