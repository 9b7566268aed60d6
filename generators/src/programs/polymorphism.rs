//! Type abstraction and instantiation.

use polychor::Name;
use polychor::syntax::{Expr, Kind, Set, Term, Ty, Type};

use super::scope::Scope;
use super::{Generator, Typed};
use crate::features::Feature;

/// Makes a type of two others.
type Former = fn(Type, Type) -> Ty;

impl Generator<'_> {
    /// `Fun X::K. M`, often with more abstractions or a function inside.
    pub(crate) fn abstraction(&mut self, scope: &Scope, size: usize) -> Option<Typed> {
        let kind = if scope.locations().is_empty() && self.has(Feature::ProcessPolymorphism) {
            self.perhaps_restricted(scope, Kind::Proc, 35)
        } else {
            self.kind(scope)
        };
        let (x, inner) = scope.bind_type(&kind, true);
        let size = size.saturating_sub(1);
        // Each enclosing abstraction multiplies the projection, so they nest only so far.
        let crowded = inner.excludable.iter().filter(|name| matches!(name.0.form(), Ty::Var(_))).count() > 3;
        if crowded && self.choices.chance(85) {
            return None;
        }
        let (body, ty) = match self.witness_type(&inner, x, &kind).filter(|_| self.choices.chance(85)) {
            Some(witness) => {
                let parameter = self.built_from(&inner, witness);
                self.function(&inner, Some(parameter), size)?
            }
            None if self.choices.chance(25) => self.abstraction(&inner, size)?,
            None if self.choices.chance(40) => self.function(&inner, None, size)?,
            None => self.any(&inner, size)?,
        };
        Some((Term::new(Expr::TypeFun(x, kind.clone(), body)), scope.normal(&Type::new(Ty::Forall(x, kind, ty)))))
    }

    /// The type itself, or a pair or sum of it for generic code to take apart.
    fn built_from(&mut self, scope: &Scope, ty: Type) -> Type {
        let other = if self.choices.chance(60) { Some(ty.clone()) } else { self.try_star_type(scope, 0) }
            .unwrap_or_else(|| ty.clone());
        let forms: [(usize, Option<Former>); 3] = [
            (6, None),
            (self.given(Feature::Pairs, 2), Some(Ty::Product)),
            (self.given(Feature::Sums, 2), Some(Ty::Sum)),
        ];
        match self.choices.among(&forms) {
            Some(former) => Type::new(former(ty, other)),
            None => ty,
        }
    }

    /// An argument for ∀X::K. τ, and the normal type of that instance. It leans toward what `target` mentions.
    pub(crate) fn instance(
        &mut self,
        scope: &Scope,
        x: Name,
        kind: &Kind,
        body: &Type,
        target: Option<&Type>,
    ) -> Option<(Type, Type)> {
        let suggested = match (kind.core(), target) {
            (Kind::Proc, Some(target)) => self.choices.pick(&scope.locations_in(target)),
            (Kind::Star, Some(target)) => Some(target.clone()),
            _ => None,
        };
        let argument = suggested
            .filter(|ty| self.choices.chance(70) && scope.has_kind(ty, kind))
            .or_else(|| self.type_of_kind(scope, kind))?;
        let instance = scope.normal(&body.substitute(x, &argument));
        // Teq needs the instance to have a kind, which the printed rules do not guarantee.
        (self.admits(&argument) && scope.has_kind(&instance, &Kind::Star)).then_some((argument, instance))
    }

    /// `(Fun X::K. M) [τ]` at a given type, with X in the place of a process or of the whole type.
    pub(crate) fn generalised(&mut self, scope: &Scope, ty: &Type, size: usize) -> Option<Term> {
        let over_type = self.has(Feature::TypePolymorphism) && self.choices.chance(30);
        let (core, argument) = if over_type {
            (Kind::Star, ty.clone())
        } else {
            (Kind::Proc, self.choices.pick(&scope.locations_in(ty)).filter(|_| self.has(Feature::ProcessPolymorphism))?)
        };
        let kind = Some(self.perhaps_restricted(scope, core.clone(), 40))
            .filter(|kind| scope.has_kind(&argument, kind))
            .unwrap_or(core);
        let (x, inner) = scope.bind_type(&kind, true);
        let general = if over_type {
            Type::arrow(
                Type::var(x),
                if self.choices.chance(50) { Set::default() } else { self.arrow_set(scope, ty, ty) },
                Type::var(x),
            )
        } else {
            ty.substitute(argument.as_name()?, &Type::var(x))
        };
        let general = inner.has_kind(&general, &Kind::Star).then(|| inner.normal(&general))?;
        let (inside, outside) = if over_type { self.split(size - 2) } else { (size - 2, 0) };
        let abstraction = Term::new(Expr::TypeFun(x, kind, self.of(&inner, &general, inside)?));
        let instance = Term::new(Expr::TypeApp(abstraction, argument));
        Some(if over_type { Term::app(instance, self.of(scope, ty, outside)?) } else { instance })
    }
}
