//! Projectors that optimise pass the observational level, and wrong ones do not.

mod projectors;

use std::sync::LazyLock;

use polychor::{Oracle, Reading};
use polychor_runner::protocol::{Level, Operation};
use polychor_runner::report::Report;
use polychor_runner::{Campaign, Conformance, Progress};
use polychor_spec_tests::{Corpus, FileLimits};
use projectors::{OPTIMISING, Projector, Translation, WRONG};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

static CORPUS: LazyLock<Corpus> = LazyLock::new(Corpus::embedded);

fn conform(corpus: &Corpus, level: Level, operation: Operation, translation: Translation) -> Report {
    let mut run = Conformance::default();
    run.no_shrinking = true;
    run.try_run(corpus, || Ok(Projector { level, operation, translation })).unwrap()
}

fn one_case(program: &str) -> Corpus {
    let checked = Oracle::default().check(&Oracle::default().parse(program).unwrap()).unwrap();
    let text = format!(
        "format: 1\ncases:\n- {{id: a, about: A., rules: [], origin: generated, operation: type, program: '{program}', expect: {{type: '{}'}}}}",
        checked.ty()
    );
    let mut corpus = Corpus::default().for_every_operation();
    corpus.add("a.yaml".as_ref(), &text, FileLimits::default()).unwrap();
    corpus
}

#[test]
#[ignore = "long"]
fn optimising_projectors_pass_the_observational_level() {
    for &(name, translation) in OPTIMISING {
        for operation in [Operation::Project, Operation::Simulate] {
            let report = conform(&CORPUS, Level::Observational, operation, translation);
            assert!(report.is_success() && report.counts().passed > 600, "{name}\n{report}");
        }
        assert!(
            !conform(&CORPUS, Level::Exact, Operation::Project, translation).is_success(),
            "{name} changes nothing"
        );
    }
}

#[test]
#[ignore = "long"]
fn wrong_projectors_fail_the_observational_level_with_either_back_end() {
    for &(name, translation) in WRONG {
        for operation in [Operation::Project, Operation::Simulate] {
            let report = conform(&CORPUS, Level::Observational, operation, translation);
            assert!(
                report.counts().failed > 0 && report.counts().passed > 100,
                "{name} under {operation}: {:?}",
                report.counts()
            );
        }
    }
}

#[test]
#[ignore = "long"]
fn diff_tells_them_apart_too() {
    let diff = |translation, count| {
        let mut campaign = Campaign::default();
        campaign.count = count;
        campaign.fail_fast = true;
        let start = || Ok(Projector { level: Level::Observational, operation: Operation::Project, translation });
        campaign.try_diff(Some(Reading::REPAIRED), &Progress::new(), start).unwrap()
    };
    for &(name, translation) in OPTIMISING {
        let found = diff(translation, 300);
        assert!(found.is_success(), "{name}: {:#?}", found.groups);
    }
    for &(name, translation) in WRONG {
        assert!(diff(translation, 20_000).disagreements() > 0, "{name}");
    }
}

#[test]
#[ignore = "long"]
fn inputs_reach_the_last_of_many_nested_branches() {
    let parameters: String = (0..20).map(|n| format!("fun b{n}: Bool@A. ")).collect();
    let chain: String = (0..20).map(|n| format!("if b{n} then ({n}@A, 0@A) else ")).collect();
    let corpus = one_case(&format!("{parameters}{chain}(20@A, 7@A)"));
    for operation in [Operation::Project, Operation::Simulate] {
        let report = conform(&corpus, Level::Observational, operation, projectors::seven_becomes_eight);
        let text = report.to_string();
        assert!(text.contains("the network's result differs") && text.matches("(false@A)").count() >= 20, "{text}");
    }
}

#[test]
fn the_behavioural_level_passes_junk_in_a_function_and_says_so() {
    let corpus = one_case("fun x: Int@A. 7@A");
    let report = conform(&corpus, Level::Behavioural, Operation::Project, projectors::seven_becomes_eight);
    assert!(report.is_success() && report.caveats()[0].contains("does not compare"), "{report}");
    assert!(!conform(&corpus, Level::Observational, Operation::Project, projectors::seven_becomes_eight).is_success());
}

#[test]
fn a_wrong_message_shows_even_in_a_program_that_never_ends() {
    let corpus = one_case(
        "def f: forall X::Proc. forall Y::Proc. Int@X -{Y}-> Int@X = Fun X::Proc. Fun Y::Proc. fun n: Int@X. let m = com[fun Z::Proc. Int@Z] X Y n in f [X] [Y] n; f [A] [B] 7@A",
    );
    let report = conform(&corpus, Level::Observational, Operation::Project, projectors::seven_becomes_eight);
    assert!(report.to_string().contains("the data in a message differs"), "{report}");
    let right = conform(&corpus, Level::Observational, Operation::Project, OPTIMISING[0].1);
    assert_eq!((right.counts().failed, right.cases[1].id.as_str()), (0, "a/as-project"));
    assert!(matches!(right.cases[1].outcome, polychor_runner::report::Outcome::Skipped(_)));
}
