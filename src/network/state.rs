//! A state of a network, as a search keeps it: states share whatever a step leaves alone.

use std::cell::OnceCell;
use std::hash::{BuildHasher, Hash, Hasher};
use std::rc::Rc;

use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use super::Network;
use super::transition::{Move, Semantics};
use crate::catalogue::{Rule, RuleSet};
use crate::error::Result;
use crate::local::transition::{Frame, Transitions, only_congruence, plug};
use crate::local::{Term, Transition};
use crate::reading::Reading;
use crate::support::deep;

pub(crate) type State = SmallVec<[Slot; 4]>;

/// A process's program, split at the first subterm on the way to its redex that is small. A step rebuilds only that.
#[derive(Clone)]
pub(crate) struct Slot(Rc<Split>);

struct Split {
    around: Option<Rc<Surrounding>>,
    focus: Term,
    program: OnceCell<Term>,
    ready: OnceCell<Transitions>,
}

/// A congruence rule and its term, with ⊥ in the hole; and those further out.
struct Surrounding {
    frame: Frame,
    outer: Option<Rc<Surrounding>>,
    hash: u64,
    /// The nodes of this frame and the outer ones.
    weight: usize,
}

const SMALL: usize = 64;

impl Slot {
    /// Equal programs are split alike, wherever the last step was.
    fn new(reading: Reading, mut around: Option<Rc<Surrounding>>, mut focus: Term) -> Slot {
        while let Some(inner) =
            around.take_if(|inner| focus.is_value(reading) || inner.frame.1.weight() - 1 + focus.weight() <= SMALL)
        {
            focus = plug(&inner.frame, &focus);
            around = inner.outer.clone();
        }
        while let Some((rule, subterm)) = (focus.weight() > SMALL).then(|| only_congruence(reading, &focus)).flatten() {
            let frame = (rule, plug(&(rule, std::mem::replace(&mut focus, subterm)), &Term::bot()));
            let (hash, weight) = around.as_ref().map_or((0, 0), |outer| (outer.hash, outer.weight));
            let hash = FxBuildHasher.hash_one((hash, &frame));
            let weight = weight + frame.1.weight() - 1;
            around = Some(Rc::new(Surrounding { frame, outer: around, hash, weight }));
        }
        Slot(Rc::new(Split { around, focus, program: OnceCell::new(), ready: OnceCell::new() }))
    }

    fn surroundings(&self) -> impl Iterator<Item = &Surrounding> {
        std::iter::successors(self.0.around.as_deref(), |inner| inner.outer.as_deref())
    }

    /// The congruence rules that its transitions leave out.
    pub(crate) fn outer_rules(&self) -> impl Iterator<Item = Rule> {
        self.surroundings().map(|around| around.frame.0)
    }

    pub(crate) fn program(&self) -> &Term {
        self.0
            .program
            .get_or_init(|| self.surroundings().fold(self.0.focus.clone(), |inner, around| plug(&around.frame, &inner)))
    }

    fn weight(&self) -> usize {
        self.0.focus.weight() + self.0.around.as_ref().map_or(0, |around| around.weight)
    }

    fn ready(&self) -> &[Transition] {
        self.0.ready.get().map_or(&[], |transitions| transitions)
    }

    /// Whether the process can do just one thing. The branches of an offer are the partner's options, not its own.
    pub(super) fn is_committed(&self) -> bool {
        self.ready().split_first().is_some_and(|(first, rest)| rest.iter().all(|other| other.rules().eq(first.rules())))
    }
}

impl PartialEq for Slot {
    fn eq(&self, other: &Slot) -> bool {
        let mut ours = self.surroundings();
        let mut theirs = other.surroundings();
        self.0.focus == other.0.focus
            && loop {
                match (ours.next(), theirs.next()) {
                    (Some(a), Some(b)) if std::ptr::eq(a, b) => break true,
                    (Some(a), Some(b)) if a.hash == b.hash && a.frame == b.frame => {}
                    (a, b) => break a.is_none() && b.is_none(),
                }
            }
    }
}

impl Eq for Slot {}

impl Hash for Slot {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.0.focus, self.0.around.as_ref().map(|around| around.hash)).hash(state);
    }
}

impl Drop for Surrounding {
    fn drop(&mut self) {
        deep(|| drop(self.outer.take()));
    }
}

impl Semantics<'_> {
    pub(crate) fn state_of<'t>(&self, programs: impl IntoIterator<Item = &'t Term>) -> State {
        let slot = |program: &Term| {
            let slot = Slot::new(self.reading, None, program.clone());
            slot.0.program.get_or_init(|| program.clone());
            slot
        };
        programs.into_iter().map(slot).collect()
    }

    pub(crate) fn after(&self, state: &State, step: &Move) -> State {
        self.steps_taken.update(|steps| steps + 1);
        let mut next = state.clone();
        for (index, focus) in step.results() {
            next[index] = Slot::new(self.reading, state[index].0.around.clone(), focus);
        }
        next
    }

    fn ready<'t>(&self, state: &'t State, index: usize) -> Result<&'t [Transition]> {
        let slot = &state[index];
        if slot.0.ready.get().is_none() {
            self.limits.admit_running(self.measure, slot.weight())?;
            let transitions = self.transitions(index, &slot.0.focus, &mut RuleSet::default())?;
            slot.0.ready.get_or_init(|| transitions);
        }
        Ok(slot.ready())
    }

    /// A process, its partners in the transitions that it has, their partners, and so on.
    pub(crate) fn awaited_by(&self, state: &State, first: usize) -> Result<Vec<bool>> {
        let mut awaited = vec![false; state.len()];
        let mut pending = vec![first];
        while let Some(index) = pending.pop() {
            if !std::mem::replace(&mut awaited[index], true) {
                let partners = self.ready(state, index)?.iter().filter_map(|transition| transition.label.partner());
                pending.extend(partners.filter_map(|partner| self.index_of(partner)));
            }
        }
        Ok(awaited)
    }

    /// The steps in which only the `chosen` processes act.
    pub(crate) fn moves_among<'t>(&self, state: &'t State, chosen: impl Fn(usize) -> bool) -> Result<Vec<Move<'t>>> {
        (0..state.len()).filter(|&index| chosen(index)).try_for_each(|index| self.ready(state, index).map(drop))?;
        let ready = |index: usize| if chosen(index) { state[index].ready() } else { &[] };
        let mut moves = vec![];
        for index in 0..state.len() {
            self.moves(index, &ready, &mut moves);
        }
        Ok(moves)
    }

    pub(crate) fn network_of(&self, state: &State) -> Network {
        self.network.running(state.iter().map(|slot| slot.program().clone()))
    }
}
