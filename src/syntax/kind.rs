use std::rc::Rc;

use super::{Free, Set};

/// K ::= * | Proc | K₁ ⇒ K₂ | K ∖ ρ
#[derive(Clone)]
pub enum Kind {
    /// `*`, the kind of the types of terms.
    Star,
    /// `Proc`, the kind of processes.
    Proc,
    /// K₁ ⇒ K₂
    Arrow(Rc<Kind>, Rc<Kind>),
    /// K ∖ ρ
    Without(Rc<Kind>, Set),
}

impl Kind {
    /// K₁ ⇒ K₂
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
        let mut kind = self;
        let mut parameters = vec![];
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

    /// The names that are free in its restrictions.
    pub fn free(&self) -> Free {
        let mut free = Free::default();
        self.each_set(&mut |set| set.add_free_to(&mut free));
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
