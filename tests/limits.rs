//! Large and hostile inputs, on a small stack: an answer or a refusal that names its flag, and never an overflow.

use polychor::text::{Pretty, Reader};
use polychor::{Ending, Name, Oracle, Result, Stage};

fn on_small_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(512 << 10).spawn(test).unwrap().join().unwrap();
}

fn assert_refused<T>(result: Result<T>, flag: &str) {
    let error = result.err().expect("a refusal");
    assert_eq!(error.stage(), Stage::Limit, "{error}");
    assert!(error.message().contains(flag), "{error}");
}

fn checked(source: &str) -> Result<polychor::Checked> {
    Oracle::default().check(&Oracle::default().parse(source)?)
}

#[test]
fn a_million_brackets_are_refused() {
    on_small_stack(|| {
        let open = "(".repeat(1_000_000);
        assert_refused(checked(&open), "--max-nesting");
        assert_refused(Reader::default().ty(&open), "--max-nesting");
        assert_refused(Reader::default().network(&format!("A[{open}")), "--max-nesting");
        assert_refused(Reader::default().kind(&open), "fixed limit");
    });
}

#[test]
fn deep_programs_are_checked_run_projected_printed_and_dropped() {
    on_small_stack(|| {
        let depth = 20_000;
        let send = |i: usize| format!("let x = com[fun X::Proc. Int@X] {} x in ", ["A B", "B A"][i % 2]);
        let chain = format!("let x = 1@A in {}x", (0..depth).map(send).collect::<String>());
        let pairs = format!("{}0@B{}", "(com[fun X::Proc. Int@X] A B 1@A, ".repeat(depth), ")".repeat(depth));
        for source in [chain, pairs] {
            let oracle = Oracle::default().explaining();
            let checked = checked(&source).unwrap();
            let run = checked.run().unwrap();
            let network = checked.project().unwrap();
            assert_eq!((run.ending, run.messages.len()), (Ending::Value, depth));
            assert_eq!(oracle.simulate(&network, None).unwrap().messages, run.messages);
            assert!(oracle.parse(&checked.program().pretty(80)).unwrap() == *checked.program());
            assert!(Reader::default().network(&network.to_string()).unwrap() == network);
            assert_eq!(oracle.check(checked.program()).unwrap().proofs().len(), 1);
        }
    });
}

#[test]
fn forty_process_abstractions_are_typed_and_not_projected() {
    let checked = checked(&format!("{}1@A", (0..40).map(|i| format!("Fun X{i}::Proc. ")).collect::<String>())).unwrap();
    assert_refused(checked.project(), "--max-projection-size");
}

#[test]
fn a_type_that_doubles_sixty_times_is_refused() {
    assert_refused(
        checked(&format!("fun x: {}Int@A{}. x", "(fun T::*. T * T) (".repeat(60), ")".repeat(60))),
        "--max-type-size",
    );
    assert_refused(checked(&format!("let x = 1@A in {}x", "let x = (x, x) in ".repeat(60))), "--max-type-size");
}

#[test]
fn a_value_that_doubles_sixty_times_is_refused() {
    let checked =
        checked(&format!("let f = fun n: Int@A. n in {}f", "let f = fun n: Int@A. f (f n) in ".repeat(60))).unwrap();
    assert_refused(checked.run(), "--max-term-size");
    assert_refused(Oracle::default().simulate(&checked.project().unwrap(), None), "--max-term-size");
}

#[test]
fn a_loop_that_grows_is_inconclusive() {
    on_small_stack(|| {
        let mut oracle = Oracle::default();
        oracle.limits.steps = 100_000;
        oracle.limits.states = 2_000;
        let source = "def f: forall X::Proc. Int@X = Fun X::Proc. let y = f [X] in y; f [A]";
        let checked = oracle.check(&oracle.parse(source).unwrap()).unwrap();
        let network = checked.project().unwrap();
        assert_eq!(
            [checked.run().unwrap().ending, oracle.simulate(&network, None).unwrap().ending],
            [Ending::OutOfFuel; 2]
        );
        assert!(!oracle.explore(&network, polychor::network::Search::Reduced).unwrap().complete);
    });
}

#[test]
fn a_local_type_without_a_normal_form_is_refused() {
    on_small_stack(|| {
        let [omega, bot] = ["(fun X. X X) (fun X. X X)", "bot"].map(|text| Reader::default().local_type(text).unwrap());
        assert_refused(
            Oracle::default().decide_local_equivalence(Name::new("A"), &omega, &bot).holds(),
            "--max-type-size",
        );
    });
}

#[test]
fn a_kind_with_too_many_presences_is_refused() {
    assert_refused(checked("Fun F::* => * => * => * => * => *. 1@A").unwrap().project(), "fixed limit");
}

#[test]
fn searches_that_branch_at_every_level_of_a_type_are_cut_off() {
    let nest = |open: &str, innermost: &str| format!("{}{innermost}{}", open.repeat(60), ")".repeat(60));
    let mut oracle = Oracle::new(polychor::Reading::JOURNAL);
    oracle.limits.type_size = 20_000;
    let compile = |oracle: &Oracle, source: String| oracle.check(&oracle.parse(&source)?)?.project();
    assert_refused(
        compile(&oracle, format!("Fun F::* without {{A}} => *. fun x: {}. x", nest("F (", "A"))),
        "--max-type-size",
    );
    oracle.reading = polychor::Reading::REPAIRED;
    assert_refused(
        compile(&oracle, format!("Fun F::(* => *) => *. fun x: {}. x", nest("F (fun T::*. ", "Int@A"))),
        "--max-type-size",
    );
}

#[test]
fn limits_count_shared_code_once() {
    let header = "Fun A::Proc. Fun B::Proc. fun x: Int@A.";
    let helpers: String = (0..30).map(|i| format!("let h{} = {header} h{i} [A] [B] x in ", i + 1)).collect();
    let source = format!("let h0 = {header} com[fun X::Proc. Int@X] A B x in {helpers}h30 [Alice] [Bob] 1@Alice");
    let oracle = Oracle::default();
    let network = checked(&source).unwrap().project().unwrap();
    assert_eq!(oracle.simulate(&network, None).unwrap().network.to_string(), "Alice[bot] | Bob[1]");
    let all = oracle.explore(&network, polychor::network::Search::Reduced).unwrap();
    assert!(all.complete && all.outcomes.len() == 1);
}

#[test]
fn a_long_chain_of_cases_merges_as_a_short_one_does() {
    let chain = |count: usize, last: &str| {
        let branches: String = (0..count).map(|i| format!("if false@A then select A B L{i} {i}@B else ")).collect();
        checked(&format!("{branches}select A B {last} -1@B")).unwrap().project_at(Name::new("B"))
    };
    for count in [3, 4_000] {
        let offers: String = (0..count).map(|i| format!("L{i}: {i}, ")).collect();
        assert_eq!(chain(count, "Last").unwrap().program.to_string(), format!("offer A {{ {offers}Last: -1 }}"));
        assert_eq!(chain(count, "L1").unwrap_err().stage(), Stage::Project);
    }
}

#[test]
fn an_inconclusive_verdict_names_its_limit() {
    use polychor::theorems::{Budget, Theorem};
    let oracle = Oracle::default();
    let doubt = |source: &str, budget, theorem| {
        oracle.theorems(&oracle.parse(source).unwrap(), budget).unwrap().doubt(theorem).unwrap().to_owned()
    };
    let sent = "com[fun X::Proc. Int@X] B A (com[fun X::Proc. Int@X] A B (fst (1@A, 2@A)))";
    assert!(doubt(sent, Budget::new(1, 100), Theorem::Progress).contains("--max-steps"));
    assert!(doubt(sent, Budget::new(100, 1), Theorem::DeadlockFreedom).contains("--max-states"));
    let doubling = format!("let f = fun n: Int@A. n in {}f", "let f = fun n: Int@A. f (f n) in ".repeat(60));
    assert!(doubt(&doubling, Budget::default(), Theorem::Progress).contains("--max-term-size"));
}

#[test]
fn the_theorems_bound_all_that_they_keep_of_the_reducts() {
    use polychor::theorems::{Budget, Theorem, Verdict};
    // Each reduct is small, but every step substitutes into the rest, and so leaves a new copy of it.
    let lets: String = (0..60).map(|n| format!("let x{n} = {n}@A in ")).collect();
    let pairs: String = (0..60).map(|n| format!("(x{n}, ")).collect();
    let text = format!("{lets}{pairs}0@B{}", ")".repeat(60));
    for (most, expected) in [(100_000, Verdict::Holds), (3_000, Verdict::Inconclusive)] {
        let mut oracle = Oracle::default();
        oracle.limits.term_size = most;
        let program = oracle.parse(&text).unwrap();
        assert_eq!(oracle.check(&program).unwrap().run().unwrap().ending, Ending::Value);
        let report = oracle.theorems(&program, Budget::default()).unwrap();
        assert_eq!([Theorem::Completeness, Theorem::Locality].map(|theorem| report.verdict(theorem)), [expected; 2]);
    }
}
