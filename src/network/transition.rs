//! The steps of a network, each with its derivation. The rules are in `rules`.

use std::cell::Cell;

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::{Network, rules};
use crate::catalogue::{Rule, RuleSet};
use crate::error::Result;
use crate::limits::{Limits, Measure};
use crate::local::transition::{Transitions, transitions};
use crate::local::{Label, Term, Transition, Viewpoint};
use crate::reading::Reading;
use crate::reduction::Message;
use crate::support::Name;

/// One transition of a network.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct NetworkStep {
    /// NCom, NSel, NProam or NPro.
    pub rule: Rule,
    /// 𝒫: the one or two processes that act, a sender first, each with the derivation of its local transition.
    pub actors: Vec<(Name, Vec<Rule>)>,
    /// What passed between the two actors, if there are two.
    pub message: Option<Message>,
    /// The network after the step.
    pub network: Network,
    /// Every rule of its derivation: those of the actors, then `rule`, and NPar if some process stands by.
    pub rules: Vec<Rule>,
}

/// A step before it is applied: what becomes of the one or two processes in it.
pub(crate) struct Move<'t> {
    rule: Rule,
    beside_others: Option<Rule>,
    /// Each process by its index, with its transition and the value that it is handed.
    pub(crate) parts: SmallVec<[(usize, &'t Transition, Term); 2]>,
    pub(crate) message: Option<Message>,
}

impl Move<'_> {
    /// The rules in its derivation.
    pub(crate) fn rules(&self) -> impl Iterator<Item = Rule> {
        self.parts.iter().flat_map(|part| part.1.rules()).chain([self.rule]).chain(self.beside_others)
    }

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
    pub(super) measure: Measure,
    indices: FxHashMap<Name, usize>,
    /// How many steps all searches of this network have taken.
    pub(crate) steps_taken: Cell<usize>,
}

impl<'a> Semantics<'a> {
    pub(crate) fn new(reading: Reading, limits: &'a Limits, network: &'a Network) -> Semantics<'a> {
        let indices = network.processes.iter().enumerate().map(|(index, process)| (process.name, index)).collect();
        Semantics { reading, limits, network, measure: Measure::Written, indices, steps_taken: Cell::new(0) }
    }

    pub(crate) fn measuring(self, measure: Measure) -> Semantics<'a> {
        Semantics { measure, ..self }
    }

    pub(crate) fn name(&self, index: usize) -> Name {
        self.network.processes[index].name
    }

    pub(super) fn index_of(&self, process: Name) -> Option<usize> {
        self.indices.get(&process).copied()
    }

    pub(crate) fn view(&self, index: usize) -> Viewpoint<'a> {
        Viewpoint::new(self.reading, self.limits, self.name(index))
    }

    pub(crate) fn transitions(&self, index: usize, program: &Term, rules: &mut RuleSet) -> Result<Transitions> {
        let mut view = self.view(index);
        let mut found = transitions(&mut view, &self.network.processes[index].definitions, program)?;
        // An offer may have thousands, and they start no step.
        found.sort_by_key(is_offer);
        rules.add(view.rules);
        found.iter().try_for_each(|transition| self.limits.admit_running(self.measure, transition.weight()))?;
        Ok(found)
    }

    /// The steps that process `index` starts: its own, and those in which it sends or chooses.
    pub(crate) fn moves<'t>(
        &self,
        index: usize,
        ready: &impl Fn(usize) -> &'t [Transition],
        found: &mut Vec<Move<'t>>,
    ) {
        let me = self.name(index);
        let count = self.network.processes.len();
        for ours in ready(index).iter().take_while(|ours| !is_offer(ours)) {
            if let Some(rule) = rules::alone(&ours.label) {
                let parts = smallvec![(index, ours, Term::bot())];
                found.push(Move { rule, beside_others: rules::beside_others(1, count), parts, message: None });
            }
            let partner = ours.label.partner().and_then(|partner| Some((partner, self.index_of(partner)?)));
            let Some((partner, other)) = partner.filter(|partner| partner.1 != index) else { continue };
            let label = if let Label::Choose(_, label) = ours.label { Some(label) } else { None };
            for theirs in ready(other) {
                let joint = rules::together(self.reading, (me, &ours.label), (partner, &theirs.label));
                found.extend(joint.map(|(rule, [to_us, to_them])| Move {
                    rule,
                    beside_others: rules::beside_others(2, count),
                    parts: smallvec![(index, ours, to_us), (other, theirs, to_them)],
                    message: Message::between(me, partner, label),
                }));
            }
        }
    }

    /// The network that runs these programs, for a caller who may write it out.
    pub(crate) fn handed_over(&self, programs: impl IntoIterator<Item = Term>) -> Result<Network> {
        let network = self.network.running(programs);
        network.processes.iter().try_for_each(|process| self.limits.admit_term(process.program.weight()))?;
        Ok(network)
    }

    /// Every step of the network as it stands.
    pub(crate) fn steps(&self) -> Result<Vec<NetworkStep>> {
        let processes = self.network.processes.iter().enumerate();
        let ready = processes
            .map(|(index, p)| self.transitions(index, &p.program, &mut RuleSet::default()))
            .collect::<Result<Vec<_>>>()?;
        let mut moves = vec![];
        for index in 0..ready.len() {
            self.moves(index, &|index| &ready[index], &mut moves);
        }
        let spell_out = |step: Move| {
            let mut network = self.network.clone();
            for (index, program) in step.results() {
                network.processes[index].program = program;
            }
            let actors = step
                .parts
                .iter()
                .map(|(index, transition, _)| (self.name(*index), transition.rules().collect()))
                .collect();
            NetworkStep { rule: step.rule, actors, message: step.message, network, rules: step.rules().collect() }
        };
        Ok(moves.into_iter().map(spell_out).collect())
    }
}

fn is_offer(transition: &Transition) -> bool {
    matches!(transition.label, Label::Offer(..))
}
