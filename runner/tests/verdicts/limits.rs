//! Where the runner runs out, a case is skipped and the limit is named. Within the limits, a long run is judged.

use polychor::{Name, Reading, local};
use polychor_runner::protocol::{Level, Operation, Output, Status};
use polychor_runner::report::{CaseResult, Outcome};
use polychor_runner::{Campaign, Progress};

use crate::{Proxy, WRITTEN, everywhere, expect, outcome, program, zeroed};

const RUNS: [Operation; 4] = [Operation::Evaluate, Operation::Project, Operation::NetworkRun, Operation::Simulate];
const LOOSER: [Level; 2] = [Level::Behavioural, Level::Observational];

/// A number goes from A to B and back, 2 to this power times.
fn round_trips(doublings: usize) -> String {
    let trip = "fun n: Int@A. com[fun X::Proc. Int@X] B A (com[fun X::Proc. Int@X] A B n)";
    let twice = "fun f: Int@A -{B}-> Int@A. fun n: Int@A. f (f n)";
    format!("let twice = {twice} in {}{trip}{} 7@A", "twice (".repeat(doublings), ")".repeat(doublings))
}

fn with_zeros(level: Level) -> Proxy {
    let networks = Proxy::new(Reading::REPAIRED, level, &RUNS).rewriting(zeroed);
    networks.clone().changing(move |request, reply| {
        (networks.change)(request, reply);
        reply.term = reply.term.as_ref().map(|_| Output::text(&"0@A"));
    })
}

#[test]
#[ignore = "long"]
fn a_run_of_more_than_100_000_steps_is_judged() {
    let text = round_trips(15);
    let oracle = polychor::Oracle::default();
    assert!(oracle.check(&oracle.parse(&text).unwrap()).unwrap().run().unwrap().steps > 100_000);
    let erasing = |term: &local::Term| {
        everywhere(term, |form| match form {
            local::Expr::Fun(x, _, body) => Some(local::Expr::Fun(*x, local::Type::bot(), body.clone())),
            _ => None,
        })
    };
    let right = Proxy::new(Reading::REPAIRED, Level::Observational, &RUNS).rewriting(erasing).conform(&program(&text));
    assert_eq!((right.counts().passed, right.cases.len()), (6, 6), "{right}");
    let wrong = with_zeros(Level::Observational).conform(&program(&text));
    for operation in &RUNS {
        expect(&wrong, &format!("as-{operation}"), "failed", "differs");
    }
}

/// Written out, the last function has more nodes than the limit on terms, but they are shared.
#[test]
fn a_run_is_limited_by_what_it_stores() {
    let corpus =
        program(&format!("let f = fun x: Int@A. x in {}f 7@A", "let f = fun x: Int@A. f (f x) in ".repeat(10)));
    let report = with_zeros(Level::Observational).conform_with(&corpus, |run| run.limits.term_size = 5_000);
    for operation in &RUNS {
        expect(&report, &format!("as-{operation}"), "failed", "differs");
    }
}

#[test]
fn a_long_run_is_judged_at_every_level_and_skipped_past_the_limit() {
    let corpus = program(&round_trips(9));
    for level in [Level::Exact, Level::Behavioural, Level::Observational] {
        let judged = with_zeros(level).conform(&corpus);
        let limited = with_zeros(level).conform_with(&corpus, |run| run.limits.steps = 500);
        for operation in RUNS {
            let id = format!("as-{operation}");
            expect(&judged, &id, "failed", "differs");
            match (level, operation) {
                // The first needs no run, and in the second the first message is wrong already.
                (Level::Exact | Level::Observational, Operation::Project) => expect(&limited, &id, "failed", "differs"),
                _ => expect(&limited, &id, "skipped", "limit of 500 steps; raise it with --max-steps"),
            }
        }
    }
}

#[test]
fn a_function_with_a_long_run_is_applied_or_its_case_is_skipped() {
    let corpus = program(&round_trips(9));
    let returns_zero = |term: &local::Term| match term.form() {
        local::Expr::Fun(x, ty, body) if *ty != local::Type::bot() => {
            let zero = local::Expr::Fun(Name::new("_"), local::Type::bot(), local::Term::new(local::Expr::Int(0)));
            local::Term::new(local::Expr::Fun(*x, ty.clone(), local::Term::app(local::Term::new(zero), body.clone())))
        }
        _ => term.clone(),
    };
    let proxy = Proxy::new(Reading::REPAIRED, Level::Observational, &[Operation::Project]).rewriting(returns_zero);
    expect(&proxy.conform(&corpus), "with-inputs-as-project", "failed", "result differs (at A)");
    let limited = proxy.conform_with(&corpus, |run| run.limits.steps = 500);
    expect(&limited, "with-inputs-as-project", "skipped", "--max-steps");
}

#[test]
fn a_run_that_never_ends_is_said_to_and_one_that_only_may_not_is_not() {
    let looping = "def f: forall X::Proc. Int@X = Fun X::Proc. f [X]; f [A]";
    let growing = "def f: forall X::Proc. Int@X = Fun X::Proc. fst (f [X], 1@X); f [A]";
    let ever_new = "def f: forall P::Proc. forall T::*. T -{P}-> T =
        Fun P::Proc. Fun T::*. fun x: T. fst (f [P] [T * Int@P] (x, 1@P));
        f [A] [Int@A] 1@A";
    let proxy =
        Proxy::new(Reading::REPAIRED, Level::Exact, &[Operation::Evaluate, Operation::NetworkRun, Operation::Simulate]);
    for (text, reason) in [(looping, "never ends"), (growing, "never ends"), (ever_new, "limit of 1200 steps")] {
        let report = proxy.conform_with(&program(text), |run| run.limits.steps = 1_200);
        for derivation in ["as-evaluate", "as-network-run", "as-simulate"] {
            expect(&report, derivation, "skipped", reason);
        }
    }
}

#[test]
fn a_large_projection_is_asked_or_counted() {
    let binders: String = (0..12).map(|index| format!("Fun X{index}::Proc. ")).collect();
    let corpus = program(&format!("{binders}(1@A, (2@A, 3@A))"));
    let proxy = Proxy::new(Reading::REPAIRED, Level::Exact, &[Operation::Project]).rewriting(zeroed);
    expect(&proxy.conform(&corpus), "as-project", "failed", "the network differs");
    let limited = proxy.conform_with(&corpus, |run| run.limits.projection_size = 10_000);
    expect(&limited, "as-project", "skipped", "--max-projection-size");
}

#[test]
fn running_out_of_states_is_no_failure() {
    let sends: String = (0..3).map(|n| format!("(com[fun X::Proc. Int@X] A{n} B{n} {n}@A{n}, ")).collect();
    let corpus = program(&format!("{sends}()@A0)))"));
    let under_a_let = |term: &local::Term| {
        let unused = local::Expr::Fun(Name::new("unused"), local::Type::bot(), term.clone());
        local::Term::app(local::Term::new(unused), local::Term::new(local::Expr::Unit))
    };
    for level in LOOSER {
        let proxy = Proxy::new(Reading::JOURNAL, level, &[Operation::Project]).rewriting(under_a_let);
        assert_eq!(outcome(&proxy.conform(&corpus), "as-project"), "passed");
        expect(&proxy.conform_with(&corpus, |run| run.limits.states = 10), "as-project", "skipped", "--max-states");
    }
}

#[test]
fn a_network_that_grows_for_ever_fails_by_its_fuel_and_needs_no_search() {
    for (reading, level) in
        [Reading::REPAIRED, Reading::JOURNAL].into_iter().flat_map(|reading| LOOSER.map(|level| (reading, level)))
    {
        let proxy = Proxy::new(reading, level, &[Operation::Project])
            .changing(|_, reply| reply.network = Some(Output::text(&"def f = fun x. inl[bot] (f x); A[f 1]")));
        let report = proxy.conform_with(&program("1@A"), |run| (run.limits.states, run.no_shrinking) = (0, true));
        expect(&report, "as-project", "failed", "does not end (within 100000 steps");
    }
}

#[test]
fn a_network_that_grows_under_a_pair_whose_sides_both_step_reaches_a_limit() {
    let proxy = Proxy::new(Reading::JOURNAL, Level::Behavioural, &[Operation::Project])
        .changing(|_, reply| reply.network = Some(Output::text(&"def f = fun x. (f x, f x); A[f 1]")));
    expect(&proxy.conform(&program("1@A")), "as-project", "skipped", "takes more work than the limit allows");
}

#[test]
fn a_comparison_that_passes_a_limit_is_no_failure() {
    let omega = "(fun X. X X) (fun X. X X)";
    let proxy = Proxy::new(Reading::REPAIRED, Level::Exact, &[Operation::ProjectType])
        .changing(move |_, reply| reply.ty = Some(Output::text(&omega)));
    let report = proxy.conform_with(&program("1@A"), |run| run.limits.type_size = 1_000);
    expect(&report, "as-project-type", "skipped", "--max-type-size");
}

#[test]
fn a_program_that_is_too_large_to_check_is_not_sent_as_if_it_were_ill_typed() {
    let proxy = Proxy::new(Reading::REPAIRED, Level::Exact, &[Operation::Type]);
    let report = proxy.conform_with(&WRITTEN, |run| run.limits.type_size = 2);
    let is_past_the_limit =
        |case: &&CaseResult| matches!(&case.outcome, Outcome::Skipped(why) if why.contains("--max-type-size"));
    assert!(report.cases.iter().filter(is_past_the_limit).any(|case| !case.id.contains("/as-")), "{report}");
    assert_eq!(report.counts().failed, 0, "{report}");
}

#[test]
fn an_implementations_own_limit_declines_the_question() {
    let mut proxy = Proxy::new(Reading::REPAIRED, Level::Exact, &[Operation::Type]);
    proxy.reference.oracle.limits.type_size = 2;
    let corpus = program("fun x: (fun T::*. T * T) Int@A. x");
    expect(&proxy.conform(&corpus), "as-type", "skipped", "the implementation declined");
    expect(&proxy.conform_with(&corpus, |run| run.deny_unsupported = true), "as-type", "failed", "declined");
}

#[test]
fn diff_keeps_to_its_limits_and_names_them() {
    let mut campaign = Campaign::default();
    campaign.count = 30;
    campaign.limits.steps = 2;
    let proxy = Proxy::new(Reading::REPAIRED, Level::Exact, &[Operation::Evaluate]).changing(|_, reply| {
        assert_ne!(reply.status, Status::OutOfFuel);
    });
    let found = campaign.try_diff(None, &Progress::new(), || Ok(proxy.clone())).unwrap();
    assert!(found.is_success() && found.skip_reasons[0].0.contains("limit of 2 steps"), "{found}");
    assert_eq!(found.skip_reasons.iter().map(|reason| reason.1).sum::<u64>(), found.skipped);
}
