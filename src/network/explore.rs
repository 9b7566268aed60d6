//! Every schedule of a network, as a graph of its states.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;
use smallvec::{SmallVec, smallvec};

use super::state::State;
use super::transition::Semantics;
use super::{Blocked, Network};
use crate::error::Result;
use crate::reduction::{Ending, Message};
use crate::support::Census;

/// Which interleavings an exploration follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Search {
    /// All of them.
    Full,
    /// Where no process in some step has another option, only that step. It commutes with every other step and
    /// stays possible until it is taken, so the same ends are reached, with the same messages at each process,
    /// and an endless run is found if there is one. The test is on the state, so it is valid in every reading.
    Reduced,
}

/// A state without steps, and the messages of a schedule that reaches it. Schedules that differ in some process's
/// messages are different outcomes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// Never [`Ending::OutOfFuel`].
    pub ending: Ending,
    /// The state itself.
    pub network: Network,
    /// In the order of that schedule.
    pub messages: Vec<Message>,
    /// Who is left waiting or stuck.
    pub blocked: Vec<Blocked>,
}

/// What all schedules come to.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Exploration {
    /// How many states were met.
    pub states: usize,
    /// Whether every state was visited within the limit.
    pub complete: bool,
    /// Whether some schedule returns to an earlier state.
    pub loops: bool,
    /// The ways in which a schedule can end.
    pub outcomes: Vec<Outcome>,
}

type Edge = (usize, Option<Message>);

/// The states reachable from the first, in breadth-first order. Those past `edges` were not expanded.
pub(crate) struct Graph {
    pub(crate) states: IndexSet<State, FxBuildHasher>,
    pub(crate) edges: Vec<SmallVec<[Edge; 1]>>,
}

/// Each state keeps programs alive, so the nodes that a search stores count against the limit on states too.
const NODES_FOR_EACH_STATE: usize = 24;
/// So many processes of a state take about the room of one node.
const PROCESSES_TO_A_NODE: usize = 16;

impl Graph {
    pub(crate) fn build(semantics: &Semantics, search: Search, budget: usize) -> Result<Graph> {
        let start = semantics.state_of(semantics.network.processes.iter().map(|process| &process.program));
        let mut graph = Graph { states: IndexSet::from_iter([start]), edges: vec![] };
        let census = Census::take();
        let width = semantics.network.processes.len() / PROCESSES_TO_A_NODE;
        while graph.states.len() <= budget
            && census.growth() + graph.states.len() * width <= budget.saturating_mul(NODES_FOR_EACH_STATE)
            && let Some(state) = graph.states.get_index(graph.edges.len()).cloned()
        {
            let moves = semantics.moves_among(&state, |_| true)?;
            let forced = moves.iter().position(|step| step.parts.iter().all(|part| state[part.0].is_committed()));
            let followed =
                forced.filter(|_| search == Search::Reduced).map_or(&moves[..], |index| &moves[index..=index]);
            let edges = followed
                .iter()
                .map(|step| (graph.states.insert_full(semantics.after(&state, step)).0, step.message))
                .collect();
            graph.edges.push(edges);
        }
        Ok(graph)
    }

    pub(crate) fn is_complete(&self) -> bool {
        self.edges.len() == self.states.len()
    }

    /// The states that have no step.
    pub(crate) fn ends(&self) -> impl Iterator<Item = usize> {
        (0..self.edges.len()).filter(|&index| self.edges[index].is_empty())
    }

    /// Whether there is a cycle: peeling off the states that nothing leads to leaves some.
    pub(crate) fn loops(&self) -> bool {
        let mut incoming = vec![0usize; self.states.len()];
        for edge in self.edges.iter().flatten() {
            incoming[edge.0] += 1;
        }
        let mut free: Vec<usize> = (incoming[0] == 0).then_some(0).into_iter().collect();
        while let Some(state) = free.pop() {
            for &(next, _) in self.edges.get(state).into_iter().flatten() {
                incoming[next] -= 1;
                free.extend((incoming[next] == 0).then_some(next));
            }
        }
        incoming.iter().any(|&count| count > 0)
    }

    /// Which states lead to one of those that are `marked`.
    pub(crate) fn leading_to(&self, mut marked: Vec<bool>) -> Vec<bool> {
        let mut sources = vec![vec![]; self.states.len()];
        for (source, edges) in self.edges.iter().enumerate() {
            edges.iter().for_each(|edge| sources[edge.0].push(source));
        }
        let mut pending: Vec<usize> = (0..marked.len()).filter(|&index| marked[index]).collect();
        while let Some(state) = pending.pop() {
            pending
                .extend(sources[state].iter().copied().filter(|&source| !std::mem::replace(&mut marked[source], true)));
        }
        marked
    }

    /// Two schedules can meet in one state after different messages, so the ends are told apart by walking the
    /// graph with each process's messages so far, each history numbered as it is first met.
    pub(crate) fn summarise(&self, semantics: &Semantics) -> Result<Exploration> {
        let may_end = self.leading_to(
            (0..self.states.len()).map(|state| self.edges.get(state).is_some_and(|edges| edges.is_empty())).collect(),
        );
        let mut histories = IndexSet::<(usize, Message), FxBuildHasher>::default();
        let start: (usize, SmallVec<[usize; 4]>) = (0, smallvec![0; semantics.network.processes.len()]);
        let mut reached = IndexMap::<_, Option<Edge>, FxBuildHasher>::from_iter([(start, None)]);
        let mut outcomes = vec![];
        let mut visited = 0;
        while reached.len() <= semantics.limits.states
            && let Some((state, so_far)) = reached.get_index(visited).map(|(key, _)| key.clone())
        {
            let edges = self.edges.get(state);
            for &(next, message) in edges.into_iter().flatten().filter(|edge| may_end[edge.0]) {
                let extended = so_far.iter().enumerate().map(|(index, &history)| match message {
                    Some(message) if message.involves(semantics.name(index)) => {
                        histories.insert_full((history, message)).0 + 1
                    }
                    _ => history,
                });
                reached.entry((next, extended.collect())).or_insert(Some((visited, message)));
            }
            if edges.is_some_and(|edges| edges.is_empty()) {
                let path = std::iter::successors(reached[visited], |&(earlier, _)| reached[earlier]);
                let mut messages: Vec<Message> = path.filter_map(|(_, message)| message).collect();
                messages.reverse();
                let network = semantics.handed_over(self.states[state].iter().map(|slot| slot.program().clone()))?;
                let (ending, blocked) = semantics.ending(&network)?;
                outcomes.push(Outcome { ending, network, messages, blocked });
            }
            visited += 1;
        }
        let complete = self.is_complete() && visited == reached.len();
        Ok(Exploration { states: self.states.len(), complete, loops: self.loops(), outcomes })
    }
}
