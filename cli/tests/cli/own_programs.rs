//! `--corpus` with users' own programs.

use crate::adapters::{HELLO, always};
use crate::{Desk, TWO_CASES};

fn ids(desk: &Desk, flags: &[&str]) -> Vec<String> {
    let report = desk.run(&[&["conform", "--json"], flags].concat()).json();
    report["cases"].as_array().unwrap().iter().map(|case| case["id"].as_str().unwrap().to_owned()).collect()
}

fn with_programs() -> Desk {
    let desk = Desk::new();
    std::fs::create_dir_all(desk.0.path().join("mine/deep")).unwrap();
    desk.write("mine/send.pchor", "com[fun X::Proc. Int@X] A B 5@A");
    desk.write("mine/deep/two words.PCHOR", "\u{feff}// Saved on Windows.\r\n1@A\r\n");
    desk.write("mine/notes.txt", "no program");
    desk.write("cases.yaml", TWO_CASES);
    desk
}

#[test]
fn a_program_is_put_to_every_operation_that_it_can_serve() {
    let operations = "parse type step evaluate project project-type local-step network-step network-run simulate";
    let expected: Vec<String> =
        operations.split(' ').map(|operation| format!("mine/send.pchor/as-{operation}")).collect();
    let desk = with_programs();
    let absolute = desk.0.path().canonicalize().unwrap().join("mine/send.pchor");
    for path in ["mine/send.pchor", "./mine/send.pchor", absolute.to_str().unwrap()] {
        assert_eq!(ids(&desk, &["--corpus", path]), expected);
    }
    let script = format!("{HELLO}; {}", always(r#""status":"ok","type":"Int@A""#));
    let ran = desk.run(&["conform", "--corpus", "mine", "--", "sh", "-c", &script]);
    ran.expect(1, "FAILED mine/send.pchor/as-type (type): the type differs");
    ran.expect(1, "1 passed, 1 failed, 0 skipped");
}

#[test]
fn corpora_add_up_and_a_file_that_is_named_twice_counts_once() {
    let desk = with_programs();
    let flags = ["--operation", "type", "--corpus", "mine", "--corpus", "cases.yaml", "--corpus", "mine/send.pchor"];
    let own = ids(&desk, &flags);
    assert_eq!(own[..2], ["good", "bad"]);
    assert!(own.len() == 4 && own[2].starts_with("mine/deep/two-words.PCHOR-"), "{own:?}");
    let built_in = ids(&desk, &["--operation", "type"]).len();
    assert_eq!(ids(&desk, &[&flags[..], &["--built-in"]].concat()).len(), built_in + 4);
    let ran = desk.run(&[&["conform", "--built-in", "--id", "good"], &flags[..]].concat());
    ran.expect(0, "corpus built-in + mine + cases.yaml + mine/send.pchor (");
}

#[test]
fn a_slip_in_a_program_is_told_and_tests_nothing() {
    let desk = Desk::new();
    desk.write("slip.pchor", "com[fun X::Proc. Int@X] A B 5@B");
    let ran = desk.run(&["conform", "--corpus", "slip.pchor", "--operation", "simulate"]);
    ran.expect(1, "skipped 1: the reference rejects the program slip.pchor with a type error");
    ran.expect(1, "nothing was tested");
    desk.run(&["conform", "--corpus", "slip.pchor", "--operation", "type"]).expect(0, "1 passed");
}

#[test]
fn a_program_can_be_a_known_failure_and_can_be_exported_as_cases() {
    let desk = with_programs();
    let script = format!("{HELLO}; {}", always(r#""status":"ok","type":"Unit@Nobody""#));
    let conform = |flag: &str| desk.run(&["conform", "--corpus", "mine", flag, "known.txt", "--", "sh", "-c", &script]);
    conform("--write-known-failures").expect(1, "lists 2 known failures");
    conform("--known-failures").expect(0, "2 known to fail");
    desk.run(&["export", "--corpus", "mine/send.pchor", "--out", "cases.json"]).expect(0, "");
    assert!(desk.read("cases.json").contains("\"term\": \"5@B\""));
    desk.run(&["conform", "--corpus", "cases.json"]).expect(0, " 0 failed, 0 skipped");
}
