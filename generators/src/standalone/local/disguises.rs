//! Other local syntax that mostly means the same: equivalent types, and terms that merge.

use polychor::Name;
use polychor::local::{Expr, Term, Ty, Type};

use super::{Locals, TYPE_VARIABLES};

#[derive(Clone, Copy)]
enum Disguise {
    UnderIdentity,
    AppliedToMe,
    EtaExpanded,
    UnderKnownAnswer,
    UnderIdleQuestion,
    UnderAnsweredQuestion,
    EtaContracted,
    /// A question that is nearly one that has been answered.
    UnderSimilarQuestion,
    None,
}

const DISGUISES: &[(usize, Disguise)] = &[
    (1, Disguise::UnderIdentity),
    (1, Disguise::AppliedToMe),
    (1, Disguise::EtaExpanded),
    (1, Disguise::UnderKnownAnswer),
    (2, Disguise::UnderIdleQuestion),
    (6, Disguise::UnderAnsweredQuestion),
    (8, Disguise::EtaContracted),
    (3, Disguise::UnderSimilarQuestion),
    (7, Disguise::None),
];

impl Locals<'_> {
    /// Mostly a type that is equivalent at `me`: with redexes, and with questions asked twice or in another order.
    pub fn disguised(&mut self, me: Name, ty: &Type) -> Type {
        let bound = |this: &mut Self, x: Name, body: &Type| {
            let y = this.name(&TYPE_VARIABLES).avoiding(&body.free().names().without(x));
            this.type_variables.push(y);
            let body = this.disguised(me, &body.substitute(x, &Type::var(y)));
            this.type_variables.pop();
            (y, body)
        };
        let inside = Type::new(match ty.form() {
            Ty::Arrow(a, b) => Ty::Arrow(self.disguised(me, a), self.disguised(me, b)),
            Ty::Sum(a, b) => Ty::Sum(self.disguised(me, a), self.disguised(me, b)),
            Ty::Product(a, b) => Ty::Product(self.disguised(me, a), self.disguised(me, b)),
            Ty::App(a, b) => Ty::App(a.clone(), self.disguised(me, b)),
            Ty::Forall(x, body) | Ty::Lambda(x, body) => {
                let (x, body) = bound(self, *x, body);
                if matches!(ty.form(), Ty::Forall(..)) { Ty::Forall(x, body) } else { Ty::Lambda(x, body) }
            }
            Ty::AmI(test, yes, no) if self.choices.chance(40) => return self.asked_otherwise(me, test, yes, no),
            Ty::AmI(test, yes, no) => {
                let [yes, no] = [(yes, true), (no, false)]
                    .map(|(branch, answer)| self.supposing(test, answer, |this| this.disguised(me, branch)));
                Ty::AmI(self.disguised(me, test), yes, no)
            }
            form => form.clone(),
        });
        let x = self.name(&TYPE_VARIABLES).avoiding(&inside.free().names());
        Type::new(match self.choices.among(DISGUISES) {
            Disguise::UnderIdentity => Ty::App(Type::new(Ty::Lambda(x, Type::var(x))), inside),
            Disguise::AppliedToMe => {
                Ty::App(Type::new(Ty::Lambda(x, inside.substitute(me, &Type::var(x)))), Type::process(me))
            }
            Disguise::EtaExpanded => Ty::Lambda(x, Type::app(inside, Type::var(x))),
            Disguise::UnderKnownAnswer => Ty::AmI(Type::process(me), inside, self.ty(0)),
            Disguise::UnderIdleQuestion => Ty::AmI(self.test(1), inside.clone(), inside),
            Disguise::UnderAnsweredQuestion if let Some((test, answer)) = self.choices.pick(&self.supposed) => {
                let test = if self.choices.chance(35) { self.disguised(me, &test) } else { test };
                let other = self.ty(0);
                if answer { Ty::AmI(test, inside, other) } else { Ty::AmI(test, other, inside) }
            }
            Disguise::UnderSimilarQuestion if let Some((test, _)) = self.choices.pick(&self.supposed) => {
                Ty::AmI(self.nearly(&test), inside, self.ty(0))
            }
            Disguise::EtaContracted
                if let Ty::Lambda(y, body) = inside.form()
                    && let Ty::App(function, argument) = body.form()
                    && *argument == Type::var(*y) =>
            {
                // If that variable was free in the function, it now is another.
                return function.clone();
            }
            _ => return inside,
        })
    }

    /// An application with its head or one argument changed.
    fn nearly(&mut self, test: &Type) -> Type {
        match test.form() {
            Ty::App(function, argument) if self.choices.chance(55) => {
                Type::app(self.nearly(function), argument.clone())
            }
            Ty::App(function, argument) => Type::app(function.clone(), self.nearly(argument)),
            _ => self.partner(),
        }
    }

    fn supposing<T>(&mut self, test: &Type, answer: bool, inside: impl FnOnce(&mut Self) -> T) -> T {
        self.supposed.push((test.clone(), answer));
        let inside = inside(self);
        self.supposed.pop();
        inside
    }

    fn asked_otherwise(&mut self, me: Name, test: &Type, yes: &Type, no: &Type) -> Type {
        let ask = |test: &Type, yes: &Type, no: &Type| Type::new(Ty::AmI(test.clone(), yes.clone(), no.clone()));
        match (test.form(), yes.form()) {
            (Ty::Sum(a, b) | Ty::Product(a, b), _) => ask(b, yes, &ask(a, yes, no)),
            (_, Ty::AmI(inner, both, only)) => ask(inner, &ask(test, both, no), &ask(test, only, no)),
            _ if self.choices.chance(50) => ask(test, &ask(&self.disguised(me, test), yes, &self.ty(0)), no),
            _ => ask(test, yes, &ask(&self.disguised(me, test), &self.ty(0), no)),
        }
    }

    /// Mostly a term that merges with this one at `me`: other bound names, equivalent types, and fewer labels.
    pub fn mergeable(&mut self, me: Name, term: &Term) -> Term {
        let bound = |this: &mut Self, x: Name, body: &Term| {
            let y = this.name(&["x", "y", "z"]).avoiding(&body.variables().without(x));
            (y, this.mergeable(me, &body.substitute(x, &Term::new(Expr::Var(y)))))
        };
        Term::new(match term.form() {
            Expr::Fun(x, ty, body) => {
                let (x, body) = bound(self, *x, body);
                Expr::Fun(x, self.disguised(me, ty), body)
            }
            Expr::Case(scrutinee, x, left, y, right) => {
                let (x, left) = bound(self, *x, left);
                let (y, right) = bound(self, *y, right);
                Expr::Case(self.mergeable(me, scrutinee), x, left, y, right)
            }
            Expr::TypeFun(x, body) => {
                let y = self.name(&TYPE_VARIABLES).avoiding(&body.free().names().without(*x));
                self.type_variables.push(y);
                let body = self.mergeable(me, &body.substitute_type(*x, &Type::var(y)));
                self.type_variables.pop();
                Expr::TypeFun(y, body)
            }
            Expr::TypeApp(function, ty) => Expr::TypeApp(self.mergeable(me, function), self.disguised(me, ty)),
            Expr::Inl(ty, inside) => Expr::Inl(self.disguised(me, ty), self.mergeable(me, inside)),
            Expr::Inr(ty, inside) => Expr::Inr(self.disguised(me, ty), self.mergeable(me, inside)),
            Expr::AmI(test, yes, no) => {
                let [yes, no] = [(yes, true), (no, false)]
                    .map(|(branch, answer)| self.supposing(test, answer, |this| this.mergeable(me, branch)));
                Expr::AmI(test.clone(), yes, no)
            }
            Expr::Offer(from, branches) => {
                let mut branches = branches.clone();
                self.choices.shuffle(&mut branches);
                branches.truncate(branches.len() - self.choices.below(branches.len()) * self.choices.below(2));
                Expr::Offer(
                    from.clone(),
                    branches.iter().map(|(label, body)| (*label, self.mergeable(me, body))).collect(),
                )
            }
            _ => return term.map_children(|child| self.mergeable(me, child)),
        })
    }
}
