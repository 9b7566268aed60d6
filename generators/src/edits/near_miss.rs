//! Programs with exactly one fault: an accepted program with one small change.

use polychor::syntax::{Expr, Kind, Program, Set, Term, Ty, Type};
use polychor::{Name, Oracle, Random, Stage};

use super::sites::{Site, sites};
use crate::config::Config;
use crate::features::Features;
use crate::randomness::Choices;

/// A rejected program that is one change away from one that types and projects.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct NearMiss {
    /// The program with the fault.
    pub program: Program,
    /// The program before the change.
    pub original: Program,
    /// What was changed.
    pub fault: &'static str,
    /// Where it is rejected: `Kind`, `Type` or `Project`.
    pub stage: Stage,
}

type Fault = (&'static str, Stage, fn(&Site, &Type) -> Option<Expr>);

/// Each is given the site and some process of the program.
const FAULTS: &[Fault] = &[
    ("a process where a type belongs", Stage::Kind, |site, process| with_annotation(&site.term, |_| process.clone())),
    ("a type applied as if it were a function", Stage::Kind, |site, process| {
        with_annotation(&site.term, |ty| Type::app(ty.clone(), process.clone()))
    }),
    ("a binder of another kind", Stage::Kind, |site, _| match site.term.form() {
        Expr::TypeFun(x, kind, m) => {
            Some(Expr::TypeFun(*x, if kind.is_process() { Kind::Star } else { Kind::Proc }, m.clone()))
        }
        _ => None,
    }),
    ("a restriction that an argument breaks", Stage::Kind, |site, process| match site.term.form() {
        Expr::TypeFun(x, kind, m) => Some(Expr::TypeFun(*x, kind.restricted(&Set::of([process.clone()])), m.clone())),
        _ => None,
    }),
    ("a restriction left out", Stage::Kind, |site, _| match site.term.form() {
        Expr::TypeFun(x, kind @ Kind::Without(..), m) => Some(Expr::TypeFun(*x, kind.core().clone(), m.clone())),
        _ => None,
    }),
    ("an undeclared process in a restriction", Stage::Kind, |site, _| match site.term.form() {
        Expr::TypeFun(x, kind, m) => {
            let excluding = |kind: &Kind| kind.restricted(&Set::of([Type::process(Name::new("Nobody"))]));
            let kind = if let Kind::Arrow(domain, codomain) = kind {
                Kind::arrow(excluding(domain), Kind::clone(codomain))
            } else {
                excluding(kind)
            };
            Some(Expr::TypeFun(*x, kind, m.clone()))
        }
        _ => None,
    }),
    ("a receiver that the transformer mentions", Stage::Kind, |site, _| match site.term.form() {
        Expr::Com(ty, from, _) => ty.free().types().next().map(|to| Expr::Com(ty.clone(), from.clone(), to)),
        _ => None,
    }),
    ("a literal at another process", Stage::Type, |site, process| match site.term.form() {
        Expr::Int(n, _) => Some(Expr::Int(*n, process.clone())),
        _ => None,
    }),
    ("the ends of a communication exchanged", Stage::Type, |site, _| match site.term.form() {
        Expr::Com(ty, from, to) => Some(Expr::Com(ty.clone(), to.clone(), from.clone())),
        _ => None,
    }),
    ("an unbound variable", Stage::Type, |site, _| {
        matches!(site.term.form(), Expr::Var(_)).then(|| Expr::Var(Name::new("nowhere")))
    }),
    ("a set too small for the body", Stage::Type, |site, _| match site.term.form() {
        Expr::Fun(x, ty @ Some(_), _, m) => Some(Expr::Fun(*x, ty.clone(), Some(Set::default()), m.clone())),
        _ => None,
    }),
    ("a type function passed on inside a transformer", Stage::Type, |site, process| match site.term.form() {
        Expr::TypeFun(x, kind, m) if !kind.parameters().is_empty() => {
            let [h, z] = ["H", "Z"].map(|name| Name::new(name).avoiding(&kind.free().names().with(*x)));
            let passed = Ty::Forall(h, Kind::arrow(kind.clone(), Kind::Star), Type::app(Type::var(h), Type::var(*x)));
            let com =
                Expr::Com(Type::new(Ty::Lambda(z, Kind::Proc, Type::new(passed))), process.clone(), process.clone());
            let body = Term::new(Expr::Pair(Term::new(com), m.clone()));
            Some(Expr::TypeFun(*x, kind.restricted(&Set::of([process.clone()])), body))
        }
        _ => None,
    }),
    ("an argument too many", Stage::Type, |site, process| {
        site.ty
            .as_ref()
            .filter(|ty| !matches!(ty.form(), Ty::Arrow(..)))
            .map(|_| Expr::App(site.term.clone(), Term::new(Expr::Unit(process.clone()))))
    }),
    ("a type argument too many", Stage::Type, |site, process| {
        site.ty
            .as_ref()
            .filter(|ty| !matches!(ty.form(), Ty::Forall(..)))
            .map(|_| Expr::TypeApp(site.term.clone(), process.clone()))
    }),
    ("the other component or injection", Stage::Type, |site, _| match site.term.form() {
        Expr::Fst(m) => Some(Expr::Snd(m.clone())),
        Expr::Snd(m) => Some(Expr::Fst(m.clone())),
        Expr::Inl(ty, m) => Some(Expr::Inr(ty.clone(), m.clone())),
        Expr::Inr(ty, m) => Some(Expr::Inl(ty.clone(), m.clone())),
        _ => None,
    }),
    ("a selection left out", Stage::Project, |site, _| match site.term.form() {
        Expr::Select(.., m) => Some(m.form().clone()),
        _ => None,
    }),
    ("one label for both branches", Stage::Project, |site, _| match site.term.form() {
        Expr::Select(from, to, _, m) => Some(Expr::Select(from.clone(), to.clone(), Name::new("Right"), m.clone())),
        _ => None,
    }),
    ("a selection by a process that does not know the choice", Stage::Project, |site, process| {
        match site.term.form() {
            Expr::Select(_, to, label, m) => Some(Expr::Select(process.clone(), to.clone(), *label, m.clone())),
            _ => None,
        }
    }),
    ("another number in one of two merged branches", Stage::Project, |site, _| match site.term.form() {
        Expr::Int(n, at) => Some(Expr::Int(n ^ 1, at.clone())),
        _ => None,
    }),
];

fn with_annotation(term: &Term, change: impl Fn(&Type) -> Type) -> Option<Expr> {
    Some(match term.form() {
        Expr::Fun(x, Some(ty), set, m) => Expr::Fun(*x, Some(change(ty)), set.clone(), m.clone()),
        Expr::Inl(ty, m) => Expr::Inl(change(ty), m.clone()),
        Expr::Inr(ty, m) => Expr::Inr(change(ty), m.clone()),
        Expr::Com(ty, from, to) => Expr::Com(change(ty), from.clone(), to.clone()),
        _ => return None,
    })
}

impl Config {
    /// A near miss that is rejected at `stage`, or at any stage; `None` if the features leave room for none.
    /// It is larger than the size asked for where the fault needs that.
    pub fn near_miss(&self, seed: u64, stage: Option<Stage>) -> Option<NearMiss> {
        let oracle = Oracle::new(self.reading);
        let choices: &mut dyn Choices = &mut Random::new(seed);
        let wanted = stage.or_else(|| choices.pick(&[Stage::Kind, Stage::Type, Stage::Project]));
        let faults: Vec<&Fault> = FAULTS.iter().filter(|fault| Some(fault.1) == wanted).collect();
        let found = (0..200).find_map(|tries: usize| {
            let size = self.size.max((tries.saturating_sub(20)).min(40));
            let original = Config { size, ..*self }.program_from(choices);
            let checked = oracle.check(&original).ok().filter(|checked| checked.project().is_ok())?;
            let sites = sites(&original, Some(&checked));
            (0..12).find_map(|_| {
                let &(fault, stage, change) = choices.pick(&faults)?;
                let process = Type::process(choices.pick(&original.processes)?);
                let changes: Vec<(&Site, Expr)> =
                    sites.iter().filter_map(|site| Some((site, change(site, &process)?))).collect();
                let (site, form) = choices.pick(&changes)?;
                // Reading it back rules out a process name that a binder of the same name would capture.
                let program = oracle.parse(&site.fill(&original, &Term::new(form)).to_string()).ok()?;
                let rejection = oracle.check(&program).and_then(|checked| checked.project()).err()?;
                let within_features = Features::of_program(&program).minus(self.features).is_empty();
                (rejection.stage() == stage && within_features).then(|| NearMiss {
                    program,
                    original: original.clone(),
                    fault,
                    stage,
                })
            })
        });
        found.or_else(|| if stage.is_none() { self.near_miss(seed, Some(Stage::Type)) } else { None })
    }
}
