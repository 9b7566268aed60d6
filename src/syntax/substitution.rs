//! Capture-avoiding substitution: M[x ↦ V], and types for type variables or process names.

use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::{Expr, Free, Kind, Set, Term, Ty, Type};
use crate::reading::{Reading, Repair};
use crate::support::{LARGE, Name, NameSet, deep};

/// A language of types that can be substituted: the choreographic one or the local one.
pub trait Replacement: Clone {
    fn variable(name: Name) -> Self;
    fn process(name: Name) -> Self;
    fn free_names(&self) -> &Free;
}

/// A simultaneous substitution of types for type variables or process names.
#[derive(Clone)]
pub struct Substitution<T = Type> {
    pairs: SmallVec<[(Name, T); 2]>,
    domain: NameSet,
    /// The names free in the replacements, which no binder may capture.
    introduced: NameSet,
    /// Large terms by their addresses, each with its result. A value may have one as a part many times over. The
    /// sort of these terms is left open, since naming it would put a bound on `T` in users' signatures.
    done: RefCell<FxHashMap<usize, Rc<dyn Any>>>,
}

impl<T: Replacement> Substitution<T> {
    /// [X ↦ τ]
    pub fn of(name: Name, replacement: T) -> Self {
        let introduced = replacement.free_names().names();
        Substitution {
            pairs: smallvec![(name, replacement)],
            domain: NameSet::of(name),
            introduced,
            done: RefCell::default(),
        }
    }

    /// What a communication does to names: [P ↦ Q] as printed, and the swap of the two under repair S1.
    pub fn communication(reading: Reading, from: Name, to: Name) -> Self {
        let forward = Substitution::of(from, T::process(to));
        if reading.has(Repair::S1) { forward.and(to, T::process(from)) } else { forward }
    }

    fn and(mut self, name: Name, replacement: T) -> Self {
        self.domain.insert(name);
        self.introduced.add(&replacement.free_names().names());
        self.pairs.insert(0, (name, replacement));
        self
    }

    #[inline]
    pub(crate) fn touches(&self, free: &Free) -> bool {
        free.meets(&self.domain)
    }

    pub(crate) fn get(&self, name: Name) -> T {
        self.pairs.iter().find(|pair| pair.0 == name).expect("the name is in the domain").1.clone()
    }

    /// The result of `apply`, which is worked out only once for a large term.
    #[inline]
    pub(crate) fn once<M: Clone + 'static>(
        &self,
        term: &M,
        address: usize,
        weight: usize,
        apply: impl FnOnce() -> M,
    ) -> M {
        if weight <= LARGE {
            return deep(apply);
        }
        if let Some([_, known]) = self.done.borrow().get(&address).and_then(|done| done.downcast_ref::<[M; 2]>()) {
            return known.clone();
        }
        let result = deep(apply);
        // Holding the term keeps its address from being reused.
        self.done.borrow_mut().insert(address, Rc::new([term.clone(), result.clone()]));
        result
    }

    /// Goes under a binder, renaming it if it would capture. Gives the binder and the rewritten body.
    pub(crate) fn under<B>(&self, binder: Name, body: &Free, apply: impl FnOnce(&Self) -> B) -> (Name, B) {
        if !self.domain.contains(binder) && !self.introduced.contains(binder) {
            return (binder, apply(self));
        }
        let pairs = self.pairs.clone();
        let domain = self.domain.clone();
        let introduced = self.introduced.clone();
        let mut inner = Substitution { pairs, domain, introduced, done: RefCell::default() };
        inner.domain.remove(binder);
        if !inner.introduced.contains(binder) || !inner.touches(body) {
            return (binder, apply(&inner));
        }
        let fresh = binder.avoiding(&inner.introduced.union(&inner.domain).union(&body.names()));
        (fresh, apply(&inner.and(binder, T::variable(fresh))))
    }
}

impl Replacement for Type {
    fn variable(name: Name) -> Type {
        Type::var(name)
    }

    fn process(name: Name) -> Type {
        Type::process(name)
    }

    fn free_names(&self) -> &Free {
        self.free()
    }
}

impl Substitution {
    /// Applies it to each member.
    pub fn in_set(&self, set: &Set) -> Set {
        if self.touches(&set.free()) { set.map(|member| self.in_type(member)) } else { set.clone() }
    }

    /// Applies it to each restriction.
    pub fn in_kind(&self, kind: &Kind) -> Kind {
        kind.map_sets(&mut |set| self.in_set(set))
    }

    /// Applies it to a type, renaming the binders that would capture.
    pub fn in_type(&self, ty: &Type) -> Type {
        if !self.touches(ty.free()) {
            return ty.clone();
        }
        let go = |ty| self.in_type(ty);
        let bound = |make: fn(Name, Kind, Type) -> Ty, x: &Name, kind, body: &Type| {
            let (x, body) = self.under(*x, body.free(), |inner| inner.in_type(body));
            make(x, self.in_kind(kind), body)
        };
        deep(|| {
            Type::new(match ty.form() {
                Ty::Var(name) | Ty::Process(name) => return self.get(*name),
                Ty::Unit(at) => Ty::Unit(go(at)),
                Ty::Int(at) => Ty::Int(go(at)),
                Ty::Arrow(a, set, b) => Ty::Arrow(go(a), self.in_set(set), go(b)),
                Ty::Sum(a, b) => Ty::Sum(go(a), go(b)),
                Ty::Product(a, b) => Ty::Product(go(a), go(b)),
                Ty::App(a, b) => Ty::App(go(a), go(b)),
                Ty::Forall(x, kind, body) => bound(Ty::Forall, x, kind, body),
                Ty::Lambda(x, kind, body) => bound(Ty::Lambda, x, kind, body),
            })
        })
    }

    /// Applies it to every type in a term, renaming the binders that would capture.
    pub fn in_term(&self, term: &Term) -> Term {
        if !self.touches(term.free()) {
            return term.clone();
        }
        let go = |m: &Term| self.in_term(m);
        let ty = |ty| self.in_type(ty);
        self.once(term, term.address(), term.weight(), || {
            term.with_form(match term.form() {
                Expr::Unit(at) => Expr::Unit(ty(at)),
                Expr::Int(n, at) => Expr::Int(*n, ty(at)),
                Expr::Fun(x, t, set, m) => {
                    Expr::Fun(*x, t.as_ref().map(ty), set.as_ref().map(|s| self.in_set(s)), go(m))
                }
                Expr::TypeFun(x, kind, m) => {
                    let (x, m) = self.under(*x, m.free(), |inner| inner.in_term(m));
                    Expr::TypeFun(x, self.in_kind(kind), m)
                }
                Expr::TypeApp(m, t) => Expr::TypeApp(go(m), ty(t)),
                Expr::Inl(t, m) => Expr::Inl(ty(t), go(m)),
                Expr::Inr(t, m) => Expr::Inr(ty(t), go(m)),
                Expr::Com(t, from, to) => Expr::Com(ty(t), ty(from), ty(to)),
                Expr::Select(from, to, label, m) => Expr::Select(ty(from), ty(to), *label, go(m)),
                _ => return term.map_children(go),
            })
        })
    }
}

impl Type {
    /// τ[X ↦ τ′]
    #[must_use]
    pub fn substitute(&self, x: Name, replacement: &Type) -> Type {
        Substitution::of(x, replacement.clone()).in_type(self)
    }
}

impl Term {
    /// M[X ↦ τ]
    #[must_use]
    pub fn substitute_type(&self, x: Name, replacement: &Type) -> Term {
        Substitution::of(x, replacement.clone()).in_term(self)
    }

    /// M[x ↦ V]
    #[must_use]
    pub fn substitute(&self, x: Name, value: &Term) -> Term {
        if !self.variables().contains(x) {
            return self.clone();
        }
        let under = |y: Name, body: &Term| {
            if y == x || !body.variables().contains(x) {
                (y, body.clone())
            } else if value.variables().contains(y) {
                let fresh = y.avoiding(&value.variables().union(body.variables()));
                (fresh, body.substitute(y, &Term::new(Expr::Var(fresh))).substitute(x, value))
            } else {
                (y, body.substitute(x, value))
            }
        };
        deep(|| match self.form() {
            Expr::Var(_) => value.clone(),
            Expr::Fun(y, ty, set, m) => {
                let (y, m) = under(*y, m);
                self.with_form(Expr::Fun(y, ty.clone(), set.clone(), m))
            }
            Expr::Case(m, y1, n1, y2, n2) => {
                let (y1, n1) = under(*y1, n1);
                let (y2, n2) = under(*y2, n2);
                self.with_form(Expr::Case(m.substitute(x, value), y1, n1, y2, n2))
            }
            Expr::TypeFun(y, kind, m) if value.free().names().contains(*y) => {
                let fresh = y.avoiding(&value.free().names().union(&m.free().names()));
                let m = m.substitute_type(*y, &Type::var(fresh)).substitute(x, value);
                self.with_form(Expr::TypeFun(fresh, kind.clone(), m))
            }
            _ => self.map_children(|m| m.substitute(x, value)),
        })
    }
}
