//! Small changes to any question's input, which may change its answer.

use std::collections::HashSet;

use polychor::Random;
use serde_json::{Value, json};

use super::dice::{one_in, pick, weighted};
use crate::question::tree::{Node, Sort, Tree};

#[derive(Clone, Copy)]
enum Mutation {
    Replace,
    KeepOnlyAPart,
    Wrap,
    ChangeForm,
    SwapSides,
    ChangeName,
    ChangeList,
    ChangeScalar,
    SwapNames,
    Restrict,
    ReplaceSet,
}

const MUTATIONS: [(usize, Mutation); 11] = [
    (2, Mutation::Replace),
    (1, Mutation::KeepOnlyAPart),
    (1, Mutation::Wrap),
    (1, Mutation::ChangeForm),
    (1, Mutation::SwapSides),
    (3, Mutation::ChangeName),
    (1, Mutation::ChangeList),
    (1, Mutation::ChangeScalar),
    (1, Mutation::SwapNames),
    (1, Mutation::Restrict),
    (1, Mutation::ReplaceSet),
];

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
pub fn mutated(tree: &Tree, donor: &Tree, random: &mut Random) -> Option<Tree> {
    let nodes = tree.nodes();
    let node = some_node(&nodes, random)?;
    match weighted(random, &MUTATIONS) {
        Mutation::Replace => Some(tree.with(&node.pointer, of_sort(node.sort, &donor.nodes(), random)?.value)),
        Mutation::KeepOnlyAPart => {
            let parts: Vec<&Node> =
                nodes.iter().filter(|part| part.sort == node.sort && part.is_inside(node)).collect();
            Some(tree.with(&node.pointer, pick(random, &parts)?.value))
        }
        Mutation::Wrap => wrapped(tree, node, donor, random),
        Mutation::ChangeForm => Some(tree.with(&format!("{}/form", node.pointer), &form_like(node.form())?.into())),
        Mutation::SwapSides => with_sides_swapped(tree, node, random),
        Mutation::ChangeName => with_name_changed(tree, random),
        Mutation::ChangeList => with_list_changed(tree, &nodes, random),
        Mutation::ChangeScalar => with_scalar_changed(tree, random),
        Mutation::SwapNames => with_names_swapped(tree, if one_in(random, 2) { &nodes[0] } else { node }, random),
        Mutation::Restrict => {
            let kind = of_sort(Sort::Kind, &nodes, random)?;
            let restricted = json!({ "form": "without", "kind": kind.value, "set": some_set(tree, random) });
            Some(tree.with(&kind.pointer, &restricted))
        }
        Mutation::ReplaceSet => {
            let sets = tree.places(|field, _| field == "set");
            Some(tree.with(pick(random, &sets)?, &some_set(tree, random)))
        }
    }
}

/// Drawing the form first gives the rare ones their turn.
fn some_node<'n, 'v>(nodes: &'n [Node<'v>], random: &mut Random) -> Option<&'n Node<'v>> {
    let mut seen = HashSet::new();
    let forms: Vec<(Sort, &str)> =
        nodes.iter().map(|node| (node.sort, node.form())).filter(|&form| seen.insert(form)).collect();
    let form = *pick(random, &forms)?;
    let alike: Vec<&Node> = nodes.iter().filter(|node| (node.sort, node.form()) == form).collect();
    pick(random, &alike).copied()
}

fn of_sort<'n, 'v>(sort: Sort, nodes: &'n [Node<'v>], random: &mut Random) -> Option<&'n Node<'v>> {
    let suitable: Vec<&Node> = nodes.iter().filter(|node| node.sort == sort).collect();
    pick(random, &suitable).copied()
}

/// The node goes into a copy of what stands around another.
fn wrapped(tree: &Tree, node: &Node, donor: &Tree, random: &mut Random) -> Option<Tree> {
    let donated = donor.nodes();
    let hole = of_sort(node.sort, &donated, random)?;
    let around = Some(&donated[hole.parent?]).filter(|around| around.sort == node.sort)?;
    Some(tree.with(&node.pointer, donor.with(&hole.pointer, node.value).at(&around.pointer)))
}

fn form_like(form: &str) -> Option<&'static str> {
    let [first, second] = ALIKE.into_iter().find(|pair| pair.contains(&form))?;
    Some(if form == first { second } else { first })
}

fn with_sides_swapped(tree: &Tree, node: &Node, random: &mut Random) -> Option<Tree> {
    let has = |field: &&str| node.value.get(field).is_some();
    let sides: Vec<[&str; 2]> = SIDES.into_iter().filter(|sides| sides.iter().all(has)).collect();
    let [a, b] = *pick(random, &sides)?;
    Some(tree.clone().changed(&node.pointer, |part| {
        part[a] = node.value[b].clone();
        part[b] = node.value[a].clone();
    }))
}

/// Mostly to another name of the tree, and now and then to one that nothing declares.
fn with_name_changed(tree: &Tree, random: &mut Random) -> Option<Tree> {
    let names = tree.names();
    let other = if one_in(random, 8) { &"Nobody".into() } else { tree.at(pick(random, &names)?) };
    Some(tree.with(pick(random, &names)?, other))
}

/// Two names of the tree change places inside `part`.
fn with_names_swapped(tree: &Tree, part: &Node, random: &mut Random) -> Option<Tree> {
    let names = tree.names();
    let a = tree.at(pick(random, &names)?);
    let b = tree.at(pick(random, &names)?);
    let inside = Tree::of_node(part);
    let swapped = inside.names().iter().fold(inside.clone(), |swapped, place| match inside.at(place) {
        name if name == a => swapped.changed(place, |name| name.clone_from(b)),
        name if name == b => swapped.changed(place, |name| name.clone_from(a)),
        _ => swapped,
    });
    Some(tree.with(&part.pointer, &swapped.value))
}

/// A list loses an item, or a set gains a member.
fn with_list_changed(tree: &Tree, nodes: &[Node], random: &mut Random) -> Option<Tree> {
    let list = pick(random, &tree.lists())?.clone();
    let added = of_sort(Sort::Type, nodes, random).filter(|_| list.ends_with("/members") && one_in(random, 2));
    Some(tree.clone().changed(&list, |part| match (part.as_array_mut(), added) {
        (Some(items), Some(member)) => items.push(member.value.clone()),
        (Some(items), None) if !items.is_empty() => drop(items.remove(random.below(items.len()))),
        _ => {}
    }))
}

/// A number changes by one, a set gains or loses `all`, or it becomes empty.
fn with_scalar_changed(tree: &Tree, random: &mut Random) -> Option<Tree> {
    let scalars = tree.places(|field, value| value.is_number() || value.is_boolean() || field == "set");
    Some(tree.clone().changed(pick(random, &scalars)?, |part| {
        *part = match &part {
            Value::Bool(all) => json!(!all),
            Value::Number(n) => json!(n.as_i64().unwrap_or_default() ^ 1),
            _ => json!({ "members": [], "all": false }),
        }
    }))
}

/// One of the tree's processes, `all`, or both.
fn some_set(tree: &Tree, random: &mut Random) -> Value {
    let mut processes = declared_processes(tree);
    processes.extend(tree.nodes().iter().filter(|node| node.form() == "process").map(|node| node.value.clone()));
    let member = pick(random, &processes).filter(|_| !one_in(random, 4));
    json!({ "members": Vec::from_iter(member), "all": member.is_none() || one_in(random, 2) })
}

/// Each as a type.
pub(super) fn declared_processes(tree: &Tree) -> Vec<Value> {
    let names = tree.value["processes"].as_array().into_iter().flatten();
    names.map(|name| json!({ "form": "process", "name": name })).collect()
}
