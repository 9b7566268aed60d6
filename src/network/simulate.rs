//! One run of a network under one schedule.

use super::transition::Semantics;
use super::{Blocked, Network};
use crate::catalogue::RuleSet;
use crate::error::Result;
use crate::local::transition::{Frame, Transitions, only_congruence, plug};
use crate::local::{Term, Transition};
use crate::reduction::{Ending, Message};
use crate::support::Random;

/// A run of a network.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Simulation {
    /// How it ended.
    pub ending: Ending,
    /// The last network.
    pub network: Network,
    /// The steps of the network, of which a communication is one.
    pub steps: usize,
    /// In the order of this schedule.
    pub messages: Vec<Message>,
    /// Who is left waiting or stuck.
    pub blocked: Vec<Blocked>,
    /// The rules that its steps used.
    pub rules: RuleSet,
}

/// A process with the congruence rules that all its transitions share kept on a stack.
struct Thread {
    /// Each with the weight of the frames up to it.
    frames: Vec<(Frame, usize)>,
    focus: Term,
    ready: Transitions,
}

impl Thread {
    fn refocus(&mut self, semantics: &Semantics, index: usize, rules: &mut RuleSet) -> Result<()> {
        while self.focus.is_value(semantics.reading)
            && let Some((frame, _)) = self.frames.pop()
        {
            self.focus = plug(&frame, &self.focus);
        }
        while let Some((rule, subterm)) = only_congruence(semantics.reading, &self.focus) {
            let weight = self.frames_weight() + self.focus.weight() - subterm.weight();
            self.frames.push(((rule, std::mem::replace(&mut self.focus, subterm)), weight));
            rules.insert(rule);
        }
        semantics.limits.admit_running(semantics.measure, self.frames_weight() + self.focus.weight())?;
        self.ready = semantics.transitions(index, &self.focus, rules)?;
        Ok(())
    }

    fn frames_weight(&self) -> usize {
        self.frames.last().map_or(0, |frame| frame.1)
    }

    fn program(&self) -> Term {
        self.frames.iter().rev().fold(self.focus.clone(), |inner, (frame, _)| plug(frame, &inner))
    }
}

/// Without a seed the processes take turns in order. With one, each step is drawn from all that are possible.
pub(crate) fn simulate(
    semantics: &Semantics,
    seed: Option<u64>,
    mut watch: impl FnMut(Message, Option<&Term>),
) -> Result<Simulation> {
    let mut rules = RuleSet::default();
    let mut random = seed.map(Random::new);
    let mut threads = vec![];
    for (index, process) in semantics.network.processes.iter().enumerate() {
        let mut thread = Thread { frames: vec![], focus: process.program.clone(), ready: Transitions::new() };
        thread.refocus(semantics, index, &mut rules)?;
        threads.push(thread);
    }
    let mut steps = 0;
    let mut messages = vec![];
    let mut turn = 0;
    let mut visits = 0;
    let has_more = loop {
        let mut moves = vec![];
        for index in (turn..threads.len()).chain(0..turn) {
            semantics.moves(index, &|index| &threads[index].ready, &mut moves);
            if random.is_none() && !moves.is_empty() {
                break;
            }
        }
        if moves.is_empty() || steps == semantics.limits.steps {
            break !moves.is_empty();
        }
        let step = &moves[random.as_mut().map_or(0, |random| random.below(moves.len()))];
        steps += 1;
        turn = step.parts[0].0 + 1;
        messages.extend(step.message);
        if let Some(message) = step.message {
            watch(message, step.payload());
        }
        rules.extend(step.rules());
        let results: smallvec::SmallVec<[_; 2]> = step.results().collect();
        drop(moves);
        for (index, program) in results {
            threads[index].focus = program;
            threads[index].refocus(semantics, index, &mut rules)?;
            visits += threads[index].ready.iter().map(Transition::depth).sum::<usize>();
        }
        semantics.limits.admit_visits(visits)?;
    };
    let network = semantics.handed_over(threads.iter().map(Thread::program))?;
    let (ending, blocked) = if has_more { (Ending::OutOfFuel, vec![]) } else { semantics.ending(&network)? };
    Ok(Simulation { ending, network, steps, messages, blocked, rules })
}
