//! Many reduction steps. The congruence rules around the redex are kept on a stack, so a step costs the same
//! however deep it lies.

use std::fmt;

use super::rules::{Definitions, congruence, contract, position};
use crate::catalogue::{Rule, RuleSet};
use crate::error::Result;
use crate::judgment::Context;
use crate::limits::Measure;
use crate::reduction::Message;
use crate::syntax::{Expr, Term};

/// How a run of a choreography or of a network ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ending {
    /// In a value; for a network, in a value at every process.
    Value,
    /// In a term to which no rule applies; for a network, at every process that has not finished.
    Stuck,
    /// Some process waits for another that never comes.
    Deadlock,
    /// It had not ended within the limit. This is no verdict.
    OutOfFuel,
}

impl fmt::Display for Ending {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Ending::Value => "ok",
            Ending::Stuck => "stuck",
            Ending::Deadlock => "deadlock",
            Ending::OutOfFuel => "out-of-fuel",
        })
    }
}

/// One reduction step.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step {
    /// The step's derivation, from the rule at the root to the axiom.
    pub rules: Vec<Rule>,
    /// The whole term after the step.
    pub term: Term,
    /// What passed between two processes, if anything did.
    pub message: Option<Message>,
}

/// A run of a choreography.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Run {
    /// How it ended.
    pub ending: Ending,
    /// The last term.
    pub term: Term,
    /// The reduction steps that it took.
    pub steps: usize,
    /// In order.
    pub messages: Vec<Message>,
    /// The rules that its steps used.
    pub rules: RuleSet,
}

pub(crate) struct Machine<'a> {
    cx: &'a Context,
    definitions: &'a Definitions,
    /// The congruence rules from the root down, each with the term that it was applied to.
    frames: Vec<(Rule, Term)>,
    /// The nodes that the frames hold outside the focus.
    frames_weight: usize,
    focus: Term,
    rules: RuleSet,
    measure: Measure,
}

impl<'a> Machine<'a> {
    pub(crate) fn new(cx: &'a Context, definitions: &'a Definitions, term: Term, measure: Measure) -> Machine<'a> {
        Machine { cx, definitions, frames: vec![], frames_weight: 0, focus: term, rules: RuleSet::default(), measure }
    }

    /// Moves the focus to the next redex, or to the root if the term is a value.
    fn refocus(&mut self) {
        while self.focus.is_value()
            && let Some(frame) = self.frames.pop()
        {
            self.frames_weight -= weight_outside(&frame.1);
            self.focus = plug(&frame, self.focus.clone());
        }
        while let Some((rule, subterm)) = congruence(&self.focus) {
            let subterm = subterm.clone();
            self.rules.insert(rule);
            self.frames_weight += weight_outside(&self.focus);
            self.frames.push((rule, std::mem::replace(&mut self.focus, subterm)));
        }
    }

    /// Takes a step, if there is one. Gives its axiom, its redex and its message.
    fn advance(&mut self) -> Result<Option<(Rule, Term, Option<Message>)>> {
        self.refocus();
        let limits = &self.cx.setting().limits;
        let span = self.focus.span();
        if let Expr::TypeApp(_, argument) = self.focus.form() {
            limits.admit_term(argument.weight() as usize).map_err(|error| error.at(span))?;
        }
        let Some(step) = contract(self.cx, self.definitions, &self.focus).map_err(|error| error.at(span))? else {
            return Ok(None);
        };
        limits.admit_running(self.measure, self.frames_weight + step.term.weight()).map_err(|error| error.at(span))?;
        self.rules.insert(step.rule);
        Ok(Some((step.rule, std::mem::replace(&mut self.focus, step.term), step.message)))
    }

    /// Takes a step and spells it out, at the cost of rebuilding the whole term.
    pub(crate) fn step(&mut self) -> Result<Option<Step>> {
        Ok(self.advance()?.map(|(axiom, _, message)| {
            let rules = self.frames.iter().map(|frame| frame.0).chain([axiom]).collect();
            Step { rules, term: self.term(), message }
        }))
    }

    fn term(&self) -> Term {
        self.frames.iter().rev().fold(self.focus.clone(), |inner, frame| plug(frame, inner))
    }

    pub(crate) fn run(mut self, fuel: usize, mut watch: impl FnMut(Rule, &Term, Option<Message>)) -> Result<Run> {
        let mut steps = 0;
        let mut messages = vec![];
        while steps < fuel
            && let Some((axiom, redex, message)) = self.advance()?
        {
            watch(axiom, &redex, message);
            steps += 1;
            messages.extend(message);
        }
        self.refocus();
        let ending = match contract(self.cx, self.definitions, &self.focus)? {
            Some(_) => Ending::OutOfFuel,
            None if self.focus.is_value() => Ending::Value,
            None => Ending::Stuck,
        };
        let term = self.term();
        self.cx.setting().limits.admit_term(term.weight()).map_err(|error| error.at(term.span()))?;
        Ok(Run { ending, term, steps, messages, rules: self.rules })
    }
}

/// The conclusion of a congruence rule: the frame's term around the reduced subterm.
fn plug((rule, around): &(Rule, Term), reduced: Term) -> Term {
    let mut positions = 0..;
    around.map_children(|child| if positions.next() == Some(position(*rule)) { reduced.clone() } else { child.clone() })
}

fn weight_outside(frame: &Term) -> usize {
    frame.weight() - congruence(frame).map_or(0, |(_, subterm)| subterm.weight())
}
