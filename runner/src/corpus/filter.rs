//! Which cases a run takes.

use polychor::Rule;
use polychor_generators::Feature;
use polychor_spec_tests::{Case, Corpus, Operation};

use crate::question::Question;
use crate::question::derivation::is_id;

/// Which cases to run. A case has to meet each list that is not empty, by meeting one of its entries.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Filter {
    /// A whole id, or else a part of some.
    pub ids: Vec<String>,
    pub rules: Vec<Rule>,
    pub operations: Vec<Operation>,
    pub features: Vec<Feature>,
}

fn any<T>(entries: &[T], meets: impl FnMut(&T) -> bool) -> bool {
    entries.is_empty() || entries.iter().any(meets)
}

impl Filter {
    /// `id` and `operation` are the case's own, or those of one derived from it.
    pub(super) fn admits(&self, corpus: &Corpus, case: &Case, id: &str, operation: Operation) -> bool {
        any(&self.ids, |wanted| names(corpus, wanted, id))
            && any(&self.rules, |rule| case.rules.iter().any(|name| name.parse() == Ok(*rule)))
            && any(&self.operations, |wanted| operation == *wanted)
            && any(&self.features, |feature| {
                Question::of_case(case).is_ok_and(|question| question.features().contains(*feature))
            })
    }
}

pub(super) fn names(corpus: &Corpus, wanted: &str, id: &str) -> bool {
    id == wanted || id.contains(wanted) && !is_id(corpus, wanted)
}
