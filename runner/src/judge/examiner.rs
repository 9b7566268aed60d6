//! Puts a question to an implementation, with the further ones that its level calls for.

use polychor::Premise;
use polychor_spec_tests::Operation;

use super::levels::judge;
use super::observer::Observer;
use super::verdict::{Judgement, Mismatch, Stop, Symptom};
use crate::protocol::{Channels, DEEPEST, Level, Reply, Status, depth_of_line, line_of};
use crate::question::Question;
use crate::reference::Answers;
use crate::skip::Skip;
use crate::talk::{Breakdown, BreakdownKind, Session, Start, Terms};

pub(crate) const DECLINED: &str = "the implementation declined a question that it announced";

pub(crate) struct Examiner<'a> {
    pub(crate) terms: &'a Terms,
    session: Session<'a>,
    /// Whether declining a question is a wrong answer.
    denies_unsupported: bool,
}

/// What came of one question.
pub(crate) struct Examined {
    pub(crate) judgement: Judgement,
    /// The reply to the question itself, if one came and no further question is at fault.
    pub(crate) reply: Option<Reply>,
    /// The premise on which the reference rejects the input, if it does.
    pub(crate) premise: Option<Premise>,
}

impl From<Stop> for Examined {
    fn from(stop: Stop) -> Examined {
        Examined { judgement: stop.into(), reply: None, premise: None }
    }
}

impl<'a> Examiner<'a> {
    pub(crate) fn new(terms: &'a Terms, start: &'a dyn Start, denies_unsupported: bool) -> Self {
        Examiner { terms, session: Session::new(start, Some(terms.oracle.reading)), denies_unsupported }
    }

    /// The reference says what is right.
    pub(crate) fn examine(&mut self, question: &Question) -> Examined {
        let oracle = self.terms.oracle;
        self.examine_against(question, || Answers::to(oracle, question))
    }

    /// `answers` is consulted only if the handshake admits the question.
    pub(crate) fn examine_against(
        &mut self,
        question: &Question,
        answers: impl FnOnce() -> Result<Answers, Skip>,
    ) -> Examined {
        let answers = match self.terms.admit(question).and_then(|()| answers()) {
            Ok(answers) => answers,
            Err(skip) => return Stop::Skipped(skip).into(),
        };
        let examined = match (self.terms.description.projection, question.operation) {
            (Level::Observational, Operation::Simulate) => self.observe_runs(question, &answers),
            _ => self.ask_and_judge(question, &answers),
        };
        Examined { premise: answers.failed, ..examined.unwrap_or_else(Examined::from) }
    }

    fn ask_and_judge(&mut self, question: &Question, answers: &Answers) -> Result<Examined, Stop> {
        let reply = self.ask(question, answers)?;
        let judgement = judge(self.terms, question, &answers.replies, &reply);
        Ok(Examined { judgement, reply: Some(reply), premise: None })
    }

    /// `simulate` at the observational level: the program itself, and then each use of its result.
    fn observe_runs(&mut self, question: &Question, answers: &Answers) -> Result<Examined, Stop> {
        let question = Question { inputs: Some(vec![]), ..question.clone() };
        let first = self.ask_and_judge(&question, answers)?;
        let has_run = first.reply.as_ref().is_some_and(|reply| reply.status == Status::Ok);
        if !has_run || !matches!(first.judgement, Judgement::Passed(_)) {
            return Ok(first);
        }
        let (uses, skips) =
            Observer::new(self.terms, &question)?.map(|observer| observer.questions()).unwrap_or_default();
        let judged =
            uses.iter().map(|(question, words)| self.use_result(question).unwrap_or_else(|stop| stop.on(words).into()));
        let judgement = first.judgement.and_all(judged.chain(skips.into_iter().map(Judgement::Skipped)));
        let reply = first.reply.filter(|_| !matches!(judgement, Judgement::Failed(_)));
        Ok(Examined { judgement, reply, premise: None })
    }

    fn use_result(&mut self, question: &Question) -> Result<Judgement, Stop> {
        self.terms.admit(question)?;
        let answers = Answers::to(self.terms.oracle, question)?;
        match self.ask_and_judge(question, &answers)?.judgement {
            Judgement::Failed(mismatch) => Err(mismatch.into()),
            judgement => Ok(judgement),
        }
    }

    fn ask(&mut self, question: &Question, answers: &Answers) -> Result<Reply, Stop> {
        let Terms { oracle, description, .. } = self.terms;
        let can_deadlock = answers.replies.iter().any(|reply| reply.status == Status::Deadlock);
        if can_deadlock && description.channels == Channels::Buffered {
            return Err(Skip::DeadlockWithoutBuffers.into());
        }
        let request = question.to_request(oracle, description.types, self.fuel(question, answers)?)?;
        let reply = self.session.ask(&request).map_err(|breakdown| broken_down(breakdown, question, answers))?;
        let is_past_its_limit = reply.status == Status::Error && reply.stage.as_deref() == Some("limit");
        if reply.status != Status::Unsupported && !is_past_its_limit {
            return Ok(reply);
        }
        let words = reply.message.as_deref().map(str::trim).filter(|words| !words.is_empty()).unwrap_or("unsupported");
        Err(if self.denies_unsupported {
            Mismatch::new(DECLINED, "", words).showing(Symptom::Declined).into()
        } else {
            Skip::Declined(words.to_owned()).into()
        })
    }

    /// An implementation may run a program that the reference cannot project, and only the choreography says for how long.
    fn fuel(&self, question: &Question, answers: &Answers) -> Result<usize, Skip> {
        let may_run_it = question.operation == Operation::Simulate
            && self.terms.description.projection != Level::Exact
            && answers.replies.iter().any(|reply| reply.status == Status::Error);
        let observer = if may_run_it { Observer::new(self.terms, question)? } else { None };
        observer.map_or(Ok(answers.fuel), |observer| observer.fuel())
    }
}

/// A reply that is too large is the runner's limit, and no fault, if the reference's own is half as large.
fn broken_down(breakdown: Breakdown, question: &Question, answers: &Answers) -> Stop {
    let own_reply_has = |is_large: &dyn Fn(&[u8]) -> bool| {
        let mut replies = answers.replies.iter().cloned();
        replies.any(|mut reply| question.spell_as_trees(&mut reply).is_ok() && is_large(line_of(&reply).as_slice()))
    };
    let symptom = match breakdown.kind {
        BreakdownKind::TooLong { limit } if own_reply_has(&|line| line.len() > limit / 2) => {
            let words = format!("the reply is longer than the limit of {limit} bytes; raise it with --max-reply-size");
            return Skip::Limit(words).into();
        }
        BreakdownKind::TooDeep if own_reply_has(&|line| depth_of_line(line) > DEEPEST / 2) => {
            return Skip::Limit(format!("the reply nests deeper than the fixed limit of {DEEPEST} levels")).into();
        }
        BreakdownKind::Hang => Symptom::Hang,
        _ => Symptom::Breakdown,
    };
    Mismatch::new(breakdown.cause, "", "").showing(symptom).into()
}
