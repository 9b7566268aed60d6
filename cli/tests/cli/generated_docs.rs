//! The files that the binary writes into the repository are up to date.

use crate::{Desk, repository};

fn committed(name: &str) -> String {
    std::fs::read_to_string(repository().join(name)).unwrap().replace("\r\n", "\n")
}

#[test]
fn the_rules_page_is_the_catalogue() {
    assert!(
        Desk::new().run(&["explain", "--markdown"]).out == committed("docs/rules.md"),
        "run `polychor explain --markdown > docs/rules.md`"
    );
}

#[test]
fn the_schemas_are_those_of_the_types() {
    for (name, schema) in polychor_runner::protocol::schemas() {
        assert!(schema == committed(&format!("schemas/{name}")), "run `polychor export --schemas schemas`");
    }
}

#[test]
fn the_chart_in_the_readme_is_current() {
    let drawn = Desk::new().run(&["simulate", "--svg", "-", &crate::example("delegation")]).out;
    assert!(
        drawn == committed("docs/delegation.svg"),
        "run `polychor simulate --svg docs/delegation.svg examples/delegation.pchor`"
    );
}

#[test]
fn the_export_is_a_corpus_too() {
    let desk = Desk::new();
    desk.run(&["export", "--out", "corpus.json"]).expect(0, "");
    assert_eq!(desk.run(&["export", "--corpus", "corpus.json"]).out, desk.read("corpus.json"));
}

#[test]
fn the_conformance_guide_names_every_operation_and_feature_and_its_example_passes() {
    let guide = committed("CONFORMANCE.md");
    let desk = Desk::new();
    let operations = polychor_spec_tests::Operation::ALL.iter().map(|operation| operation.name());
    for name in operations.chain(polychor_generators::Feature::ALL.iter().map(|feature| feature.name())) {
        assert!(guide.contains(&format!("`{name}`")), "{name}");
    }
    desk.write(
        "case.yaml",
        format!("format: 1{}", guide.split_once("```yaml\nformat: 1").unwrap().1.split_once("```").unwrap().0),
    );
    desk.run(&["conform", "--reading", "journal", "--corpus", "case.yaml"]).expect(0, "1 passed");
}
