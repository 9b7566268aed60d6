//! Adapters that misbehave all fail, with a message that names the cause.

use crate::{BINARY, Desk, Ran, TWO_CASES};

pub const HELLO: &str = r#"read _; echo '{"id":0,"status":"ok","implementation":{"protocol":1,"name":"sh","version":"1","reading":"repaired","operations":["type"]}}'"#;

pub fn arguments<'a>(desk: &Desk, flags: &[&'a str], script: &'a str) -> Vec<&'a str> {
    desk.write("cases.yaml", TWO_CASES);
    [&["conform", "--corpus", "cases.yaml", "--jobs", "1"], flags, &["--", "sh", "-c", script]].concat()
}

pub fn after_hello(desk: &Desk, flags: &[&str], script: &str) -> Ran {
    desk.run(&arguments(desk, flags, &format!("{HELLO}; {script}")))
}

/// Gives the same reply to every request.
pub fn always(fields: &str) -> String {
    format!(r#"n=0; while read _; do n=$((n+1)); echo '{{"id":'$n',{fields}}}'; done"#)
}

#[test]
fn breakdowns_are_never_correct_rejections() {
    let stderr_flood = "head -c 3000000 /dev/zero | tr '\\0' x >&2; echo last words >&2";
    for (script, cause) in [
        (
            "read _; echo out of cheese >&2; exit 3",
            "exited without a reply (exit status: 3)\n  its standard error ends:\n  out of cheese",
        ),
        ("sleep 600", "hangs: no reply within"),
        ("cat", "echoed the request"),
        ("yes", "the reply is garbage"),
        ("cat /dev/zero", "the reply is oversized"),
        (r#"yes '{"id":0,"status":"error","stage":"type"}'"#, "each request gets exactly one reply"),
        ("read _; yes '[' | head -n 100000 | tr -d '\\n'; echo", "nests deeper"),
        (stderr_flood, "last words"),
    ] {
        let ran =
            after_hello(&Desk::new(), &["--timeout", if cause.starts_with("hangs") { "0.2" } else { "30" }], script);
        ran.expect(1, cause);
        ran.expect(1, "0 passed, 2 failed");
    }
}

#[test]
fn accepting_or_rejecting_everything_fails() {
    let desk = Desk::new();
    after_hello(&desk, &[], &always(r#""status":"ok","type":"Int@Zoë""#))
        .expect(1, "expected a rejection at stage type, and got an answer");
    after_hello(&desk, &[], &always(r#""status":"error","stage":"type""#))
        .expect(1, "expected an answer, and got a rejection at stage type");
    after_hello(&desk, &[], &always(r#""status":"ok""#)).expect(1, "the reply has no `type`");
}

#[test]
fn a_run_in_which_nothing_was_tested_fails() {
    let desk = Desk::new();
    after_hello(&desk, &[], &always(r#""status":"unsupported""#)).expect(1, "nothing was tested");
    desk.run(&["conform", "--id", "no-such-case"]).expect(1, "nothing was tested");
    desk.run(&["diff", "--count", "5", "--", "sh", "-c", &format!("{HELLO}; {}", always(r#""status":"unsupported""#))])
        .expect(1, "nothing was tested");
}

#[test]
fn a_failed_handshake_is_a_failure_and_a_missing_command_is_wrong_usage() {
    let desk = Desk::new();
    desk.run(&["conform", "--junit", "report.xml", "--", "cat"])
        .expect(1, "the handshake failed: the implementation echoed");
    assert!(desk.read("report.xml").contains("failures=\"1\""));
    desk.run(&["conform", "--", "true"]).expect(1, "exited without a reply");
    after_hello(&desk, &["--reading", "journal"], "").expect(1, "journal was asked for");
    desk.run(&["conform", "--", "./no-such-adapter"]).expect(2, "cannot start");
}

#[test]
fn a_crash_costs_one_case() {
    let desk = Desk::new();
    let script = r#"read line; case "$line" in *let*) exit 1;; esac; echo '{"id":1,"status":"error","stage":"type"}'"#;
    let ran = after_hello(&desk, &["--wire"], script);
    for text in [
        "1 passed, 1 failed",
        "rerun: polychor conform --reading repaired --corpus cases.yaml --id good -- sh -c",
        "] <- {\"id\":1,",
    ] {
        ran.expect(1, text);
    }
}

#[test]
fn text_from_an_implementation_stays_text_in_every_report() {
    let desk = Desk::new();
    let script = "read _; printf '<b>x</b> ]]> & \\033[31m\\001' >&2; echo '<i>|[a](b)'";
    after_hello(&desk, &["--junit", "r.xml", "--markdown", "r.md", "--html", "r.html"], script).expect(1, "garbage");
    for report in ["r.xml", "r.html"].map(|name| desk.read(name)) {
        assert!(
            report.contains("&lt;b&gt;x") && !report.contains("<i>") && !report.contains(['\u{1b}', '\u{1}']),
            "{report}"
        );
    }
    assert!(desk.read("r.md").contains(r"\<i\>\|\[a\](b)"));
}

#[cfg(target_os = "linux")]
#[test]
fn no_child_outlives_the_runner_even_if_it_is_killed() {
    fn wait_for(what: &str, done: impl Fn() -> bool) {
        assert!(
            (0..3_000).any(|_| done() || {
                std::thread::sleep(std::time::Duration::from_millis(10));
                false
            }),
            "{what}"
        );
    }
    let script = format!("{HELLO}; read _ || exit; sleep 600 & echo $! > pid.new; mv pid.new pid; wait");
    for is_killed in [false, true] {
        let desk = Desk::new();
        let mut runner = desk
            .command(&arguments(&desk, &["--timeout", if is_killed { "600" } else { "2" }, "--id", "good"], &script))
            .spawn()
            .unwrap();
        wait_for("the grandchild starts", || desk.0.path().join("pid").exists());
        if is_killed {
            runner.kill().unwrap();
        }
        runner.wait().unwrap();
        let stat = format!("/proc/{}/stat", desk.read("pid").trim());
        wait_for("the grandchild ends", || std::fs::read_to_string(&stat).map_or(true, |stat| stat.contains(") Z ")));
    }
}

#[test]
#[ignore = "long"]
fn serve_passes_every_case() {
    let report = Desk::new().run(&["conform", "--json", "--", BINARY, "serve"]).json();
    assert!(report["status"] == "ok" && report["passed"].as_u64() > Some(600));
    let is_derived = |case: &serde_json::Value| case["id"].as_str().unwrap().contains("/as-");
    let skipped = report["cases"].as_array().unwrap().iter().filter(|case| case["outcome"] == "skipped");
    assert!(skipped.clone().all(is_derived) && skipped.count() < 50 && report["declined"] == 0);
    Desk::new().feed(&["serve"], "{").expect(2, "line 1 is not a request");
}

#[test]
fn declining_is_said_plainly_and_can_be_denied() {
    let desk = Desk::new();
    let script = r#"n=0; while read line; do n=$((n+1)); case "$line" in *let*) s='"unsupported"';; *) s='"error","stage":"type"';; esac; echo '{"id":'$n',"status":'$s'}'; done"#;
    let ran = after_hello(&desk, &["--markdown", "r.md", "--html", "r.html", "--junit", "r.xml"], script);
    ran.expect(0, "1 passed, 0 failed, 1 skipped (1 of them declined)");
    ran.expect(0, "declined 1 of the 2 questions");
    assert!(["r.md", "r.html", "r.xml"].iter().all(|name| desk.read(name).contains("declined 1 of the 2")));
    after_hello(&desk, &["--deny-unsupported"], script).expect(1, "declined a question that it announced");
    let declines = format!("{HELLO}; {}", always(r#""status":"unsupported""#));
    desk.run(&["diff", "--count", "2", "--deny-unsupported", "--", "sh", "-c", &declines])
        .expect(1, "declined a question that it announced");
}

#[test]
fn an_id_that_matches_nothing_fails_beside_one_that_matches() {
    Desk::new()
        .run(&["conform", "--id", "projection/select", "--id", "no-such-case"])
        .expect(1, "match no case of this reading, these operations and this filter: no-such-case");
}

#[test]
fn cases_that_were_not_asked_are_not_listed_as_known_failures() {
    let desk = Desk::new();
    let script = format!("{HELLO}; sleep 600");
    let flags = [
        "conform",
        "--jobs",
        "1",
        "--timeout",
        "0.05",
        "--operation",
        "type",
        "--write-known-failures",
        "known.txt",
        "--",
        "sh",
        "-c",
        &script,
    ];
    desk.run(&flags).expect(1, "not asked");
    assert_eq!(desk.read("known.txt").lines().filter(|line| !line.starts_with('#')).count(), 5);
}

#[test]
fn serve_accepts_whatever_the_runner_sends() {
    let desk = Desk::new();
    let case = |lets: usize| {
        let program = format!("let x = 1@A in {}x", "let x = x in ".repeat(lets));
        let fields = "about: Long, rules: [Tapp], origin: written, operation: type, expect: {type: Int@A}";
        format!("- {{id: lets-{lets}, {fields}, program: {program}}}\n")
    };
    desk.write("cases.yaml", format!("format: 1\ncases:\n{}", [1_000, 10_000, 15_000].map(case).concat()));
    for serve in [&["serve"][..], &["serve", "--trees"]] {
        let ran = desk.run(&[&["conform", "--corpus", "cases.yaml", "--json", "--", BINARY], serve].concat());
        assert_eq!((&ran.json()["passed"], &ran.json()["skipped"]), (&2.into(), &1.into()));
        ran.expect(0, "would nest deeper");
    }
}

#[test]
fn a_reply_that_has_to_be_long_is_past_the_runners_limit_and_no_fault() {
    let desk = Desk::new();
    desk.write("p.pchor", format!("{}0@A{}", "(1@A, ".repeat(200), ")".repeat(200)));
    let flags = [
        "conform",
        "--corpus",
        "p.pchor",
        "--operation",
        "type,step",
        "--max-reply-size",
        "1000",
        "--",
        BINARY,
        "serve",
    ];
    let ran = desk.run(&flags);
    ran.expect(0, "1 passed, 0 failed, 1 skipped");
    ran.expect(0, "raise it with --max-reply-size");
}

#[test]
fn serve_kinds_a_type_under_the_processes_that_it_is_given() {
    let holds = |operation: &str, processes: &str| {
        let [ty, kind] = ["Int@B", "Proc without {B}"].map(|text| format!(r#"{{"text":"{text}"}}"#));
        let fields = format!(r#""type":{ty},"kind":{{"text":"*"}},"left":{kind},"right":{kind}"#);
        let request = format!(r#"{{"id":1,"operation":"{operation}","processes":{processes},{fields}}}"#);
        Desk::new().feed(&["serve"], &request).json()["holds"].as_bool().unwrap()
    };
    for operation in ["kind", "subkind"] {
        assert_eq!(
            [r#"["A"]"#, r#"["A","B"]"#, "null"].map(|processes| holds(operation, processes)),
            [false, true, true]
        );
    }
}

#[test]
fn the_limit_flags_govern_the_runners_own_runs() {
    let desk = Desk::new();
    desk.write("p.pchor", "let x = 1@A in let y = x in let z = y in z");
    let conform = ["conform", "--corpus", "p.pchor", "--operation", "type,evaluate"];
    desk.run(&[&conform[..], &["--", BINARY, "serve"]].concat()).expect(0, "2 passed");
    desk.run(&[&conform[..], &["--max-steps", "2", "--", BINARY, "serve"]].concat())
        .expect(0, "skipped 1: the runner reached a limit");
    desk.run(&["diff", "--count", "5", "--max-steps", "1", "--", BINARY, "serve"]).expect(0, "limit of 1 steps");
}
