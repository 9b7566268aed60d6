//! The traits of a tree: what stands inside what, and what its leaves hold.

use std::collections::BTreeMap;

use polychor_runner::internals::{Node, Tree, form};
use serde_json::Value;

use super::words::{a_form, a_node, place_in, roughly, the_field};
use super::{Topic, Traits};

/// A node is told apart by the forms of so many of its first parts.
const MOST_PARTS: usize = 3;
/// Repeated processes are looked for only in a tree with fewer nodes, and only so far from its top.
const LARGEST_FOR_REPEATS: usize = 25;
const DEEPEST_REPEAT: usize = 4;
const SIDES: [[&str; 2]; 4] = [["from", "to"], ["left", "right"], ["then", "else"], ["domain", "codomain"]];

/// A node around another.
pub(super) struct Outer<'a> {
    pub(super) node: &'a Node<'a>,
    /// The field that leads inward.
    pub(super) field: &'a str,
    /// The two in words.
    pub(super) place: String,
}

/// Innermost first.
fn surroundings<'a>(nodes: &'a [Node<'a>], mut inner: &'a Node<'a>) -> Vec<Outer<'a>> {
    let mut around = vec![];
    while let Some(parent) = inner.parent {
        let node = &nodes[parent];
        around.push(Outer { node, field: inner.field, place: place_in(node, inner.field) });
        inner = node;
    }
    around
}

impl Traits {
    pub(super) fn of_nesting(&mut self, tree: &Tree) {
        let nodes = tree.nodes();
        let mut parts = BTreeMap::<usize, Vec<String>>::new();
        for node in &nodes {
            let around = surroundings(&nodes, node);
            self.of_position(node, &around);
            self.of_scope(node, &around, tree);
            self.of_question_asked_again(node, &around);
            if let Some(parent) = node.parent {
                parts.entry(parent).or_default().push(a_node(node));
            }
        }
        for (parent, mut forms) in parts {
            forms.truncate(MOST_PARTS);
            self.add(Topic::Nesting, format!("{} holds {}", a_node(&nodes[parent]), forms.join(", then ")));
        }
        self.of_leaves(tree);
    }

    fn of_position(&mut self, node: &Node, around: &[Outer]) {
        let name = a_node(node);
        let has_equal_sides = SIDES.iter().any(|&[a, b]| node.value.get(a).is_some_and(|side| *side == node.value[b]));
        for Outer { place, .. } in around {
            self.add(Topic::Nesting, format!("{name} is somewhere inside {place}"));
            if has_equal_sides {
                self.add(Topic::Nesting, format!("{name} with two equal sides is somewhere inside {place}"));
            }
        }
        if let [parent, ..] = around {
            self.add(Topic::Nesting, format!("{name} is {}", parent.place));
        }
        if let [parent, grandparent, ..] = around {
            self.add(Topic::Nesting, format!("{name} is {}, which is {}", parent.place, grandparent.place));
        }
        let alike = around.iter().filter(|outer| a_node(outer.node) == name).count();
        self.add(Topic::Nesting, format!("{name} is nested in {} of its form", roughly(alike, "other")));
    }

    fn of_question_asked_again(&mut self, node: &Node, around: &[Outer]) {
        let test = node.value.get("test");
        let asked_first = around.iter().position(|outer| outer.node.value.get("test") == test);
        let (Some(test), Some(first)) = (test, asked_first) else { return };
        let again = format!("a question about {} is asked again in {}", a_form(form(test)), around[first].place);
        for between in &around[..first] {
            self.add(Topic::Scope, format!("{again}, inside {}", between.place));
        }
    }

    /// Lengths of lists, names, numbers, and whether a set has `all`.
    fn of_leaves(&mut self, tree: &Tree) {
        let scalars = tree.places(|field, _| field == "value" || field == "all");
        for pointer in tree.lists().into_iter().chain(tree.names()).chain(scalars) {
            let (owner, field) = pointer.rsplit_once('/').unwrap_or_default();
            let owner = match form(tree.at(owner.trim_end_matches("/set"))) {
                "" => "the input".to_owned(),
                form => a_form(form),
            };
            let words = match tree.at(&pointer) {
                Value::Array(items) => {
                    format!("{} of {owner} come to {}", the_list(field), roughly(items.len(), "item"))
                }
                Value::Number(n) => format!("a number is written with {}", roughly(n.to_string().len(), "character")),
                Value::Bool(true) => format!("the set of {owner} has `all`"),
                Value::Bool(false) => format!("the set of {owner} lacks `all`"),
                name if field.starts_with(char::is_numeric) => format!("a process is called {name}"),
                name => format!("{} of {owner} is {name}", the_field(field)),
            };
            self.add(Topic::Detail, words);
        }
    }

    /// Which places near the top of a small input name the same process.
    pub(super) fn of_repeated_processes(&mut self, tree: &Tree) {
        let nodes = tree.nodes();
        if nodes.len() >= LARGEST_FOR_REPEATS {
            return;
        }
        let named = nodes.iter().filter(|node| node.form() == "process");
        let named: Vec<(&Value, String)> = named.filter_map(|node| Some((node.value, path_to(node)?))).collect();
        for (index, (process, path)) in named.iter().enumerate() {
            for (_, earlier) in named[..index].iter().filter(|(other, _)| other == process) {
                self.add(Topic::Nesting, format!("one process is named both in {earlier} and in {path}"));
            }
        }
    }
}

fn the_list(field: &str) -> String {
    if field == "network" { "the processes".to_owned() } else { format!("the {field}") }
}

/// Such as "the location of the domain of the left side". `None` if it is far from the top.
fn path_to(node: &Node) -> Option<String> {
    let is_field = |step: &&str| !step.is_empty() && *step != "members" && !step.starts_with(char::is_numeric);
    let fields: Vec<String> = node.pointer.rsplit('/').filter(is_field).map(the_field).collect();
    (fields.len() <= DEEPEST_REPEAT).then(|| fields.join(" of "))
}
