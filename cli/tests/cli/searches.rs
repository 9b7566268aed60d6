//! `gen` and `fuzz`.

use crate::Desk;

#[test]
fn gen_writes_the_same_well_typed_programs_with_any_number_of_workers() {
    let desk = Desk::new();
    for jobs in ["1", "3"] {
        desk.run(&["gen", "--seed", "9", "--count", "20", "--size", "30", "--jobs", jobs, "--out", jobs])
            .expect(0, "wrote 20 programs");
    }
    let names: Vec<String> = (0..20).map(|index| format!("1/{index:06}.pchor")).collect();
    names.iter().for_each(|name| assert_eq!(desk.read(name), desk.read(&name.replacen('1', "3", 1))));
    assert_eq!(desk.run(&["check"].into_iter().chain(names.iter().map(String::as_str)).collect::<Vec<_>>()).code, 0);
    // The first line of each is the command that generates it alone.
    let text = desk.read(&names[7]);
    assert_eq!(
        desk.run(&text.lines().next().unwrap().split(' ').skip(2).collect::<Vec<_>>()).out.trim_end(),
        text.trim_end()
    );
}

#[test]
fn a_counterexample_replays_and_is_saved_as_a_case() {
    let desk = Desk::new();
    let found = desk.run(&["fuzz", "--json", "--without", "N2", "--count", "100"]).json();
    let finding = &found["findings"][0];
    assert!(found["status"] == "violated" && found["programs"] == 100 && found["violations"].as_u64() > Some(0));
    let replay: Vec<&str> = finding["replay"].as_str().unwrap().split(' ').skip(1).chain(["--json"]).collect();
    assert_eq!(desk.run(&replay).json()["findings"][0]["program"], finding["program"]);
    assert_eq!(
        desk.run(&["conform", "--json", "--without", "N2", "--corpus", "counterexamples"]).json()["status"],
        "ok"
    );
}

#[test]
fn a_campaign_without_programs_fails() {
    Desk::new().run(&["fuzz", "--count", "0"]).expect(1, "failed: 0 programs");
}

#[cfg(target_os = "linux")]
#[test]
fn ctrl_c_keeps_the_findings() {
    let desk = Desk::new();
    let child = desk.command(&["fuzz", "--json", "--without", "P3", "--time", "10m", "--jobs", "1"]).spawn().unwrap();
    // Wait for half a second of its CPU time, which is hundreds of programs however busy the machine is.
    let ticks = || {
        std::fs::read_to_string(format!("/proc/{}/stat", child.id()))
            .unwrap()
            .split(' ')
            .nth(13)
            .unwrap()
            .parse::<u64>()
            .unwrap()
    };
    while ticks() < 50 {
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    assert!(
        std::process::Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap().success()
    );
    let found = crate::finished(child).json();
    assert!(
        found["interrupted"] == true && desk.read(found["findings"][0]["saved"].as_str().unwrap()).contains("violated")
    );
}
