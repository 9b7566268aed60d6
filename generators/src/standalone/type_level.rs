//! Kinds and types for their own sake. They fit together once restrictions are erased, and the restrictions fall as
//! they may: under `=>`, on every binder, about earlier binders, and holding applications and type functions.

use polychor::syntax::{Kind, Set, Ty, Type};
use polychor::{Name, NameSet, Random, Repair};

use crate::config::Config;
use crate::features::Feature;
use crate::randomness::{Choices, Profile};

#[derive(Clone, Copy)]
enum KindForm {
    Proc,
    Star,
    Arrow,
}

#[derive(Clone, Copy)]
enum StarForm {
    Int,
    Unit,
    Product,
    Sum,
    Arrow,
    Forall,
}

/// What may happen to a restriction.
#[derive(Clone, Copy)]
enum Change {
    DropMembers,
    AddMembers,
    OneMemberAtATime,
    DisguiseMembers,
    None,
}

const CHANGES: [(usize, Change); 5] = [
    (1, Change::DropMembers),
    (1, Change::AddMembers),
    (1, Change::OneMemberAtATime),
    (1, Change::DisguiseMembers),
    (4, Change::None),
];

/// Draws kinds and types under one profile.
pub struct Types<'a> {
    pub(crate) choices: &'a mut dyn Choices,
    pub(crate) profile: Profile,
    /// Whether a set may hold more than processes.
    pub(super) has_atoms: bool,
    /// How often a kind is restricted, in percent.
    pub(super) strictness: usize,
    /// How often a set has `all`, in percent.
    breadth: usize,
    /// The variables in scope, oldest first, each with its kind.
    pub(crate) bound: Vec<(Name, Kind)>,
}

impl<'a> Types<'a> {
    /// Draws a profile within the configuration's features, and then syntax under it.
    pub fn new(config: Config, random: &'a mut Random) -> Types<'a> {
        Types::drawing_from(config, random)
    }

    pub(crate) fn drawing_from(config: Config, choices: &'a mut dyn Choices) -> Types<'a> {
        let mut profile = Profile::draw(config.features, choices);
        profile.processes.truncate(if choices.chance(85) { 3 } else { 12 });
        let strictness =
            if profile.features.contains(Feature::Restrictions) { [10, 30, 60][choices.below(3)] } else { 0 };
        let breadth = if choices.chance(20) { 30 } else { 3 };
        Types { choices, profile, has_atoms: config.reading.has(Repair::T1), strictness, breadth, bound: vec![] }
    }

    /// With every feature, few processes, and many restrictions.
    pub(crate) fn aimed_at_kinds(mut self) -> Self {
        self.profile.features = crate::features::Features::all();
        let count = 2 + self.choices.below(2);
        self.profile.processes =
            crate::randomness::names::draw(crate::randomness::names::PROCESSES, false, count, self.choices);
        self.strictness = [15, 40, 80][self.choices.below(3)];
        self
    }

    /// One of the profile's processes.
    pub fn process(&mut self) -> Name {
        self.profile.processes[self.choices.below(self.profile.processes.len())]
    }

    fn given(&self, feature: Feature, weight: usize) -> usize {
        if self.profile.features.contains(feature) { weight } else { 0 }
    }

    /// A kind without restrictions, of at most this order.
    pub fn shape(&mut self, order: usize) -> Kind {
        let arrows = self.given(Feature::HigherKinds, self.given(Feature::TypeFunctions, 3 * order.min(2)));
        match self.choices.among(&[(4, KindForm::Proc), (3, KindForm::Star), (arrows, KindForm::Arrow)]) {
            KindForm::Arrow => {
                let is_last = self.choices.chance(60);
                Kind::arrow(self.shape(order - 1), self.shape(if is_last { 0 } else { order.max(2) - 1 }))
            }
            KindForm::Star => Kind::Star,
            KindForm::Proc => Kind::Proc,
        }
    }

    /// A kind of this shape. Its restrictions hold types of about this depth.
    pub fn restricted(&mut self, shape: &Kind, depth: usize) -> Kind {
        self.restricted_at(shape, depth, self.strictness)
    }

    pub(super) fn restricted_at(&mut self, shape: &Kind, depth: usize, percent: usize) -> Kind {
        let mut kind = match shape.core() {
            Kind::Arrow(domain, codomain) => Kind::arrow(
                self.restricted_at(domain, depth, percent / 3),
                self.restricted_at(codomain, depth, percent * 2 / 3),
            ),
            core => core.clone(),
        };
        let mut percent = percent;
        while self.choices.chance(percent) {
            kind = Kind::Without(kind.into(), self.set(depth));
            percent /= 5;
        }
        kind
    }

    pub(crate) fn set(&mut self, depth: usize) -> Set {
        let count = self.choices.among(&[(1, 0), (10, 1), (6, 2), (3, 3), (1, 5)]);
        let members: Vec<Type> = (0..count).map(|_| self.member(depth)).collect();
        Set::new(members, self.has_atoms && self.choices.chance(self.breadth))
    }

    pub(crate) fn member(&mut self, depth: usize) -> Type {
        let variable = self.choices.pick(&self.bound).filter(|variable| self.has_atoms || variable.1.is_process());
        match variable {
            Some((x, _)) if self.choices.chance(45) => Type::var(x),
            Some((x, kind)) if depth > 0 && self.choices.chance(50) => {
                let count = 1 + self.choices.below(kind.parameters().len());
                self.applied(x, &kind, count, depth - 1)
            }
            _ if self.has_atoms && depth > 0 && self.choices.chance(50) => {
                let shape = self.shape(2);
                self.ty(&shape, depth - 1)
            }
            _ => Type::process(self.process()),
        }
    }

    fn applied(&mut self, x: Name, kind: &Kind, count: usize, depth: usize) -> Type {
        kind.parameters()
            .into_iter()
            .take(count)
            .fold(Type::var(x), |function, parameter| Type::app(function, self.ty(parameter, depth)))
    }

    /// A type that has this kind if restrictions are erased.
    pub fn ty(&mut self, kind: &Kind, depth: usize) -> Type {
        let wanted = kind.shape();
        let below = depth.saturating_sub(1);
        // Each variable that gives this kind, and after how many arguments.
        let heads = self.bound.iter().filter_map(|(x, kind)| {
            let results = std::iter::successors(Some(kind), |kind| {
                if let Kind::Arrow(_, result) = kind.core() { Some(result) } else { None }
            });
            Some((*x, kind.clone(), results.map(Kind::shape).position(|result| result == wanted)?))
        });
        let heads: Vec<_> = heads.filter(|head| depth > 0 || head.2 == 0).collect();
        if let Some((x, kind, count)) =
            self.choices.pick(&heads).filter(|_| self.choices.chance(if depth > 1 { 35 } else { 70 }))
        {
            return self.applied(x, &kind, count, below);
        }
        if depth > 0 && self.choices.chance(self.given(Feature::TypeFunctions, 18)) {
            let domain = self.shape(2);
            let domain = self.restricted(&domain, 1);
            let function = self.binder(Ty::Lambda, domain.clone(), |this| this.ty(&wanted, below));
            return Type::app(function, self.ty(&domain, below));
        }
        match kind.core() {
            Kind::Arrow(domain, codomain) => {
                let domain = if self.choices.chance(60) {
                    Kind::clone(domain)
                } else {
                    self.restricted_at(domain, 1, self.strictness / 2)
                };
                self.binder(Ty::Lambda, domain, |this| this.ty(codomain, depth))
            }
            Kind::Proc => Type::process(self.process()),
            _ => self.star(depth),
        }
    }

    fn star(&mut self, depth: usize) -> Type {
        let compound = usize::from(depth > 0);
        let below = depth.saturating_sub(1);
        let quantifies = self.given(Feature::ProcessPolymorphism, 2) + self.given(Feature::TypePolymorphism, 2);
        let forms = [
            (2, StarForm::Int),
            (1, StarForm::Unit),
            (self.given(Feature::Pairs, 2) * compound, StarForm::Product),
            (self.given(Feature::Sums, 2) * compound, StarForm::Sum),
            (4 * compound, StarForm::Arrow),
            (quantifies * compound, StarForm::Forall),
        ];
        Type::new(match self.choices.among(&forms) {
            StarForm::Unit => Ty::Unit(self.ty(&Kind::Proc, depth.min(1))),
            StarForm::Product => Ty::Product(self.ty(&Kind::Star, below), self.ty(&Kind::Star, below)),
            StarForm::Sum => Ty::Sum(self.ty(&Kind::Star, below), self.ty(&Kind::Star, below)),
            StarForm::Arrow => {
                let set = if self.choices.chance(60) { self.set(depth.min(2)) } else { Set::default() };
                Ty::Arrow(self.ty(&Kind::Star, below), set, self.ty(&Kind::Star, below))
            }
            StarForm::Forall => {
                return self.quantified(1, |this| this.ty(&Kind::Star, depth - usize::from(this.bound.len() > 1)));
            }
            StarForm::Int => Ty::Int(self.ty(&Kind::Proc, depth.min(1))),
        })
    }

    /// A type under `count` quantifiers, each of whose kinds may speak of those before it.
    pub fn quantified(&mut self, count: usize, body: impl FnOnce(&mut Self) -> Type) -> Type {
        let outer = self.bound.len();
        for _ in 0..count {
            // Now and then it can take a variable that is already there.
            let taken = self.choices.pick(&self.bound).filter(|_| {
                self.choices.chance(self.given(Feature::HigherKinds, self.given(Feature::TypeFunctions, 30)))
            });
            let shape = taken.map_or_else(|| self.shape(3), |(_, kind)| Kind::arrow(kind.shape(), Kind::Star));
            let kind = self.restricted(&shape, 2);
            self.bind(kind);
        }
        let body = body(self);
        self.bound.drain(outer..).rev().fold(body, |body, (x, kind)| Type::new(Ty::Forall(x, kind, body)))
    }

    /// A type that has kind `*` only if some type over the variables in scope respects some restriction.
    pub fn restriction_test(&mut self) -> Type {
        let shape = self.shape(1);
        let kind = Kind::Without(self.restricted(&shape, 1).into(), self.set(2));
        let depth = self.choices.below(3);
        let argument = self.ty(&shape, depth);
        Type::app(self.binder(Ty::Lambda, kind, |this| Type::new(Ty::Unit(Type::process(this.process())))), argument)
    }

    pub(crate) fn bind(&mut self, kind: Kind) -> Name {
        const NAMES: [&str; 6] = ["X", "Y", "F", "G", "T", "H"];
        let taken: NameSet =
            self.bound.iter().map(|variable| variable.0).chain(self.profile.processes.iter().copied()).collect();
        let mut free = NAMES.into_iter().map(Name::new).filter(|&name| !taken.contains(name));
        let x = free.nth(self.choices.below(2)).unwrap_or_else(|| Name::new("V").avoiding(&taken));
        self.bound.push((x, kind));
        x
    }

    pub(super) fn binder(
        &mut self,
        make: fn(Name, Kind, Type) -> Ty,
        kind: Kind,
        body: impl FnOnce(&mut Self) -> Type,
    ) -> Type {
        let x = self.bind(kind.clone());
        let body = body(self);
        self.bound.pop();
        // Now and then it takes the name of an enclosing binder that the body does not need.
        let outer =
            self.choices.pick(&self.bound).map(|outer| outer.0).filter(|&outer| !body.free().names().contains(outer));
        match outer.filter(|_| self.choices.chance(self.given(Feature::Shadowing, 25))) {
            Some(outer) => Type::new(make(outer, kind, body.substitute(x, &Type::var(outer)))),
            None => Type::new(make(x, kind, body)),
        }
    }

    /// Mostly the same kind with members moved, dropped or added.
    pub fn nearby_kind(&mut self, kind: &Kind) -> Kind {
        let core = match kind.core() {
            Kind::Arrow(domain, codomain) => Kind::arrow(self.nearby_kind(domain), self.nearby_kind(codomain)),
            core => core.clone(),
        };
        let set = kind.restriction();
        match self.choices.among(&CHANGES) {
            Change::DropMembers => core.restricted(&set.filter(|_| self.choices.chance(50))),
            Change::AddMembers if self.strictness > 0 => Kind::Without(core.restricted(&set).into(), self.set(1)),
            Change::OneMemberAtATime => set
                .members()
                .iter()
                .rev()
                .fold(core, |kind, member| Kind::Without(kind.into(), Set::new([member.clone()], set.has_all()))),
            Change::DisguiseMembers => core.restricted(&set.map(|member| self.disguised(member))),
            Change::AddMembers | Change::None => core.restricted(&set),
        }
    }

    /// The kind with one process, or `all`, added to the restrictions of several of its parts.
    pub fn evenly_restricted(&mut self, kind: &Kind, process: Name) -> Kind {
        let core = match kind.core() {
            Kind::Arrow(domain, codomain) => {
                Kind::arrow(self.evenly_restricted(domain, process), self.evenly_restricted(codomain, process))
            }
            core => core.clone(),
        };
        let added = self.choices.chance(self.given(Feature::Restrictions, 55)).then(|| Type::process(process));
        let added = Set::new(added, self.has_atoms && self.strictness > 0 && self.choices.chance(self.breadth));
        core.restricted(&kind.restriction().union(&added))
    }

    /// Mostly an equivalent type: with redexes, and with sets that say what they need not.
    pub fn disguised(&mut self, ty: &Type) -> Type {
        let inside = Type::new(match ty.form() {
            Ty::Arrow(a, set, b) => {
                let side = self.choices.pick(&[a, b]).filter(|_| self.has_atoms && self.choices.chance(30));
                Ty::Arrow(
                    self.disguised(a),
                    set.map(|member| self.disguised(member)).union(&Set::of(side.cloned())),
                    self.disguised(b),
                )
            }
            Ty::Sum(a, b) => Ty::Sum(self.disguised(a), self.disguised(b)),
            Ty::Product(a, b) => Ty::Product(self.disguised(a), self.disguised(b)),
            Ty::App(a, b) => Ty::App(self.disguised(a), self.disguised(b)),
            Ty::Forall(x, kind, body) if self.choices.chance(30) => {
                Ty::Forall(*x, self.nearby_kind(kind), self.disguised_under(*x, kind, body))
            }
            Ty::Forall(x, kind, body) => Ty::Forall(*x, kind.clone(), self.disguised_under(*x, kind, body)),
            Ty::Lambda(x, kind, body) => Ty::Lambda(*x, kind.clone(), self.disguised_under(*x, kind, body)),
            // Only the local types have η, so this is another type with the same projections.
            Ty::Var(x) if self.choices.chance(40) => {
                let kind = self.bound.iter().rfind(|variable| variable.0 == *x).map(|variable| variable.1.clone());
                return kind.map_or_else(|| ty.clone(), |kind| self.expanded(ty.clone(), &kind));
            }
            form => form.clone(),
        });
        let process = self.choices.pick(&inside.free().processes.sorted());
        let Some(process) = process.filter(|_| self.choices.chance(self.given(Feature::TypeFunctions, 12))) else {
            return inside;
        };
        let x = Name::new("X").avoiding(&inside.free().names());
        Type::app(
            Type::new(Ty::Lambda(x, Kind::Proc, inside.substitute(process, &Type::var(x)))),
            Type::process(process),
        )
    }

    fn disguised_under(&mut self, x: Name, kind: &Kind, body: &Type) -> Type {
        self.bound.push((x, kind.clone()));
        let body = self.disguised(body);
        self.bound.pop();
        body
    }

    fn expanded(&mut self, function: Type, kind: &Kind) -> Type {
        let Kind::Arrow(domain, result) = kind.core() else { return function };
        let x = self.bind(Kind::clone(domain));
        let body = self.expanded(Type::app(function, Type::var(x)), result);
        self.bound.pop();
        Type::new(Ty::Lambda(x, Kind::clone(domain), body))
    }
}
