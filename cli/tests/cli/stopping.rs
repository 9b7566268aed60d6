//! A signal, or the end of `--time`, ends a search and keeps what it has found.

use std::process::{Child, Command, Stdio};
use std::time::Duration;

use crate::adapters::HELLO;
use crate::{BINARY, Desk, finished};

fn wait_until(done: impl Fn() -> bool) {
    while !done() {
        std::thread::sleep(Duration::from_millis(20));
    }
}

fn signal(child: &Child, name: &str) {
    assert!(Command::new("sh").args(["-c", &format!("kill -{name} {}", child.id())]).status().unwrap().success());
}

/// Half a second of its CPU time is hundreds of programs, however busy the machine is.
fn wait_for_work(child: &Child, half_seconds: u64) {
    let stat = || std::fs::read_to_string(format!("/proc/{}/stat", child.id())).unwrap();
    let has_ended = || stat().contains(") Z ");
    wait_until(|| has_ended() || stat().split(' ').nth(13).unwrap().parse::<u64>().unwrap() >= 50 * half_seconds);
}

#[test]
fn a_run_that_is_interrupted_before_it_finds_anything_is_not_ok() {
    let commands: [&[&str]; 3] =
        [&["fuzz"], &["gen", "--out", "programs"], &["diff", "--junit", "r.xml", "--", BINARY, "serve"]];
    for (command, (name, status)) in
        commands.into_iter().flat_map(|command| [(command, ("INT", 130)), (command, ("TERM", 143))])
    {
        let desk = Desk::new();
        let child = desk
            .command(&[&command[..1], &["--json", "--time", "1h", "--jobs", "1"], &command[1..]].concat())
            .spawn()
            .unwrap();
        wait_for_work(&child, 1);
        signal(&child, name);
        let ran = finished(child);
        assert_eq!((ran.code, &ran.json()["status"]), (status, &"interrupted".into()), "{command:?}");
        assert!(command[0] != "diff" || desk.read("r.xml").contains("<failure message=\"interrupted\""));
    }
}

#[test]
fn under_nohup_a_search_outlives_its_terminal() {
    let mut nohup = Command::new("nohup");
    let child = nohup
        .args([BINARY, "fuzz", "--json", "--time", "1h", "--jobs", "1"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let child = child.spawn().unwrap();
    wait_for_work(&child, 1);
    signal(&child, "HUP");
    wait_for_work(&child, 6);
    signal(&child, "TERM");
    assert_eq!(finished(child).code, 143);
}

#[test]
fn either_signal_keeps_the_findings_of_fuzz() {
    for name in ["INT", "TERM"] {
        let desk = Desk::new();
        let child =
            desk.command(&["fuzz", "--json", "--without", "P3", "--time", "1h", "--jobs", "1"]).spawn().unwrap();
        wait_for_work(&child, 1);
        signal(&child, name);
        let found = finished(child).json();
        assert_eq!(found["interrupted"], true);
        assert!(desk.read(found["findings"][0]["saved"].as_str().unwrap()).contains("violated"));
    }
}

/// The adapter is wrong once and never answers again, so shrinking could only end by being cut short.
#[test]
#[ignore = "long"]
fn a_signal_or_the_time_ends_shrinking_and_saves_the_best_so_far() {
    let script = format!(
        r#"{HELLO}; read _ || exit; test -e asked || echo '{{"id":1,"status":"ok","type":"Unit@Nobody"}}'; read _; touch asked; sleep 3600"#
    );
    for name in [Some("INT"), Some("TERM"), None] {
        let desk = Desk::new();
        let time = if name.is_some() { "1h" } else { "3s" };
        let flags = ["diff", "--json", "--jobs", "1", "--fail-fast", "--timeout", "3600", "--time", time];
        let child = desk.command(&[&flags[..], &["--", "sh", "-c", &script]].concat()).spawn().unwrap();
        if let Some(name) = name {
            wait_until(|| desk.0.path().join("asked").exists());
            signal(&child, name);
        }
        let found = finished(child).json();
        assert_eq!(found["groups"].as_array().unwrap().len(), 1, "{found}");
        assert!(desk.read(found["groups"][0]["saved"].as_str().unwrap()).contains("operation: type"));
    }
}
