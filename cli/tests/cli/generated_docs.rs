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

#[test]
fn the_example_that_opens_this_crate_runs() {
    for page in ["cli/src/main.rs", "cli/README.md"].map(committed) {
        let example = page.lines().find_map(|line| line.split_once("echo '")).unwrap().1;
        let (program, command) = example.split_once("' | polychor ").unwrap();
        Desk::new().feed(&command.split(' ').collect::<Vec<_>>(), program).expect(0, "5@Bob");
    }
}

#[test]
fn each_package_has_the_licences_of_the_repository() {
    for licence in ["LICENSE-MIT", "LICENSE-APACHE"] {
        for package in ["cli", "files", "generators", "runner", "spec-tests"] {
            assert!(committed(&format!("{package}/{licence}")) == committed(licence), "{package}/{licence}");
        }
    }
}

#[test]
fn the_changelog_and_the_citation_name_this_version() {
    let version = env!("CARGO_PKG_VERSION");
    assert!(committed("CHANGELOG.md").contains(&format!("\n## {version}\n")));
    assert!(committed("CITATION.cff").contains(&format!("\nversion: {version}\n")));
}
