//! Which cases a run takes.

use polychor::{Oracle, Rule};
use polychor_generators::Feature;
use polychor_spec_tests::{Corpus, Operation};

use super::entry::Entry;
use crate::question::derivation::is_id;

/// Which cases to run. A case has to meet each list that is not empty, by meeting one of its entries.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Filter {
    /// A whole id, or else a part of some.
    pub ids: Vec<String>,
    /// Rules, one of which the case has to name.
    pub rules: Vec<Rule>,
    /// Operations, one of which the case has to ask for.
    pub operations: Vec<Operation>,
    /// Features, one of which its input has to use.
    pub features: Vec<Feature>,
    /// Ids, or parts of some, whose cases are not asked. They are reported as skipped.
    pub skipped: Vec<String>,
}

fn any<T>(entries: &[T], meets: impl FnMut(&T) -> bool) -> bool {
    entries.is_empty() || entries.iter().any(meets)
}

impl Filter {
    /// `id` and `operation` are the entry's own, or those of one derived from it.
    pub(super) fn admits(&self, corpus: &Corpus, entry: Entry, id: &str, operation: Operation) -> bool {
        any(&self.ids, |wanted| names(corpus, wanted, id))
            && any(&self.rules, |rule| entry.rules().iter().any(|name| name.parse() == Ok(*rule)))
            && any(&self.operations, |wanted| operation == *wanted)
            && any(&self.features, |feature| {
                entry.question(&Oracle::default()).is_ok_and(|question| question.features().contains(*feature))
            })
    }

    pub(super) fn skips(&self, corpus: &Corpus, id: &str) -> bool {
        self.skipped.iter().any(|unwanted| names(corpus, unwanted, id))
    }
}

pub(super) fn names(corpus: &Corpus, wanted: &str, id: &str) -> bool {
    id == wanted || id.contains(wanted) && !is_id(corpus, wanted)
}
