//! The commands on programs, and the contract of their JSON.

use serde_json::json;

use crate::{Desk, example, finished};

#[test]
fn each_command_gives_its_fields() {
    let desk = Desk::new();
    let maybe = example("maybe");
    let fields = |command: &str| desk.run(&[command, "--json", &maybe]).json();
    let messages =
        json!([{"from": "Alice", "to": "Bob", "label": "Just"}, {"from": "Alice", "to": "Bob", "label": null}]);
    let check = fields("check");
    let run = fields("run");
    let project = fields("project");
    let simulate = fields("simulate");
    let theorems = fields("theorems");
    assert_eq!([&check["status"], &check["reading"], &check["type"]], ["ok", "repaired", "Int@Bob"]);
    assert_eq!([&run["value"], &run["steps"], &run["messages"]], [&json!("3@Bob"), &json!(4), &messages]);
    assert_eq!(project["network"]["Bob"], "let z: bot = bot in offer Alice { Just: recv[Alice] bot, Nothing: 42 }");
    assert_eq!([&simulate["network"], &simulate["messages"]], [&json!({"Alice": "bot", "Bob": "3"}), &messages]);
    assert_eq!([&theorems["theorems"]["soundness"], &theorems["theorems"]["locality"]], ["holds", "holds"]);
}

#[test]
fn an_error_has_its_stage_place_and_rule() {
    for (source, stage, line, column, rule) in [
        ("let x = 1@A in\n  x )", "parse", 2, 5, json!(null)),
        ("processes A;\n(1@A, 2@B)", "kind", 2, 7, json!("Krole")),
        ("// é\n(fun é: Int@A. é) 1@B", "type", 2, 19, json!("Tapp")),
        ("if true@A then 1@B else 2@B", "project", 1, 1, json!("PCaseMerge")),
    ] {
        let ran = Desk::new().feed(&["project", "--json", "-"], source);
        let error = ran.json();
        assert_eq!(
            json!([ran.code, error["status"], error["stage"], error["line"], error["column"], error["rule"]]),
            json!([1, "error", stage, line, column, rule])
        );
    }
}

#[test]
fn a_failed_merge_names_the_process_both_branches_and_a_selection() {
    let ran = Desk::new().feed(&["project", "-"], "Fun Y::Proc. if true@A then 1@Y else 2@Y");
    assert_eq!(ran.code, 0, "A is the only process, and knows the choice");
    let ran = Desk::new().feed(&["project", "-"], "if true@A then 1@B else 2@B");
    for text in &["B is not told", "`1` in one and `2` in the other", "select A B Left", "<stdin>:1:1"] {
        ran.expect(1, text);
    }
    assert!(!ran.err.contains('\u{1b}'), "no colour away from a terminal");
}

#[test]
fn several_files_give_one_object_each_and_the_worst_status() {
    let desk = Desk::new();
    desk.write("bad.pchor", "x");
    let statuses = |files: &[&str]| {
        let ran = desk.run(&[&["check", "--json"], files].concat());
        (
            ran.code,
            ran.objects()
                .iter()
                .map(|object| object["status"].as_str().unwrap().to_owned())
                .collect::<Vec<_>>()
                .join(" "),
        )
    };
    assert_eq!(statuses(&["bad.pchor", &example("maybe")]), (1, "error ok".to_owned()));
    assert_eq!(statuses(&["missing.pchor", &example("maybe")]), (2, "error ok".to_owned()));
}

#[test]
fn a_deadlock_shows_who_waits_for_what() {
    let desk = Desk::new();
    let ran = desk.run(&[
        "simulate",
        "--reading",
        "preprint",
        "--svg",
        "chart.svg",
        "--mermaid",
        "chart.mmd",
        &example("witnesses/captured-variable"),
    ]);
    ran.expect(1, "Alice waits to send a value to Carol");
    assert!(desk.read("chart.svg").contains(">deadlock<") && desk.read("chart.mmd").contains("--xp"));
    desk.feed(&["simulate", "--network", "-"], "A[recv[B] bot] | B[offer A {L: 1}]")
        .expect(1, "B waits to receive the label L from A");
}

#[test]
fn exploring_finds_every_end_and_a_seed_picks_one() {
    let desk = Desk::new();
    let pairs = example("witnesses/pair-order");
    assert_eq!(
        desk.run(&["simulate", "--explore", "--json", "--reading", "journal", &pairs]).json()["outcomes"]
            .as_array()
            .unwrap()
            .len(),
        2
    );
    let end = |seed: u32| {
        desk.run(&["simulate", "--json", "--reading", "journal", "--seed", &seed.to_string(), &pairs]).json()["network"]
            ["Bob"]
            .to_string()
    };
    assert_eq!((0..12).map(end).collect::<std::collections::BTreeSet<_>>().len(), 2);
    assert_eq!(end(5), end(5));
}

#[test]
fn out_of_fuel_is_no_pass() {
    let desk = Desk::new();
    let growing = "def f: forall X::Proc. Int@X = Fun X::Proc. let y = f [X] in y; f [A]";
    for command in ["run", "simulate", "theorems"] {
        let ran = desk.feed(&[command, "--json", "--max-steps", "50", "-"], growing);
        assert_eq!((ran.code, &ran.json()["status"]), (1, &json!("out-of-fuel")), "{command}");
    }
}

#[test]
fn a_limit_is_no_claim_that_there_is_no_projection() {
    let ran = Desk::new().run(&["theorems", "--max-projection-size", "3", &example("maybe")]);
    ran.expect(1, "raise it with --max-projection-size");
    assert!(!ran.out.contains("has no projection"), "{}", ran.out);
}

#[test]
fn traces_and_derivations_name_their_rules() {
    let desk = Desk::new();
    let trace = desk.run(&["run", "--trace", "--json", &example("maybe")]).json()["trace"].clone();
    assert_eq!(
        trace.as_array().unwrap().iter().map(|step| step["rule"].as_str().unwrap()).collect::<Vec<_>>(),
        ["AppAbs", "CaseL", "Sel", "Com"]
    );
    let tree = desk.feed(&["check", "--derivation", "--reading", "journal", "-"], "com[fun X::Proc. Int@X] A B");
    for rule in &["Teq", "Tcom", "Kabs", "Ksub", "SKWithoutL", "EqBeta"] {
        tree.expect(0, rule);
    }
    desk.feed(&["check", "--latex", "-"], "fun a_b: Int@A. a_b").expect(0, "a\\symbol{95}b");
}

#[test]
fn wrong_usage_exits_with_two() {
    let desk = Desk::new();
    desk.run(&["run", "--reading", "draft", "-"]).expect(2, "preprint, journal and repaired");
    desk.run(&["run", "--reading", "journal", "--without", "T1", "-"]).expect(2, "has none");
    desk.run(&["fuzz", "--shard", "0/2"]).expect(2, "K/N");
    desk.run(&["explain", "Tnothing"]).expect(2, "no rule");
    desk.run(&["diff"]).expect(2, "needs an implementation");
}

#[test]
fn explain_knows_rules_errata_and_theorems() {
    let desk = Desk::new();
    for text in &["Fig. 3, p. 12", "An example from the corpus"] {
        desk.run(&["explain", "tcom"]).expect(0, text);
    }
    desk.run(&["explain", "N1"]).expect(0, "NPair2 needs a value on the left");
    desk.run(&["explain", "soundness"]).expect(0, "Theorem 6");
    desk.run(&["completions", "bash"]).expect(0, "simulate");
}

#[test]
fn a_closed_pipe_is_not_a_panic() {
    let mut child = Desk::new().command(&["gen", "--count", "1000000"]).current_dir(".").spawn().unwrap();
    drop(child.stdout.take());
    let ran = finished(child);
    assert_eq!((ran.code, ran.err.as_str()), (141, ""));
}
