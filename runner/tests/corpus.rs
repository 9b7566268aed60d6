//! One test for each file of the corpus: the reference gives exactly the expected results, in every reading.

use std::path::Path;

use polychor_spec_tests::{Corpus, FileLimits};

fn file(path: &Path) -> datatest_stable::Result<()> {
    let corpus = Corpus::load(path, FileLimits::default())?;
    assert!(!corpus.cases().is_empty());
    for case in corpus.cases() {
        polychor_runner::coverage::try_audit(case).unwrap_or_else(|fault| panic!("{}: {fault}", case.id));
    }
    Ok(())
}

datatest_stable::harness! {
    { test = file, root = "../spec-tests", pattern = r"\.yaml$" },
}
