//! Terms, built from the typing rules in both directions: of any type, or of a given one.

use polychor::Span;
use polychor::syntax::{Expr, Kind, Term, Ty, Type};

use super::scope::{Binding, Scope};
use super::{Generator, Typed};
use crate::features::Feature;

#[derive(Clone, Copy)]
enum Production {
    /// The introduction form of the type.
    Introduce,
    Let,
    Use,
    Communicate,
    Select,
    Case,
    /// An elimination form around a new term.
    Eliminate,
    Function,
    Pair,
    Abstraction,
    Instantiate,
    /// Nested cases, whose leaves have to merge.
    NestedCases,
    Reenter,
    Gather,
}

impl Generator<'_> {
    pub(crate) fn main(&mut self, scope: &Scope, size: usize) -> Term {
        let home = Type::process(self.profile.processes[0]);
        let constant = || Term::new(Expr::Int(0, home));
        (0..8).find_map(|_| self.running(scope, size)).map_or_else(constant, |typed| typed.0)
    }

    /// A term that does something before it is a value.
    fn running(&mut self, scope: &Scope, size: usize) -> Option<Typed> {
        use Production::*;
        let options = [
            (8, Let),
            (5, Communicate),
            (self.given(Feature::Sums, 2), Case),
            (3, Eliminate),
            (self.given(Feature::Pairs, 1), Pair),
            (6 * scope.bindings.len().min(2), Use),
            (usize::from(size >= 10) * self.given_choices(3), NestedCases),
            (usize::from(size >= 12) * 3, Reenter),
        ];
        if size < 6 {
            return self.any(scope, size);
        }
        let typed = self.attempt(&self.emphasised(options), |this, production| this.any_by(production, scope, size))?;
        if typed.0.size() * 3 > size * 2 {
            return Some(typed);
        }
        // It fell well short of the size, so more follows it.
        self.binding(scope, typed.clone(), size, |this, inner, size| this.running(inner, size)).or(Some(typed))
    }

    /// A term of about `size` nodes, of whatever type.
    pub(crate) fn any(&mut self, scope: &Scope, size: usize) -> Option<Typed> {
        use Production::*;
        let from = |least: usize| usize::from(size >= least);
        let usable = usize::from(!scope.bindings.is_empty());
        let options = [
            (if size < 4 { 6 } else { 2 }, Introduce),
            (usable * if size < 12 { 12 } else { 4 }, Use),
            (from(3) * 7, Communicate),
            (from(5) * 6 + from(16) * 6, Let),
            (from(2) * self.given(Feature::Selection, 1), Select),
            (from(8) * self.given(Feature::Sums, 4), Case),
            (from(4) * 4, Eliminate),
            (from(2) * 3, Function),
            (from(3) * self.given(Feature::Pairs, 2), Pair),
            (from(2) * 3 * usize::from(self.is_polymorphic()), Abstraction),
            (from(12) * self.given_choices(2), NestedCases),
            (from(14) * 2, Reenter),
            (usize::from(scope.bindings.len() > 1 && size < 16) * self.given(Feature::Pairs, 8), Gather),
        ];
        self.attempt(&self.emphasised(options), |this, production| this.any_by(production, scope, size))
    }

    fn emphasised<const N: usize>(&self, options: [(usize, Production); N]) -> [(usize, Production); N] {
        options.map(|(weight, production)| (weight * self.profile.emphasis(production as usize), production))
    }

    fn given_choices(&self, weight: usize) -> usize {
        self.given(Feature::Sums, self.given(Feature::Selection, weight))
    }

    fn any_by(&mut self, production: Production, scope: &Scope, size: usize) -> Option<Typed> {
        let (first, second) = self.split(size.saturating_sub(1));
        match production {
            Production::Let => {
                let (bound, ty) =
                    if self.choices.chance(45) { self.callable(scope, first)? } else { self.any(scope, first)? };
                self.binding(scope, (bound, ty), size, |this, inner, size| {
                    if this.choices.chance(40) { this.using_newest(inner, size) } else { this.any(inner, size) }
                })
            }
            Production::Use => {
                let Binding { term, ty } = self.binding_in(scope)?;
                self.eliminated(scope, (term, ty), size)
            }
            Production::Eliminate => {
                let subject = if self.choices.chance(70) {
                    self.callable(scope, size * 2 / 3)?
                } else {
                    self.any(scope, size * 2 / 3)?
                };
                let rest = size.saturating_sub(subject.0.size());
                self.eliminated(scope, subject, rest.max(3))
            }
            Production::Communicate => {
                let (value, ty) = self.any(scope, size.saturating_sub(2))?;
                let from = self.end_in(scope, &ty)?;
                let (com, received) = self.attempt(&[(1, ())], |this, ()| {
                    this.location(scope).and_then(|to| this.communication(scope, &ty, &from, &from, &to))
                })?;
                let Ty::Arrow(_, _, received) = received.form() else { return None };
                Some((Term::app(com, value), received.clone()))
            }
            Production::Select => {
                self.any(scope, size - 1).and_then(|(term, ty)| Some((self.selection(scope, term)?, ty)))
            }
            Production::Reenter => self.reentered(scope, size),
            Production::Gather => {
                let count = self.several(2, 5);
                self.gathered(scope, count, size)
            }
            Production::Function => self.function(scope, None, size),
            Production::Abstraction => self.abstraction(scope, size),
            Production::Pair => {
                let (a, s) = self.any(scope, first)?;
                let (b, t) = self.any(scope, second)?;
                Some((Term::new(Expr::Pair(a, b)), Type::new(Ty::Product(s, t))))
            }
            _ => {
                let depth = if matches!(production, Production::Case | Production::NestedCases) {
                    self.choices.below(2)
                } else {
                    (size / 2).min(2)
                };
                let ty = scope.normal(&self.try_star_type(scope, depth)?);
                Some((self.of_by(production, scope, &ty, size)?, ty))
            }
        }
    }

    /// A function or a polymorphic value.
    pub(crate) fn callable(&mut self, scope: &Scope, size: usize) -> Option<Typed> {
        if self.is_polymorphic() && self.choices.chance(60) {
            self.abstraction(scope, size)
        } else {
            self.function(scope, None, size)
        }
    }

    /// `fun x: τ. M`, whose set the type system infers.
    pub(crate) fn function(&mut self, scope: &Scope, parameter: Option<Type>, size: usize) -> Option<Typed> {
        let depth = self.choices.below(3);
        let parameter = parameter.or_else(|| self.try_star_type(scope, depth))?;
        let (x, inner) = scope.bind(&scope.normal(&parameter));
        let (body, _) = if self.choices.chance(20 * self.profile.plenty) && size > 2 {
            self.function(&inner, None, size.saturating_sub(1))?
        } else {
            self.any(&inner, size.saturating_sub(1))?
        };
        let set = self.choices.chance(10).then(|| self.everyone_and_more(scope)).flatten();
        let function = Term::new(Expr::Fun(x, Some(self.disguised(scope, parameter)), set, body));
        // If this is a mistake, the program's own check will say so: it is not hidden by a retry.
        let ty = scope.cx.type_of(&function).map_or_else(|_| Type::var(x), |derivation| derivation.ty().clone());
        Some((function, ty))
    }

    /// `let x = bound in …`
    pub(crate) fn binding(
        &mut self,
        scope: &Scope,
        (bound, ty): Typed,
        size: usize,
        body: impl FnOnce(&mut Self, &Scope, usize) -> Option<Typed>,
    ) -> Option<Typed> {
        let (x, inner) = scope.can_mention(&ty).then(|| scope.bind(&ty))?;
        let (body, result) = body(self, &inner, size.saturating_sub(bound.size() + 2).max(1))?;
        let annotation = self.choices.chance(10).then(|| self.disguised(scope, ty)).filter(|ty| self.admits(ty));
        Some((Term::app(Term::new(Expr::Fun(x, annotation, None, body)), bound), result))
    }

    /// A term of about `size` nodes with this normal type, if one is found.
    pub(crate) fn of(&mut self, scope: &Scope, ty: &Type, size: usize) -> Option<Term> {
        use Production::*;
        if !scope.can_mention(ty) {
            return None;
        }
        let from = |least: usize| usize::from(size >= least);
        let is_base = matches!(ty.form(), Ty::Int(_) | Ty::Unit(_) | Ty::Var(_) | Ty::App(..));
        let options = [
            (if is_base { 4 * (1 - from(4)) } else { 10 }, Introduce),
            (usize::from(!scope.bindings.is_empty()) * if size < 10 { 8 } else { 2 }, Use),
            (from(3) * 6, Communicate),
            (from(5) * 4 + from(14) * 6, Let),
            (from(2) * self.given(Feature::Selection, 1), Select),
            (from(8) * self.given(Feature::Sums, 4), Case),
            (from(4) * 2, Eliminate),
            (from(3) * 2 * usize::from(self.is_polymorphic()), Instantiate),
            (from(12) * self.given_choices(2), NestedCases),
        ];
        self.attempt(&self.emphasised(options), |this, production| this.of_by(production, scope, ty, size))
            .or_else(|| self.of_by(Introduce, scope, ty, 0))
    }

    fn of_by(&mut self, production: Production, scope: &Scope, ty: &Type, size: usize) -> Option<Term> {
        let (first, second) = self.split(size.saturating_sub(2));
        match production {
            Production::Let => {
                let bound = self.any(scope, first)?;
                Some(
                    self.binding(scope, bound, size, |this, inner, size| {
                        Some((this.of(inner, ty, size)?, ty.clone()))
                    })?
                    .0,
                )
            }
            Production::Use => self.use_at(scope, ty, size),
            Production::Communicate => {
                let to = self.end_in(scope, ty)?;
                let from = self.location(scope)?;
                let (com, arrow) = self.communication(scope, ty, &to, &from, &to)?;
                let Ty::Arrow(sent, ..) = arrow.form() else { return None };
                Some(Term::app(com, self.of(scope, sent, size - 2)?))
            }
            Production::Select => self.of(scope, ty, size - 1).and_then(|term| self.selection(scope, term)),
            Production::Case => self.case(scope, ty, size),
            Production::NestedCases => self.nested_cases(scope, ty, size),
            Production::Eliminate => {
                let other = scope.normal(&self.try_star_type(scope, 1)?);
                if !self.has(Feature::Pairs) || self.choices.chance(40) {
                    let arrow =
                        scope.normal(&Type::arrow(other.clone(), self.arrow_set(scope, &other, ty), ty.clone()));
                    return Some(Term::app(self.of(scope, &arrow, first + 1)?, self.of(scope, &other, second)?));
                }
                let (take, pair): (fn(Term) -> Expr, _) = if self.choices.chance(50) {
                    (Expr::Fst, Ty::Product(ty.clone(), other))
                } else {
                    (Expr::Snd, Ty::Product(other, ty.clone()))
                };
                Some(Term::new(take(self.of(scope, &Type::new(pair), size - 1)?)))
            }
            Production::Instantiate => self.generalised(scope, ty, size),
            _ => self.introduce(scope, ty, size),
        }
    }

    fn introduce(&mut self, scope: &Scope, ty: &Type, size: usize) -> Option<Term> {
        let (first, second) = self.split(size.saturating_sub(1));
        let inside = size.saturating_sub(1);
        Some(Term::new(match ty.form() {
            Ty::Int(at) if at.as_name().is_some() => Expr::Int(self.profile.number(self.choices), at.clone()),
            Ty::Unit(at) if at.as_name().is_some() => Expr::Unit(at.clone()),
            Ty::Product(a, b) => Expr::Pair(self.of(scope, a, first)?, self.of(scope, b, second)?),
            Ty::Sum(a, b) if self.choices.chance(50) => {
                Expr::Inl(self.disguised(scope, b.clone()), self.of(scope, a, inside)?)
            }
            Ty::Sum(a, b) => Expr::Inr(self.disguised(scope, a.clone()), self.of(scope, b, inside)?),
            Ty::Arrow(domain, set, codomain) => {
                if let Some(com) =
                    self.choices.chance(40).then(|| self.bare_communication(scope, ty, domain, codomain)).flatten()
                {
                    return Some(com);
                }
                let (x, inner) = scope.inside_arrow(domain, set, codomain).bind(domain);
                let body = if domain == codomain && size < 3 {
                    Term::new(Expr::Var(x))
                } else {
                    self.of(&inner, codomain, inside)?
                };
                Expr::Fun(x, Some(self.disguised(scope, domain.clone())), Some(set.clone()), body)
            }
            Ty::Forall(x, kind, body) => {
                let (y, inner) = scope.bind_type(kind, true);
                Expr::TypeFun(
                    y,
                    kind.clone(),
                    self.of(&inner, &inner.normal(&body.substitute(*x, &Type::var(y))), inside)?,
                )
            }
            Ty::Int(at) | Ty::Unit(at) if self.has(Feature::ProcessPolymorphism) => {
                let x = scope.bind_type(&Kind::Proc, true).0;
                let literal =
                    if matches!(ty.form(), Ty::Int(_)) { Expr::Int(0, Type::var(x)) } else { Expr::Unit(Type::var(x)) };
                Expr::TypeApp(Term::new(Expr::TypeFun(x, Kind::Proc, Term::new(literal))), at.clone())
            }
            _ => {
                return scope
                    .bindings
                    .iter()
                    .rev()
                    .find(|binding| binding.ty == *ty)
                    .map(|binding| binding.term.clone());
            }
        }))
    }

    /// Whether writing this type stays within the features. An inferred type may not.
    pub(crate) fn admits(&self, ty: &Type) -> bool {
        let all = self.config.features == crate::features::Features::all();
        all || crate::features::Features::of_type(ty)
            .minus(self.config.features)
            .minus([Feature::Shadowing].into_iter().collect())
            .is_empty()
    }

    pub(crate) fn boolean(value: bool, at: &Type) -> Term {
        Term::bool(value, at.clone(), Span::default())
    }
}
