//! Kinds, sets and types.

use polychor::Repair;
use polychor::syntax::{Kind, Set, Ty, Type};

use super::Generator;
use super::scope::Scope;
use crate::features::Feature;

#[derive(Clone, Copy)]
enum KindForm {
    Proc,
    Star,
    Arrow,
}

impl Generator<'_> {
    /// A kind that the features allow a binder to have; `*` if they allow none.
    pub(crate) fn kind(&mut self, scope: &Scope) -> Kind {
        let higher = if self.has(Feature::TypeFunctions) { self.given(Feature::HigherKinds, 4) } else { 0 };
        let options = [
            (self.given(Feature::ProcessPolymorphism, 9), KindForm::Proc),
            (self.given(Feature::TypePolymorphism, 4), KindForm::Star),
            (higher, KindForm::Arrow),
        ];
        let core = match self.choices.weighted(&options) {
            Some(KindForm::Proc) => Kind::Proc,
            Some(KindForm::Arrow) => {
                let depth = self.profile.plenty + 1;
                self.arrow_kind(scope, depth)
            }
            Some(KindForm::Star) | None => Kind::Star,
        };
        self.perhaps_restricted(scope, core, 35)
    }

    fn arrow_kind(&mut self, scope: &Scope, depth: usize) -> Kind {
        let domain = self.kind_part(scope, depth, 70);
        if matches!(domain, Kind::Arrow(..)) && self.choices.chance(25) {
            return Kind::arrow(domain.clone(), domain);
        }
        let codomain = self.kind_part(scope, if matches!(domain.core(), Kind::Arrow(..)) { 0 } else { depth }, 25);
        Kind::arrow(domain, codomain)
    }

    fn kind_part(&mut self, scope: &Scope, depth: usize, percent_process: usize) -> Kind {
        let core = if depth > 1 && self.choices.chance(12 * self.profile.plenty) {
            self.arrow_kind(scope, depth - 1)
        } else if self.choices.chance(percent_process) {
            Kind::Proc
        } else {
            Kind::Star
        };
        self.perhaps_restricted(scope, core, 20)
    }

    pub(crate) fn perhaps_restricted(&mut self, scope: &Scope, kind: Kind, percent: usize) -> Kind {
        if !self.has(Feature::Restrictions) || !self.choices.chance(percent) {
            return kind;
        }
        let mut set = self.set_from(scope, &scope.excludable, 45);
        if scope.has(Repair::T1) && self.choices.chance(2) {
            set = set.union(&Set::all());
        }
        let restricted = Kind::Without(kind.into(), set);
        self.perhaps_restricted(scope, restricted, 8)
    }

    /// Some of these names. Only the repaired reading has members that are not processes.
    fn set_from(&mut self, scope: &Scope, names: &[(Type, Kind)], percent: usize) -> Set {
        let mut members = vec![];
        for (name, kind) in names.iter().rev().take(8).rev().filter(|name| name.1.is_process() || scope.has(Repair::T1))
        {
            if self.choices.chance(percent) {
                let applied = if self.choices.chance(30) { self.applied(scope, name, kind) } else { None };
                members.push(applied.unwrap_or_else(|| name.clone()));
            }
        }
        Set::of(members)
    }

    /// The set for an arrow between two types.
    pub(crate) fn arrow_set(&mut self, scope: &Scope, domain: &Type, codomain: &Type) -> Set {
        if !scope.has(Repair::T1) {
            return self.set_from(scope, &scope.names, 25);
        }
        // A body can hardly use `F A` unless it may mention F and A.
        let stuck = polychor::Atoms::of_each([&scope.normal(domain), &scope.normal(codomain)]).applications;
        let parts = Set::of(stuck.iter().flat_map(|application| application.mentions().types()));
        let set = self.set_from(scope, &scope.names, 25).union(&parts);
        if self.choices.chance(4) { set.union(&Set::all()) } else { set }
    }

    /// `all`, and members that it absorbs. The function around this set still needs them.
    pub(crate) fn everyone_and_more(&mut self, scope: &Scope) -> Option<Set> {
        scope.has(Repair::T1).then(|| self.set_from(scope, &scope.names, 40).union(&Set::all()))
    }

    /// A name applied to all its arguments.
    pub(crate) fn applied(&mut self, scope: &Scope, name: &Type, kind: &Kind) -> Option<Type> {
        let simpler = scope.mentioning(|other| other != name);
        kind.parameters().into_iter().try_fold(name.clone(), |function, parameter| {
            Some(Type::app(function, self.type_of_kind(&simpler, parameter)?))
        })
    }

    /// A type of a normal kind, if one is found.
    pub(crate) fn type_of_kind(&mut self, scope: &Scope, kind: &Kind) -> Option<Type> {
        self.attempt(&[(1, ())], |this, ()| {
            let excluded = kind.restriction();
            let narrowed = scope.mentioning(|name| !excluded.contains(name));
            this.candidate_of_kind(&narrowed, kind.core()).filter(|ty| scope.has_kind(ty, kind))
        })
    }

    fn candidate_of_kind(&mut self, scope: &Scope, kind: &Kind) -> Option<Type> {
        match kind.core() {
            Kind::Proc => self.process_type(scope),
            Kind::Arrow(domain, codomain) => {
                let variables: Vec<_> =
                    scope.names.iter().filter(|name| name.1.core() == kind).map(|name| name.0.clone()).collect();
                if let Some(variable) = self.choices.pick(&variables).filter(|_| self.choices.chance(50)) {
                    let x = scope.bind_type(domain, false).0;
                    let expanded = Ty::Lambda(x, Kind::clone(domain), Type::app(variable.clone(), Type::var(x)));
                    return Some(if self.choices.chance(30) { Type::new(expanded) } else { variable });
                }
                // The function may accept more than the kind asks of it.
                let keeps_all = self.choices.chance(60) || !scope.has(Repair::T3);
                let bound =
                    domain.core().restricted(&domain.restriction().filter(|_| keeps_all || self.choices.chance(50)));
                let (x, mut inner) = scope.bind_type(&bound, false);
                // A type function mostly uses its argument.
                let argument = inner.names.last().cloned();
                std::rc::Rc::make_mut(&mut inner.names).extend(argument.into_iter().cycle().take(2));
                Some(Type::new(Ty::Lambda(
                    x,
                    bound.clone(),
                    self.type_of_kind(&inner.supposing_inhabited(x, &bound), codomain)?,
                )))
            }
            _ => {
                let depth = self.choices.below(3);
                self.try_star_type(scope, depth)
            }
        }
    }

    fn process_type(&mut self, scope: &Scope) -> Option<Type> {
        let returns_process = |kind: &Kind| !kind.is_process() && result_kind(kind).is_process();
        let functions: Vec<_> = scope.names.iter().filter(|name| returns_process(&name.1)).cloned().collect();
        if !functions.is_empty() && self.choices.chance(50) {
            let (name, kind) = self.choices.pick(&functions)?;
            return self.applied(scope, &name, &kind);
        }
        let location = self.location(scope)?;
        Some(self.disguised(scope, location))
    }

    /// Later names are likelier, so that a variable is used soon after it is bound.
    pub(crate) fn location(&mut self, scope: &Scope) -> Option<Type> {
        let locations = scope.locations();
        let any = self.choices.pick(&locations);
        let newest = locations.last().filter(|last| matches!(last.form(), Ty::Var(_)));
        if self.choices.chance(35) { newest.cloned().or(any) } else { any }
    }

    pub(crate) fn star_type(&mut self, scope: &Scope, depth: usize) -> Type {
        self.try_star_type(scope, depth).unwrap_or_else(|| Type::new(Ty::Int(Type::process(self.profile.processes[0]))))
    }

    /// A type of kind `*` that terms in this scope can be found for.
    pub(crate) fn try_star_type(&mut self, scope: &Scope, depth: usize) -> Option<Type> {
        #[derive(Clone, Copy)]
        enum Form {
            Base,
            Abstract,
            Product,
            Sum,
            Arrow,
            Forall,
        }
        let opaque: Vec<Type> = scope
            .bindings
            .iter()
            .map(|binding| binding.ty.clone())
            .filter(|ty| matches!(ty.form(), Ty::Var(_) | Ty::App(..)) && scope.can_mention(ty))
            .collect();
        let compound = usize::from(depth > 0);
        let options = [
            (6, Form::Base),
            (if opaque.is_empty() { 0 } else { 6 }, Form::Abstract),
            (compound * self.given(Feature::Pairs, 3), Form::Product),
            (compound * self.given(Feature::Sums, 3), Form::Sum),
            (compound * 4, Form::Arrow),
            (compound * 2 * usize::from(self.is_polymorphic()), Form::Forall),
        ];
        let below = depth.saturating_sub(1);
        self.attempt(&options, |this, form| {
            Some(Type::new(match form {
                Form::Base => return this.base_type(scope),
                Form::Abstract => return this.choices.pick(&opaque),
                Form::Product => Ty::Product(this.try_star_type(scope, below)?, this.try_star_type(scope, below)?),
                Form::Sum => Ty::Sum(this.try_star_type(scope, below)?, this.try_star_type(scope, below)?),
                Form::Arrow => {
                    let domain = this.try_star_type(scope, below)?;
                    let codomain = this.try_star_type(scope, below)?;
                    Ty::Arrow(domain.clone(), this.arrow_set(scope, &domain, &codomain), codomain)
                }
                Form::Forall => return this.forall_type(scope, below),
            }))
        })
    }

    fn base_type(&mut self, scope: &Scope) -> Option<Type> {
        let at = self.location(scope)?;
        Some(Type::new(if self.choices.chance(20) { Ty::Unit(at) } else { Ty::Int(at) }))
    }

    fn forall_type(&mut self, scope: &Scope, depth: usize) -> Option<Type> {
        let kind = self.kind(scope);
        let (x, inner) = scope.bind_type(&kind, false);
        let body = match self.witness_type(&inner, x, &kind).filter(|_| self.choices.chance(80)) {
            Some(witness) => {
                let codomain = self.try_star_type(&inner.bind(&inner.normal(&witness)).1, depth)?;
                Type::arrow(witness.clone(), self.arrow_set(&inner, &witness, &codomain), codomain)
            }
            None => self.try_star_type(&inner, depth)?,
        };
        Some(Type::new(Ty::Forall(x, kind, body)))
    }

    /// For a variable that is no process: a type whose values give a body something of that variable to work with.
    pub(crate) fn witness_type(&mut self, scope: &Scope, x: polychor::Name, kind: &Kind) -> Option<Type> {
        let applied =
            self.applied(scope, &Type::var(x), &scope.cx.normal_kind(kind).ok()?).filter(|_| !kind.is_process())?;
        if !result_kind(kind).is_process() {
            return Some(applied);
        }
        // `Int@(G P)` is outside the printed syntax, and this is how the paper writes it.
        let y = scope.bind_type(&Kind::Proc, false).0;
        Some(Type::app(Type::new(Ty::Lambda(y, Kind::Proc, Type::new(Ty::Int(Type::var(y))))), applied))
    }

    /// Now and then, an equivalent type with a redex in it.
    pub(crate) fn disguised(&mut self, scope: &Scope, ty: Type) -> Type {
        if !self.has(Feature::TypeFunctions) || !self.choices.chance(8 * self.profile.plenty) {
            return ty;
        }
        let x = scope.bind_type(&Kind::Proc, false).0.avoiding(&ty.free().names());
        let candidates = scope.locations_in(&ty);
        let location = if self.choices.chance(75) { self.choices.pick(&candidates) } else { self.location(scope) };
        let redex = match location.as_ref().and_then(Type::as_name).zip(location).filter(|_| self.choices.chance(80)) {
            Some((name, location)) => {
                Some(Type::app(Type::new(Ty::Lambda(x, Kind::Proc, ty.substitute(name, &Type::var(x)))), location))
            }
            None => scope
                .cx
                .kind_of(&ty)
                .ok()
                .map(|kind| Type::app(Type::new(Ty::Lambda(x, kind, Type::var(x))), ty.clone())),
        };
        redex
            .filter(|redex| {
                scope.cx.kind_of(redex).is_ok()
                    && crate::features::Features::of_type(redex).minus(self.config.features).is_empty()
            })
            .unwrap_or(ty)
    }

    pub(crate) fn is_polymorphic(&self) -> bool {
        self.has(Feature::ProcessPolymorphism)
            || self.has(Feature::TypePolymorphism)
            || self.has(Feature::HigherKinds) && self.has(Feature::TypeFunctions)
    }
}

pub(crate) fn result_kind(kind: &Kind) -> &Kind {
    if let Kind::Arrow(_, codomain) = kind.core() { result_kind(codomain) } else { kind }
}

impl Scope {
    /// Lets a type function's body mention its argument of kind `*`: its callers pass types that have terms.
    fn supposing_inhabited(&self, x: polychor::Name, kind: &Kind) -> Scope {
        match kind.core() {
            Kind::Star => self.bind(&Type::var(x)).1,
            Kind::Arrow(domain, codomain) if domain.is_process() && matches!(codomain.core(), Kind::Star) => {
                let applied = self.locations().into_iter().map(|location| Type::app(Type::var(x), location));
                applied
                    .filter(|ty| self.has_kind(ty, &Kind::Star))
                    .take(2)
                    .fold(self.clone(), |scope, ty| scope.bind(&ty).1)
            }
            _ => self.clone(),
        }
    }
}
