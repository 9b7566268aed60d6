//! Reports lead to the cause, stay small, and are never stale or lost.

use std::collections::BTreeSet;

use crate::adapters::{HELLO, after_hello, always};
use crate::{BINARY, Desk, TWO_CASES};

#[test]
#[ignore = "long"]
fn thousands_of_failures_are_grouped_and_capped() {
    let desk = Desk::new();
    let script = format!("{HELLO}; {}", always(r#""status":"ok","type":"Unit@Nobody""#));
    let ran = desk.run(&["conform", "--markdown", "r.md", "--html", "r.html", "--", "sh", "-c", &script]);
    let report = desk.run(&["conform", "--json", "--", "sh", "-c", &script]).json();
    let groups = report["groups"].as_array().unwrap();
    let grouped: usize = groups.iter().map(|group| group["cases"].as_array().unwrap().len()).sum();
    assert!(report["failed"] == grouped && grouped > 2_000 && groups.len() < grouped / 10);
    assert!(ran.out.len() < 50_000 && desk.read("r.md").len() < 50_000 && desk.read("r.html").len() < 1 << 20);
}

#[test]
fn the_answers_of_another_reading_are_recognised() {
    for (flags, reading) in [("--without P1", "repaired without P1"), ("--reading journal", "journal")] {
        // The reference in one reading, which claims to be in another.
        let script = format!(
            r#"{}; read -r first || exit; {{ echo '{{"id":0,"operation":"hello","protocol":1}}'; printf '%s\n' "$first"; cat; }} | '{BINARY}' serve {flags} | {{ read _; cat; }}"#,
            HELLO.replace(r#"["type"]"#, r#"["project"]"#)
        );
        let ran = Desk::new().run(&["conform", "--id", "projection/", "--", "sh", "-c", &script]);
        ran.expect(1, &format!("are right in the reading `{reading}`"));
    }
}

#[test]
fn a_case_that_fails_only_after_others_is_marked() {
    let script = r#"n=0; while read line; do n=$((n+1)); case "$n$line" in 1*let*|2*) s='"ok","type":"Int@Zoë"';; *) s='"error","stage":"type"';; esac; echo '{"id":'$n',"status":'$s'}'; done"#;
    after_hello(&Desk::new(), &[], script).expect(1, "it fails only after other cases");
    assert!(!after_hello(&Desk::new(), &[], &always(r#""status":"ok","type":"Int@Zoë""#)).out.contains("only after"));
}

#[test]
fn a_report_to_a_stream_is_written_in_place() {
    let desk = Desk::new();
    desk.write("cases.yaml", TWO_CASES);
    let conform = format!("'{BINARY}' conform --corpus cases.yaml");
    for script in [
        format!("{{ echo before; {conform} --markdown /dev/stdout; echo after; }} > log"),
        format!("{{ echo before; {conform} --markdown /dev/stdout; echo after; }} | cat > log"),
        format!("echo before > log; {conform} --markdown /dev/stderr 2>> log; echo after >> log"),
        format!("echo before > log; mkfifo p; cat p >> log & {conform} --markdown p; wait; echo after >> log"),
    ] {
        assert!(std::process::Command::new("sh").args(["-c", &script]).current_dir(desk.0.path()).output().is_ok());
        let log = desk.read("log");
        assert!(log.starts_with("before\n") && log.contains("conformance passed") && log.ends_with("after\n"), "{log}");
    }
}

#[test]
fn a_run_that_cannot_start_leaves_no_green_report() {
    let reports = ["conform", "--junit", "r.xml", "--markdown", "r.md", "--html", "r.html"];
    for fault in [&["--", "./no-such-adapter"][..], &["--corpus", "missing"], &["--no-such-flag"], &["--jobs", "many"]]
    {
        let desk = Desk::new();
        desk.write("cases.yaml", TWO_CASES);
        desk.run(&[&reports[..], &["--corpus", "cases.yaml"]].concat()).expect(0, "2 passed");
        assert_eq!(desk.run(&[&reports[..], fault].concat()).code, 2);
        assert!(desk.read("r.xml").contains("failures=\"1\"") && desk.read("r.md").contains("conformance failed"));
        assert!(desk.read("r.html").contains(">Failed<"));
    }
}

/// Jenkins' junit-10.xsd rejects any other attribute.
#[test]
fn junit_has_only_the_attributes_that_jenkins_knows() {
    let desk = Desk::new();
    let script = r#"read _; echo '{"id":1,"status":"unsupported"}'; read _; echo garbage"#;
    after_hello(&desk, &["--junit", "r.xml"], script).expect(1, "garbage");
    let report = desk.read("r.xml");
    for (element, known) in [
        ("testsuites", "name time tests failures errors"),
        ("testsuite", "name time tests failures errors skipped disabled timestamp"),
        ("testcase", "name time classname"),
        ("failure", "type message"),
        ("skipped", "type message"),
    ] {
        let tag = report.split(&format!("<{element} ")).nth(1).unwrap().split('>').next().unwrap();
        let used: BTreeSet<&str> = tag.split('"').step_by(2).filter_map(|name| name.trim().strip_suffix('=')).collect();
        assert!(!used.is_empty() && used.is_subset(&known.split(' ').collect()), "{element}: {used:?}");
    }
}
