use std::rc::Rc;

use super::{Free, Type};
use crate::support::node_size;

/// K ::= * | Proc | K₁ ⇒ K₂ | K ∖ ρ
#[derive(Clone)]
pub enum Kind {
    Star,
    Proc,
    Arrow(Rc<Kind>, Rc<Kind>),
    Without(Rc<Kind>, Set),
}

impl Kind {
    pub fn arrow(domain: Kind, codomain: Kind) -> Kind {
        Kind::Arrow(Rc::new(domain), Rc::new(codomain))
    }

    /// K ∖ ρ, flattened: a restriction of a restriction is one union, and K ∖ ∅ is K (gap G5).
    #[must_use]
    pub fn restricted(&self, set: &Set) -> Kind {
        let restriction = self.restriction().union(set);
        if restriction.is_empty() {
            self.core().clone()
        } else {
            Kind::Without(Rc::new(self.core().clone()), restriction)
        }
    }

    /// The kind under its outer restrictions.
    pub fn core(&self) -> &Kind {
        match self {
            Kind::Without(kind, _) => kind.core(),
            _ => self,
        }
    }

    /// The kind without any restriction.
    #[must_use]
    pub fn shape(&self) -> Kind {
        match self.core() {
            Kind::Arrow(domain, codomain) => Kind::arrow(domain.shape(), codomain.shape()),
            core => core.clone(),
        }
    }

    /// The union of the outer restrictions.
    pub fn restriction(&self) -> Set {
        match self {
            Kind::Without(kind, set) => kind.restriction().union(set),
            _ => Set::default(),
        }
    }

    /// K ∈ {Proc, Proc ∖ ρ}
    pub fn is_process(&self) -> bool {
        matches!(self.core(), Kind::Proc)
    }

    /// The kinds of the arguments that lead to `*` or `Proc`.
    pub fn parameters(&self) -> Vec<&Kind> {
        let (mut kind, mut parameters) = (self, vec![]);
        while let Kind::Arrow(domain, codomain) = kind.core() {
            parameters.push(&**domain);
            kind = codomain;
        }
        parameters
    }

    /// Calls `visit` on each restriction, at any depth.
    pub fn each_set<'a>(&'a self, visit: &mut impl FnMut(&'a Set)) {
        match self {
            Kind::Star | Kind::Proc => {}
            Kind::Arrow(domain, codomain) => {
                domain.each_set(visit);
                codomain.each_set(visit);
            }
            Kind::Without(kind, set) => {
                kind.each_set(visit);
                visit(set);
            }
        }
    }

    /// The same kind with each restriction rewritten.
    #[must_use]
    pub fn map_sets(&self, rewrite: &mut impl FnMut(&Set) -> Set) -> Kind {
        match self {
            Kind::Star | Kind::Proc => self.clone(),
            Kind::Arrow(domain, codomain) => Kind::arrow(domain.map_sets(rewrite), codomain.map_sets(rewrite)),
            Kind::Without(kind, set) => Kind::Without(Rc::new(kind.map_sets(rewrite)), rewrite(set)),
        }
    }

    pub fn free(&self) -> Free {
        let mut free = Free::default();
        self.each_set(&mut |set| free.add(&set.free()));
        free
    }

    pub(crate) fn has_restriction(&self) -> bool {
        let mut found = false;
        self.each_set(&mut |_| found = true);
        found
    }

    pub(crate) fn weight(&self) -> u32 {
        let mut weight = 0u32;
        self.each_set(&mut |set| weight = weight.saturating_add(set.weight()));
        weight
    }
}

/// ρ: the set on an arrow or in a restriction. Order and repetition do not matter.
#[derive(Clone, Default)]
pub struct Set {
    members: Option<Rc<[Type]>>,
    all: bool,
}

impl Set {
    pub fn new(members: impl IntoIterator<Item = Type>, all: bool) -> Set {
        let (mut distinct, mut names) = (Vec::new(), crate::NameSet::default());
        for member in members {
            let repeated = member.as_name().map_or_else(|| distinct.contains(&member), |name| names.contains(name));
            if !repeated {
                member.as_name().into_iter().for_each(|name| names.insert(name));
                distinct.push(member);
            }
        }
        Set { members: (!distinct.is_empty()).then(|| distinct.into()), all }
    }

    pub fn of(members: impl IntoIterator<Item = Type>) -> Set {
        Set::new(members, false)
    }

    /// `{all}`, which belongs to repair T1.
    pub fn all() -> Set {
        Set { members: None, all: true }
    }

    /// The members other than `all`.
    pub fn members(&self) -> &[Type] {
        self.members.as_deref().unwrap_or_default()
    }

    pub fn has_all(&self) -> bool {
        self.all
    }

    pub fn is_empty(&self) -> bool {
        self.members.is_none() && !self.all
    }

    pub fn contains(&self, member: &Type) -> bool {
        self.all || self.members().contains(member)
    }

    pub fn is_subset(&self, other: &Set) -> bool {
        other.all || !self.all && self.members().iter().all(|member| other.contains(member))
    }

    #[must_use]
    pub fn union(&self, other: &Set) -> Set {
        match (self.is_empty(), other.is_empty()) {
            (true, _) => other.clone(),
            (_, true) => self.clone(),
            _ => Set::new(self.members().iter().chain(other.members()).cloned(), self.all || other.all),
        }
    }

    #[must_use]
    pub fn map(&self, rewrite: impl FnMut(&Type) -> Type) -> Set {
        Set::new(self.members().iter().map(rewrite), self.all)
    }

    #[must_use]
    pub fn filter(&self, mut keep: impl FnMut(&Type) -> bool) -> Set {
        Set::new(self.members().iter().filter(|member| keep(member)).cloned(), self.all)
    }

    pub fn free(&self) -> Free {
        let mut free = Free::default();
        self.members().iter().for_each(|member| free.add(member.free()));
        free
    }

    pub(crate) fn weight(&self) -> u32 {
        node_size(self.members().iter().map(Type::weight)) - 1
    }
}
