//! The built-in corpus, as a source of questions.

use std::sync::LazyLock;

use polychor_spec_tests::{Case, Corpus, Origin};

pub(crate) struct BuiltIn {
    pub(crate) name: String,
    /// The cases that were not generated. Distilling more cases does not change them.
    pub(crate) written: Vec<Case>,
}

pub(crate) static BUILT_IN: LazyLock<BuiltIn> = LazyLock::new(|| {
    let corpus = Corpus::embedded();
    let written = corpus.cases().iter().filter(|case| case.origin != Origin::Generated).cloned().collect();
    BuiltIn { name: corpus.to_string(), written }
});
