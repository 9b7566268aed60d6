//! 𝒩 —τ𝒫→ 𝒩′: the rules that turn local transitions into steps of a network.

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::Network;
use crate::catalogue::{Rule, RuleSet};
use crate::error::Result;
use crate::evaluation::Message;
use crate::limits::Limits;
use crate::local::equivalence::Viewpoint;
use crate::local::transition::{Transitions, transitions};
use crate::local::{Label, Term, Transition, Type};
use crate::reading::Reading;
use crate::support::Name;
use crate::syntax::Substitution;

/// One transition of a network.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct NetworkStep {
    /// NCom, NSel, NProam or NPro.
    pub rule: Rule,
    /// 𝒫: the one or two processes that act, a sender first, each with the derivation of its local transition.
    pub actors: Vec<(Name, Vec<Rule>)>,
    pub message: Option<Message>,
    pub network: Network,
}

/// A step before it is applied: what becomes of the one or two processes in it. NPar leaves the others alone.
pub(crate) struct Move<'t> {
    pub(crate) rule: Rule,
    /// Each process by its index, with its transition and the value that it is handed.
    pub(crate) parts: SmallVec<[(usize, &'t Transition, Term); 2]>,
    pub(crate) message: Option<Message>,
}

impl Move<'_> {
    /// The value that the sender gives up.
    pub(crate) fn payload(&self) -> Option<&Term> {
        if let Label::Send(_, value) = &self.parts[0].1.label { Some(value) } else { None }
    }

    pub(crate) fn results(&self) -> impl Iterator<Item = (usize, Term)> {
        self.parts.iter().map(|(index, transition, received)| (*index, transition.result(received)))
    }
}

/// The fixed part of a running network: its names and definitions, and the reading.
pub(crate) struct Semantics<'a> {
    pub(crate) reading: Reading,
    pub(crate) limits: &'a Limits,
    pub(crate) network: &'a Network,
    indices: FxHashMap<Name, usize>,
}

impl<'a> Semantics<'a> {
    pub(crate) fn new(reading: Reading, limits: &'a Limits, network: &'a Network) -> Semantics<'a> {
        let indices = network.processes.iter().enumerate().map(|(index, process)| (process.name, index)).collect();
        Semantics { reading, limits, network, indices }
    }

    pub(crate) fn name(&self, index: usize) -> Name {
        self.network.processes[index].name
    }

    pub(crate) fn view(&self, index: usize) -> Viewpoint<'a> {
        Viewpoint::new(self.reading, self.limits, self.name(index))
    }

    pub(crate) fn transitions(&self, index: usize, program: &Term, rules: &mut RuleSet) -> Result<Transitions> {
        let mut view = self.view(index);
        let found = transitions(&mut view, &self.network.processes[index].definitions, program);
        rules.add(view.rules);
        found
    }

    /// The steps that process `index` starts: its own, and those in which it sends or chooses.
    pub(crate) fn moves<'t>(
        &self,
        index: usize,
        ready: &impl Fn(usize) -> &'t [Transition],
        found: &mut Vec<Move<'t>>,
    ) {
        let me = self.name(index);
        for ours in ready(index) {
            let alone = |rule| Move { rule, parts: smallvec![(index, ours, Term::bot())], message: None };
            let Some(partner) = ours.label.partner() else {
                found.push(alone(if ours.label == Label::Tau { Rule::NPro } else { Rule::NProam }));
                continue;
            };
            let Some(&other) = self.indices.get(&partner).filter(|&&other| other != index) else { continue };
            for theirs in ready(other) {
                let together = |rule, label, [to_us, to_them]: [Term; 2]| Move {
                    rule,
                    parts: smallvec![(index, ours, to_us), (other, theirs, to_them)],
                    message: Message::between(me, partner, label),
                };
                match (&ours.label, &theirs.label) {
                    (Label::Send(_, sent), Label::Recv(from, held)) if *from == me => {
                        let rename = Substitution::<Type>::communication(self.reading, me, partner);
                        found.push(together(Rule::NCom, None, [held, sent].map(|value| rename.in_local_term(value))));
                    }
                    (Label::Choose(_, chosen), Label::Offer(from, offered)) if *from == me && chosen == offered => {
                        found.push(together(Rule::NSel, Some(*chosen), [Term::bot(), Term::bot()]));
                    }
                    _ => {}
                }
            }
        }
    }

    /// The rules in the derivation of a step.
    pub(crate) fn rules_of(&self, step: &Move) -> impl Iterator<Item = Rule> {
        let beside_others = (step.parts.len() != self.network.processes.len()).then_some(Rule::NPar);
        step.parts.iter().flat_map(|part| part.1.rules()).chain([step.rule]).chain(beside_others)
    }

    /// Every step of the network as it stands.
    pub(crate) fn steps(&self) -> Result<Vec<NetworkStep>> {
        let processes = self.network.processes.iter().enumerate();
        let ready = processes
            .map(|(index, p)| self.transitions(index, &p.program, &mut RuleSet::default()))
            .collect::<Result<Vec<_>>>()?;
        let mut moves = vec![];
        (0..ready.len()).for_each(|index| self.moves(index, &|index| &ready[index], &mut moves));
        let spell_out = |step: Move| {
            let mut network = self.network.clone();
            step.results().for_each(|(index, program)| network.processes[index].program = program);
            let actors = step
                .parts
                .iter()
                .map(|(index, transition, _)| (self.name(*index), transition.rules().collect()))
                .collect();
            NetworkStep { rule: step.rule, actors, message: step.message, network }
        };
        Ok(moves.into_iter().map(spell_out).collect())
    }
}
