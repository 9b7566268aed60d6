//! What meets in a question: forms inside forms, binders around uses, rules in one derivation, several of one thing.
//! A bug that needs two features to meet shows only on a question with some such trait.

use std::collections::{BTreeSet, HashMap};

use polychor::network::Network;
use polychor::syntax::Term;
use polychor::{Atoms, Checked, Oracle, Random, Rule};
use polychor_spec_tests::Operation;
use serde_json::Value;

use super::contrast::contrast;
use super::mutation::mutated;
use crate::protocol::{Output, Status};
use crate::question::embodied::untold;
use crate::question::tree::{Node, Sort, Tree, form};
use crate::question::{Question, Sort as _, Subject};
use crate::reference::Consultation;
use crate::runs::{SHORT_RUN, within};

/// Each is a phrase. `None` if the reference has no verdict on the question.
pub(super) fn traits(oracle: Oracle, question: &Question) -> Option<BTreeSet<String>> {
    let mut reference = Consultation::new(within(oracle, SHORT_RUN).explaining());
    let reply = reference.reply(question);
    if reply.status == Status::OutOfFuel || reply.stage.as_deref() == Some("limit") {
        return None;
    }
    let mut found = Traits::default();
    let outcome = match (reply.status, reply.holds) {
        (Status::Error, _) => "rejected",
        (Status::Ok, None | Some(true)) => "accepted",
        _ => "refuted",
    };
    let checked = question.applied_program().and_then(|program| oracle.explaining().check(&program).ok());
    let class = if question.applied_program().is_some() { "program" } else { question.operation.name() };
    found.heading = format!("{outcome} {class}");
    let failed: Vec<String> = reference.failed.iter().map(|premise| format!("{premise} failing")).collect();
    found.pairs(&failed);
    match (&question.subject, &checked) {
        (Subject::Text(text), _) => found.of_text(text),
        (_, Some(checked)) => found.of_program(oracle, checked),
        _ if outcome == "rejected" && class == "program" => {
            let tree = Tree::of(&question.subject)?;
            tree.nodes().iter().for_each(|node| {
                found.add(format!("{} beside {}", failed.first().map_or("", String::as_str), name(node)))
            });
            found.heading += &failed.first().cloned().unwrap_or_default();
            found.of_contrasts(&tree);
            return Some(found.all);
        }
        _ => found.pairs(&reference.fired.iter().map(|rule| rule.to_string()).collect::<Vec<_>>()),
    }
    if let Some(tree) = Tree::of(&question.subject) {
        found.of_tree(&tree);
        if class != "program" {
            found.of_coincidences(&tree);
        }
        let checked = checked.or_else(|| oracle.check(&untold(&oracle, question).ok()??).ok());
        let is_projectable = checked.as_ref().map(|checked| checked.project().is_ok());
        found.heading += if is_projectable == Some(false) { " without a projection" } else { "" };
        found.of_contrasts(&tree);
    }
    if let (Subject::Network(network), Operation::NetworkRun) = (&question.subject, question.operation) {
        found.of_network_run(oracle, network);
    }
    Some(found.all)
}

/// Two questions, one change apart, of which just one is accepted; each with the traits of that change.
pub(super) fn boundary(oracle: Oracle, question: &Question, seed: u64) -> Vec<(Question, BTreeSet<String>)> {
    let verdict = |question: &Question| {
        let mut reference = Consultation::new(oracle);
        let reply = reference.reply(question);
        (reply.status == Status::Ok && reply.holds != Some(false), reference.failed.first().copied())
    };
    let (mut random, own) = (Random::new(seed), verdict(question));
    let across = Tree::of(&question.subject).and_then(|tree| {
        (0..6).find_map(|_| {
            let other = mutated(&tree, &tree, &mut random)?.question(question)?;
            let theirs = Some(verdict(&other)).filter(|theirs| theirs.0 != own.0)?;
            let differences = contrast(&tree.value, &Tree::of(&other.subject)?.value);
            // Any change can break a shape. Restrictions and sets are where the verdict is subtle.
            let premise = own
                .1
                .or(theirs.1)
                .filter(|premise| matches!(premise.rule, Rule::Kwithout | Rule::SKWithoutUnion | Rule::Tabs))?;
            Some((other, premise, differences))
        })
    });
    let Some((other, premise, differences)) = across else { return vec![] };
    let sides = [(question.clone(), own.0), (other, !own.0)].map(|(question, is_accepted)| {
        let mut found = Traits { heading: format!("{} {is_accepted}", question.operation), all: BTreeSet::new() };
        for (places, what) in &differences {
            (1..=places.len().min(4)).for_each(|depth| {
                found.add(format!("{premise} turning on {what} in {}", places[places.len() - depth..].join(", ")))
            });
        }
        (question, found.all)
    });
    sides.into()
}

#[derive(Default)]
struct Traits {
    heading: String,
    all: BTreeSet<String>,
}

fn name(node: &Node) -> String {
    let sort = match node.sort {
        Sort::Term | Sort::LocalTerm => "term",
        Sort::Kind => "kind",
        _ => "type",
    };
    format!("{sort} `{}`", node.form())
}

fn how_many(count: usize) -> usize {
    [12, 8, 5].into_iter().find(|&step| count >= step).unwrap_or(count)
}

/// The name that a node binds in one of its fields.
fn binder<'a>(node: &Node<'a>, field: &str) -> Option<&'a Value> {
    match (node.form(), field) {
        ("case", "left" | "right") => node.value.get(format!("{field}_name")),
        (_, "body") => node.value.get("name"),
        _ => None,
    }
}

fn is_type_binder(node: &Node) -> bool {
    !matches!(node.form(), "fun" | "case")
}

impl Traits {
    fn add(&mut self, phrase: String) {
        self.all.insert(format!("{}: {phrase}", self.heading));
    }

    fn pairs(&mut self, phrases: &[String]) {
        for (index, first) in phrases.iter().enumerate() {
            phrases[index..].iter().for_each(|second| self.add(format!("{first} with {second}")));
        }
    }

    fn of_text(&mut self, text: &str) {
        let tokens = polychor_generators::inputs::tokens(text);
        let class = |token: &String| match token.chars().next() {
            Some('0'..='9') => "a number".to_owned(),
            Some(first)
                if token.len() == 1 && first.is_alphabetic() || first.is_ascii_uppercase() && token.len() > 4 =>
            {
                "a name".to_owned()
            }
            _ => format!("{:?}", token.trim_matches(' ')),
        };
        let classes: Vec<String> = tokens.iter().map(class).collect();
        classes.windows(2).for_each(|pair| self.add(format!("{} just before {}", pair[0], pair[1])));
        let solid: Vec<&String> = classes.iter().filter(|class| *class != "\"\"").collect();
        solid.windows(2).for_each(|pair| self.add(format!("{} before {}", pair[0], pair[1])));
    }

    fn of_tree(&mut self, tree: &Tree) {
        let nodes = tree.nodes();
        let mut children = HashMap::<usize, Vec<&str>>::new();
        for node in &nodes {
            // Each node around this one, innermost first, with the field that leads here.
            let path = std::iter::successors(Some(node), |inner| Some(&nodes[inner.parent?]));
            let around: Vec<(&Node, &str)> = path.clone().skip(1).zip(path.map(|inner| inner.field)).collect();
            let places: Vec<String> =
                around.iter().map(|(outer, field)| format!("the {field} of {}", name(outer))).collect();
            places.iter().for_each(|place| self.add(format!("{} within {place}", name(node))));
            (1..=places.len().min(2))
                .for_each(|depth| self.add(format!("{} as {}", name(node), places[..depth].join(" as "))));
            self.add(format!(
                "{} of {} nested",
                how_many(around.iter().filter(|outer| name(outer.0) == name(node)).count() + 1),
                name(node)
            ));
            self.of_scope(node, &around, &places, tree);
            let asks_the_same = |outer: &(&Node, &str)| outer.0.value.get("test") == node.value.get("test");
            if let Some(first) = around.iter().position(asks_the_same).filter(|_| node.form() == "ami") {
                let again = format!("`{}` asked again in {}", form(&node.value["test"]), places[first]);
                places[..first].iter().for_each(|place| self.add(format!("{again}, within {place}")));
            }
            node.parent.into_iter().for_each(|parent| children.entry(parent).or_default().push(node.form()));
            let coincide = |[a, b]: [&str; 2]| node.value.get(a).is_some_and(|side| *side == node.value[b]);
            if [["from", "to"], ["left", "right"], ["then", "else"], ["domain", "codomain"]].into_iter().any(coincide) {
                places.iter().for_each(|place| self.add(format!("{} with equal sides within {place}", name(node))));
            }
        }
        children.into_iter().for_each(|(parent, forms)| {
            self.add(format!("{} of {}", name(&nodes[parent]), forms[..forms.len().min(3)].join(", ")))
        });
        for pointer in tree
            .lists()
            .into_iter()
            .chain(tree.names())
            .chain(tree.places(|field, _| field == "value" || field == "all"))
        {
            let (owner, field) = pointer.rsplit_once('/').unwrap_or_default();
            let what = match tree.at(&pointer) {
                Value::Array(items) => how_many(items.len()).to_string(),
                Value::Number(number) => format!("{} characters", how_many(number.to_string().len())),
                other => other.to_string(),
            };
            self.add(format!(
                "{what} as the {} of `{}`",
                field.trim_matches(char::is_numeric),
                form(tree.at(owner.trim_end_matches("/set")))
            ));
        }
    }

    /// Which places near the top of a small input name the same process.
    fn of_coincidences(&mut self, tree: &Tree) {
        let nodes = tree.nodes();
        let named: Vec<(&Value, String)> = (nodes.iter().filter(|node| node.form() == "process"))
            .map(|node| (node.value, node.pointer.replace(char::is_numeric, "").replace("/set/members/", "/set")))
            .filter(|(_, place)| nodes.len() < 25 && place.matches('/').count() <= 4)
            .collect();
        for (index, (process, place)) in named.iter().enumerate() {
            for (_, other) in named[..index].iter().filter(|earlier| earlier.0 == *process) {
                self.add(format!("one process at {other} and at {place}"));
            }
        }
    }

    /// Where two sides that are nearly alike differ. A verdict that hangs on one difference tests how that is seen.
    fn of_contrasts(&mut self, tree: &Tree) {
        let nodes = tree.nodes();
        let pairs = nodes
            .iter()
            .filter(|node| node.sort == Sort::Term && matches!(node.form(), "case" | "pair"))
            .map(|node| node.value);
        for pair in pairs.chain([&tree.value]).filter(|pair| pair.get("left").is_some()) {
            let differences = contrast(&pair["left"], &pair["right"]);
            let is_root = pair.get("form").is_none();
            if differences.len() > 3 || !is_root && differences.iter().any(|difference| difference.0.is_empty()) {
                continue;
            }
            let sides = format!("{} sides of `{}`", if differences.len() == 1 { "only" } else { "partly" }, form(pair));
            for (places, what) in differences {
                self.add(format!("{sides} differing in {what} as {}", places.last().cloned().unwrap_or_default()));
                for (index, place) in places.iter().enumerate() {
                    self.add(format!("{sides} differing in {what} within {place}"));
                    places[..index]
                        .iter()
                        .for_each(|outer| self.add(format!("{sides} differing within {place} within {outer}")));
                }
            }
        }
    }

    /// What lies between a variable and its binder, and what a binder shadows.
    fn of_scope(&mut self, node: &Node, around: &[(&Node, &str)], places: &[String], tree: &Tree) {
        let is_type = matches!(node.sort, Sort::Type | Sort::LocalType);
        let binds = |(outer, field): &(&Node, &str), x: &Value| {
            is_type_binder(outer) == is_type && binder(outer, field) == Some(x)
        };
        let Some(x) = node.value.get("name").filter(|_| node.form() == "var") else { return };
        let Some(own) = around.iter().position(|outer| binds(outer, x)) else { return };
        let variable = format!("a variable of {}", places[own]);
        places[..own].iter().for_each(|place| self.add(format!("{variable} used within {place}")));
        let passed = around[..own].iter().filter(|(outer, field)| binder(outer, field).is_some()).count();
        self.add(format!("{variable} used past {} binders", how_many(passed)));
        for (index, _) in around.iter().enumerate().skip(own + 1).filter(|outer| binds(outer.1, x)) {
            self.add(format!("{variable} shadowing one of {}, as {}", places[index], places[0]));
        }
        let is_global = |list: &str| {
            tree.value[list].as_array().is_some_and(|items| items.iter().any(|item| item == x || item["name"] == *x))
        };
        for list in ["processes", "definitions", "network"].into_iter().filter(|list| is_global(list)) {
            self.add(format!("{variable} named like one of the {list}, as {}", places[0]));
        }
    }

    fn of_program(&mut self, oracle: Oracle, checked: &Checked) {
        let mut rules: BTreeSet<Rule> =
            checked.proofs().iter().flat_map(|proof| proof.rules().iter().collect::<Vec<_>>()).collect();
        for root in checked.derivations() {
            root.walk(|derivation, _| {
                let (atoms, tree) = (Atoms::of(derivation.ty()), Output::tree(&derivation.ty().to_tree()).0);
                let counts = [atoms.names.processes.len(), atoms.names.variables.len(), atoms.applications.len()]
                    .map(|count| count.min(3));
                self.add(format!(
                    "{} giving a type `{}` with atoms {counts:?}{}",
                    derivation.rule(),
                    form(&tree),
                    if atoms.all { " and all" } else { "" }
                ));
            });
        }
        self.of_run(checked);
        match checked.project_explained() {
            Ok((network, clauses)) => {
                rules.extend(clauses.iter());
                self.heading = "projection".to_owned();
                Tree::of(&Subject::Network(network.clone())).iter().for_each(|tree| self.of_tree(tree));
                self.of_network_run(oracle, &network);
            }
            Err(error) => {
                let failed: Vec<String> =
                    error.failed_premises().iter().map(|premise| format!("{premise} failing")).collect();
                self.pairs(&failed);
            }
        }
        self.heading = "accepted program".to_owned();
        self.pairs(&rules.iter().map(Rule::to_string).collect::<Vec<_>>());
    }

    fn of_run(&mut self, checked: &Checked) {
        let (mut entries, mut steps) = (HashMap::new(), 0);
        let _ = checked.run_watching(&checked.program().main, |axiom, redex: &Term, message| {
            steps += 1;
            if steps > LONGEST_RUN {
                return;
            }
            let count = entries.entry((redex.span().start, axiom)).or_insert(0);
            *count += 1;
            self.add(format!("{axiom} {} times at one place", how_many(*count)));
            let Some(tree) = Tree::of(&Subject::Program(checked.program().with_main(redex.clone()), String::new()))
            else {
                return;
            };
            let (nodes, sends) = (tree.nodes(), if message.is_some() { "sending" } else { "silent" });
            for node in nodes.iter().filter(|node| node.pointer.starts_with("/main/")) {
                let side = node.pointer.split('/').nth(2).unwrap_or_default();
                let is_an_end = message.map(|message| {
                    [message.from, message.to].iter().position(|end| node.value["name"] == end.as_str())
                });
                let place = node.parent.map(|parent| name(&nodes[parent])).unwrap_or_default();
                self.add(format!(
                    "{sends} {axiom} on {} {is_an_end:?} as the {} of {place} in its {side}",
                    name(node),
                    node.field
                ));
            }
        });
        for step in checked.steps().take(LONGEST_RUN).flatten() {
            self.of_step(&step.rules);
        }
    }

    fn of_step(&mut self, rules: &[Rule]) {
        let Some((axiom, context)) = rules.split_last() else { return };
        context.iter().for_each(|rule| self.add(format!("{axiom} under {rule}")));
        context.windows(2).for_each(|pair| self.add(format!("{axiom} under {} under {}", pair[1], pair[0])));
    }

    fn of_network_run(&mut self, oracle: Oracle, network: &Network) {
        let (mut network, mut last, mut times) = (network.clone(), HashMap::new(), HashMap::new());
        for _ in 0..LONGEST_RUN {
            let Some(step) = oracle.network_steps(&network).ok().and_then(|steps| steps.into_iter().next()) else {
                return;
            };
            for (actor, rules) in &step.actors {
                self.of_step(rules);
                let before = last.insert(*actor, rules.last().copied());
                let sequence = format!("{:?} after {:?}", rules.last(), before.flatten());
                let count = times.entry((*actor, sequence.clone())).and_modify(|count| *count += 1).or_insert(1);
                self.add(format!("{sequence}, {} times", (*count).min(3)));
            }
            network = step.network;
        }
    }
}

const LONGEST_RUN: usize = 80;
