//! The generator keeps its promises.

use arbitrary::{Arbitrary, Unstructured};
use polychor::syntax::Program;
use polychor::theorems::{Budget, Theorem, Verdict};
use polychor::{Oracle, Random, Reading, Repair, Stage};
use polychor_generators::{Config, Feature, Features, WellTyped, shrink};
use quickcheck::{Gen, QuickCheck};

fn assert_well_typed(reading: Reading, program: &Program) {
    Oracle::new(reading).check(program).map(drop).unwrap_or_else(|error| panic!("{reading}: {error}\n{program}"));
}

#[test]
fn programs_are_well_typed_in_their_reading() {
    for reading in Reading::NAMED.into_iter().chain(Repair::ALL.iter().map(|&repair| Reading::REPAIRED.without(repair)))
    {
        for seed in 0..300 {
            assert_well_typed(reading, &Config::new(reading, 1 + seed as usize % 60).program(seed));
        }
    }
}

#[test]
fn types_have_their_kinds() {
    for (reading, seed) in Reading::NAMED.into_iter().flat_map(|reading| (0..500).map(move |seed| (reading, seed))) {
        let (processes, ty, kind) = Config::new(reading, 20).kinded_type(seed);
        assert!(
            Oracle::new(reading).context(&processes).decide_kinding(&ty, &kind).holds().unwrap(),
            "{reading}: {ty} :: {kind}"
        );
    }
}

#[test]
fn a_feature_that_is_off_is_not_used() {
    let mut random = Random::new(0);
    let each_off = Feature::ALL.iter().map(|&feature| Features::all().minus([feature].into_iter().collect()));
    let mixes: Vec<Features> =
        (0..30).map(|_| Feature::ALL.iter().copied().filter(|_| random.below(2) == 0).collect()).collect();
    for features in each_off.chain(mixes).chain([Features::default()]) {
        for seed in 0..200 {
            let program = Config::new(Reading::REPAIRED, 40).with_features(features).program(seed);
            assert_well_typed(Reading::REPAIRED, &program);
            assert_eq!(
                Features::of_program(&program).minus(features).to_string(),
                "",
                "with only {features}:\n{program}"
            );
        }
    }
}

/// Replay commands and saved seeds depend on this. It has to change only when the generator is meant to.
#[test]
fn a_seed_gives_the_same_program_everywhere() {
    let text: String = (0..200).map(|seed| Config::new(Reading::REPAIRED, 30).program(seed).to_string()).collect();
    let digest = text.bytes().fold(0u64, |digest, byte| digest.wrapping_mul(1_099_511_628_211) ^ u64::from(byte));
    assert_eq!(digest, 15_851_143_610_920_311_751);
}

#[test]
fn quickcheck_draws_and_shrinks_well_typed_programs() {
    fn property(program: WellTyped) -> bool {
        let is_smaller = |other: &WellTyped| other.0.size() <= program.0.size();
        let is_well_typed = |other: &WellTyped| Oracle::default().check(&other.0).is_ok();
        is_well_typed(&program)
            && quickcheck::Arbitrary::shrink(&program).take(5).all(|other| is_smaller(&other) && is_well_typed(&other))
    }
    QuickCheck::new().rng(Gen::from_size_and_seed(40, 1)).tests(200).quickcheck(property as fn(WellTyped) -> bool);
}

#[test]
fn any_bytes_make_a_well_typed_program() {
    let mut random = Random::new(2);
    for length in 0..500 {
        let bytes: Vec<u8> = (0..length).map(|_| random.below(256) as u8).collect();
        assert_well_typed(Reading::REPAIRED, &WellTyped::arbitrary(&mut Unstructured::new(&bytes)).unwrap().0);
    }
}

#[test]
fn a_near_miss_is_rejected_at_its_stage_and_its_original_is_not() {
    for (reading, stage) in Reading::NAMED
        .into_iter()
        .flat_map(|reading| [Stage::Kind, Stage::Type, Stage::Project].map(|stage| (reading, stage)))
    {
        let compile = |program: &Program| Oracle::new(reading).check(program).and_then(|checked| checked.project());
        for seed in 0..40 {
            let miss = Config::new(reading, 30).near_miss(seed, Some(stage)).unwrap();
            assert_eq!(compile(&miss.program).unwrap_err().stage(), stage);
            assert!(compile(&miss.original).is_ok() && miss.program.size().abs_diff(miss.original.size()) <= 2);
        }
    }
}

#[test]
fn shrinking_keeps_a_program_well_typed_and_failing() {
    let oracle = Oracle::new(Reading::REPAIRED.without(Repair::N1));
    let fails = |program: &Program| {
        oracle.theorems(program, Budget::new(200, 2_000)).unwrap().verdict(Theorem::Agreement) == Verdict::Violated
    };
    for program in (0..).map(|seed| Config::new(oracle.reading, 40).program(seed)).filter(fails).take(5) {
        let smallest = shrink(&oracle, &program, fails);
        assert!(fails(&smallest) && smallest.size() <= 15, "{smallest}");
    }
}

#[test]
fn a_near_miss_is_found_however_small_the_size() {
    for (size, stage) in
        [1, 5].into_iter().flat_map(|size| [Stage::Kind, Stage::Type, Stage::Project].map(|stage| (size, stage)))
    {
        assert!(
            (0..30).all(|seed| Config::new(Reading::REPAIRED, size).near_miss(seed, Some(stage)).is_some()),
            "{size} {stage}"
        );
    }
}

#[test]
fn profiles_reach_many_processes_wide_offers_and_awkward_names() {
    fn widest_offer(term: &polychor::local::Term) -> usize {
        let mut widest = if let polychor::local::Expr::Offer(_, branches) = term.form() { branches.len() } else { 0 };
        term.form().each_child(|child| widest = widest.max(widest_offer(child)));
        widest
    }
    let programs: Vec<Program> = (0..1_500).map(|seed| Config::new(Reading::REPAIRED, 50).program(seed)).collect();
    assert!((1..=12).all(|count| programs.iter().any(|program| program.processes.len() == count)));
    let networks = programs.iter().filter_map(|program| Oracle::default().check(program).unwrap().project().ok());
    let widths: Vec<usize> =
        networks.flat_map(|network| network.processes).map(|process| widest_offer(&process.program)).collect();
    assert!((1..=6).all(|width| widths.contains(&width)));
    for text in ["`all`", "Λίνα", "-9223372036854775808@", "`007`"] {
        assert!(programs.iter().any(|program| program.to_string().contains(text)), "{text}");
    }
}

#[test]
fn a_fuzzers_first_few_bytes_already_give_varied_programs() {
    let programs = (0..=255).map(|byte| WellTyped::arbitrary(&mut Unstructured::new(&[byte])).unwrap().0);
    let large: std::collections::HashSet<_> =
        programs.filter(|each| each.size() > 10).map(|each| each.to_string()).collect();
    assert!(large.len() > 100, "{}", large.len());
}
