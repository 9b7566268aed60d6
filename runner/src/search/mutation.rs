//! Changes to any question's input: those that may change its answer, and those that must not.

use std::collections::{HashMap, HashSet};

use polychor::Random;
use polychor_generators::inputs::awkward_names;
use serde_json::{Value, json};

use crate::question::tree::{Node, Sort, Tree};

pub(super) fn pick<'a, T>(random: &mut Random, items: &'a [T]) -> Option<&'a T> {
    items.get(random.below(items.len()))
}

/// Forms with the same fields, and fields of the same sort.
const ALIKE: [[&str; 2]; 9] = [
    ["inl", "inr"],
    ["fst", "snd"],
    ["sum", "product"],
    ["forall", "lambda"],
    ["star", "proc"],
    ["int", "unit"],
    ["unit", "bot"],
    ["var", "def"],
    ["var", "process"],
];
const SIDES: [[&str; 2]; 6] = [
    ["left", "right"],
    ["from", "to"],
    ["then", "else"],
    ["domain", "codomain"],
    ["function", "argument"],
    ["left_name", "right_name"],
];

/// One small change. Pieces may come from `donor`.
pub(super) fn mutated(tree: &Tree, donor: &Tree, random: &mut Random) -> Option<Tree> {
    let (nodes, donated) = (tree.nodes(), donor.nodes());
    // Drawing the form first gives the rare ones their turn.
    let mut seen = HashSet::new();
    let forms: Vec<&Node> = nodes.iter().filter(|node| seen.insert((node.sort, node.form()))).collect();
    let model = pick(random, &forms)?;
    let node = *pick(random, &nodes.iter().filter(|node| is_like(model, node)).collect::<Vec<_>>())?;
    let same_sort = |others: &[Node<'_>]| -> Vec<usize> {
        (0..others.len()).filter(|&index| others[index].sort == node.sort).collect()
    };
    Some(match random.below(14) {
        12 => {
            let kinds: Vec<&Node> = nodes.iter().filter(|node| node.sort == Sort::Kind).collect();
            let kind = pick(random, &kinds)?;
            tree.with(&kind.pointer, &json!({ "form": "without", "kind": kind.value, "set": some_set(tree, random) }))
        }
        13 => tree.with(pick(random, &tree.places(|field, _| field == "set"))?, &some_set(tree, random)),
        11 => {
            // Two names change places, in the node or in its whole term or type.
            let part = if random.below(2) == 0 { &nodes[0] } else { node };
            let (inside, names) = (Tree::of_node(part), tree.names());
            let [a, b] = [tree.at(pick(random, &names)?), tree.at(pick(random, &names)?)];
            let swapped = inside.names().iter().fold(inside.clone(), |swapped, place| match inside.at(place) {
                name if name == a => swapped.changed(place, |name| name.clone_from(b)),
                name if name == b => swapped.changed(place, |name| name.clone_from(a)),
                _ => swapped,
            });
            tree.with(&part.pointer, &swapped.value)
        }
        0 | 1 => tree.with(&node.pointer, donated[*pick(random, &same_sort(&donated))?].value),
        2 => {
            let inside: Vec<&Node> =
                nodes.iter().filter(|other| other.sort == node.sort && other.is_inside(node)).collect();
            tree.with(&node.pointer, pick(random, &inside)?.value)
        }
        3 => {
            // The node goes into a copy of the context of another.
            let hole = &donated[*pick(random, &same_sort(&donated))?];
            let around = Some(&donated[hole.parent?]).filter(|around| around.sort == node.sort)?;
            tree.with(&node.pointer, donor.with(&hole.pointer, node.value).at(&around.pointer))
        }
        4 => {
            let other =
                ALIKE.iter().find_map(|pair| Some(pair[1 - pair.iter().position(|form| *form == node.form())?]))?;
            tree.with(&format!("{}/form", node.pointer), &other.into())
        }
        5 => {
            let [a, b] = **pick(
                random,
                &SIDES.iter().filter(|[a, b]| node.value.get(a).and(node.value.get(b)).is_some()).collect::<Vec<_>>(),
            )?;
            tree.clone()
                .changed(&node.pointer, |part| (part[a], part[b]) = (node.value[b].clone(), node.value[a].clone()))
        }
        6..9 => {
            let names = tree.names();
            let other = if random.below(8) == 0 { &"Nobody".into() } else { tree.at(pick(random, &names)?) };
            tree.with(pick(random, &names)?, other)
        }
        9 => with_list_changed(tree, &nodes, random)?,
        _ => {
            let scalars = tree.places(|field, value| value.is_number() || value.is_boolean() || field == "set");
            tree.clone().changed(pick(random, &scalars)?, |part| {
                *part = match &part {
                    Value::Bool(all) => json!(!all),
                    Value::Number(n) => json!(n.as_i64().unwrap_or_default() ^ 1),
                    _ => json!({ "members": [], "all": false }),
                }
            })
        }
    })
}

/// One of the tree's processes, `all`, or both.
fn some_set(tree: &Tree, random: &mut Random) -> Value {
    let declared = tree.value["processes"].as_array().into_iter().flatten();
    let mut processes: Vec<Value> = declared.map(|name| json!({ "form": "process", "name": name })).collect();
    processes.extend(tree.nodes().iter().filter(|node| node.form() == "process").map(|node| node.value.clone()));
    let member = pick(random, &processes).filter(|_| random.below(4) > 0);
    json!({ "members": Vec::from_iter(member), "all": member.is_none() || random.below(2) == 0 })
}

fn is_like(a: &Node, b: &Node) -> bool {
    a.sort == b.sort && a.form() == b.form()
}

fn with_list_changed(tree: &Tree, nodes: &[Node], random: &mut Random) -> Option<Tree> {
    let list = pick(random, &tree.lists())?.clone();
    let types: Vec<&Node> = nodes.iter().filter(|node| node.sort == Sort::Type).collect();
    let added = pick(random, &types).filter(|_| list.ends_with("/members") && random.below(2) == 0);
    Some(tree.clone().changed(&list, |part| match (part.as_array_mut(), added) {
        (Some(items), Some(member)) => items.push(member.value.clone()),
        (Some(items), None) if !items.is_empty() => drop(items.remove(random.below(items.len()))),
        _ => {}
    }))
}

/// A program with one subterm beside a slightly changed copy of itself: in a pair, where nothing that was worked out
/// for one may be taken for the other; or as the two branches of a choice that one process is not told of.
pub(super) fn twinned(program: &Tree, random: &mut Random) -> Option<Tree> {
    let nodes = program.nodes();
    let node = *pick(
        random,
        &nodes.iter().filter(|node| node.sort == Sort::Term && node.pointer.starts_with("/main")).collect::<Vec<_>>(),
    )?;
    let mut twins = [node.value.clone(), mutated(&Tree::of_node(node), program, random)?.value];
    twins.swap(0, random.below(2));
    if random.below(5) < 2 {
        let pair = json!({ "form": "pair", "left": twins[0], "right": twins[1] });
        return Some(
            program.with(
                &node.pointer,
                &if node.parent.is_some() { json!({ "form": "snd", "pair": pair }) } else { pair },
            ),
        );
    }
    let mut processes: Vec<Value> =
        program.value["processes"].as_array()?.iter().map(|name| json!({ "form": "process", "name": name })).collect();
    let mut take = || (!processes.is_empty()).then(|| processes.remove(random.below(processes.len())));
    let (chooser, _untold) = (take()?, take()?);
    let [left, right] = [(&twins[0], "L"), (&twins[1], "R")].map(|(branch, label)| {
        processes.iter().fold(
            branch.clone(),
            |body, to| json!({ "form": "select", "from": chooser, "to": to, "label": label, "body": body }),
        )
    });
    let unit = json!({ "form": "unit", "at": chooser });
    let flag = json!({ "form": "inl", "other": unit, "body": unit });
    Some(program.with(&node.pointer, &json!({ "form": "case", "scrutinee": flag, "left_name": "_", "left": left, "right_name": "_", "right": right })))
}

/// A change after which the answer is the same but for that change: other names, another order of whatever has none,
/// or one more process that does nothing.
pub(super) fn varied(tree: &Tree, random: &mut Random) -> Tree {
    match random.below(3) {
        0 => renamed(tree, random),
        1 => reordered(tree, random),
        _ => with_idle_process(tree, random),
    }
}

pub(super) fn renamed(tree: &Tree, random: &mut Random) -> Tree {
    let (mut unused, mut given) = (awkward_names(random), HashMap::new());
    tree.names().iter().fold(tree.clone(), |renamed, place| {
        let count = given.len();
        let name = given
            .entry(tree.at(place))
            .or_insert_with(|| unused.pop().map_or(format!("name{count}"), |name| name.to_string()));
        renamed.changed(place, |part| *part = name.as_str().into())
    })
}

pub(super) fn reordered(tree: &Tree, random: &mut Random) -> Tree {
    // The inner lists go first, since reordering an outer one moves them.
    tree.lists().iter().rev().fold(tree.clone(), |tree, list| {
        tree.changed(list, |part| {
            let items = part.as_array_mut().map(Vec::as_mut_slice).unwrap_or_default();
            (1..items.len()).for_each(|index| items.swap(index, random.below(index + 1)));
        })
    })
}

pub(super) fn with_idle_process(tree: &Tree, random: &mut Random) -> Tree {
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
