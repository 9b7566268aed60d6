//! B —μ→ B′ (preprint Fig. 6 and Appendix C, journal Fig. 7), for the labels that one process can take.

use std::fmt;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use smallvec::{SmallVec, smallvec};

use super::equivalence::{Answer, Viewpoint};
use super::{Expr, Term, Type};
use crate::catalogue::Rule;
use crate::error::Result;
use crate::reading::{Reading, Repair};
use crate::support::{Name, deep};
use crate::syntax::Substitution;

/// 𝔻
pub type Definitions = IndexMap<Name, Term, FxBuildHasher>;

/// μ. A send or a receive shows the value that this process gives up; what it gets is the partner's to say.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Label {
    Tau,
    /// The label P, for the process P that takes the step.
    Here,
    Send(Name, Term),
    Recv(Name, Term),
    Choose(Name, Name),
    Offer(Name, Name),
}

impl Label {
    /// The other process in the step.
    pub fn partner(&self) -> Option<Name> {
        match self {
            Label::Tau | Label::Here => None,
            Label::Send(partner, _)
            | Label::Recv(partner, _)
            | Label::Choose(partner, _)
            | Label::Offer(partner, _) => Some(*partner),
        }
    }
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Label::Tau => write!(f, "tau"),
            Label::Here => write!(f, "here"),
            Label::Send(to, _) => write!(f, "send {to}"),
            Label::Recv(from, _) => write!(f, "recv {from}"),
            Label::Choose(to, label) => write!(f, "choose {to} {label}"),
            Label::Offer(from, label) => write!(f, "offer {from} {label}"),
        }
    }
}

/// A congruence rule and the term that it was applied to.
pub(crate) type Frame = (Rule, Term);

/// One transition of a local program.
#[derive(Clone, Debug)]
pub struct Transition {
    pub label: Label,
    axiom: Rule,
    /// What replaces the redex; `None` where it is the value that a partner hands over.
    contractum: Option<Term>,
    frames: SmallVec<[Frame; 4]>,
}

impl Transition {
    /// The derivation, from the rule at the root to the axiom.
    pub fn rules(&self) -> impl Iterator<Item = Rule> {
        self.frames.iter().map(|frame| frame.0).chain([self.axiom])
    }

    /// The program after the step. A send or a receive leaves `received` in its place.
    pub fn result(&self, received: &Term) -> Term {
        let inner = self.contractum.as_ref().unwrap_or(received).clone();
        self.frames.iter().rev().fold(inner, |inner, frame| plug(frame, &inner))
    }
}

pub(crate) type Transitions = SmallVec<[Transition; 1]>;

/// Every transition of `term` at the viewpoint's process.
pub(crate) fn transitions(view: &mut Viewpoint, definitions: &Definitions, term: &Term) -> Result<Transitions> {
    let mut found = Transitions::new();
    collect(view, definitions, term, &mut SmallVec::new(), &mut found)?;
    Ok(found)
}

fn collect(
    view: &mut Viewpoint,
    definitions: &Definitions,
    term: &Term,
    frames: &mut SmallVec<[Frame; 4]>,
    found: &mut Transitions,
) -> Result<()> {
    let inner = congruences(view.reading, term);
    if inner.is_empty() {
        for (axiom, label, contractum) in axioms(view, definitions, term)? {
            view.limits.admit_term(contractum.as_ref().map_or(0, Term::weight))?;
            found.push(Transition { label, axiom, contractum, frames: frames.clone() });
        }
    }
    for (rule, subterm) in inner {
        frames.push((rule, term.clone()));
        deep(|| collect(view, definitions, subterm, frames, found))?;
        frames.pop();
    }
    Ok(())
}

/// The rules that take a step inside `term`, each with the subterm. Only the printed NPair2 makes it two.
pub(crate) fn congruences(reading: Reading, term: &Term) -> SmallVec<[(Rule, &Term); 2]> {
    let mut rules: SmallVec<[_; 2]> = match term.form() {
        Expr::App(b1, _) if !b1.is_value(reading) => smallvec![(Rule::NApp1, b1)],
        Expr::App(l, b) if !(l.is_bot() && reading.has(Repair::N2)) => smallvec![(Rule::NApp2, b)],
        Expr::TypeApp(b, _) => smallvec![(Rule::NTApp1, b)],
        Expr::Inl(_, b) => smallvec![(Rule::NInl, b)],
        Expr::Inr(_, b) => smallvec![(Rule::NInr, b)],
        Expr::Case(b, ..) => smallvec![(Rule::NCase, b)],
        Expr::Pair(b1, _) if reading.has(Repair::N1) && !b1.is_value(reading) => smallvec![(Rule::NPair1, b1)],
        Expr::Pair(b1, b2) => smallvec![(Rule::NPair1, b1), (Rule::NPair2, b2)],
        Expr::Fst(b) => smallvec![(Rule::NFst, b)],
        Expr::Snd(b) => smallvec![(Rule::NSnd, b)],
        _ => smallvec![],
    };
    rules.retain(|(_, subterm)| !subterm.is_value(reading));
    rules
}

/// The conclusion of a congruence rule: the frame's term around the subterm after its step.
pub(crate) fn plug((rule, around): &Frame, stepped: &Term) -> Term {
    let (hole, mut positions) = (usize::from(matches!(rule, Rule::NApp2 | Rule::NPair2)), 0..);
    around.map_children(|child| if positions.next() == Some(hole) { stepped.clone() } else { child.clone() })
}

type Axiom = (Rule, Label, Option<Term>);

/// The axioms that apply to `term`, to which no congruence rule applies.
fn axioms(view: &mut Viewpoint, definitions: &Definitions, term: &Term) -> Result<SmallVec<[Axiom; 1]>> {
    let reading = view.reading;
    let tau = |rule, term: Term| Some((rule, Label::Tau, Some(term)));
    let axiom = match term.form() {
        Expr::Def(f) => definitions.get(f).and_then(|body| tau(Rule::NDef, body.clone())),
        Expr::App(function, l) => match function.form() {
            Expr::Fun(x, _, b) => tau(Rule::NAbsApp, b.substitute(*x, l)),
            Expr::Bot if l.is_bot() => tau(Rule::NBot, Term::bot()),
            Expr::Bot if reading.has(Repair::N2) => tau(Rule::NBotApp, l.clone()),
            Expr::Sub(from, to) => (from.as_process().zip(to.as_process())).and_then(|(p, q)| {
                tau(Rule::NSub, Substitution::<Type>::communication(reading, p, q).in_local_term(l))
            }),
            Expr::Send(to) => to.as_process().map(|p| (Rule::NSend, Label::Send(p, l.clone()), None)),
            Expr::Recv(from) => from.as_process().map(|p| (Rule::NRecv, Label::Recv(p, l.clone()), None)),
            _ => None,
        },
        Expr::TypeApp(function, t) => match function.form() {
            Expr::TypeFun(x, b) => {
                let v = view.normal_form(t)?;
                (v.is_value() || reading.has(Repair::N3))
                    .then(|| (Rule::NBAbs, Label::Here, Some(b.substitute_type(*x, &v))))
            }
            Expr::Bot if t.is_bot() => tau(Rule::NBott, Term::bot()),
            _ => None,
        },
        Expr::Case(b, x, b1, y, b2) => match b.form() {
            Expr::Inl(_, l) => tau(Rule::NCaseL, b1.substitute(*x, l)),
            Expr::Inr(_, l) => tau(Rule::NCaseR, b2.substitute(*y, l)),
            _ => None,
        },
        Expr::Pair(..) if !term.is_value(reading) => tau(Rule::NBotPair, Term::bot()),
        Expr::Fst(pair) => components(pair).and_then(|(l1, _)| tau(Rule::NProj1, l1.clone())),
        Expr::Snd(pair) => components(pair).and_then(|(_, l2)| tau(Rule::NProj2, l2.clone())),
        Expr::AmI(test, b1, b2) => {
            am_i(view, test)?.map(|(rule, yes)| (rule, Label::Here, Some(if yes { b1 } else { b2 }.clone())))
        }
        Expr::Choose(to, label, b) => to.as_process().map(|p| (Rule::NCho, Label::Choose(p, *label), Some(b.clone()))),
        Expr::Offer(from, branches) => {
            let offered =
                |p| branches.iter().map(move |(label, b)| (Rule::Noff, Label::Offer(p, *label), Some(b.clone())));
            return Ok(from.as_process().into_iter().flat_map(offered).collect());
        }
        _ => None,
    };
    Ok(axiom.into_iter().collect())
}

/// The rule that answers `ami test`, and the answer.
fn am_i(view: &mut Viewpoint, test: &Type) -> Result<Option<(Rule, bool)>> {
    let test = if view.reading.has(Repair::P3) { view.normal_form(test)? } else { test.clone() };
    Ok(match (view.ask(&test)?, test.as_process().is_some()) {
        (Answer::Known(true), true) => Some((Rule::NAmIR, true)),
        (Answer::Known(false), true) => Some((Rule::NAmIL, false)),
        (Answer::Known(true), false) => Some((Rule::NAmIIn, true)),
        (Answer::Known(false), false) => Some((Rule::NAmINotIn, false)),
        (Answer::Open(_), _) => None,
    })
}

fn components(pair: &Term) -> Option<(&Term, &Term)> {
    if let Expr::Pair(first, second) = pair.form() { Some((first, second)) } else { None }
}
