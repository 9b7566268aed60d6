//! Each judgment gives each of its three answers, and the released methods give what they always have.

use polychor::syntax::{Kind, Substitution};
use polychor::text::Reader;
use polychor::theorems::{Budget, Theorem, Verdict};
use polychor::{Decision, Name, Oracle, Reading, Stage};

const NUMBER: &str = "(fun X::Proc. Int@X * Int@X) A";
const OMEGA: &str = "(fun X. X X) (fun X. X X)";

fn answer<T>(decision: Decision<T>) -> &'static str {
    match decision {
        Decision::Holds(_) => "yes",
        Decision::DoesNotHold(rejection) => {
            assert_ne!(rejection.to_error().stage(), Stage::Limit);
            "no"
        }
        Decision::LimitReached(limit) => {
            assert_eq!(limit.stage(), Stage::Limit);
            "limit"
        }
    }
}

/// An oracle that gives up on any type or projection of some size.
fn cramped() -> Oracle {
    let mut oracle = Oracle::default();
    oracle.limits.type_size = 3;
    oracle.limits.projection_size = 1;
    oracle
}

/// `decide` is given an input that holds, one that does not, and the first again under tight limits.
#[track_caller]
fn assert_three_answers(inputs: [&str; 2], decide: impl Fn(Oracle, &str) -> &'static str) {
    let [yes, no] = inputs;
    let answers = [decide(Oracle::default(), yes), decide(Oracle::default(), no), decide(cramped(), yes)];
    assert_eq!(answers, ["yes", "no", "limit"]);
}

#[test]
fn each_judgment_on_choreographies_has_three_answers() {
    let read = Reader::default();
    let cx = |oracle: Oracle| oracle.context(&["A", "B"].map(Name::new));
    let number = read.ty(NUMBER).unwrap();
    assert_three_answers(["* without {B}", "* without {A}"], |oracle, kind| {
        answer(cx(oracle).decide_kinding(&number, &read.kind(kind).unwrap()))
    });
    assert_three_answers(["* without {A}", "* without {B}"], |oracle, upper| {
        let lower = read.kind(&format!("* without {{{NUMBER}}}")).unwrap();
        answer(cx(oracle).decide_subkinding(&lower, &read.kind(upper).unwrap()))
    });
    assert_three_answers(["Int@A * Int@A", "Int@B"], |oracle, other| {
        answer(cx(oracle).decide_equivalence(&number, &read.ty(other).unwrap()))
    });
    assert_three_answers(["(1@A, 2@A)", "fst 1@A"], |oracle, text| {
        answer(cx(oracle).decide_typing(&read.program(text).unwrap().main))
    });
    assert_three_answers(["(1@A, 2@A)", "fst 1@A"], |oracle, text| {
        answer(oracle.decide_program(&read.program(text).unwrap()))
    });
    assert_three_answers(["select A B Go 1@B", "if true@A then 1@B else 2@B"], |oracle, text| {
        answer(oracle.check(&read.program(text).unwrap()).unwrap().decide_projection())
    });
}

#[test]
fn each_judgment_on_local_programs_has_three_answers() {
    let read = Reader::default();
    let oracle = Oracle::default();
    let me = Name::new("A");
    let types = ["(fun X. X) Int", "Unit", OMEGA];
    let int = read.local_type("Int").unwrap();
    let equivalences = types.map(|ty| answer(oracle.decide_local_equivalence(me, &read.local_type(ty).unwrap(), &int)));
    let injection = |ty: &str| read.local_term(&format!("inl[{ty}] 1")).unwrap();
    let merges = types.map(|ty| answer(oracle.decide_merging(me, &injection(ty), &injection("Int"))));
    let covers = types.map(|ty| answer(oracle.decide_branching(me, &injection(ty), &injection("Int"))));
    assert_eq!([equivalences, merges, covers], [["yes", "no", "limit"]; 3]);
}

#[test]
fn a_theorem_that_runs_out_is_inconclusive() {
    let oracle = Oracle::new(Reading::JOURNAL);
    let program = oracle.parse(include_str!("../examples/witnesses/pair-order.pchor")).unwrap();
    let verdict = |budget| oracle.verdict(&program, Theorem::Agreement, budget).unwrap();
    assert_eq!([Budget::default(), Budget::new(1, 1)].map(verdict), [Verdict::Violated, Verdict::Inconclusive]);
}

#[test]
#[allow(deprecated)]
fn the_released_methods_keep_their_answers() {
    let read = Reader::default();
    let oracle = Oracle::default();
    let me = Name::new("A");
    let cx = oracle.context(&[me]);
    let [number, int] = [NUMBER, "Int@A"].map(|text| read.ty(text).unwrap());
    assert!(cx.has_kind(&number, &Kind::Star).unwrap().is_none());
    assert!(oracle.explaining().context(&[me]).has_kind(&number, &Kind::Star).unwrap().is_some());
    assert_eq!([Kind::Star, Kind::Proc].map(|kind| cx.is_kinded(&number, &kind)), [true, false]);
    assert_eq!(cx.subkind(&Kind::Star, &Kind::Proc).err().map(|error| error.stage()), Some(Stage::Kind));
    assert_eq!(cx.types_equivalent(&number, &int).err().map(|error| error.stage()), Some(Stage::Type));

    let [redex, unit] = ["(fun X. X) Int", "Unit"].map(|text| read.local_type(text).unwrap());
    let (holds, rules) = oracle.local_types_equivalent(me, &redex, &unit).unwrap();
    assert!(!holds && rules.contains(polychor::Rule::LBeta));
    let [more, fewer] = ["offer B {L: 1, R: 2}", "offer B {L: 1}"].map(|text| read.local_term(text).unwrap());
    assert!(oracle.branches_cover(me, &more, &fewer).unwrap() && !oracle.branches_cover(me, &fewer, &more).unwrap());
}

#[test]
fn a_function_can_take_a_substitution_of_any_sort() {
    fn copied<T: Clone>(substitution: &Substitution<T>) -> Substitution<T> {
        substitution.clone()
    }
    let read = Reader::default();
    let renaming = copied(&Substitution::of(Name::new("A"), read.ty("B").unwrap()));
    assert_eq!(renaming.in_type(&read.ty("Int@A").unwrap()).to_string(), "Int@B");
}
