//! What meets in a question: forms inside forms, binders around uses, rules in one derivation, several of one thing.
//! A bug that needs two features to meet shows only on a question with some such trait.

mod nesting;
mod programs;
mod runs;
mod scope;
mod sides;
mod text;
mod words;

use std::collections::BTreeSet;

use polychor::{Checked, Oracle, Premise, Rule};
use polychor_runner::internals::{Consultation, Question, SHORT_RUN, Subject, Tree, as_unannounced_choice, within};
use polychor_runner::protocol::Status;
use polychor_spec_tests::Operation;
pub use words::{a_form, counted, premise_in_words, the_field};

/// Something that can be said of a question. Two traits are the same if all their fields are.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Trait {
    /// The sort of question and its verdict. The same words in another situation are another trait.
    situation: String,
    pub topic: Topic,
    /// A clause in plain English.
    pub words: String,
}

/// Those that tell a reader most come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Topic {
    Difference,
    Rules,
    Scope,
    Run,
    Nesting,
    Detail,
}

/// The traits found so far, and the situation that the next ones are in.
pub struct Traits {
    situation: String,
    all: BTreeSet<Trait>,
}

/// `None` if the reference has no verdict on the question.
pub fn traits(oracle: Oracle, question: &Question) -> Option<BTreeSet<Trait>> {
    let mut reference = Consultation::new(within(oracle, SHORT_RUN).explaining());
    let reply = reference.reply(question);
    if reply.status == Status::OutOfFuel || reply.stage.as_deref() == Some("limit") {
        return None;
    }
    let verdict = match (reply.status, reply.holds) {
        (Status::Error, _) => "rejected",
        (Status::Ok, None | Some(true)) => "accepted",
        _ => "refuted",
    };
    let program = question.applied_program();
    let sort = if program.is_some() { "program" } else { question.operation.name() };
    let mut found = Traits::of(format!("{verdict} {sort}"));
    found.of_failing_premises(&reference.failed);
    if let Subject::Text(text) = &question.subject {
        found.of_text(text);
        return Some(found.all);
    }
    let tree = Tree::of(&question.subject)?;
    match program.map(|program| oracle.explaining().check(&program)) {
        Some(Ok(checked)) => {
            found.of_program(oracle, &checked);
            found.of_nesting(&tree);
            found.of_sides_that_may_merge(&tree, Some(checked));
        }
        Some(Err(error)) => found.of_rejected_program(&tree, *error.failed_premises().first()?),
        None => {
            found.of_rules(&reference.fired.iter().collect::<Vec<_>>());
            found.of_nesting(&tree);
            found.of_repeated_processes(&tree);
            let choice = as_unannounced_choice(&oracle, question).ok().flatten();
            found.of_sides_that_may_merge(&tree, choice.and_then(|program| oracle.check(&program).ok()));
        }
    }
    if let (Subject::Network(network), Operation::NetworkRun) = (&question.subject, question.operation) {
        found.of_network_run(oracle, network);
    }
    Some(found.all)
}

impl Traits {
    pub fn of(situation: String) -> Traits {
        Traits { situation, all: BTreeSet::new() }
    }

    pub fn add(&mut self, topic: Topic, words: String) {
        self.all.insert(Trait { situation: self.situation.clone(), topic, words });
    }

    pub fn into_all(self) -> BTreeSet<Trait> {
        self.all
    }

    fn of_rules(&mut self, rules: &[Rule]) {
        for (index, rule) in rules.iter().enumerate() {
            self.add(Topic::Rules, format!("the rule {rule} is used"));
            for earlier in &rules[..index] {
                self.add(Topic::Rules, format!("the rules {earlier} and {rule} are both used"));
            }
        }
    }

    /// They are given innermost first.
    fn of_failing_premises(&mut self, failed: &[Premise]) {
        let premises: Vec<String> = failed.iter().copied().map(premise_in_words).collect();
        for (index, premise) in premises.iter().enumerate() {
            self.add(Topic::Detail, format!("{premise} fails"));
            for inner in &premises[..index] {
                self.add(Topic::Rules, format!("{premise} fails along with {inner}"));
            }
        }
    }

    /// The same difference between two sides is another trait where it costs the program its projection.
    fn of_sides_that_may_merge(&mut self, tree: &Tree, checked: Option<Checked>) {
        if checked.is_some_and(|checked| checked.project().is_err()) {
            self.situation += " without a projection";
        }
        self.of_sides(tree);
    }
}
