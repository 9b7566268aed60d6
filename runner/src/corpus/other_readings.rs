//! Whether an implementation follows another reading than the one that it announced.

use polychor::{Reading, Repair};
use polychor_spec_tests::{Case, Operation};

use super::built_in::BUILT_IN;
use crate::judge::{Examiner, Judgement, judge};
use crate::protocol::Reply;
use crate::question::Question;
use crate::question::related::Source;
use crate::reference::Answers;
use crate::runs::{SHORT_RUN, within};
use crate::talk::Terms;

/// So many questions are asked on which the two readings differ, if there are that many.
const MOST_TELLING: usize = 40;
/// With fewer, an ordinary bug could give the same answers.
const LEAST_TELLING: usize = 3;

/// A hint is worth no long run or search.
fn in_reading(terms: &Terms, reading: Reading) -> Terms {
    let mut oracle = within(terms.oracle, SHORT_RUN);
    oracle.limits.states = oracle.limits.states.min(SHORT_RUN);
    oracle.reading = reading;
    Terms { oracle, ..terms.clone() }
}

/// `None` if that is not known.
fn is_right(terms: &Terms, question: &Question, reply: &Reply) -> Option<bool> {
    match judge(terms, question, &Answers::to(terms.oracle, question).ok()?.replies, reply) {
        Judgement::Passed(_) => Some(true),
        Judgement::Failed(_) => Some(false),
        Judgement::Skipped(_) => None,
    }
}

/// The readings next to the announced one in which a wrong reply is right: first the named ones, and then those that lack
/// one more repair.
pub(crate) fn readings_with_answer(terms: &Terms, question: &Question, reply: &Reply) -> Vec<Reading> {
    let own = terms.oracle.reading;
    if is_right(&in_reading(terms, own), question, reply) != Some(false) {
        return vec![];
    }
    let lacking = Repair::ALL.iter().filter(|&&repair| own.has(repair)).map(|&repair| own.without(repair));
    let others = Reading::NAMED.into_iter().rev().chain(lacking);
    others.filter(|&reading| is_right(&in_reading(terms, reading), question, reply) == Some(true)).collect()
}

/// Asks written questions on which the other reading differs from the announced one. Nine in ten have to be answered as
/// the other reading has it.
pub(crate) fn follows(examiner: &mut Examiner, reading: Reading) -> bool {
    let terms = examiner.terms;
    let own = in_reading(terms, terms.oracle.reading);
    let other = in_reading(terms, reading);
    let tells_them_apart = |question: &Question| {
        let is_wrong_here = |reply: &Reply| is_right(&own, question, reply) == Some(false);
        terms.admit(question).is_ok()
            && Answers::to(other.oracle, question).is_ok_and(|answers| answers.replies.iter().all(is_wrong_here))
    };
    let telling =
        scattered(&BUILT_IN.written).filter_map(|case| questions_of(&own, case).into_iter().find(tells_them_apart));
    let mut alike = 0;
    let mut unlike = 0;
    for question in telling.take(MOST_TELLING) {
        let reply = examiner.examine(&question).reply;
        match reply.and_then(|reply| is_right(&other, &question, &reply)) {
            Some(true) => alike += 1,
            _ => unlike += 1,
        }
        if 10 * unlike > MOST_TELLING {
            return false;
        }
    }
    alike >= LEAST_TELLING && alike >= 9 * unlike
}

/// Neighbouring cases are about one rule, and the questions should be about many.
fn scattered(cases: &[Case]) -> impl Iterator<Item = &Case> {
    (0..MOST_TELLING).flat_map(|start| cases.iter().skip(start).step_by(MOST_TELLING))
}

fn questions_of(terms: &Terms, case: &Case) -> Vec<Question> {
    let Ok(question) = Question::of_case(case) else { return vec![] };
    if terms.answers(question.operation) {
        return vec![question];
    }
    let source = Source::new(terms.oracle, &question, 1);
    let offered = Operation::ALL.iter().filter(|&&operation| terms.answers(operation));
    offered.flat_map(|&operation| source.questions(operation)).flatten().collect()
}
