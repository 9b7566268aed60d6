//! Properties of the reference, on seeded programs.

use polychor::network::{Exploration, Network, Search};
use polychor::syntax::Program;
use polychor::text::Reader;
use polychor::theorems::Budget;
use polychor::{Ending, Message, Oracle, Reading, Repair};
use polychor_generators::properties::{
    merges_commute_with_substitution, merges_lawfully, projects_faithfully, round_trips, small_oracle,
};
use polychor_generators::{Config, Mergeable};

fn programs(reading: Reading, count: u64, largest: u64) -> impl Iterator<Item = Program> {
    (0..count).map(move |seed| Config::new(reading, (3 + seed % largest) as usize).program(seed))
}

fn programs_of_each_reading() -> impl Iterator<Item = (Oracle, Program)> {
    Reading::NAMED
        .into_iter()
        .flat_map(|reading| programs(reading, 300, 50).map(move |program| (Oracle::new(reading), program)))
}

#[test]
fn no_theorem_is_violated_in_the_repaired_reading() {
    for program in programs(Reading::REPAIRED, 3_000, 60) {
        assert_eq!(
            Oracle::default().theorems(&program, Budget::new(200, 2_000)).unwrap().violations(),
            [],
            "{program}"
        );
    }
}

#[test]
fn programs_and_networks_round_trip() {
    for (oracle, program) in programs_of_each_reading() {
        let checked = oracle.check(&program).unwrap();
        round_trips(&program, Reader::program);
        round_trips(checked.program(), Reader::program);
        for step in checked.steps().take(5) {
            round_trips(&checked.program().with_main(step.unwrap().term), Reader::program);
        }
        if let Ok(network) = &checked.project() {
            round_trips(network, Reader::network);
        }
    }
}

#[test]
fn projections_are_closed_and_never_stuck() {
    for program in programs(Reading::REPAIRED, 500, 50) {
        projects_faithfully(&program);
    }
}

#[test]
fn a_program_whose_check_outgrows_the_small_limits_is_still_projected() {
    let text = "processes Alice, Bob, Carol;
        (Fun X::((* => * => *) => *) without {Alice}.
         Fun F::((* => * => *) => * without {X} without {X, all}) without {Alice, Bob, Carol, X}.
           (Fun Y::* without {
              fun G::(Proc => * without {Carol, X} => (* => * without {Alice, Carol}) without {Alice, F}) without {X}.
                F (fun T::*. fun H::*. G Alice Int@Alice H)}.
            1@Alice) [Int@Alice -{X, Carol}-> Int@Bob])
        [fun Y::* => * => *. Unit@Bob * Int@Carol]";
    let program = Reader::default().program(text).unwrap();
    let refusal = small_oracle(Reading::REPAIRED).check(&program).err();
    assert_eq!(refusal.map(|error| error.stage()), Some(polychor::Stage::Limit));
    projects_faithfully(&program);
}

#[test]
fn merging_obeys_its_laws() {
    let merged = (0..1_000).filter(|&seed| merges_lawfully(&Mergeable::from_seed(seed))).count();
    assert!((500..1_000).contains(&merged), "both outcomes should be common: {merged}");
}

#[test]
fn merging_commutes_with_substitution() {
    let merged: usize = (0..300).map(|seed| merges_commute_with_substitution(&Mergeable::from_seed(seed))).sum();
    assert!(merged > 300, "only {merged} abstractions merged");
}

#[test]
fn elaboration_is_stable_and_explaining_changes_no_verdict() {
    for (oracle, program) in programs_of_each_reading() {
        let checked = oracle.check(&program).unwrap();
        assert_eq!(oracle.explaining().check(&program).unwrap().program(), checked.program());
        assert_eq!(oracle.check(checked.program()).unwrap().program(), checked.program());
        assert_eq!(
            oracle.check(&checked.program().map_terms(|term| term.tidy())).unwrap().program(),
            checked.program()
        );
    }
}

#[test]
fn a_run_takes_the_same_steps_as_the_one_step_relation() {
    let oracle = small_oracle(Reading::REPAIRED);
    for program in programs(Reading::REPAIRED, 300, 50) {
        let checked = oracle.check(&program).unwrap();
        let run = checked.run().unwrap();
        let last =
            (0..run.steps).fold(checked.program().main.clone(), |term, _| checked.step(&term).unwrap().unwrap().term);
        assert_eq!(last, run.term);
    }
}

/// An end, with each process's messages in its order.
fn observed(ending: Ending, network: &Network, messages: &[Message]) -> (Ending, Network, Vec<Vec<Message>>) {
    let of = |name| messages.iter().copied().filter(|message| message.involves(name)).collect();
    (ending, network.clone(), network.processes.iter().map(|process| of(process.name)).collect())
}

#[test]
#[ignore = "long"]
fn the_reduced_search_finds_what_the_full_search_finds() {
    for reading in Reading::NAMED.into_iter().chain([Reading::REPAIRED.without(Repair::N1)]) {
        let mut oracle = small_oracle(reading);
        let mut compared = 0;
        let mut with_choices = 0;
        oracle.limits.states = 3_000;
        for network in programs(reading, 1_200, 30).filter_map(|program| oracle.check(&program).unwrap().project().ok())
        {
            let [full, reduced] =
                [Search::Full, Search::Reduced].map(|search| oracle.explore(&network, search).unwrap());
            if !full.complete {
                continue;
            }
            let seen = |all: &Exploration| -> Vec<_> {
                all.outcomes.iter().map(|end| observed(end.ending, &end.network, &end.messages)).collect()
            };
            let everything = seen(&full);
            let found = seen(&reduced);
            assert!(reduced.complete && reduced.states <= full.states, "{network}");
            assert_eq!((reduced.loops, found.len()), (full.loops, everything.len()), "{network}");
            assert!(everything.iter().all(|end| found.contains(end)), "{network}");
            // The simulator has its own way through the rules, and has to end where the search does.
            for run in (0..3)
                .map(|seed| oracle.simulate(&network, Some(seed)).unwrap())
                .filter(|run| run.ending != Ending::OutOfFuel)
            {
                assert!(everything.contains(&observed(run.ending, &run.network, &run.messages)), "{network}");
            }
            compared += 1;
            with_choices += usize::from(full.outcomes.len() > 1);
        }
        assert!(
            compared > 800 && (with_choices > 0) != reading.has(Repair::N1),
            "{reading}: {compared} compared, {with_choices} with several ends"
        );
    }
}

#[test]
fn every_rule_that_fires_is_stated_in_that_reading() {
    let lacking_one = Repair::ALL.iter().map(|&repair| Reading::REPAIRED.without(repair));
    let mut unstated = std::collections::BTreeSet::new();
    for oracle in Reading::NAMED.into_iter().chain(lacking_one).map(|reading| small_oracle(reading).explaining()) {
        for checked in programs(oracle.reading, 60, 40).filter_map(|program| oracle.check(&program).ok()) {
            let mut fired = polychor::RuleSet::default();
            for proof in &checked.proofs() {
                fired.add(proof.rules());
            }
            if let Ok(run) = &checked.run() {
                fired.add(run.rules);
            }
            if let Ok((network, clauses)) = &checked.project_explained() {
                fired.add(*clauses);
                if let Ok(run) = &oracle.simulate(network, None) {
                    fired.add(run.rules);
                }
            }
            let lacking = fired.iter().filter(|rule| rule.statement(oracle.reading).is_none());
            unstated.extend(lacking.map(|rule| format!("{rule} in {}", oracle.reading)));
        }
    }
    assert!(unstated.is_empty(), "{unstated:?}");
}
