//! Local types and programs that need be no projection. The local language has no typing, so any will do.

use polychor::local::{Expr, Term, Ty, Type};
use polychor::{Name, Random};

use crate::features::Features;
use crate::randomness::{Choices, Profile};

/// Draws local syntax under one profile.
pub struct Locals<'a> {
    pub(super) choices: &'a mut dyn Choices,
    pub(super) profile: Profile,
    pub(super) variables: Vec<Name>,
    pub(super) functions: Vec<Name>,
    type_variables: Vec<Name>,
    /// The enclosing questions of `ami`, each with the answer that leads here.
    supposed: Vec<(Type, bool)>,
}

impl<'a> Locals<'a> {
    pub fn new(random: &'a mut Random) -> Locals<'a> {
        let mut profile = Profile::draw(Features::all(), random);
        profile.processes.retain(|name| !TYPE_VARIABLES.contains(&name.as_str()));
        profile.processes.extend(["Pat", "Quinn"].map(Name::new).into_iter().skip(profile.processes.len()));
        Locals {
            choices: random,
            profile,
            variables: vec![],
            functions: vec![],
            type_variables: vec![],
            supposed: vec![],
        }
    }

    /// The first few are likeliest, so that they meet.
    pub fn process(&mut self) -> Name {
        let among = if self.choices.chance(80) { 3 } else { usize::MAX }.min(self.profile.processes.len());
        self.profile.processes[self.choices.below(among)]
    }

    fn name(&mut self, pool: &[&str]) -> Name {
        Name::new(pool[self.choices.below(pool.len())])
    }

    fn under_type<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> (Name, T) {
        let x = self.name(&TYPE_VARIABLES);
        self.type_variables.push(x);
        let inside = inside(self);
        self.type_variables.pop();
        (x, inside)
    }

    pub(super) fn under<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> (Name, T) {
        let x = self.name(&["x", "y", "z", "x'"]);
        self.variables.push(x);
        let inside = inside(self);
        self.variables.pop();
        (x, inside)
    }

    /// A process or a variable.
    fn partner(&mut self) -> Type {
        let variable = self.choices.pick(&self.type_variables).filter(|_| self.choices.chance(65));
        variable.map_or_else(|| Type::process(self.process()), Type::var)
    }

    /// Something to ask `ami` about.
    fn test(&mut self, depth: usize) -> Type {
        match self.choices.below(if depth == 0 { 1 } else { 8 }) {
            4 | 5 if let Some(x) = self.choices.pick(&self.type_variables) => {
                let count = self.choices.weighted(&[(5, 1), (4, 2), (1, 3)]).unwrap_or(1);
                (0..count).fold(Type::var(x), |function, _| Type::app(function, self.ty((depth - 1) / count)))
            }
            6 => Type::new([Ty::Sum, Ty::Product][self.choices.below(2)](self.test(depth - 1), self.test(depth - 1))),
            7 => self.ty(depth),
            _ => self.partner(),
        }
    }

    pub fn ty(&mut self, depth: usize) -> Type {
        let below = depth.saturating_sub(1);
        Type::new(match self.choices.below(if depth == 0 { 5 } else { 17 }) {
            0 => Ty::Int,
            1 => Ty::Unit,
            2 => Ty::Bot,
            3 | 4 => return self.partner(),
            5 => Ty::Arrow(self.ty(below), self.ty(below)),
            6 => Ty::Sum(self.ty(below), self.ty(below)),
            7 => Ty::Product(self.ty(below), self.ty(below)),
            8 => return self.quantified(1, below),
            9 if self.choices.chance(50) => return self.lambda(below),
            9 => {
                // Nearly or really an η redex.
                let (x, function) = self.under_type(|this| {
                    (0..this.choices.below(3)).fold(this.partner(), |head, _| Type::app(head, this.ty(below / 2)))
                });
                Ty::Lambda(x, Type::app(function, Type::var(x)))
            }
            10 | 11 => Ty::App(self.lambda(below), self.ty(below)),
            12 => Ty::App(self.test(below), self.ty(below)),
            _ => Ty::AmI(self.test(below.min(2)), self.ty(below), self.ty(below)),
        })
    }

    fn lambda(&mut self, depth: usize) -> Type {
        let (x, body) = self.under_type(|this| this.ty(depth));
        Type::new(Ty::Lambda(x, body))
    }

    /// A type under `count` quantifiers.
    pub fn quantified(&mut self, count: usize, depth: usize) -> Type {
        let Some(rest) = count.checked_sub(1) else {
            let asks = !self.type_variables.is_empty() && self.choices.chance(30);
            return if asks {
                Type::new(Ty::AmI(self.test(1), self.ty(depth), self.ty(depth)))
            } else {
                self.ty(depth)
            };
        };
        let (x, body) = self.under_type(|this| this.quantified(rest, depth));
        Type::new(Ty::Forall(x, body))
    }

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
        Type::new(match self.choices.below(30) {
            0 => Ty::App(Type::new(Ty::Lambda(x, Type::var(x))), inside),
            1 => Ty::App(Type::new(Ty::Lambda(x, inside.substitute(me, &Type::var(x)))), Type::process(me)),
            2 => Ty::Lambda(x, Type::app(inside, Type::var(x))),
            3 => Ty::AmI(Type::process(me), inside, self.ty(0)),
            4 | 5 => Ty::AmI(self.test(1), inside.clone(), inside),
            6..12 if let Some((test, answer)) = self.choices.pick(&self.supposed) => {
                let (test, other) =
                    (if self.choices.chance(35) { self.disguised(me, &test) } else { test }, self.ty(0));
                if answer { Ty::AmI(test, inside, other) } else { Ty::AmI(test, other, inside) }
            }
            // A question that is nearly the one answered before.
            20..23 if let Some((test, _)) = self.choices.pick(&self.supposed) => {
                Ty::AmI(self.nearly(&test), inside, self.ty(0))
            }
            12..20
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

    fn annotation(&mut self) -> Type {
        let depth = self.choices.below(3);
        self.ty(depth)
    }

    pub(super) fn value(&mut self, depth: usize) -> Term {
        let below = depth.saturating_sub(1);
        Term::new(match self.choices.below(if depth == 0 { 9 } else { 18 }) {
            0..4 if let Some(x) = self.choices.pick(&self.variables) => Expr::Var(x),
            0..3 => Expr::Int(self.profile.number(self.choices)),
            3 => Expr::Unit,
            4 | 5 => Expr::Bot,
            6 => Expr::Send(self.partner()),
            7 => Expr::Recv(self.partner()),
            8 => Expr::Sub(self.partner(), self.partner()),
            9..12 => return self.function(below),
            12 | 13 => return self.abstraction(below),
            14 | 15 => [Expr::Inl, Expr::Inr][self.choices.below(2)](self.annotation(), self.value(below)),
            _ => Expr::Pair(self.value(below), self.value(below)),
        })
    }

    fn function(&mut self, depth: usize) -> Term {
        let (ty, (x, body)) = (self.annotation(), self.under(|this| this.term(depth)));
        Term::new(Expr::Fun(x, ty, body))
    }

    fn abstraction(&mut self, depth: usize) -> Term {
        let (x, body) = self.under_type(|this| this.term(depth));
        Term::new(Expr::TypeFun(x, body))
    }

    /// Mostly, an elimination has what it eliminates before it.
    pub fn term(&mut self, depth: usize) -> Term {
        let Some(below) = depth.checked_sub(1) else { return self.value(0) };
        let fits = self.choices.chance(75);
        Term::new(match self.choices.below(22) {
            0..3 => Expr::App(if fits { self.function(below) } else { self.term(below) }, self.term(below)),
            3..6 => Expr::App(self.value(0), self.term(below)),
            6..9 => Expr::TypeApp(if fits { self.abstraction(below) } else { self.term(below) }, self.annotation()),
            9 | 10 => {
                let injected = [Expr::Inl, Expr::Inr][self.choices.below(2)](self.annotation(), self.term(below / 2));
                let scrutinee = if fits { Term::new(injected) } else { self.term(below) };
                let ((x, left), (y, right)) =
                    (self.under(|this| this.term(below)), self.under(|this| this.term(below)));
                Expr::Case(scrutinee, x, left, y, right)
            }
            11 => Expr::Pair(self.term(below), self.term(below)),
            12 | 13 => {
                let pair =
                    if fits { Term::new(Expr::Pair(self.term(below), self.term(below))) } else { self.term(below) };
                [Expr::Fst, Expr::Snd][self.choices.below(2)](pair)
            }
            14 => [Expr::Inl, Expr::Inr][self.choices.below(2)](self.annotation(), self.term(below)),
            15 | 16 => Expr::AmI(self.test(2), self.term(below), self.term(below)),
            17 => Expr::Choose(self.partner(), self.label(), self.term(below)),
            18 | 19 => Expr::Offer(
                self.partner(),
                self.labels().into_iter().map(|label| (label, self.term(below / 2))).collect(),
            ),
            20 if let Some(f) = self.choices.pick(&self.functions) => Expr::Def(f),
            _ => return self.value(depth),
        })
    }

    pub(super) fn label(&mut self) -> Name {
        self.profile.labels[self.choices.below(self.profile.labels.len())]
    }

    pub(super) fn labels(&mut self) -> Vec<Name> {
        let mut labels = self.profile.labels.clone();
        self.choices.shuffle(&mut labels);
        labels.truncate(self.choices.weighted(&[(3, 1), (4, 2), (3, 3), (2, 4), (1, 8)]).unwrap_or(1));
        labels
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
                let ((x, left), (y, right)) = (bound(self, *x, left), bound(self, *y, right));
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

    /// A term under `count` type abstractions, with these variables free.
    pub fn open_term(&mut self, count: usize, free: &[&str], depth: usize) -> Term {
        let Some(rest) = count.checked_sub(1) else {
            self.variables = free.iter().map(|name| Name::new(name)).collect();
            let asks = !self.type_variables.is_empty() && self.choices.chance(60);
            return if asks {
                Term::new(Expr::AmI(self.partner(), self.term(depth), self.term(depth)))
            } else {
                self.term(depth)
            };
        };
        let (x, body) = self.under_type(|this| this.open_term(rest, free, depth));
        Term::new(Expr::TypeFun(x, body))
    }
}

/// Few, so that binders often shadow each other.
const TYPE_VARIABLES: [&str; 3] = ["X", "Y", "F"];
