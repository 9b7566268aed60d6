//! Whether a wrong answer would be right in another reading.

use polychor::{Oracle, Reading, Repair};

use super::exact::Comparison;
use crate::protocol::Reply;
use crate::question::{Question, SHORT_RUN};
use crate::reference::verdicts;

/// The readings next to the oracle's in which this is the answer, those that lack only one more repair first. There are
/// none if it is the answer in the oracle's own.
pub(crate) fn readings_with_answer(oracle: Oracle, question: &Question, reply: &Reply) -> Vec<Reading> {
    let agrees = |&reading: &Reading| {
        let mut other = oracle;
        other.reading = reading;
        verdicts(other, SHORT_RUN, question)
            .is_some_and(|right| Comparison::new(other, question).among(&right, reply).is_ok())
    };
    if agrees(&oracle.reading) {
        return vec![];
    }
    let lacking =
        Repair::ALL.iter().filter(|&&repair| oracle.reading.has(repair)).map(|&repair| oracle.reading.without(repair));
    lacking.chain(Reading::NAMED.into_iter().rev()).filter(agrees).collect()
}
