//! Makes a question that an implementation gets wrong small and plain, by asking it again and again.

mod plain_names;
mod smaller;

use std::cell::Cell;

use polychor::Premise;
use polychor_spec_tests::Operation;
pub(crate) use smaller::size;

use crate::judge::{Examined, Examiner, Judgement, Mismatch, Symptom};
use crate::protocol::Reply;
use crate::question::Question;

/// Shrinking one failure asks the implementation at most this often.
const MOST_QUESTIONS: usize = 3_000;
/// Of those, so many are kept for trying plain names.
const QUESTIONS_FOR_NAMES: usize = 100;
/// In that count, a question counts once more for so many bytes of its text.
const BYTES_PER_QUESTION: usize = 5_000;
/// A breakdown counts as so many questions, since the implementation has to start again.
const QUESTIONS_PER_RESTART: usize = 10;

/// What two failures have in common if one bug is probably behind them.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Cause {
    pub(crate) operation: Operation,
    pub(crate) symptom: Symptom,
    /// The difference, without what varies from one input to the next.
    pub(crate) kind: String,
    /// Of a rejection that was not due: its first few plain words, which tell the implementation's reasons apart.
    reason: Vec<String>,
    /// The premise on which the reference rejects the input, if it does.
    premise: Option<Premise>,
}

/// A question, and how it was answered wrongly.
pub(crate) struct Wrong {
    pub(crate) cause: Cause,
    pub(crate) mismatch: Mismatch,
    pub(crate) reply: Option<Reply>,
}

impl Wrong {
    /// `None` unless it failed.
    pub(crate) fn of(question: &Question, Examined { judgement, reply, premise }: Examined) -> Option<Wrong> {
        let Judgement::Failed(mismatch) = judgement else { return None };
        let words =
            mismatch.actual.strip_prefix("a rejection").and_then(|rest| rest.lines().nth(1)).unwrap_or_default();
        let plain = words.split(' ').filter(|word| word.len() > 2 && word.chars().all(char::is_lowercase));
        let cause = Cause {
            operation: question.operation,
            symptom: mismatch.symptom,
            kind: Mismatch::kind(&mismatch.cause),
            reason: plain.take(3).map(str::to_owned).collect(),
            premise,
        };
        Some(Wrong { cause, mismatch, reply })
    }
}

/// Whether a question may be asked, and whether there is still time to.
pub(crate) struct Bounds<'a> {
    pub(crate) admits: &'a dyn Fn(&Question) -> bool,
    pub(crate) is_overdue: &'a dyn Fn() -> bool,
}

/// The smallest question found that fails for the same cause, with plain names where the failure allows. `None` if the
/// original does not fail again, or not for a cause that is `wanted`.
pub(crate) fn shrink(
    examiner: &mut Examiner,
    original: &Question,
    wanted: impl Fn(&Cause) -> bool,
    Bounds { admits, is_overdue }: Bounds,
) -> Option<(Question, Wrong)> {
    let oracle = examiner.terms.oracle;
    let left = Cell::new(MOST_QUESTIONS);
    let mut ask = |question: &Question| {
        if left.get() == 0 || is_overdue() || !admits(question) {
            return None;
        }
        let wrong = Wrong::of(question, examiner.examine(question));
        let cost = match wrong.as_ref().map(|wrong| wrong.cause.symptom) {
            // Each try at a hang costs a whole time-out.
            Some(Symptom::Hang) => MOST_QUESTIONS,
            Some(Symptom::Breakdown) => QUESTIONS_PER_RESTART,
            _ => 1 + question.display().len() / BYTES_PER_QUESTION,
        };
        left.set(left.get().saturating_sub(cost));
        wrong.filter(|_| !is_overdue())
    };
    let mut latest = ask(original).filter(|wrong| wanted(&wrong.cause))?;
    let mut still_fails = |question: &Question| match ask(question) {
        Some(wrong) if wrong.cause == latest.cause => {
            latest = wrong;
            true
        }
        _ => false,
    };
    let may_go_on = || left.get() > QUESTIONS_FOR_NAMES && !is_overdue();
    let smallest = smaller::smallest(&oracle, original, &may_go_on, &mut still_fails);
    let plainest = plain_names::plainest(&oracle, smallest, &mut still_fails);
    Some((plainest, latest))
}
