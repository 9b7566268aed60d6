//! Nothing outside a handshake is sent, and all that is left out is counted.
//!
//! A request is inspected here by its JSON alone, so that a fault in the runner's own test of features is seen.

use std::collections::BTreeSet;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use polychor::{Random, Reading};
use polychor_generators::Feature;
use polychor_runner::protocol::{Description, Level, Operation, Request};
use polychor_runner::{Campaign, Progress};
use polychor_spec_tests::Corpus;
use serde_json::Value;

use crate::{Proxy, WRITTEN, expect, outcome, program};

fn random_handshake(seed: u64) -> Proxy {
    let random = &mut Random::new(seed);
    let mut operations: Vec<Operation> = Operation::ALL.iter().copied().filter(|_| random.below(6) == 0).collect();
    operations.retain(|&operation| operation != Operation::Theorems);
    operations.push([Operation::Type, Operation::Simulate, Operation::Simulate][random.below(3)]);
    let level = [Level::Exact, Level::Behavioural, Level::Observational, Level::Observational][random.below(4)];
    let mut proxy =
        Proxy::new([Reading::REPAIRED, Reading::REPAIRED, Reading::JOURNAL][random.below(3)], level, &operations);
    let share = 1 + random.below(4);
    proxy.description.features =
        Some(Feature::ALL.iter().filter(|_| random.below(5) < share).map(Feature::to_string).collect());
    proxy.description.max_integer = [None, Some(0), Some(9), Some(255), Some((1 << 53) - 1)][random.below(5)];
    proxy.description.types = random.below(2) == 0;
    proxy.description.plain_types = random.below(2) == 0;
    proxy
}

/// Every object in a tree, with the field that holds it. The types that are added to a term are no part of the program.
fn nodes<'v>(field: &'v str, value: &'v Value, found: &mut Vec<(&'v str, &'v Value)>) {
    match value {
        Value::Array(items) => items.iter().for_each(|item| nodes(field, item, found)),
        Value::Object(fields) => {
            found.push((field, value));
            for (field, part) in fields.iter().filter(|(field, _)| *field != "typeof") {
                nodes(field, part, found);
            }
        }
        _ => {}
    }
}

fn form(node: &Value) -> &str {
    node["form"].as_str().unwrap_or_default()
}

fn core(kind: &Value) -> &str {
    if form(kind) == "without" { core(&kind["kind"]) } else { form(kind) }
}

fn has_form(tree: &Value, forms: &[&str]) -> bool {
    let mut found = vec![];
    nodes("", tree, &mut found);
    found.iter().any(|(_, node)| forms.contains(&form(node)))
}

/// The features of which a node of a choreography needs at least one, for each thing that it needs.
fn needs(field: &str, node: &Value) -> Vec<&'static [&'static str]> {
    let mut needs: Vec<&[&str]> = vec![];
    match form(node) {
        "pair" | "fst" | "snd" | "product" => needs.push(&["pairs"]),
        "inl" | "inr" | "case" | "sum" => needs.push(&["sums"]),
        "select" => needs.push(&["selection"]),
        "def" => needs.push(&["definitions"]),
        "without" => needs.push(&["restrictions"]),
        "type-app" => needs.push(&["process-polymorphism", "type-polymorphism", "higher-kinds"]),
        "type-fun" | "forall" if core(&node["kind"]) == "proc" => needs.push(&["process-polymorphism"]),
        "type-fun" | "forall" if core(&node["kind"]) == "star" => needs.push(&["type-polymorphism"]),
        "lambda" if field != "transformer" => needs.push(&["type-functions"]),
        "app" if matches!(form(&node["function"]), "lambda" | "process") => needs.push(&["type-functions"]),
        "com" if has_form(&node["transformer"], &["forall"]) => needs.push(&["sent-functions"]),
        _ => {}
    }
    if node.get("name").is_some() && node.get("kind").is_some_and(|kind| core(kind) == "arrow") {
        needs.push(&["higher-kinds"]);
    }
    if matches!(form(node), "com" | "select") && node["from"] == node["to"] {
        needs.push(&["self-communication"]);
    }
    if form(node) == "com" && form(&node["transformer"]) == "lambda" {
        let body = &node["transformer"]["body"];
        if form(body) == "arrow" {
            needs.push(&["sent-functions"]);
        }
        if has_form(body, &["process"]) && !has_form(body, &["without"]) {
            needs.push(&["third-parties"]);
        }
    }
    if form(node) == "fun"
        && form(&node["body"]) == "fun"
        && node["name"] == node["body"]["name"]
        && node["name"] != "_"
    {
        needs.push(&["shadowing"]);
    }
    needs
}

/// What a request has that the handshake leaves out.
fn excess(handshake: &Description, request: &Request) -> Option<String> {
    use Operation as O;
    let json = serde_json::to_value(request).unwrap();
    let mut found = vec![];
    nodes("", &json, &mut found);
    let is_local = matches!(
        request.operation,
        O::LocalEquivalent | O::Merge | O::Covers | O::LocalStep | O::NetworkStep | O::NetworkRun
    );
    let features = handshake.features.as_ref().unwrap();
    let is_typed = json["program"]["tree"]["main"].get("typeof").is_some();
    let takes_only_typed_trees = handshake.types && !handshake.operations.contains(&"type".to_owned());
    let faults = [
        (!handshake.operations.contains(&request.operation.to_string()), "its operation"),
        (is_typed && !handshake.types, "types"),
        (takes_only_typed_trees && json["program"].get("tree").is_some() && !is_typed, "an ill-typed program"),
        (
            request.inputs.is_some()
                != (handshake.projection == Level::Observational && request.operation == O::Simulate),
            "inputs",
        ),
        (handshake.plain_types && request.program.is_none() && has_form(&json, &["lambda"]), "a type function"),
        (
            found
                .iter()
                .filter_map(|(_, node)| node["value"].as_i64())
                .any(|n| handshake.max_integer.is_some_and(|most| n.unsigned_abs() > most)),
            "an integer",
        ),
    ];
    let lacking = found.iter().filter(|_| !is_local).flat_map(|(field, node)| needs(field, node));
    let mut lacking = lacking.filter(|any_of| !any_of.iter().any(|feature| features.contains(&feature.to_string())));
    let fault = faults.into_iter().find(|fault| fault.0).map(|fault| fault.1).or_else(|| Some(lacking.next()?[0]))?;
    Some(format!(
        "{fault}, in {}",
        request.program.as_ref().map_or_else(|| json.to_string(), |program| program.text.clone())
    ))
}

#[test]
#[ignore = "long"]
fn nothing_outside_a_random_handshake_is_sent() {
    let corpus = Corpus::embedded();
    let sent = Arc::new(AtomicUsize::new(0));
    for seed in 0..12 {
        let faults = Arc::new(Mutex::new(BTreeSet::new()));
        let proxy = random_handshake(seed);
        let handshake = proxy.description.clone();
        let seen = faults.clone();
        let sent = sent.clone();
        let proxy = proxy.changing(move |request, _| {
            sent.fetch_add(1, Relaxed);
            seen.lock().unwrap().extend(excess(&handshake, request));
        });
        let report = proxy.conform(&corpus);
        assert_eq!(report.counts().failed, 0, "{:?}\n{report}", proxy.description);
        let mut campaign = Campaign::default();
        campaign.seed = seed;
        campaign.count = 40;
        let found = campaign.try_diff(None, &Progress::new(), || Ok(proxy.clone())).unwrap();
        assert!(found.groups.is_empty(), "{:?}\n{found}", proxy.description);
        let faults = faults.lock().unwrap();
        assert!(faults.is_empty(), "{:?}\n{:#?}", proxy.description, faults.iter().take(5).collect::<Vec<_>>());
    }
    assert!(sent.load(Relaxed) > 20_000);
}

#[test]
fn what_a_handshake_leaves_out_is_counted_in_full() {
    let whole = Proxy::new(Reading::REPAIRED, Level::Observational, &[Operation::Simulate]);
    let all = whole.conform(&WRITTEN);
    let mut first_order = whole.clone();
    first_order.description.features =
        Some(Feature::ALL.iter().filter(|&&feature| feature != Feature::HigherKinds).map(Feature::to_string).collect());
    let mut narrow = whole.clone();
    narrow.description.max_integer = Some(9);
    for (proxy, reason) in
        [(first_order, "feature higher-kinds is not supported"), (narrow, "integers beyond 9 are not supported")]
    {
        let report = proxy.conform(&WRITTEN);
        let counted = report.to_json()["skip_reasons"][reason].as_u64().unwrap() as usize;
        assert_eq!(report.cases.len(), all.cases.len());
        assert!(counted > 20 && all.counts().passed - report.counts().passed <= counted, "{report}");
    }
}

#[test]
fn inputs_stay_within_the_announced_integers_and_still_test_the_function() {
    let mut proxy =
        Proxy::new(Reading::REPAIRED, Level::Observational, &[Operation::Simulate]).rewriting(crate::zeroed);
    proxy.description.max_integer = Some(255);
    // Neither a name nor a comment is an integer.
    let report = proxy.conform(&program("// Written in 2026.\nfun x300: Int@A. x300"));
    expect(&report, "as-simulate", "failed", "in the run of: result 101@A");
    proxy.description.max_integer = Some(9);
    expect(&proxy.conform(&program("fun x: Int@A. x")), "as-simulate", "failed", "in the run of: result 1@A");
}

#[test]
fn a_use_of_a_result_that_lies_outside_the_handshake_is_counted() {
    let mut proxy = Proxy::new(Reading::REPAIRED, Level::Observational, &[Operation::Simulate]);
    proxy.description.features = Some(vec!["higher-kinds".to_owned()]);
    let report = proxy.conform(&program("Fun F::Proc => *. 1@A"));
    assert_eq!(outcome(&report, "as-simulate"), "passed");
    assert!(report.caveats()[0].contains("further questions were skipped: feature type-functions"), "{report}");
}

#[test]
fn diff_gives_its_reasons() {
    let mut proxy = Proxy::new(Reading::REPAIRED, Level::Exact, &[Operation::Type]);
    proxy.description.max_integer = Some(0);
    let mut campaign = Campaign::default();
    campaign.count = 20;
    let found = campaign.try_diff(None, &Progress::new(), || Ok(proxy.clone())).unwrap();
    assert!(
        found.summary().contains(&format!("skipped {}: integers beyond 0 are not supported", found.skipped)),
        "{found}"
    );
}
