//! Equality up to the names of bound variables and the order of labels.

use rustc_hash::FxHashSet;

use super::{Expr, Term, Ty, Type};
use crate::support::{LARGE, Name, Renaming, deep};

impl PartialEq for Type {
    fn eq(&self, other: &Type) -> bool {
        same_type(self, other, &mut Renaming::default())
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Term) -> bool {
        self.is(other) || Binders::default().same_term(self, other)
    }
}

impl Eq for Term {}

fn same_type(a: &Type, b: &Type, bound: &mut Renaming) -> bool {
    if a.is(b) && (bound.is_identity() || a.free().variables.is_empty()) {
        return true;
    }
    deep(|| match (a.form(), b.form()) {
        (Ty::Var(x), Ty::Var(y)) => bound.same_variable(*x, *y),
        (Ty::Process(p), Ty::Process(q)) => p == q,
        (Ty::Unit, Ty::Unit) | (Ty::Int, Ty::Int) | (Ty::Bot, Ty::Bot) => true,
        (Ty::Arrow(a1, a2), Ty::Arrow(b1, b2))
        | (Ty::Sum(a1, a2), Ty::Sum(b1, b2))
        | (Ty::Product(a1, a2), Ty::Product(b1, b2))
        | (Ty::App(a1, a2), Ty::App(b1, b2)) => same_type(a1, b1, bound) && same_type(a2, b2, bound),
        (Ty::AmI(s, a1, a2), Ty::AmI(t, b1, b2)) => {
            same_type(s, t, bound) && same_type(a1, b1, bound) && same_type(a2, b2, bound)
        }
        (Ty::Forall(x, a), Ty::Forall(y, b)) | (Ty::Lambda(x, a), Ty::Lambda(y, b)) => {
            bound.under(*x, *y, |bound| same_type(a, b, bound))
        }
        _ => false,
    })
}

#[derive(Default)]
struct Binders {
    terms: Renaming,
    types: Renaming,
    /// Large closed terms that were found equal, by their addresses. One may be shared many times over.
    equal: FxHashSet<[usize; 2]>,
}

impl Binders {
    fn same_type(&mut self, a: &Type, b: &Type) -> bool {
        same_type(a, b, &mut self.types)
    }

    fn same_body(&mut self, x: &Name, a: &Term, y: &Name, b: &Term) -> bool {
        self.terms.enter(*x, *y);
        let same = self.same_term(a, b);
        self.terms.leave();
        same
    }

    fn same_term(&mut self, a: &Term, b: &Term) -> bool {
        if a.is(b) && self.terms.is_identity() && self.types.is_identity() {
            return true;
        }
        let is_open = |term: &Term| self.terms.may_bind(term.variables()) || !term.free().variables.is_empty();
        let key = (a.weight() > LARGE && !is_open(a) && !is_open(b)).then(|| [a.address(), b.address()]);
        if key.is_some_and(|key| a.is(b) || self.equal.contains(&key)) {
            return true;
        }
        let same = a.may_equal(b) && deep(|| self.same_form(a.form(), b.form()));
        self.equal.extend(key.filter(|_| same));
        same
    }

    fn same_form(&mut self, a: &Expr, b: &Expr) -> bool {
        match (a, b) {
            (Expr::Var(x), Expr::Var(y)) => self.terms.same_variable(*x, *y),
            (Expr::Def(f), Expr::Def(g)) => f == g,
            (Expr::Unit, Expr::Unit) | (Expr::Bot, Expr::Bot) => true,
            (Expr::Int(m), Expr::Int(n)) => m == n,
            (Expr::Fun(x, s, a), Expr::Fun(y, t, b)) => self.same_type(s, t) && self.same_body(x, a, y, b),
            (Expr::TypeFun(x, a), Expr::TypeFun(y, b)) => {
                self.types.enter(*x, *y);
                let same = self.same_term(a, b);
                self.types.leave();
                same
            }
            (Expr::App(a1, a2), Expr::App(b1, b2)) | (Expr::Pair(a1, a2), Expr::Pair(b1, b2)) => {
                self.same_term(a1, b1) && self.same_term(a2, b2)
            }
            (Expr::TypeApp(a, s), Expr::TypeApp(b, t))
            | (Expr::Inl(s, a), Expr::Inl(t, b))
            | (Expr::Inr(s, a), Expr::Inr(t, b)) => self.same_type(s, t) && self.same_term(a, b),
            (Expr::Case(a, x1, a1, x2, a2), Expr::Case(b, y1, b1, y2, b2)) => {
                self.same_term(a, b) && self.same_body(x1, a1, y1, b1) && self.same_body(x2, a2, y2, b2)
            }
            (Expr::Fst(a), Expr::Fst(b)) | (Expr::Snd(a), Expr::Snd(b)) => self.same_term(a, b),
            (Expr::Send(p), Expr::Send(q)) | (Expr::Recv(p), Expr::Recv(q)) => self.same_type(p, q),
            (Expr::Sub(p1, p2), Expr::Sub(q1, q2)) => self.same_type(p1, q1) && self.same_type(p2, q2),
            (Expr::Offer(p, ours), Expr::Offer(q, theirs)) => {
                let [mut ours, mut theirs] = [ours, theirs].map(|branches| branches.iter().collect::<Vec<_>>());
                if ours.iter().zip(&theirs).any(|(a, b)| a.0 != b.0) {
                    for branches in [&mut ours, &mut theirs] {
                        branches.sort_by_key(|branch| branch.0);
                    }
                }
                self.same_type(p, q)
                    && ours.len() == theirs.len()
                    && ours.iter().zip(theirs).all(|((k, a), (l, b))| k == l && self.same_term(a, b))
            }
            (Expr::Choose(p, k, a), Expr::Choose(q, l, b)) => k == l && self.same_type(p, q) && self.same_term(a, b),
            (Expr::AmI(s, a1, a2), Expr::AmI(t, b1, b2)) => {
                self.same_type(s, t) && self.same_term(a1, b1) && self.same_term(a2, b2)
            }
            _ => false,
        }
    }
}
