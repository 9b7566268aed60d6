//! `com` and `select`.

use polychor::syntax::{Expr, Kind, Term, Ty, Type};

use super::scope::Scope;
use super::{Generator, Typed};
use crate::features::{Feature, holds_function};

impl Generator<'_> {
    /// An end for a communication of this type: mostly one that the type shows.
    pub(crate) fn end_in(&mut self, scope: &Scope, ty: &Type) -> Option<Type> {
        let shown = scope.locations_in(ty);
        if shown.is_empty() || self.choices.chance(8) { self.location(scope) } else { self.choices.pick(&shown) }
    }

    /// `com[τ] from to` and its type, where τ is `ty` as a function of `hole`.
    pub(crate) fn communication(
        &mut self,
        scope: &Scope,
        ty: &Type,
        hole: &Type,
        from: &Type,
        to: &Type,
    ) -> Option<Typed> {
        if from == to && !(self.has(Feature::SelfCommunication) && self.choices.chance(25)) || !scope.can_mention(ty) {
            return None;
        }
        let z = scope.bind_type(&Kind::Proc, false).0.avoiding(&ty.free().names());
        let transformer = match ty.form() {
            Ty::App(function, argument) if argument == hole && self.choices.chance(70) => function.clone(),
            _ => Type::new(Ty::Lambda(z, Kind::Proc, ty.substitute(hole.as_name()?, &Type::var(z)))),
        };
        let allowed = (self.has(Feature::SentFunctions) || !holds_function(ty))
            && (self.has(Feature::ThirdParties) || transformer.mentions().names().is_empty());
        let com = Term::new(Expr::Com(transformer, from.clone(), to.clone()));
        // Tcom's premises are all kinding judgments, which is what this asks.
        let arrow = scope.cx.type_of(&com).ok().filter(|_| allowed && self.admits(ty))?.ty().clone();
        Some((com, arrow))
    }

    pub(crate) fn bare_communication(
        &mut self,
        scope: &Scope,
        arrow: &Type,
        domain: &Type,
        codomain: &Type,
    ) -> Option<Term> {
        let from = self.end_in(scope, domain)?;
        let to = self.end_in(scope, codomain)?;
        self.communication(scope, domain, &from, &from, &to).filter(|typed| typed.1 == *arrow).map(|typed| typed.0)
    }

    pub(crate) fn selection(&mut self, scope: &Scope, rest: Term) -> Option<Term> {
        let from = self.location(scope)?;
        let to = self.location(scope)?;
        let label = self.choices.pick(&self.profile.labels)?;
        (from != to || self.has(Feature::SelfCommunication)).then(|| Term::new(Expr::Select(from, to, label, rest)))
    }
}
