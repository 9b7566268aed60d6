//! No output takes the place of an input or of another output, and each is written before anything is printed.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;

use crate::adapters::{HELLO, after_hello, always};
use crate::{BINARY, Desk, TWO_CASES, finished};

#[test]
fn a_file_that_is_in_use_is_not_overwritten() {
    let desk = Desk::new();
    std::fs::create_dir(desk.0.path().join("corpus")).unwrap();
    let inputs = [("corpus/in.yaml", TWO_CASES), ("p.pchor", "1@A"), ("known.txt", "# mine\n"), ("adapter.sh", HELLO)];
    for (name, text) in &inputs {
        desk.write(name, text);
    }
    std::os::unix::fs::symlink("p.pchor", desk.0.path().join("link.xml")).unwrap();
    std::fs::hard_link(desk.0.path().join("p.pchor"), desk.0.path().join("hard.xml")).unwrap();
    for command in [
        "conform --corpus corpus/in.yaml --junit corpus/in.yaml",
        "conform --corpus corpus --html ./corpus/../corpus/in.yaml",
        "conform --corpus p.pchor --junit link.xml",
        "conform --corpus p.pchor --json-report hard.xml",
        "conform --corpus p.pchor --write-known-failures p.pchor",
        "conform --known-failures known.txt --markdown known.txt",
        "conform --html new/X --junit new/./X",
        "conform --junit X --write-known-failures X",
        "conform --junit adapter.sh -- sh adapter.sh",
        "diff --known-failures known.txt --junit known.txt -- sh adapter.sh",
        "export --corpus corpus --out corpus/in.yaml",
        "simulate --svg p.pchor p.pchor",
        "simulate --svg X --mermaid X p.pchor",
    ] {
        desk.run(&command.split(' ').collect::<Vec<_>>()).expect(2, "nothing was written");
        for (name, text) in &inputs {
            assert_eq!(desk.read(name), *text, "{command}");
        }
        assert!(!desk.0.path().join("X").exists() && !desk.0.path().join("new").exists(), "{command}");
    }
}

#[test]
fn files_are_written_even_if_nobody_reads_the_output() {
    let desk = Desk::new();
    desk.write("cases.yaml", TWO_CASES);
    let wrong = format!("{HELLO}; {}", always(r#""status":"ok","type":"Unit@Nobody""#));
    let commands: [(&[&str], &str); 3] = [
        (&["conform", "--corpus", "cases.yaml", "--markdown", "-", "--junit", "r.xml"], "r.xml"),
        (&["diff", "--count", "3", "--junit", "d.xml", "--", "sh", "-c", &wrong], "d.xml"),
        (&["fuzz", "--without", "N2", "--count", "50", "--out", "found"], "found"),
    ];
    for (arguments, written) in commands {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        assert_eq!(desk.command(arguments).stdout(writer).spawn().unwrap().wait().unwrap().code(), Some(141));
        assert!(desk.0.path().join(written).exists(), "{arguments:?}");
    }
}

#[test]
fn a_rerun_command_repeats_its_failure() {
    let desk = Desk::new();
    desk.write("-cases.yaml", TWO_CASES.replace("id: good", "id: -good"));
    let adapter = OsStr::from_bytes(b"caf\xe9 'x'.sh");
    std::fs::write(desk.0.path().join(adapter), format!("{HELLO}; {}", always(r#""status":"error","stage":"type""#)))
        .unwrap();
    let flags = ["conform", "--corpus=-cases.yaml", "--max-steps", "77", "--max-reply-size", "999", "--", "sh"];
    let ran = finished(desk.command(&flags).arg(adapter).spawn().unwrap());
    let rerun = ran.out.lines().find_map(|line| line.strip_prefix("  rerun: polychor ")).unwrap();
    assert!(rerun.contains(" --max-steps 77 --id=-good --max-reply-size 999 -- "), "{rerun}");
    let mut shell = std::process::Command::new("sh");
    let again = shell.args(["-c", &format!("'{BINARY}' {rerun}")]).current_dir(desk.0.path()).output().unwrap();
    assert!(String::from_utf8_lossy(&again.stdout).contains("FAILED -good (type): expected an answer"), "{again:?}");
}

#[test]
fn a_files_name_stays_in_its_comment() {
    let desk = Desk::new();
    desk.write("a\nB[1] |\r.pchor", "1@A");
    assert_eq!(desk.run(&["project", "a\nB[1] |\r.pchor"]).out, "// a\\nB[1] |\\r.pchor, reading repaired: ok\nA[1]\n");
}

#[test]
fn every_report_names_the_version_and_the_corpus_and_only_announced_operations() {
    let desk = Desk::new();
    let flags = ["--junit", "r.xml", "--markdown", "r.md", "--html", "r.html", "--json-report", "r.json", "--built-in"];
    let text = after_hello(
        &desk,
        &[&flags[..], &["--id", "bad", "--id", "projection/select"]].concat(),
        &always(r#""status":"error","stage":"type""#),
    )
    .out;
    for report in ["r.xml", "r.md", "r.html", "r.json"].map(|name| desk.read(name)).into_iter().chain([text]) {
        assert!(
            report.contains(env!("CARGO_PKG_VERSION"))
                && report.contains("built-in + cases.yaml (")
                && report.contains("fingerprint"),
            "{report}"
        );
    }
    assert!(desk.read("r.html").contains("<th>type<td>") && !desk.read("r.html").contains("<th>project<td>"));
    assert!(desk.read("r.md").contains("| type |") && !desk.read("r.md").contains("| project |"));
    let diff = desk.run(&["diff", "--count", "1", "--json", "--", BINARY, "serve"]).json();
    assert!(
        diff["polychor"] == env!("CARGO_PKG_VERSION") && diff["corpus"].as_str().unwrap().starts_with("built-in (")
    );
}

#[test]
fn the_fingerprint_of_a_corpus_follows_its_text() {
    let desk = Desk::new();
    let name = |text: String| {
        desk.write("cases.yaml", text);
        desk.run(&["conform", "--corpus", "cases.yaml", "--json"]).json()["corpus"].clone()
    };
    assert_eq!(name(TWO_CASES.to_owned()), name(TWO_CASES.replace('\n', "\r\n")));
    assert_ne!(name(TWO_CASES.to_owned()), name(TWO_CASES.replace("1@", "2@")));
}

#[test]
#[ignore = "long"]
fn a_junit_suite_has_a_time_a_name_without_a_version_and_a_size_that_gitlab_reads() {
    let desk = Desk::new();
    let hello = HELLO.replace(r#""version":"1""#, r#""version":"9.8.7""#);
    let script = format!(
        "{hello}; {}",
        always(&format!(r#""status":"error","stage":"parse","message":"{}""#, "<&>".repeat(1_500)))
    );
    desk.run(&["conform", "--no-shrink", "--junit", "r.xml", "--", "sh", "-c", &script]).expect(1, "0 passed");
    let report = desk.read("r.xml");
    let suite = report.split("<testsuite ").nth(1).unwrap().split('>').next().unwrap();
    assert!(suite.contains(" time=\"") && !suite.contains("9.8.7") && report.contains("9.8.7"), "{suite}");
    assert!(report.matches("<failure").count() > 3_000 && report.len() < 20_000_000, "{} bytes", report.len());
}

#[test]
fn a_saved_case_says_in_a_whole_sentence_what_went_wrong() {
    let desk = Desk::new();
    let script =
        format!("{HELLO}; {}", always(r#""status":"error","stage":"parse","message":"could not read the input""#));
    let found = desk.run(&["diff", "--count", "1", "--json", "--", "sh", "-c", &script]).json();
    let saved = desk.read(found["groups"][0]["saved"].as_str().unwrap());
    assert!(saved.contains("and got a rejection at stage parse."), "{saved}");
}
