//! What a CI job relies on: the recipe, known and flaky failures, and comparing two runs.

use std::process::Command;

use crate::adapters::{HELLO, after_hello, always};
use crate::{BINARY, Desk, Ran, TWO_CASES, finished};

/// The `polychor` commands in the guide's section on CI, in the blocks of this language.
#[cfg(target_os = "linux")]
fn commands_in_the_guide(language: &str) -> Vec<String> {
    let guide = std::fs::read_to_string(crate::repository().join("CONFORMANCE.md")).unwrap().replace("\r\n", "\n");
    let section = guide.split_once("\n## In CI\n").unwrap().1;
    let block = section.split_once(&format!("```{language}\n")).unwrap().1.split_once("```").unwrap().0;
    let commands =
        block.lines().map(|line| line.trim_start_matches("- run: ")).filter(|line| line.starts_with("polychor "));
    commands.map(str::to_owned).collect()
}

/// The reference as a checker of pairs, with a bug for each pattern that the text of a program matches.
#[cfg(target_os = "linux")]
fn write_adapter(desk: &Desk, wrong: &str, declined: &str) {
    let hello = HELLO.replace(r#""operations""#, r#""features":["pairs"],"operations""#);
    let script = format!(
        r#"#!/bin/sh
{hello}
sed -u -e '/{wrong}/s/"text":"/"text":"fst /' -e '/{declined}/s/"text":"/"text":"((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((/' |
    '{BINARY}' serve --max-nesting 50"#
    );
    desk.write("my-adapter", script);
    assert!(Command::new("chmod").args(["+x", "my-adapter"]).current_dir(desk.0.path()).status().unwrap().success());
}

fn in_a_shell(desk: &Desk, command: &str) -> Ran {
    let script = format!("polychor() {{ '{BINARY}' \"$@\"; }}; {command}");
    let mut shell = Command::new("sh");
    shell.args(["-c", &script]).current_dir(desk.0.path()).env("GITHUB_STEP_SUMMARY", desk.0.path().join("summary.md"));
    finished(shell.stdout(std::process::Stdio::piped()).stderr(std::process::Stdio::piped()).spawn().unwrap())
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "long"]
fn the_recipe_is_green_with_known_failures_and_red_with_a_new_bug() {
    let desk = Desk::new();
    let recipe = commands_in_the_guide("yaml");
    // The guide's count is for a real run.
    let run = |command: &String| in_a_shell(&desk, &command.replace("--count 2000", "--count 100"));
    let statuses = || recipe.iter().map(|command| run(command).code).collect::<Vec<_>>();
    write_adapter(&desk, "no bug", "no gap");
    assert_eq!(statuses(), [0, 0]);
    write_adapter(&desk, "snd ", "17@");
    assert_eq!(statuses(), [1, 1]);
    for command in &commands_in_the_guide("sh") {
        run(command).expect(1, "known failures");
    }
    assert_eq!(statuses(), [0, 0]);
    assert!(desk.read("diff.xml").contains("failures=\"0\"") && desk.read("diff.xml").contains("known to fail"));
    write_adapter(&desk, r"snd \|3@", "17@");
    assert_eq!(statuses(), [1, 1]);
    assert!(desk.read("diff.xml").contains("<failure") && desk.read("diff.xml").contains("replay: polychor diff"));
}

#[test]
#[ignore = "long"]
fn a_list_of_kinds_serves_other_seeds_and_a_list_of_programs_is_kept_up_to_date() {
    let desk = Desk::new();
    let wrong = format!("{HELLO}; {}", always(r#""status":"error","stage":"parse""#));
    let diff =
        |flags: &[&str], command: &[&str]| desk.run(&[&["diff", "--count", "20"], flags, &["--"], command].concat());
    diff(&["--write-known-failures", "kinds.txt", "--by-kind"], &["sh", "-c", &wrong]).expect(1, "known failures");
    assert!(desk.read("kinds.txt").contains("\ndiff/type/expected-an-answer-and-got-rejection-at-stage-parse\n"));
    diff(&["--known-failures", "kinds.txt", "--seed", "77"], &["sh", "-c", &wrong]).expect(0, "20 known to fail");

    diff(&["--write-known-failures", "known.txt"], &["sh", "-c", &wrong]).expect(1, "lists 20 known failures");
    diff(&["--known-failures", "known.txt", "--seed", "77"], &["sh", "-c", &wrong]).expect(1, "20 with disagreements");
    diff(&["--known-failures", "known.txt"], &[BINARY, "serve"]).expect(0, "20 of the known failures agree now");
    diff(&["--write-known-failures", "known.txt"], &[BINARY, "serve"]).expect(0, "lists 0 known failures");
}

#[test]
fn a_flaky_case_may_pass_or_fail_and_stays_on_the_list() {
    let desk = Desk::new();
    desk.write("known.txt", "good flaky # a race\n");
    let flags = ["--id", "good", "--known-failures", "known.txt", "--write-known-failures", "known.txt"];
    after_hello(&desk, &flags, &always(r#""status":"ok","type":"Int@Zoë""#)).expect(0, "1 passed");
    after_hello(&desk, &flags, &always(r#""status":"ok","type":"Int@A""#)).expect(0, "marked as flaky");
    assert_eq!(desk.read("known.txt"), "good flaky # a race\n");
    desk.write("known.txt", "good sometimes\n");
    after_hello(&desk, &flags, "").expect(2, "known.txt:1: `good sometimes` is not a case id");
}

#[test]
fn cases_that_are_passed_over_are_counted_as_skipped() {
    let desk = Desk::new();
    let wrong = always(r#""status":"ok","type":"Int@A""#);
    let ran = after_hello(&desk, &["--fail-fast"], &wrong);
    ran.expect(1, "0 passed, 1 failed, 1 skipped");
    ran.expect(1, "--fail-fast ended the run");
    let ran = after_hello(&desk, &["--skip", "bad", "--skip", "typo"], &always(r#""status":"ok","type":"Int@Zoë""#));
    ran.expect(0, "skipped 1: not asked: --skip names it");
    ran.expect(0, "--skip matches no case of this run: typo");
    desk.write("known.txt", "good\n");
    after_hello(&desk, &["--fail-fast", "--known-failures", "known.txt"], &wrong)
        .expect(1, "1 failed, 0 skipped, 1 known");
}

#[test]
fn two_reports_are_compared_case_by_case() {
    let desk = Desk::new();
    let accepts = always(r#""status":"ok","type":"Int@Zoë""#);
    let rejects = always(r#""status":"error","stage":"type""#);
    after_hello(&desk, &["--json-report", "accepts.json"], &accepts).expect(1, "1 passed");
    after_hello(&desk, &["--json-report", "rejects.json"], &rejects).expect(1, "1 passed");
    after_hello(&desk, &["--json-report", "some.json", "--skip", "good"], &accepts).expect(1, "0 passed");
    desk.write("right.json", desk.run(&["conform", "--corpus", "cases.yaml", "--json"]).out);
    let changes = desk.run(&["compare", "--json", "accepts.json", "rejects.json"]).json();
    assert_eq!((&changes["broken"][0], &changes["fixed"][0]), (&"good".into(), &"bad".into()));
    desk.run(&["compare", "accepts.json", "rejects.json"]).expect(1, "  good: expected an answer, and got a rejection");
    desk.run(&["compare", "accepts.json", "right.json"])
        .expect(0, "0 changed for the worse, 1 changed otherwise, 1 unchanged");
    desk.run(&["compare", "accepts.json", "some.json"]).expect(1, "passed before, and are not tested now (1)");
    desk.run(&["compare", "cases.yaml", "right.json"]).expect(2, "cases.yaml: this is not a report");
}

/// It has only what the first release wrote.
#[test]
fn a_report_of_an_earlier_release_can_be_compared() {
    let desk = Desk::new();
    let cases = r#"[{"id":"good","operation":"type","outcome":"known-failure","failure":{"input":"","cause":"x","expected":"","actual":""},"reason":null}]"#;
    let implementation =
        r#"{"protocol":1,"name":"old","version":"1","reading":"repaired","operations":["type"],"projection":"exact"}"#;
    desk.write(
        "old.json",
        format!(
            r#"{{"status":"ok","format":1,"reading":"repaired","implementation":{implementation},"cases":{cases}}}"#
        ),
    );
    desk.write("cases.yaml", TWO_CASES);
    desk.run(&["conform", "--corpus", "cases.yaml", "--json-report", "new.json"]).expect(0, "2 passed");
    desk.run(&["compare", "old.json", "new.json"]).expect(0, "failed before, and pass now (1)");
}

#[test]
fn the_summary_of_a_step_is_added_to() {
    let desk = Desk::new();
    desk.write("cases.yaml", TWO_CASES);
    desk.write("summary.md", "An earlier command.\n");
    let conform = "polychor conform --markdown \"$GITHUB_STEP_SUMMARY\" --corpus";
    in_a_shell(&desk, &format!("{conform} cases.yaml; {conform} missing")).expect(2, "missing");
    let summary = desk.read("summary.md");
    assert!(summary.starts_with("An earlier command.\n") && summary.matches("## PolyChorλ conformance").count() == 2);
    assert!(summary.contains("conformance passed") && summary.contains("conformance failed"), "{summary}");
}
