use my_projector::{Sample, under_test};
use polychor_runner::spec_tests::Corpus;
use polychor_runner::{Conformance, Judged};
use quickcheck::{Gen, QuickCheck, TestResult};

#[test]
fn random_programs() {
    fn is_right(sample: Sample) -> TestResult {
        match under_test().judge(&sample.program) {
            Judged::Right => TestResult::passed(),
            Judged::Wrong(failure) => TestResult::error(failure.to_string()),
            _ => TestResult::discard(),
        }
    }
    let mut search = QuickCheck::new().rng(Gen::from_size_and_seed(50, 1)).tests(2_000).min_tests_passed(2_000);
    search.quickcheck(is_right as fn(_) -> _);
}

#[test]
fn the_corpus() {
    let report = Conformance::default().try_run(&Corpus::embedded(), || Ok(under_test())).unwrap();
    assert!(report.is_success(), "{report}");
}
