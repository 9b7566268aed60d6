//! `gen` and `fuzz`.

use crate::{Desk, TWO_CASES};

#[test]
fn gen_writes_the_same_well_typed_programs_with_any_number_of_workers() {
    let desk = Desk::new();
    for jobs in ["1", "3"] {
        desk.run(&["gen", "--seed", "9", "--count", "20", "--size", "30", "--jobs", jobs, "--out", jobs])
            .expect(0, "wrote 20 programs");
    }
    let names: Vec<String> = (0..20).map(|index| format!("1/{index:06}.pchor")).collect();
    for name in &names {
        assert_eq!(desk.read(name), desk.read(&name.replacen('1', "3", 1)));
    }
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

#[test]
fn gen_and_export_write_trees_with_types_on_request() {
    let desk = Desk::new();
    desk.write("cases.yaml", TWO_CASES);
    assert!(desk.run(&["gen", "--trees"]).json()["tree"]["main"]["typeof"].is_null());
    assert!(desk.run(&["gen", "--trees", "--types"]).json()["tree"]["main"]["typeof"]["form"].is_string());
    let exported = desk.run(&["export", "--corpus", "cases.yaml", "--trees", "--types"]).out;
    assert!(exported.contains("\"typeof\"") && exported.contains("\"form\""), "{exported}");
}

#[test]
fn one_shard_of_an_enumeration_does_not_claim_to_be_complete() {
    let desk = Desk::new();
    desk.run(&["fuzz", "--exhaustive", "4"]).expect(0, "The enumeration is complete up to size 4.");
    let shard = desk.run(&["fuzz", "--exhaustive", "4", "--shard", "2/3"]);
    assert!(shard.out.contains("This is shard 2 of 3.") && !shard.out.contains("complete up to"), "{}", shard.out);
}
