//! The transitions of one process, each with its derivation. The rules are in `rules`.

use smallvec::SmallVec;

use super::rules::{axioms, congruences};
use super::{Definitions, Label, Term, Viewpoint};
use crate::catalogue::Rule;
use crate::error::Result;
use crate::reading::Reading;
use crate::support::deep;

/// A congruence rule and the term that it was applied to.
pub(crate) type Frame = (Rule, Term);

/// One transition of a local program.
#[derive(Clone, Debug)]
pub struct Transition {
    /// What the step shows to the other processes.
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

    /// The nodes of what replaces the redex.
    pub(crate) fn weight(&self) -> usize {
        self.contractum.as_ref().map_or(0, Term::weight)
    }

    /// How many congruence rules lead to its redex.
    pub(crate) fn depth(&self) -> usize {
        self.frames.len()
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

/// The conclusion of a congruence rule: the frame's term around the subterm after its step.
pub(crate) fn plug((rule, around): &Frame, stepped: &Term) -> Term {
    let hole = usize::from(matches!(rule, Rule::NApp2 | Rule::NPair2));
    let mut positions = 0..;
    around.map_children(|child| if positions.next() == Some(hole) { stepped.clone() } else { child.clone() })
}

/// The congruence rule that all the transitions of a term begin with, if there is one, and its subterm.
pub(crate) fn only_congruence(reading: Reading, term: &Term) -> Option<(Rule, Term)> {
    if let [(rule, subterm)] = congruences(reading, term)[..] { Some((rule, subterm.clone())) } else { None }
}
