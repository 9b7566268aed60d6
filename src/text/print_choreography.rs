//! Prints programs, kinds, types and terms.

use super::print::{Doc, Level, Printer, case_binders};
use crate::support::Name;
use crate::syntax::{Expr, Kind, Program, Set, Term, Ty, Type};

impl<'a> Printer<'a> {
    pub(super) fn program(&self, program: &Program) -> Doc<'a> {
        let names = self.separated(program.processes.iter().map(|&name| self.name(name)), || self.text(", "));
        let definitions = program.definitions.iter().map(|definition| {
            let head = self.text("def ")
                + self.name(definition.name)
                + ": "
                + self.indented(|| self.ty(&definition.ty, Level::Open))
                + " =";
            self.hang(head, || self.term(&definition.body, Level::Open) + ";")
        });
        let lines = [self.text("processes ") + names + ";"]
            .into_iter()
            .chain(definitions)
            .chain([self.term(&program.main, Level::Open)]);
        self.separated(lines, || self.line())
    }

    pub(super) fn kind(&self, kind: &Kind, due: Level) -> Doc<'a> {
        self.at(due, || match kind {
            Kind::Star => (Level::Atom, self.text("*")),
            Kind::Proc => (Level::Atom, self.text("Proc")),
            Kind::Without(kind, set) => {
                (Level::Application, self.kind(kind, Level::Application) + " without " + self.set(set))
            }
            Kind::Arrow(a, b) => (Level::Open, self.kind(a, Level::Application) + " => " + self.kind(b, Level::Open)),
        })
    }

    pub(super) fn set(&self, set: &Set) -> Doc<'a> {
        let members = set.members().iter().map(|member| self.ty(member, Level::Open));
        self.separated(members.chain(set.has_all().then(|| self.text("all"))), || self.text(", ")).braces()
    }

    fn type_binder(&self, keyword: &'static str, x: Name, kind: &Kind) -> Doc<'a> {
        self.text(keyword) + self.name(x) + "::" + self.kind(kind, Level::Open) + "."
    }

    fn located(&self, what: Doc<'a>, at: &Type) -> (Level, Doc<'a>) {
        let location = self.ty(at, Level::Open);
        (Level::Atom, what + "@" + if at.as_name().is_some() { location } else { location.parens() })
    }

    pub(super) fn ty(&self, ty: &Type, due: Level) -> Doc<'a> {
        self.at(due, || match ty.form() {
            Ty::Var(name) | Ty::Process(name) => (Level::Atom, self.name(*name)),
            Ty::Unit(at) => self.located(self.text("Unit"), at),
            Ty::Int(at) => self.located(self.text("Int"), at),
            Ty::Sum(a, b) => match a.form() {
                Ty::Unit(at) if a == b => self.located(self.text("Bool"), at),
                _ => (Level::Sum, self.infix(self.ty(a, Level::Product), self.text("+"), self.ty(b, Level::Sum))),
            },
            Ty::Product(a, b) => {
                (Level::Product, self.infix(self.ty(a, Level::Application), self.text("*"), self.ty(b, Level::Product)))
            }
            Ty::Arrow(a, set, b) => {
                let arrow = if set.is_empty() { self.text("->") } else { self.text("-") + self.set(set) + "->" };
                (Level::Open, self.infix(self.ty(a, Level::Sum), arrow, self.ty(b, Level::Open)))
            }
            Ty::Forall(x, kind, body) => {
                (Level::Open, self.hang(self.type_binder("forall ", *x, kind), || self.ty(body, Level::Open)))
            }
            Ty::Lambda(x, kind, body) => {
                (Level::Open, self.hang(self.type_binder("fun ", *x, kind), || self.ty(body, Level::Open)))
            }
            Ty::App(a, b) => (Level::Application, self.ty(a, Level::Application) + " " + self.ty(b, Level::Atom)),
        })
    }

    pub(super) fn term(&self, term: &Term, due: Level) -> Doc<'a> {
        self.ungrouped(term, due).group()
    }

    fn ungrouped(&self, term: &Term, due: Level) -> Doc<'a> {
        let open = |term| self.term(term, Level::Open);
        let atom = |term| self.term(term, Level::Atom);
        let bracketed = |ty| self.ty(ty, Level::Open).brackets();
        let injection = |tag, word, other: &'_ Type, m: &'_ Term| match (other.form(), m.form()) {
            (Ty::Unit(a), Expr::Unit(b)) if a == b => self.located(self.text(word), a),
            _ => (
                Level::Application,
                self.hang(self.text(tag) + self.ty(other, Level::Open).brackets(), || self.term(m, Level::Atom)),
            ),
        };
        self.at(due, || match term.form() {
            Expr::Var(name) | Expr::Def(name) => (Level::Atom, self.name(*name)),
            Expr::Unit(at) => self.located(self.text("()"), at),
            Expr::Int(n, at) => self.located(self.number(*n), at),
            Expr::Fun(x, ty, set, m) => {
                let with = set.as_ref().map(|set| self.text(" with ") + self.set(set));
                (
                    Level::Open,
                    self.hang((self.text("fun ") + self.parameter(*x, ty.as_ref())).append(with) + ".", || open(m)),
                )
            }
            Expr::TypeFun(x, kind, m) => (Level::Open, self.hang(self.type_binder("Fun ", *x, kind), || open(m))),
            Expr::App(m, n) => match m.form() {
                Expr::Fun(x, ty, None, body) => (
                    Level::Open,
                    self.binding(self.parameter(*x, ty.as_ref()), || open(n), self.ungrouped(body, Level::Open)),
                ),
                _ => (Level::Application, self.hang(self.term(m, Level::Application), || atom(n))),
            },
            Expr::TypeApp(m, ty) => (Level::Application, self.hang(self.term(m, Level::Application), || bracketed(ty))),
            Expr::Inl(other, m) => injection("inl", "true", other, m),
            Expr::Inr(other, m) => injection("inr", "false", other, m),
            Expr::Case(m, x, n1, y, n2) => {
                let binders = case_binders(*x, *y, n1.variables().contains(*x) || n2.variables().contains(*y));
                (Level::Open, self.case(self.indented(|| open(m)), binders, || open(n1), || open(n2)))
            }
            Expr::Pair(m, n) => (Level::Atom, self.pair(|| open(m), || open(n))),
            Expr::Fst(m) => (Level::Application, self.text("fst ") + atom(m)),
            Expr::Snd(m) => (Level::Application, self.text("snd ") + atom(m)),
            // An atom in the grammar, but easier to read in parentheses where it is an argument.
            Expr::Com(ty, from, to) => (Level::Application, self.text("com") + bracketed(ty) + self.ends(from, to)),
            Expr::Select(from, to, label, m) => (
                Level::Open,
                self.text("select")
                    + self.ends(from, to)
                    + " "
                    + self.name(*label)
                    + self.line()
                    + self.ungrouped(m, Level::Open),
            ),
        })
    }

    fn ends(&self, from: &Type, to: &Type) -> Doc<'a> {
        self.text(" ") + self.ty(from, Level::Atom) + " " + self.ty(to, Level::Atom)
    }

    fn parameter(&self, x: Name, ty: Option<&Type>) -> Doc<'a> {
        self.name(x).append(ty.map(|ty| self.text(": ") + self.before_punctuation(|| self.ty(ty, Level::Open))))
    }
}
