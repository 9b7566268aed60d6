//! Equality up to the names of bound variables and the order of sets.

use super::{Expr, Kind, Set, Term, Ty, Type};
use crate::support::{Name, Renaming, deep};

impl PartialEq for Type {
    fn eq(&self, other: &Type) -> bool {
        same_type(self, other, &mut Renaming::default())
    }
}

impl PartialEq for Kind {
    fn eq(&self, other: &Kind) -> bool {
        same_kind(self, other, &mut Renaming::default())
    }
}

impl PartialEq for Set {
    fn eq(&self, other: &Set) -> bool {
        same_set(self, other, &mut Renaming::default())
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Term) -> bool {
        Binders::default().same_term(self, other)
    }
}

fn same_set(a: &Set, b: &Set, bound: &mut Renaming) -> bool {
    if a.has_only_names() && b.has_only_names() && bound.is_identity() {
        let ours = a.free();
        let theirs = b.free();
        let is_included = ours.processes.is_subset(&theirs.processes) && ours.variables.is_subset(&theirs.variables);
        return a.has_all() == b.has_all() && a.weight() == b.weight() && is_included;
    }
    // Members are distinct, so inclusion between sets of one size is equality. Mostly they are in one order.
    let ours = a.members();
    let theirs = b.members();
    let mut is_in_theirs = |(index, x)| theirs[index..].iter().chain(&theirs[..index]).any(|y| same_type(x, y, bound));
    a.has_all() == b.has_all() && ours.len() == theirs.len() && ours.iter().enumerate().all(&mut is_in_theirs)
}

fn same_kind(a: &Kind, b: &Kind, bound: &mut Renaming) -> bool {
    match (a, b) {
        (Kind::Star, Kind::Star) | (Kind::Proc, Kind::Proc) => true,
        (Kind::Arrow(a1, a2), Kind::Arrow(b1, b2)) => same_kind(a1, b1, bound) && same_kind(a2, b2, bound),
        (Kind::Without(a, r), Kind::Without(b, s)) => same_kind(a, b, bound) && same_set(r, s, bound),
        _ => false,
    }
}

fn same_type(a: &Type, b: &Type, bound: &mut Renaming) -> bool {
    if a.is(b) && (bound.is_identity() || a.is_closed()) {
        return true;
    }
    match (a.form(), b.form()) {
        (Ty::Var(x), Ty::Var(y)) => bound.same_variable(*x, *y),
        (Ty::Process(p), Ty::Process(q)) => p == q,
        (Ty::Unit(a), Ty::Unit(b)) | (Ty::Int(a), Ty::Int(b)) if a.as_name().is_some() => same_type(a, b, bound),
        _ => a.weight() == b.weight() && deep(|| same_compound(a, b, bound)),
    }
}

fn same_compound(a: &Type, b: &Type, bound: &mut Renaming) -> bool {
    match (a.form(), b.form()) {
        (Ty::Unit(a), Ty::Unit(b)) | (Ty::Int(a), Ty::Int(b)) => same_type(a, b, bound),
        (Ty::Arrow(a1, r, a2), Ty::Arrow(b1, s, b2)) => {
            same_type(a1, b1, bound) && same_set(r, s, bound) && same_type(a2, b2, bound)
        }
        (Ty::Sum(a1, a2), Ty::Sum(b1, b2))
        | (Ty::Product(a1, a2), Ty::Product(b1, b2))
        | (Ty::App(a1, a2), Ty::App(b1, b2)) => same_type(a1, b1, bound) && same_type(a2, b2, bound),
        (Ty::Forall(x, k, a), Ty::Forall(y, l, b)) | (Ty::Lambda(x, k, a), Ty::Lambda(y, l, b)) => {
            same_kind(k, l, bound) && bound.under(*x, *y, |bound| same_type(a, b, bound))
        }
        _ => false,
    }
}

#[derive(Default)]
struct Binders {
    terms: Renaming,
    types: Renaming,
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
        a.weight() == b.weight() && deep(|| self.same_form(a.form(), b.form()))
    }

    fn same_form(&mut self, a: &Expr, b: &Expr) -> bool {
        match (a, b) {
            (Expr::Var(x), Expr::Var(y)) => self.terms.same_variable(*x, *y),
            (Expr::Def(f), Expr::Def(g)) => f == g,
            (Expr::Unit(p), Expr::Unit(q)) => self.same_type(p, q),
            (Expr::Int(m, p), Expr::Int(n, q)) => m == n && self.same_type(p, q),
            (Expr::Fun(x, s, r1, m), Expr::Fun(y, t, r2, n)) => {
                both(s, t, |s, t| self.same_type(s, t))
                    && both(r1, r2, |r1, r2| same_set(r1, r2, &mut self.types))
                    && self.same_body(x, m, y, n)
            }
            (Expr::TypeFun(x, k, m), Expr::TypeFun(y, l, n)) => {
                let same_kinds = same_kind(k, l, &mut self.types);
                self.types.enter(*x, *y);
                let same = same_kinds && self.same_term(m, n);
                self.types.leave();
                same
            }
            (Expr::App(m1, m2), Expr::App(n1, n2)) | (Expr::Pair(m1, m2), Expr::Pair(n1, n2)) => {
                self.same_term(m1, n1) && self.same_term(m2, n2)
            }
            (Expr::TypeApp(m, s), Expr::TypeApp(n, t))
            | (Expr::Inl(s, m), Expr::Inl(t, n))
            | (Expr::Inr(s, m), Expr::Inr(t, n)) => self.same_type(s, t) && self.same_term(m, n),
            (Expr::Case(m, x1, m1, x2, m2), Expr::Case(n, y1, n1, y2, n2)) => {
                self.same_term(m, n) && self.same_body(x1, m1, y1, n1) && self.same_body(x2, m2, y2, n2)
            }
            (Expr::Fst(m), Expr::Fst(n)) | (Expr::Snd(m), Expr::Snd(n)) => self.same_term(m, n),
            (Expr::Com(s, p1, p2), Expr::Com(t, q1, q2)) => {
                self.same_type(s, t) && self.same_type(p1, q1) && self.same_type(p2, q2)
            }
            (Expr::Select(p1, p2, k, m), Expr::Select(q1, q2, l, n)) => {
                k == l && self.same_type(p1, q1) && self.same_type(p2, q2) && self.same_term(m, n)
            }
            _ => false,
        }
    }
}

fn both<T>(a: &Option<T>, b: &Option<T>, same: impl FnOnce(&T, &T) -> bool) -> bool {
    match (a, b) {
        (Some(a), Some(b)) => same(a, b),
        _ => a.is_none() && b.is_none(),
    }
}
