//! Runs the witness of each repair, as `docs/errata.md` prints it.

use polychor::catalogue::Erratum;
use polychor::theorems::{Budget, Theorem, Verdict};
use polychor::{Oracle, Reading, Repair, Rule};

/// The witness, and the theorem that it is said to break; `None` if it is said to have no projection.
fn witness(repair: Repair) -> (&'static str, Option<Theorem>) {
    let erratum = Erratum::all().find(|erratum| erratum.id == repair.name()).expect("each repair has an erratum");
    assert_eq!(erratum.title, repair.title());
    claim_of(erratum)
}

fn claim_of(erratum: Erratum) -> (&'static str, Option<Theorem>) {
    let (program, rest) = erratum.text.split_once("```pchor").unwrap().1.split_once("```").unwrap();
    let claim = rest.trim_start().strip_prefix("Breaks ").unwrap();
    (program, claim.strip_prefix('`').map(|name| name.split('`').next().unwrap().parse().unwrap()))
}

fn goes_wrong(reading: Reading, program: &str, theorem: Option<Theorem>) -> bool {
    let oracle = Oracle::new(reading);
    let report = oracle.theorems(&oracle.parse(program).unwrap(), Budget::default()).unwrap();
    theorem.map_or(report.unprojectable.is_some(), |theorem| report.verdict(theorem) == Verdict::Violated)
}

#[test]
fn each_repair_is_needed() {
    for &repair in Repair::ALL {
        let (program, theorem) = witness(repair);
        assert!(goes_wrong(Reading::REPAIRED.without(repair), program, theorem), "{repair}");
    }
}

#[test]
fn each_witness_goes_wrong_in_both_texts() {
    // H3 follows from T1 and T3, and is no fault of the paper.
    for &repair in Repair::ALL.iter().filter(|&&repair| repair != Repair::H3) {
        let (program, theorem) = witness(repair);
        assert!(
            goes_wrong(Reading::PREPRINT, program, theorem) && goes_wrong(Reading::JOURNAL, program, theorem),
            "{repair}"
        );
    }
}

#[test]
fn the_repaired_reading_mends_or_rejects_each_witness() {
    let oracle = Oracle::default();
    for &repair in Repair::ALL {
        match oracle.theorems(&oracle.parse(witness(repair).0).unwrap(), Budget::default()) {
            Ok(report) => {
                assert!(report.unprojectable.is_none() && !matches!(repair, Repair::T5 | Repair::T7), "{repair}");
                assert!(Theorem::ALL.iter().all(|&theorem| report.verdict(theorem) <= Verdict::Holds), "{repair}");
            }
            Err(error) => assert_eq!(
                Some(repair),
                match error.premise().unwrap().rule {
                    Rule::Tdefs => Some(Repair::T5),
                    Rule::Tcom => Some(Repair::T7),
                    _ => None,
                }
            ),
        }
    }
}

#[test]
fn asking_about_a_type_function_leaves_no_redex() {
    let oracle = Oracle::default();
    for program in [
        "Fun T::* => Proc => Proc. fun p: forall U::*. U -{fun S::*. T S Alice}-> U. 0@Alice",
        "processes Bob, Dave; Fun T::Proc => * => Proc. fun p: Int@(T Bob Unit@Bob) with {fun X::Proc. T X Unit@X}. 0@Bob",
    ] {
        let report = oracle.theorems(&oracle.parse(program).unwrap(), Budget::default()).unwrap();
        assert_eq!(report.verdict(Theorem::TypeValueProjection), Verdict::Holds, "{program}");
    }
}

#[test]
fn the_known_counterexamples_still_stand() {
    let known: Vec<_> = Erratum::all().filter(|erratum| erratum.id.starts_with('K')).map(claim_of).collect();
    assert_eq!(known.len(), 2);
    known
        .into_iter()
        .for_each(|(program, theorem)| assert!(goes_wrong(Reading::REPAIRED, program, theorem), "{program}"));
}

#[test]
fn every_code_that_the_catalogue_cites_is_an_erratum() {
    let ids: Vec<&str> = Erratum::all().map(|erratum| erratum.id).collect();
    let words = Rule::ALL.iter().flat_map(|rule| rule.entry().note.split(|c: char| !c.is_ascii_alphanumeric()));
    let is_code = |word: &&str| {
        word.len() > 1 && word.starts_with(['E', 'G', 'T', 'S', 'P', 'N', 'H']) && word[1..].parse::<u8>().is_ok()
    };
    let cited: Vec<&str> = words.filter(is_code).collect();
    assert!(cited.len() > 50);
    cited.iter().for_each(|code| assert!(ids.contains(code), "{code}"));
}
