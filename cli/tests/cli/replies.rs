//! What an adapter may announce and reply, and how a bad reply is explained.

use crate::adapters::{HELLO, after_hello, always, arguments};
use crate::{Desk, Ran};

fn announcing(desk: &Desk, fields: &str, flags: &[&str], script: &str) -> Ran {
    let hello = HELLO.replace(r#""operations""#, &format!(r#"{fields},"operations""#));
    desk.run(&arguments(desk, flags, &format!("{hello}; {script}")))
}

#[test]
fn a_malformed_reply_is_located_by_its_path() {
    for (fields, cause) in [
        (
            r#""status":"ok","type":{"form":"int","at":{"form":"process"}}"#,
            "`type` cannot be read: the tree is malformed at `.at`",
        ),
        (r#""status":"ok","type":{"form":"integer"}"#, "it has to be one of"),
        (r#""status":"stuck","messages":[{"from":"A","to":"B"},{"from":"A","to":7}]"#, "`messages[1].to`"),
    ] {
        after_hello(&Desk::new(), &["--id", "good"], &always(fields)).expect(1, cause);
    }
}

#[test]
fn a_refused_handshake_shows_its_message() {
    let script = r#"read _; echo '{"id":0,"status":"error","stage":"parse","message":"no licence key"}'"#;
    Desk::new().run(&["conform", "--", "sh", "-c", script]).expect(1, "refused it: no licence key");
}

#[test]
fn blank_lines_colour_codes_and_lone_surrogates_do_no_harm() {
    let desk = Desk::new();
    let reply = r#""status":"error","stage":"type","message":"\n\n\u001b[31mred\u001b[0m \ud83d cut""#;
    let script = format!(r#"n=0; while read _; do n=$((n+1)); printf '\n \r\n%s\n' '{{"id":'$n',{reply}}}'; done"#);
    let ran = after_hello(&desk, &["--junit", "r.xml", "--html", "r.html"], &script);
    ran.expect(1, "1 passed, 1 failed");
    for report in [ran.out, desk.read("r.xml"), desk.read("r.html")] {
        assert!(report.contains("+ red \u{fffd} cut") && !report.contains('\u{1b}'), "{report}");
    }
}

#[test]
fn nodes_carry_their_types_only_on_request() {
    let typed = r#""typeof":{"form":"int","at":{"form":"process","name":"Zoë"}}"#;
    for (wanted, count) in [("true", 4), ("false", 0)] {
        let fields = format!(r#""types":{wanted}"#);
        let ran = announcing(&Desk::new(), &fields, &["--wire"], &always(r#""status":"error","stage":"type""#));
        let first = ran.err.lines().find(|line| line.contains("let x")).unwrap();
        assert_eq!((first.matches("typeof").count(), first.contains(typed)), (count, count > 0), "{first}");
    }
}

#[test]
#[ignore = "long"]
fn no_integer_beyond_the_announced_one_is_sent() {
    let largest = |fields: &str| {
        let hello = HELLO.replace(r#""operations""#, &format!(r#"{fields}"operations""#));
        let script = format!("{hello}; {}", always(r#""status":"unsupported""#));
        let commands = [&["conform"][..], &["diff", "--count", "200"]];
        commands.map(|command| {
            let wire = Desk::new().run(&[command, &["--wire", "--jobs", "1", "--", "sh", "-c", &script]].concat()).err;
            let number = |rest: &str| rest.split([',', '}']).next()?.parse::<i64>().ok();
            wire.split("\"value\":").filter_map(number).map(i64::unsigned_abs).max().unwrap()
        })
    };
    assert!(largest("").iter().all(|&most| most > 1 << 53));
    assert!(largest(r#""max_integer":9007199254740991,"#).iter().all(|&most| most < 1 << 53));
}

#[test]
fn own_messages_need_a_level_that_runs_the_network() {
    announcing(&Desk::new(), r#""choices":"own-messages""#, &[], "")
        .expect(1, "needs \"projection\": \"observational\"");
}

#[test]
#[ignore = "long"]
fn plain_types_keep_type_functions_out_of_questions_without_a_program() {
    let has_rich_types = ["false", "true"].map(|plain| {
        let operations = r#"["kind","subkind","equivalent","project-type","local-equivalent","merge","network-step"]"#;
        let hello = HELLO.replace(r#"["type"]"#, &format!(r#"{operations},"plain_types":{plain}"#));
        let script = format!("{hello}; {}", always(r#""status":"unsupported""#));
        let wire = Desk::new().run(&["conform", "--wire", "--jobs", "1", "--", "sh", "-c", &script]).err;
        assert!(wire.matches("\"operation\"").count() > 1_000);
        [r#""form":"lambda""#, r#""domain":{"form":"proc"}"#].map(|form| wire.contains(form))
    });
    assert_eq!(has_rich_types, [[true; 2], [false; 2]]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_saved_case_with_a_non_breaking_space_fails_the_parser_that_it_was_found_on() {
    let desk = Desk::new();
    let hello = HELLO.replace(r#"["type"]"#, r#"["parse"]"#);
    let script = format!("{hello}; LC_ALL=C sed -u 's/\u{a0}/?/g' | '{}' serve", crate::BINARY);
    desk.run(&["diff", "--count", "300", "--fail-fast", "--", "sh", "-c", &script]).expect(1, "saved: ");
    desk.run(&["conform", "--corpus", "counterexamples", "--", "sh", "-c", &script]).expect(1, "0 passed");
    desk.run(&["conform", "--no-shrink", "--", "sh", "-c", &script]).expect(1, "FAILED distilled/parse-");
}
