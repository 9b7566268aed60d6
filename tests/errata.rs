//! Runs every witness of `docs/errata.md`, in each reading that it is said to go wrong in.

use std::sync::LazyLock;

use polychor::catalogue::Erratum;
use polychor::theorems::{Budget, Cause, Theorem, Verdict};
use polychor::{Oracle, Reading, Repair, Rule};

static PAGE: LazyLock<String> = LazyLock::new(|| with_unix_line_ends(include_str!("../docs/errata.md")));
const PRINTED: [Reading; 2] = [Reading::PREPRINT, Reading::JOURNAL];

#[derive(Debug, PartialEq)]
struct Witness {
    program: String,
    /// `None` if it is said to have no projection.
    theorem: Option<Theorem>,
    readings: Vec<Reading>,
    is_rejected: bool,
}

/// A checkout may have turned them into CRLF.
fn with_unix_line_ends(text: &str) -> String {
    text.replace("\r\n", "\n")
}

fn witnesses(repair: Repair) -> Vec<Witness> {
    let erratum = Erratum::all().find(|erratum| erratum.id == repair.name()).expect("each repair has an erratum");
    assert_eq!(erratum.title, repair.title());
    witnesses_in(erratum.text, repair)
}

fn witnesses_in(section: &str, repair: Repair) -> Vec<Witness> {
    let witness = |block: &str| {
        let (program, rest) = block.split_once("```\n\nBreaks ").unwrap();
        let claim = rest.split('.').next().unwrap();
        let said = [
            ("as printed", &PRINTED[..]),
            ("in the journal", &[Reading::JOURNAL]),
            ("without this repair", &[Reading::REPAIRED.without(repair)]),
        ];
        Witness {
            program: program.to_owned(),
            theorem: claim.split('`').nth(1).map(|name| name.parse().unwrap()),
            readings: said.iter().filter(|said| claim.contains(said.0)).flat_map(|said| said.1.to_vec()).collect(),
            is_rejected: rest.lines().next().unwrap().contains("The repaired reading rejects it"),
        }
    };
    with_unix_line_ends(section).split("```pchor").skip(1).map(witness).collect()
}

#[test]
fn the_witnesses_are_read_alike_from_a_page_with_windows_line_ends() {
    let section = with_unix_line_ends(Erratum::all().find(|erratum| erratum.id == "N1").unwrap().text);
    let [unix, windows] = [section.clone(), section.replace('\n', "\r\n")].map(|text| witnesses_in(&text, Repair::N1));
    assert!(!unix.is_empty());
    assert_eq!(unix, windows);
}

fn goes_wrong(reading: Reading, program: &str, theorem: Option<Theorem>) -> bool {
    let oracle = Oracle::new(reading);
    let report = oracle.theorems(&oracle.parse(program).unwrap(), Budget::default()).unwrap();
    theorem.map_or(report.unprojectable.is_some(), |theorem| report.verdict(theorem) == Verdict::Violated)
}

#[test]
fn each_witness_goes_wrong_where_it_is_said_to() {
    let mut unfounded = vec![];
    for Witness { program, theorem, readings, .. } in Repair::ALL.iter().flat_map(|&repair| witnesses(repair)) {
        assert!(!readings.is_empty(), "{program}");
        let sound = readings.into_iter().filter(|&reading| !goes_wrong(reading, &program, theorem));
        unfounded.extend(sound.map(|reading| format!("{reading}: {program}")));
    }
    assert_eq!(unfounded, [""; 0]);
}

#[test]
fn each_repair_is_needed_and_only_faults_of_the_paper_have_a_printed_witness() {
    let ours = PAGE.find("\n## What only our repair needs").unwrap();
    for &repair in Repair::ALL {
        let readings: Vec<Reading> = witnesses(repair).into_iter().flat_map(|witness| witness.readings).collect();
        let is_blamed_on_the_paper = PAGE.find(&format!("\n### {repair}. ")).unwrap() < ours;
        assert!(readings.contains(&Reading::REPAIRED.without(repair)), "{repair}");
        assert_eq!(readings.contains(&Reading::JOURNAL), is_blamed_on_the_paper, "{repair}");
    }
}

#[test]
fn the_repaired_reading_mends_or_rejects_each_witness() {
    let oracle = Oracle::default();
    for Witness { program, is_rejected, .. } in Repair::ALL.iter().flat_map(|&repair| witnesses(repair)) {
        let report = oracle.theorems(&oracle.parse(&program).unwrap(), Budget::default());
        assert_eq!(report.is_err(), is_rejected, "{program}");
        for report in report.iter() {
            assert!(report.unprojectable.is_none(), "{program}");
            assert!(Theorem::ALL.iter().all(|&theorem| report.verdict(theorem) <= Verdict::Holds), "{program}");
        }
    }
}

#[test]
fn each_row_of_the_first_table_fails_for_the_cause_that_it_names() {
    let rows: Vec<&str> = PAGE.split("\n\n| Statement").nth(1).unwrap().split("\n\n").next().unwrap().lines().collect();
    let mut unfounded = vec![];
    for row in &rows[2..] {
        let [_, theorem, place, program, repair] = row.split('`').collect::<Vec<_>>()[..] else { panic!("{row}") };
        let theorem = theorem.parse().unwrap();
        let repairs = repair.trim_matches([' ', '|']).split(" with ").map(|name| name.parse().unwrap()).collect();
        let named = Cause::Repairs(repairs);
        let is_meant = |reading: &Reading| !place.contains("in the") || place.contains(&reading.to_string());
        for reading in PRINTED.into_iter().filter(is_meant) {
            let oracle = Oracle::new(reading);
            let cause = oracle.cause(&oracle.parse(program).unwrap(), theorem, Budget::default());
            if !goes_wrong(reading, program, Some(theorem)) || cause != named {
                unfounded.push(format!("{reading}, {cause}: {row}"));
            }
        }
    }
    assert_eq!((rows.len(), unfounded), (18, vec![]));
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
fn every_released_code_is_still_explained() {
    let series = [('E', 9), ('G', 13), ('T', 12), ('S', 1), ('P', 4), ('N', 5), ('H', 4), ('K', 2), ('X', 11)];
    for code in series.into_iter().flat_map(|(letter, last)| (1..=last).map(move |number| format!("{letter}{number}")))
    {
        assert!(Erratum::all().any(|erratum| erratum.id == code && !erratum.text.is_empty()), "{code}");
    }
}

#[test]
fn every_code_that_the_catalogue_cites_is_an_erratum() {
    let ids: Vec<&str> = Erratum::all().map(|erratum| erratum.id).collect();
    let words = Rule::ALL.iter().flat_map(|rule| rule.entry().note.split(|c: char| !c.is_ascii_alphanumeric()));
    let is_code = |word: &&str| {
        word.len() > 1 && word.starts_with(['E', 'G', 'T', 'S', 'P', 'N', 'H']) && word[1..].parse::<u8>().is_ok()
    };
    let repairs = Rule::ALL.iter().flat_map(|rule| rule.repairs()).map(Repair::name);
    let cited: Vec<&str> = words.filter(is_code).chain(repairs).collect();
    assert!(cited.len() > 50);
    for code in cited.iter() {
        assert!(ids.contains(code), "{code}");
    }
}

#[test]
fn a_repair_that_rejects_an_unused_part_is_not_the_cause() {
    let oracle = Oracle::new(Reading::JOURNAL);
    let main = "processes A, B; (Fun T::*. fun p: T * T. (fst p, 0@B)) [Int@A] (1@A, 2@A)";
    let unused = main.replace("; ", "; def h: Int@A -> Int@A = h; ");
    let [plain, with_unused] = [main, &unused]
        .map(|text| oracle.cause(&oracle.parse(text).unwrap(), Theorem::Completeness, Budget::default()));
    assert_eq!(plain, with_unused);
}

#[test]
fn a_remembered_derivation_is_instantiated_in_the_context_where_it_stands() {
    let oracle = Oracle::default();
    let text = "let f = Fun X::Proc. 1@X in let g = Fun Y::Proc. f [Y] in (g [A], f [B])";
    let report = oracle.theorems(&oracle.parse(text).unwrap(), Budget::default()).unwrap();
    assert_eq!(
        [Theorem::Completeness, Theorem::Substitution].map(|theorem| report.verdict(theorem)),
        [Verdict::Holds; 2]
    );
}

#[test]
fn as_printed_a_binder_is_dropped_only_with_its_variable() {
    let oracle = Oracle::new(Reading::JOURNAL);
    let program = oracle.parse("Fun T::* without {Int@A}. fun x: T. 1@A").unwrap();
    assert_eq!(oracle.check(&program).unwrap().project().unwrap().to_string(), "A[Fun T. fun x: T. 1]");
}

#[test]
fn branches_merge_in_either_order() {
    let oracle = Oracle::default();
    let [a, b] =
        ["F Int@B -> Int@B", "F Int@B -{F (F Int@B * Int@B)}-> Int@B"].map(|ty| format!("(Fun T::*. 1@A) [{ty}]"));
    let merges = |(left, right)| {
        let program = oracle.parse(&format!("Fun F::* => *. if true@B then {left} else {right}")).unwrap();
        oracle.check(&program).unwrap().project().is_ok()
    };
    assert_eq!([(&a, &b), (&b, &a)].map(merges), [true, true]);
}
