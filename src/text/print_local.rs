//! Prints local types, local programs and networks.

use super::print::{Doc, Level, Printer, case_binders};
use crate::local::{Expr, Term, Ty, Type};
use crate::network::Network;
use crate::support::Name;

impl<'a> Printer<'a> {
    pub(super) fn network(&self, network: &Network) -> Doc<'a> {
        let processes = &network.processes;
        let shared = processes.windows(2).all(|pair| pair[0].definitions == pair[1].definitions);
        let owners = processes.iter().take(if shared { 1 } else { processes.len() });
        let definitions = owners.flat_map(|process| {
            process.definitions.iter().map(move |(name, body)| {
                let head = (self.text("def ") + self.name(*name))
                    .append((!shared).then(|| self.text("@") + self.name(process.name)));
                self.hang(head + " =", || self.local_term(body, Level::Open) + ";")
            })
        });
        let running = processes.iter().map(|process| {
            self.name(process.name) + self.indented(|| self.local_term(&process.program, Level::Open)).brackets()
        });
        self.separated(definitions.chain([self.separated(running, || self.line() + "| ")]), || self.line())
    }

    pub(super) fn local_type(&self, ty: &Type, due: Level) -> Doc<'a> {
        let open = |ty| self.local_type(ty, Level::Open);
        let infix = |a, left, operator, b, level| {
            (level, self.infix(self.local_type(a, left), self.text(operator), self.local_type(b, level)))
        };
        self.at(due, || match ty.form() {
            Ty::Var(name) | Ty::Process(name) => (Level::Atom, self.name(*name)),
            Ty::Unit => (Level::Atom, self.text("Unit")),
            Ty::Int => (Level::Atom, self.text("Int")),
            Ty::Bot => (Level::Atom, self.text("bot")),
            Ty::Sum(a, b) if matches!((a.form(), b.form()), (Ty::Unit, Ty::Unit)) => (Level::Atom, self.text("Bool")),
            Ty::Sum(a, b) => infix(a, Level::Product, "+", b, Level::Sum),
            Ty::Product(a, b) => infix(a, Level::Application, "*", b, Level::Product),
            Ty::Arrow(a, b) => infix(a, Level::Sum, "->", b, Level::Open),
            Ty::Forall(x, body) => (Level::Open, self.hang(self.text("forall ") + self.name(*x) + ".", || open(body))),
            Ty::Lambda(x, body) => (Level::Open, self.hang(self.text("fun ") + self.name(*x) + ".", || open(body))),
            Ty::App(a, b) => {
                (Level::Application, self.local_type(a, Level::Application) + " " + self.local_type(b, Level::Atom))
            }
            Ty::AmI(test, yes, no) => {
                (Level::Open, self.conditional("ami", self.local_type(test, Level::Sum), || open(yes), || open(no)))
            }
        })
    }

    pub(super) fn local_term(&self, term: &Term, due: Level) -> Doc<'a> {
        self.local_ungrouped(term, due).group()
    }

    fn local_ungrouped(&self, term: &Term, due: Level) -> Doc<'a> {
        let open = |term| self.local_term(term, Level::Open);
        let atom = |term| self.local_term(term, Level::Atom);
        let bracketed = |ty| self.local_type(ty, Level::Open).brackets();
        let injection = |tag, word, other: &'_ Type, b: &'_ Term| match (other.form(), b.form()) {
            (Ty::Unit, Expr::Unit) => (Level::Atom, self.text(word)),
            _ => (
                Level::Application,
                self.hang(self.text(tag) + self.local_type(other, Level::Open).brackets(), || {
                    self.local_term(b, Level::Atom)
                }),
            ),
        };
        self.at(due, || match term.form() {
            Expr::Var(name) | Expr::Def(name) => (Level::Atom, self.name(*name)),
            Expr::Unit => (Level::Atom, self.text("()")),
            Expr::Int(n) => (Level::Atom, self.number(*n)),
            Expr::Bot => (Level::Atom, self.text("bot")),
            Expr::Fun(x, ty, b) => {
                (Level::Open, self.hang(self.text("fun ") + self.local_parameter(*x, ty) + ".", || open(b)))
            }
            Expr::TypeFun(x, b) => (Level::Open, self.hang(self.text("Fun ") + self.name(*x) + ".", || open(b))),
            Expr::App(a, b) => match a.form() {
                Expr::Fun(x, ty, body) => (
                    Level::Open,
                    self.binding(self.local_parameter(*x, ty), || open(b), self.local_ungrouped(body, Level::Open)),
                ),
                _ => (Level::Application, self.hang(self.local_term(a, Level::Application), || atom(b))),
            },
            Expr::TypeApp(b, ty) => {
                (Level::Application, self.hang(self.local_term(b, Level::Application), || bracketed(ty)))
            }
            Expr::Inl(other, b) => injection("inl", "true", other, b),
            Expr::Inr(other, b) => injection("inr", "false", other, b),
            Expr::Case(b, x, b1, y, b2) => {
                let binders = case_binders(*x, *y, b1.variables().contains(*x) || b2.variables().contains(*y));
                (Level::Open, self.case(self.indented(|| open(b)), binders, || open(b1), || open(b2)))
            }
            Expr::Pair(a, b) => (Level::Atom, self.pair(|| open(a), || open(b))),
            Expr::Fst(b) => (Level::Application, self.text("fst ") + atom(b)),
            Expr::Snd(b) => (Level::Application, self.text("snd ") + atom(b)),
            Expr::Send(to) => (Level::Atom, self.text("send") + bracketed(to)),
            Expr::Recv(from) => (Level::Atom, self.text("recv") + bracketed(from)),
            Expr::Sub(from, to) => (
                Level::Atom,
                self.text("sub")
                    + (self.local_type(from, Level::Open) + ", " + self.local_type(to, Level::Open)).brackets(),
            ),
            Expr::Offer(from, branches) => {
                let branches = branches
                    .iter()
                    .map(|(label, b)| self.hang(self.before_punctuation(|| self.name(*label)) + ":", || open(b)));
                let inside = self.indented(|| self.line() + self.separated(branches, || self.text(",") + self.line()));
                (
                    Level::Open,
                    (self.text("offer ") + self.local_type(from, Level::Atom) + " {" + inside + self.line() + "}")
                        .group(),
                )
            }
            Expr::Choose(to, label, b) => {
                let head = self.text("choose ") + self.local_type(to, Level::Atom) + " " + self.name(*label);
                (Level::Open, head + self.line() + self.local_ungrouped(b, Level::Open))
            }
            Expr::AmI(test, yes, no) => {
                (Level::Open, self.conditional("ami", self.local_type(test, Level::Sum), || open(yes), || open(no)))
            }
        })
    }

    fn local_parameter(&self, x: Name, ty: &Type) -> Doc<'a> {
        self.name(x) + ": " + self.before_punctuation(|| self.local_type(ty, Level::Open))
    }
}
