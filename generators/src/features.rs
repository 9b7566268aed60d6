//! The parts of the language that an implementation may leave out.

use std::fmt;
use std::str::FromStr;

use polychor::syntax::{Expr, Kind, Program, Term, Ty, Type};
use polychor::{Name, NameSet, deep};
use strum::{Display, EnumMessage, IntoStaticStr, VariantArray};

/// An optional part of the language. Literals, `fun`, application and `com` of local data are always there.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Display, EnumMessage, IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Feature {
    /// Product types, pairs, `fst` and `snd`
    Pairs,
    /// Sum types, injections and `case`, and so `Bool` and `if`
    Sums,
    /// `select`
    Selection,
    /// `def`, and so recursion
    Definitions,
    /// `Fun` and `forall` over `Proc`
    ProcessPolymorphism,
    /// `Fun` and `forall` over `*`
    TypePolymorphism,
    /// A binder whose kind has `=>`
    HigherKinds,
    /// Type application, and `fun` in a type other than at the top of a transformer
    TypeFunctions,
    /// `without`
    Restrictions,
    /// A transformer with an arrow or a `forall` in it
    SentFunctions,
    /// A transformer that mentions a process or a variable other than its own
    ThirdParties,
    /// `com` or `select` with the same name at both ends
    SelfCommunication,
    /// A binder with the name of an enclosing binder, a function or a process
    Shadowing,
}

impl Feature {
    /// Every feature.
    pub const ALL: &[Feature] = Feature::VARIANTS;

    /// Its name in a handshake and on the command line, such as `higher-kinds`.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The syntax that needs it.
    pub fn meaning(self) -> &'static str {
        self.get_documentation().unwrap_or_default()
    }
}

impl FromStr for Feature {
    type Err = String;

    fn from_str(text: &str) -> Result<Feature, String> {
        let found = Feature::ALL.iter().copied().find(|feature| feature.name() == text);
        found.ok_or_else(|| format!("there is no feature `{text}`; the features are {}", Features::all()))
    }
}

/// A set of features.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Features(u32);

impl Features {
    /// The whole language.
    pub fn all() -> Features {
        Feature::ALL.iter().copied().collect()
    }

    /// Whether the set has this feature.
    pub fn contains(self, feature: Feature) -> bool {
        self.0 >> feature as u32 & 1 == 1
    }

    /// The features of either set.
    #[must_use]
    pub fn union(self, other: Features) -> Features {
        Features(self.0 | other.0)
    }

    /// The features of this set that the other lacks.
    #[must_use]
    pub fn minus(self, other: Features) -> Features {
        Features(self.0 & !other.0)
    }

    /// Whether the set has no feature.
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// The features, in the order of [`Feature::ALL`].
    pub fn iter(self) -> impl Iterator<Item = Feature> {
        Feature::ALL.iter().copied().filter(move |&feature| self.contains(feature))
    }

    /// The features that a program's text uses.
    pub fn of_program(program: &Program) -> Features {
        let mut found = Features::default();
        found.note(Feature::Definitions, !program.definitions.is_empty());
        let functions = program.definitions.iter().map(|definition| definition.name).collect();
        let outer = Bound { terms: functions, types: program.processes.iter().copied().collect() };
        for definition in &program.definitions {
            found.in_type(&definition.ty, &outer.types);
            found.in_term(&definition.body, &outer);
        }
        found.in_term(&program.main, &outer);
        // Only an ill-typed program applies a term to a type and has no `Fun` or `forall`.
        let polymorphism = [Feature::ProcessPolymorphism, Feature::TypePolymorphism, Feature::HigherKinds];
        if !polymorphism.into_iter().any(|feature| found.contains(feature)) {
            let bodies = program.definitions.iter().map(|definition| &definition.body);
            for term in bodies.chain([&program.main]) {
                found.in_type_arguments(term);
            }
        }
        found
    }

    /// The features that a type uses.
    pub fn of_type(ty: &Type) -> Features {
        let mut found = Features::default();
        found.in_type(ty, &ty.free().names());
        found
    }

    /// The features that the restrictions of a kind use.
    pub fn of_kind(kind: &Kind) -> Features {
        let mut found = Features::default();
        found.in_kind(kind, &kind.free().names());
        found
    }

    fn note(&mut self, feature: Feature, used: bool) {
        self.0 |= u32::from(used) << feature as u32;
    }

    fn in_kind(&mut self, kind: &Kind, bound: &NameSet) {
        kind.each_set(&mut |set| {
            self.note(Feature::Restrictions, true);
            for member in set.members() {
                self.in_type(member, bound);
            }
        });
    }

    fn in_binder(&mut self, x: Name, kind: &Kind, polymorphic: bool, bound: &NameSet) -> NameSet {
        self.note(Feature::Shadowing, bound.contains(x));
        self.note(Feature::ProcessPolymorphism, polymorphic && kind.is_process());
        self.note(Feature::TypePolymorphism, polymorphic && matches!(kind.core(), Kind::Star));
        self.note(Feature::HigherKinds, matches!(kind.core(), Kind::Arrow(..)));
        self.in_kind(kind, bound);
        bound.with(x)
    }

    fn in_type(&mut self, ty: &Type, bound: &NameSet) {
        self.note(Feature::Pairs, matches!(ty.form(), Ty::Product(..)));
        self.note(Feature::Sums, matches!(ty.form(), Ty::Sum(..)));
        self.note(Feature::TypeFunctions, matches!(ty.form(), Ty::Lambda(..) | Ty::App(..)));
        let inner = match ty.form() {
            Ty::Forall(x, kind, _) => self.in_binder(*x, kind, true, bound),
            Ty::Lambda(x, kind, _) => self.in_binder(*x, kind, false, bound),
            _ => bound.clone(),
        };
        ty.form().each_child(|part| deep(|| self.in_type(part, &inner)));
    }

    fn in_term(&mut self, term: &Term, bound: &Bound) {
        let form = term.form();
        let mut inner = bound.clone();
        self.note(Feature::Pairs, matches!(form, Expr::Pair(..) | Expr::Fst(_) | Expr::Snd(_)));
        self.note(Feature::Sums, matches!(form, Expr::Inl(..) | Expr::Inr(..) | Expr::Case(..)));
        self.note(Feature::Selection, matches!(form, Expr::Select(..)));
        self.note(
            Feature::SelfCommunication,
            matches!(form, Expr::Com(_, from, to) | Expr::Select(from, to, ..) if from == to),
        );
        match form {
            Expr::Com(transformer, ..) => return self.in_transformer(transformer, &bound.types),
            Expr::TypeFun(x, kind, _) => inner.types = self.in_binder(*x, kind, true, &bound.types),
            Expr::Fun(x, ..) => inner = self.in_variable(*x, bound),
            Expr::Case(scrutinee, x, left, y, right) => {
                let left_scope = self.in_variable(*x, bound);
                let right_scope = self.in_variable(*y, bound);
                return [(scrutinee, bound), (left, &left_scope), (right, &right_scope)]
                    .into_iter()
                    .for_each(|(m, scope)| deep(|| self.in_term(m, scope)));
            }
            _ => {}
        }
        form.each_type(|ty| self.in_type(ty, &bound.types));
        form.each_child(|child| deep(|| self.in_term(child, &inner)));
    }

    fn in_type_arguments(&mut self, term: &Term) {
        if let Expr::TypeApp(_, argument) = term.form() {
            let is_name = argument.as_name().is_some();
            self.note(if is_name { Feature::ProcessPolymorphism } else { Feature::TypePolymorphism }, true);
        }
        term.form().each_child(|child| deep(|| self.in_type_arguments(child)));
    }

    fn in_variable(&mut self, x: Name, bound: &Bound) -> Bound {
        // The binders of an `if` are not the programmer's.
        self.note(Feature::Shadowing, bound.terms.contains(x) && !x.as_str().starts_with('_'));
        Bound { terms: bound.terms.with(x), types: bound.types.clone() }
    }

    fn in_transformer(&mut self, transformer: &Type, bound: &NameSet) {
        self.note(Feature::ThirdParties, !transformer.mentions().names().is_empty());
        self.note(Feature::SentFunctions, holds_function(transformer));
        match transformer.form() {
            Ty::Lambda(x, kind, body) => {
                let inner = self.in_binder(*x, kind, false, bound);
                self.in_type(body, &inner);
            }
            _ => self.in_type(transformer, bound),
        }
    }
}

/// Whether an arrow or a `forall` is written in the type.
pub fn holds_function(ty: &Type) -> bool {
    let mut found = matches!(ty.form(), Ty::Arrow(..) | Ty::Forall(..));
    ty.form().each_child(|part| found = found || deep(|| holds_function(part)));
    found
}

#[derive(Clone)]
struct Bound {
    terms: NameSet,
    types: NameSet,
}

impl FromIterator<Feature> for Features {
    fn from_iter<I: IntoIterator<Item = Feature>>(features: I) -> Features {
        Features(features.into_iter().fold(0, |bits, feature| bits | 1 << feature as u32))
    }
}

impl fmt::Display for Features {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.iter().map(Feature::name).collect::<Vec<_>>().join(", "))
    }
}
