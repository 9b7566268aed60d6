//! The programs in `examples/`.

use std::path::{Path, PathBuf};

use polychor::network::Search;
use polychor::theorems::{Budget, Theorem, Verdict};
use polychor::{Ending, Oracle, Reading, Stage};

fn programs(folder: &str) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("examples").join(folder)).unwrap();
    let found: Vec<_> = entries
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|e| e == "pchor"))
        .collect();
    assert!(!found.is_empty(), "{folder}");
    found
}

fn source(name: &str) -> String {
    std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("examples/{name}.pchor"))).unwrap()
}

#[test]
fn the_four_examples_give_their_values_and_matching_networks() {
    let oracle = Oracle::default();
    for (name, value, end) in [
        ("bookseller", "()@Seller", "Seller[()] | Buyer[bot]"),
        ("delegation", "45@Buyer", "Seller[bot] | Seller2[bot] | Buyer[45]"),
        ("maybe", "3@Bob", "Alice[bot] | Bob[3]"),
        ("send-polymorphic", "5@P", "P[5] | Q[bot]"),
    ] {
        let checked = oracle.check(&oracle.parse(&source(name)).unwrap()).unwrap();
        assert_eq!(checked.run().unwrap().term.to_string(), value);
        assert_eq!(oracle.simulate(&checked.project().unwrap(), Some(1)).unwrap().network.to_string(), end);
    }
}

#[test]
fn every_example_that_ends_agrees_with_its_network_under_every_schedule() {
    let oracle = Oracle::default();
    for path in ["", "witnesses", "paper", "protocols"].into_iter().flat_map(programs) {
        let report = oracle
            .theorems(&oracle.parse(&std::fs::read_to_string(&path).unwrap()).unwrap(), Budget::default())
            .unwrap();
        assert_eq!(report.violations(), [], "{path:?}");
        assert_eq!(report.verdict(Theorem::DeadlockFreedom), Verdict::Holds, "{path:?}");
        assert_eq!(
            report.verdict(Theorem::Agreement),
            if report.loops { Verdict::Vacuous } else { Verdict::Holds },
            "{path:?}"
        );
    }
}

#[test]
fn each_example_that_the_paper_rejects_is_rejected_for_the_reason_that_it_gives() {
    let expected = [
        ("buyer-is-sender", Stage::Kind, "Tcom.2", "`Seller` may coincide with `B`"),
        ("buyer-is-sender-restricted", Stage::Kind, "TappT.2", "it involves `Seller`"),
        ("delegation-unrestricted", Stage::Kind, "Tcom.2", "`Seller` may coincide with `B`"),
        ("edge-computing-as-printed", Stage::Kind, "Tcom.1", "its kind is `Proc without {S} => *`"),
        ("redex-as-receiver", Stage::Parse, "", "expected a process or a type variable, found `(`"),
        ("two-buyers-preprint", Stage::Type, "Tapp.2", "expected `Int@Buyer1`, but this has type `Int@Buyer2`"),
        ("unrealisable-case", Stage::Project, "PCaseMerge.1", "Bob is not told"),
    ];
    assert_eq!(programs("paper/rejected").len(), expected.len());
    let oracle = Oracle::default();
    for (name, stage, premise, words) in expected {
        let program = oracle.parse(&source(&format!("paper/rejected/{name}")));
        let error = program.and_then(|program| oracle.check(&program)?.project()).unwrap_err();
        let blamed = error.premise().map(|premise| premise.to_string()).unwrap_or_default();
        assert_eq!((error.stage(), blamed.as_str()), (stage, premise), "{name}");
        assert!(error.message().contains(words), "{name}: {error}");
    }
}

#[test]
fn names_that_look_like_syntax_round_trip() {
    let oracle = Oracle::default();
    let text = "let send = Fun Λίνα::*. fun λόγος: Λίνα with {}. fun `λ`: `Λίνα`. λόγος in
        if true@`all` then select `all` bot λά send else select `all` bot `λό` send";
    let checked = oracle.check(&oracle.parse(text).unwrap()).unwrap();
    let program = checked.program().map_terms(|term| term.tidy());
    let network = checked.project().unwrap();
    assert_eq!(oracle.parse(&program.to_string()).unwrap(), program);
    assert_eq!(polychor::text::Reader::default().network(&network.to_string()).unwrap(), network);
}

#[test]
fn the_witnesses_go_wrong_under_the_preprint() {
    let oracle = Oracle::new(Reading::PREPRINT);
    let checked = |name: &str| oracle.check(&oracle.parse(&source(&format!("witnesses/{name}"))).unwrap()).unwrap();
    for (ending, names) in [
        (Ending::Stuck, &["arrow-one-sided", "generic-fst", "injection-tag", "pair-of-bottoms"][..]),
        (Ending::Deadlock, &["captured-variable", "compose", "send-mentions-receiver"]),
    ] {
        for name in names {
            let outcomes = oracle.explore(&checked(name).project().unwrap(), Search::Full).unwrap().outcomes;
            assert_eq!(outcomes.iter().map(|outcome| outcome.ending).collect::<Vec<_>>(), [ending], "{name}");
        }
    }
    for name in ["effect-under-restricted-binder", "excluded-process", "generic-case", "loop-with-exit"] {
        assert_eq!(checked(name).project().unwrap_err().stage(), Stage::Project, "{name}");
    }
    for (theorem, names) in [
        (Theorem::Agreement, &["pair-order"][..]),
        (Theorem::Preservation, &["send-breaks-restriction"]),
        (Theorem::DeadlockFreedom, &["captured-variable"]),
        (Theorem::UninvolvedValue, &["bystander-keeps-a-function", "constant-transformer"]),
        (Theorem::Completeness, &["definitions-at-one-process", "self-selection"]),
        (Theorem::Soundness, &["divergence-runs-ahead"]),
    ] {
        for name in names {
            assert_eq!(
                oracle.theorems(checked(name).program(), Budget::default()).unwrap().verdict(theorem),
                Verdict::Violated,
                "{name}"
            );
        }
    }
}
