//! The traits of a run: which rules fire, on what, under which others, and how often.

use std::collections::HashMap;

use polychor::network::Network;
use polychor::syntax::Program;
use polychor::{Checked, Message, Oracle, Rule};
use polychor_runner::internals::{Subject, Tree};

use super::words::{a_node, counted, place_in, roughly, the_field};
use super::{Topic, Traits};

/// Later steps are not looked at.
const LONGEST_RUN: usize = 80;
/// A sequence of two steps that comes more often is no new trait.
const MOST_REPEATS: usize = 3;

impl Traits {
    pub(super) fn of_run(&mut self, checked: &Checked) {
        let mut visits = HashMap::new();
        // A run that passes a limit has the traits of its steps so far.
        let _ = checked.run_observing(&checked.program().main, LONGEST_RUN, |axiom, redex, message| {
            let count = visits.entry((redex.span().start, axiom)).or_insert(0);
            *count += 1;
            self.add(Topic::Run, format!("{axiom} fires {} at one place of the text", roughly(*count, "time")));
            self.of_redex(axiom, checked.program().with_main(redex.clone()), message);
        });
        for step in checked.steps().take(LONGEST_RUN).flatten() {
            self.of_step(&step.rules);
        }
    }

    fn of_redex(&mut self, axiom: Rule, redex: Program, message: Option<Message>) {
        let Some(tree) = Tree::of(&Subject::Program(redex, String::new())) else { return };
        let nodes = tree.nodes();
        let fires = if message.is_some() { "sends a message" } else { "fires" };
        for node in &nodes {
            let (Some(path), Some(parent)) = (node.pointer.strip_prefix("/main/"), node.parent) else { continue };
            let side = the_field(path.split('/').next().unwrap_or_default());
            let what = match message {
                Some(message) if node.value["name"] == message.from.as_str() => "the sender's name".to_owned(),
                Some(message) if node.value["name"] == message.to.as_str() => "the receiver's name".to_owned(),
                _ => a_node(node),
            };
            let place = place_in(&nodes[parent], node.field);
            self.add(Topic::Nesting, format!("{axiom} {fires} while, in {side} of its redex, {what} is {place}"));
        }
    }

    /// The rules of one step, from the root to the axiom.
    fn of_step(&mut self, rules: &[Rule]) {
        let Some((axiom, congruences)) = rules.split_last() else { return };
        for rule in congruences {
            self.add(Topic::Run, format!("{axiom} fires under {rule}"));
        }
        for pair in congruences.windows(2) {
            self.add(Topic::Run, format!("{axiom} fires under {}, which is under {}", pair[1], pair[0]));
        }
    }

    pub(super) fn of_network_run(&mut self, oracle: Oracle, network: &Network) {
        let mut network = network.clone();
        let mut latest_axioms = HashMap::new();
        let mut repeats = HashMap::new();
        for _ in 0..LONGEST_RUN {
            let Some(step) = oracle.network_steps(&network).unwrap_or_default().into_iter().next() else { return };
            for (actor, rules) in &step.actors {
                self.of_step(rules);
                let Some(&axiom) = rules.last() else { continue };
                let Some(before) = latest_axioms.insert(*actor, axiom) else {
                    self.add(Topic::Run, format!("a process begins with {axiom}"));
                    continue;
                };
                let count = repeats.entry((*actor, before, axiom)).or_insert(0);
                *count = MOST_REPEATS.min(*count + 1);
                let times = counted(*count, "time");
                self.add(Topic::Run, format!("{axiom} follows {before} at one process at least {times}"));
            }
            network = step.network;
        }
    }
}
