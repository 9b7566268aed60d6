//! Changes to a question's input that must not change its answer.

use std::collections::HashMap;

use polychor::Random;
use polychor_generators::inputs::awkward_names;
use serde_json::{Value, json};

use crate::question::tree::Tree;

/// A change after which the answer is the same but for that change: other names, another order of whatever has none,
/// or one more process that does nothing.
pub(super) fn varied(tree: &Tree, random: &mut Random) -> Tree {
    let changes = [renamed, reordered, with_idle_process];
    changes[random.below(changes.len())](tree, random)
}

fn renamed(tree: &Tree, random: &mut Random) -> Tree {
    let mut unused = awkward_names(random);
    let mut given = HashMap::new();
    tree.names().iter().fold(tree.clone(), |renamed, place| {
        let count = given.len();
        let name = given
            .entry(tree.at(place))
            .or_insert_with(|| unused.pop().map_or(format!("name{count}"), |name| name.to_string()));
        renamed.changed(place, |part| *part = name.as_str().into())
    })
}

fn reordered(tree: &Tree, random: &mut Random) -> Tree {
    // The inner lists go first, since reordering an outer one moves them.
    tree.lists().iter().rev().fold(tree.clone(), |tree, list| {
        tree.changed(list, |part| {
            let items = part.as_array_mut().map(Vec::as_mut_slice).unwrap_or_default();
            for index in 1..items.len() {
                items.swap(index, random.below(index + 1));
            }
        })
    })
}

fn with_idle_process(tree: &Tree, random: &mut Random) -> Tree {
    let mut insert = |list: &mut Value, idle: Value| {
        if let Some(items) = list.as_array_mut() {
            items.insert(random.below(items.len() + 1), idle);
        }
    };
    let tree = tree.clone().changed("/processes", |list| insert(list, json!("Idle")));
    tree.changed("/network", |list| insert(list, json!({ "name": "Idle", "program": { "form": "bot" } })))
}

#[cfg(test)]
mod tests {
    use polychor::{Oracle, Reading};
    use polychor_generators::Config;
    use polychor_spec_tests::Operation;

    use super::*;
    use crate::question::Question;

    #[test]
    fn the_reference_agrees_with_itself_on_a_varied_program() {
        let oracle = Oracle::default();
        let summary = |question: &Question| {
            let checked = oracle.check(&question.applied_program().unwrap()).unwrap();
            let messages: Vec<_> = checked.steps().take(200).map(|step| step.unwrap().message.is_some()).collect();
            (checked.ty().weight(), messages)
        };
        for seed in 0..300 {
            let question = Question::about(Operation::Evaluate, &Config::new(Reading::REPAIRED, 30).program(seed));
            let variant =
                varied(&Tree::of(&question.subject).unwrap(), &mut Random::new(seed)).question(&question).unwrap();
            assert_eq!(summary(&question), summary(&variant), "{}\n{}", question.display(), variant.display());
        }
    }
}
