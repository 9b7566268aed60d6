//! One test for each file of the corpus: the reference gives exactly the expected results, in every reading.

use std::path::Path;

use libtest_mimic::{Arguments, Failed, Trial};
use polychor_runner::coverage::try_audit;
use polychor_spec_tests::{Corpus, FileLimits};

fn audit_file(path: &Path) -> Result<(), Failed> {
    let corpus = Corpus::load(path, FileLimits::default())?;
    assert!(!corpus.cases().is_empty());
    for case in corpus.cases() {
        try_audit(case).map_err(|fault| format!("{}: {fault}", case.id))?;
    }
    Ok(())
}

fn main() {
    let files = Corpus::files_at(Path::new("../spec-tests")).map(Result::unwrap);
    let trials: Vec<Trial> =
        files.map(|path| Trial::test(path.display().to_string(), move || audit_file(&path))).collect();
    assert!(!trials.is_empty());
    libtest_mimic::run(&Arguments::from_args(), trials).exit();
}
