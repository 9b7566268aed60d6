//! Puts a question to an implementation, with the further ones that its level calls for.

use polychor::network::Network;
use polychor::{Reading, local};
use polychor_spec_tests::Operation;

use super::behavioural::Behaviour;
use super::exact::Comparison;
use super::observational::Observer;
use super::trace::Seen;
use super::verdict::{Judgement, Mismatch};
use crate::protocol::{Level, Reply, Status};
use crate::question::{FUEL, Question};
use crate::reference::verdicts;
use crate::talk::{Implementation, Session, Terms};

pub(crate) struct Examiner<'a, I> {
    pub(crate) terms: &'a Terms,
    session: Session<'a, I>,
    /// Whether declining a question is a wrong answer.
    denies_unsupported: bool,
    /// The reply to the question that was last examined, if there was one.
    pub(crate) reply: Option<Reply>,
}

/// A judgement, or an earlier one that cut it short.
type Judged = Result<Judgement, Judgement>;

impl<'a, I: Implementation> Examiner<'a, I> {
    pub(crate) fn new(
        terms: &'a Terms,
        start: &'a (dyn Fn() -> Result<I, String> + Sync),
        denies_unsupported: bool,
    ) -> Self {
        Examiner { terms, session: Session::new(start, Some(terms.oracle.reading)), denies_unsupported, reply: None }
    }

    /// `acceptable` are the right replies at the exact level.
    pub(crate) fn examine(&mut self, question: &Question, acceptable: &[Reply]) -> Judgement {
        self.reply = None;
        let judged = match (self.terms.description.projection, question.operation) {
            (Level::Observational, Operation::Simulate) => self.observe_runs(question, acceptable),
            _ => self.ask(question).map(|reply| {
                let judgement = self.judge(question, acceptable, &reply);
                self.reply = Some(reply);
                judgement
            }),
        };
        judged.unwrap_or_else(|earlier| earlier)
    }

    fn ask(&mut self, question: &Question) -> Result<Reply, Judgement> {
        if let Some(reason) = self.terms.lacks(question) {
            return Err(Judgement::Skipped(reason));
        }
        let fails = |cause: String, words: &str| Judgement::Differs(Mismatch::new(cause, "", words));
        let request =
            question.to_request(&self.terms.oracle, self.terms.description.types).map_err(Judgement::Skipped)?;
        let reply = self.session.ask(&request).map_err(|breakdown| fails(breakdown, ""))?;
        let words = reply.message.as_deref().map(str::trim).filter(|words| !words.is_empty()).unwrap_or("unsupported");
        match reply.status {
            Status::Unsupported if self.denies_unsupported => {
                Err(fails("the implementation declined a question that it announced".to_owned(), words))
            }
            Status::Unsupported => Err(Judgement::Declined(words.to_owned())),
            _ => Ok(reply),
        }
    }

    fn judge(&self, question: &Question, acceptable: &[Reply], reply: &Reply) -> Judgement {
        let (oracle, choices) = (self.terms.oracle, self.terms.description.choices);
        let comparison = Comparison::new(oracle, question).minding(choices);
        let Err(mismatch) = comparison.among(acceptable, reply) else { return Judgement::Agrees };
        let by_behaviour = || {
            let program = question.applied_program().filter(|_| reply.status == Status::Ok)?;
            let network = comparison.read::<Network>("network", &reply.network).ok()?;
            Some(match (self.terms.description.projection, question.operation) {
                (Level::Behavioural, Operation::Project) => {
                    Behaviour::new(oracle, choices, &program)?.of_projection(&network)
                }
                (Level::Behavioural, Operation::Simulate) => {
                    let seen = Seen { messages: reply.messages.clone().unwrap_or_default(), payloads: vec![], network };
                    Behaviour::new(oracle, choices, &program)?.of_run(&seen)
                }
                (Level::Observational, Operation::Project) => {
                    Observer::new(oracle, choices, &program)?.of_projection(&network)
                }
                _ => return None,
            })
        };
        by_behaviour().unwrap_or(Judgement::Differs(mismatch))
    }

    /// `simulate` at the observational level: the program itself, and then each use of its result.
    fn observe_runs(&mut self, question: &Question, acceptable: &[Reply]) -> Judged {
        let (oracle, question) = (self.terms.oracle, Question { inputs: Some(vec![]), ..question.clone() });
        let (first, observer) = self.observe_run(&question, acceptable)?;
        let uses = observer.iter().flat_map(Observer::questions).filter_map(|(question, words)| {
            let judged = self.observe_run(&question, &verdicts(oracle, FUEL, &question)?);
            Some(match judged.map_or_else(|earlier| earlier, |judged| judged.0) {
                Judgement::Differs(mismatch) => Judgement::Differs(mismatch.on(&words)),
                other => other,
            })
        });
        Ok(Judgement::of_all([first].into_iter().chain(uses)).unwrap_or(Judgement::Agrees))
    }

    /// Gives the observer too, if the implementation ran the program.
    fn observe_run(
        &mut self,
        question: &Question,
        acceptable: &[Reply],
    ) -> Result<(Judgement, Option<Observer>), Judgement> {
        let (oracle, reply) = (self.terms.oracle, self.ask(question)?);
        let choices = self.terms.description.choices;
        let comparison = Comparison::new(oracle, question).minding(choices);
        self.reply.get_or_insert_with(|| reply.clone());
        let exactly = comparison.among(acceptable, &reply);
        let observer = question.applied_program().and_then(|program| Observer::new(oracle, choices, &program));
        let Some(observer) = observer.filter(|_| matches!(reply.status, Status::Ok | Status::OutOfFuel)) else {
            return Ok((exactly.into(), None));
        };
        observer.reaches_value()?;
        if reply.status == Status::OutOfFuel {
            return Ok((exactly.into(), None));
        }
        let judgement = match observer.of_run(&seen(&comparison, &reply).map_err(Judgement::Differs)?) {
            // In the other readings the reference's own network can go wrong, and to go wrong with it is right.
            Judgement::Differs(_) if exactly.is_ok() && oracle.reading != Reading::REPAIRED => Judgement::Agrees,
            judgement => judgement,
        };
        Ok((judgement, Some(observer)))
    }
}

fn seen(comparison: &Comparison, reply: &Reply) -> Result<Seen, Mismatch> {
    let unreadable = |field: &'static str| {
        move |error: String| Mismatch::new(format!("the reply's `{field}` cannot be read: {error}"), "", "")
    };
    let network = comparison.read("network", &reply.network).map_err(unreadable("network"))?;
    let messages = reply.messages.clone().ok_or_else(|| Mismatch::new("the reply has no `messages`", "", ""))?;
    let payloads = reply.payloads.as_deref().unwrap_or_default();
    if payloads.len() != messages.len() {
        let counts = [messages.len(), payloads.len()].map(|count| format!("{count} payloads"));
        return Err(Mismatch::new(
            "the observational level needs one entry in `payloads` for each message",
            &counts[0],
            &counts[1],
        ));
    }
    let payloads = payloads
        .iter()
        .map(|payload| payload.is_some().then(|| comparison.read::<local::Term>("payloads", payload)).transpose());
    Ok(Seen { messages, payloads: payloads.collect::<Result<_, _>>().map_err(unreadable("payloads"))?, network })
}
