//! Two questions, one change apart, of which just one is accepted.

use polychor::{Oracle, Premise, Random, Rule};
use polychor_runner::internals::{Consultation, Question, Tree, mutated};
use polychor_runner::protocol::Status;

use crate::contrast::{Difference, contrast};
use crate::traits::{Topic, Trait, Traits, premise_in_words};

/// How many changes are tried on one question.
const TRIES: usize = 6;
/// A change is told apart by up to so many of the forms around it.
const DEEPEST_CONTEXT: usize = 4;

struct Verdict {
    is_accepted: bool,
    failed: Option<Premise>,
}

fn verdict(oracle: Oracle, question: &Question) -> Verdict {
    let mut reference = Consultation::new(oracle);
    let reply = reference.reply(question);
    let is_accepted = reply.status == Status::Ok && reply.holds != Some(false);
    Verdict { is_accepted, failed: reference.failed.first().copied() }
}

/// The question and its neighbour, each with the traits of the change; or nothing, if no such neighbour is found.
pub fn across_a_boundary(oracle: Oracle, question: &Question, seed: u64) -> Vec<(Question, Vec<Trait>)> {
    let Some(tree) = Tree::of(&question.subject) else { return vec![] };
    let random = &mut Random::new(seed);
    let own = verdict(oracle, question);
    let found = (0..TRIES).find_map(|_| {
        let neighbour = mutated(&tree, &tree, random)?.question(question)?;
        let theirs = Some(verdict(oracle, &neighbour)).filter(|theirs| theirs.is_accepted != own.is_accepted)?;
        let premise = own.failed.or(theirs.failed).filter(|premise| is_subtle(premise.rule))?;
        let differences = contrast(&tree.value, &Tree::of(&neighbour.subject)?.value);
        let side = |question: Question, is_accepted| {
            let situation = format!("{} {is_accepted}", question.operation);
            (question, traits_of_change(situation, premise, &differences))
        };
        Some(vec![side(question.clone(), own.is_accepted), side(neighbour, theirs.is_accepted)])
    });
    found.unwrap_or_default()
}

/// Any change can break a shape. Restrictions and sets are where the verdict is subtle.
fn is_subtle(rule: Rule) -> bool {
    matches!(rule, Rule::Kwithout | Rule::SKWithoutUnion | Rule::Tabs)
}

fn traits_of_change(situation: String, premise: Premise, differences: &[Difference]) -> Vec<Trait> {
    let mut found = Traits::of(situation);
    for (places, what) in differences {
        for depth in 1..=places.len().min(DEEPEST_CONTEXT) {
            let context = places[places.len() - depth..].join(", ");
            found.add(Topic::Difference, format!("{} turns on {what} in {context}", premise_in_words(premise)));
        }
    }
    found.into_all().into_iter().collect()
}
