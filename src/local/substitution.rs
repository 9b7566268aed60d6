//! Capture-avoiding substitution in local programs and types.

use super::{Expr, Term, Ty, Type};
use crate::support::{Name, deep};
use crate::syntax::{Free, Replacement, Substitution};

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

impl Substitution<Type> {
    pub(crate) fn in_local_type(&self, ty: &Type) -> Type {
        if !self.touches(ty.free()) {
            return ty.clone();
        }
        let go = |ty| self.in_local_type(ty);
        let bound = |make: fn(Name, Type) -> Ty, x: &Name, body: &Type| {
            let (x, body) = self.under(*x, body.free(), |inner| inner.in_local_type(body));
            make(x, body)
        };
        deep(|| {
            Type::new(match ty.form() {
                Ty::Var(name) | Ty::Process(name) => return self.get(*name),
                Ty::Unit | Ty::Int | Ty::Bot => return ty.clone(),
                Ty::Arrow(a, b) => Ty::Arrow(go(a), go(b)),
                Ty::Sum(a, b) => Ty::Sum(go(a), go(b)),
                Ty::Product(a, b) => Ty::Product(go(a), go(b)),
                Ty::App(a, b) => Ty::App(go(a), go(b)),
                Ty::AmI(test, a, b) => Ty::AmI(go(test), go(a), go(b)),
                Ty::Forall(x, body) => bound(Ty::Forall, x, body),
                Ty::Lambda(x, body) => bound(Ty::Lambda, x, body),
            })
        })
    }

    pub(crate) fn in_local_term(&self, term: &Term) -> Term {
        if !self.touches(term.free()) {
            return term.clone();
        }
        let go = |b: &Term| self.in_local_term(b);
        let ty = |ty| self.in_local_type(ty);
        self.once(term, term.address(), term.weight(), || {
            Term::new(match term.form() {
                Expr::Fun(x, t, b) => Expr::Fun(*x, ty(t), go(b)),
                Expr::TypeFun(x, b) => {
                    let (x, b) = self.under(*x, b.free(), |inner| inner.in_local_term(b));
                    Expr::TypeFun(x, b)
                }
                Expr::TypeApp(b, t) => Expr::TypeApp(go(b), ty(t)),
                Expr::Inl(t, b) => Expr::Inl(ty(t), go(b)),
                Expr::Inr(t, b) => Expr::Inr(ty(t), go(b)),
                Expr::Send(to) => Expr::Send(ty(to)),
                Expr::Recv(from) => Expr::Recv(ty(from)),
                Expr::Sub(from, to) => Expr::Sub(ty(from), ty(to)),
                Expr::Offer(from, branches) => {
                    Expr::Offer(ty(from), branches.iter().map(|(l, b)| (*l, go(b))).collect())
                }
                Expr::Choose(to, label, b) => Expr::Choose(ty(to), *label, go(b)),
                Expr::AmI(test, a, b) => Expr::AmI(ty(test), go(a), go(b)),
                _ => return term.map_children(go),
            })
        })
    }
}

impl Type {
    /// t[X ↦ t′]
    #[must_use]
    pub fn substitute(&self, x: Name, replacement: &Type) -> Type {
        Substitution::of(x, replacement.clone()).in_local_type(self)
    }
}

impl Term {
    /// B[X ↦ t]
    #[must_use]
    pub fn substitute_type(&self, x: Name, replacement: &Type) -> Term {
        Substitution::of(x, replacement.clone()).in_local_term(self)
    }

    /// B[x ↦ L]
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
            Expr::Fun(y, ty, b) => {
                let (y, b) = under(*y, b);
                Term::new(Expr::Fun(y, ty.clone(), b))
            }
            Expr::Case(b, y1, b1, y2, b2) => {
                let (y1, b1) = under(*y1, b1);
                let (y2, b2) = under(*y2, b2);
                Term::new(Expr::Case(b.substitute(x, value), y1, b1, y2, b2))
            }
            Expr::TypeFun(y, b) if value.free().names().contains(*y) => {
                let fresh = y.avoiding(&value.free().names().union(&b.free().names()));
                Term::new(Expr::TypeFun(fresh, b.substitute_type(*y, &Type::var(fresh)).substitute(x, value)))
            }
            _ => self.map_children(|b| b.substitute(x, value)),
        })
    }
}
