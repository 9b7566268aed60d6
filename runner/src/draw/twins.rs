//! A program with one subterm beside a slightly changed copy of itself.

use polychor::Random;
use serde_json::{Value, json};

use super::dice::{pick, weighted};
use super::mutation::{declared_processes, mutated};
use crate::question::tree::{Node, Sort, Tree};

#[derive(Clone, Copy)]
enum Setting {
    /// Nothing that was worked out for one twin may be taken for the other.
    Pair,
    /// One process is not told of the choice, so the twins have to merge there.
    Branches,
}

pub(super) fn twinned(program: &Tree, random: &mut Random) -> Option<Tree> {
    let nodes = program.nodes();
    let in_main: Vec<&Node> =
        nodes.iter().filter(|node| node.sort == Sort::Term && node.pointer.starts_with("/main")).collect();
    let node = *pick(random, &in_main)?;
    let mut twins = [node.value.clone(), mutated(&Tree::of_node(node), program, random)?.value];
    twins.swap(0, random.below(2));
    let together = match weighted(random, &[(2, Setting::Pair), (3, Setting::Branches)]) {
        Setting::Pair => {
            let pair = json!({ "form": "pair", "left": twins[0], "right": twins[1] });
            if node.parent.is_some() { json!({ "form": "snd", "pair": pair }) } else { pair }
        }
        Setting::Branches => as_branches(twins, declared_processes(program), random)?,
    };
    Some(program.with(&node.pointer, &together))
}

fn as_branches([left, right]: [Value; 2], mut processes: Vec<Value>, random: &mut Random) -> Option<Value> {
    let mut take = || (!processes.is_empty()).then(|| processes.remove(random.below(processes.len())));
    let chooser = take()?;
    let _uninformed = take()?;
    let telling_the_others = |branch: Value, label: &str| {
        let tell = |body, to| json!({ "form": "select", "from": chooser, "to": to, "label": label, "body": body });
        processes.iter().fold(branch, tell)
    };
    let unit = json!({ "form": "unit", "at": chooser });
    Some(json!({
        "form": "case",
        "scrutinee": { "form": "inl", "other": unit, "body": unit },
        "left_name": "_",
        "left": telling_the_others(left, "L"),
        "right_name": "_",
        "right": telling_the_others(right, "R"),
    }))
}
