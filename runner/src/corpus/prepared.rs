//! A case as it is put to an implementation: one question or several.

use polychor::Oracle;
use polychor_spec_tests::{Case, Operation};

use super::entry::{Entry, unreadable};
use super::expectation::{expected_in, replies, written_answers};
use crate::judge::{Examined, Examiner, Judgement, Stop};
use crate::protocol::Reply;
use crate::question::Question;
use crate::question::derivation::Derivation;
use crate::question::related::Source;
use crate::skip::Skip;

/// A derived case asks for a step at this many points of a run.
const POINTS: usize = 3;

pub(super) struct PreparedCase<'a> {
    pub(super) id: String,
    pub(super) operation: Operation,
    pub(super) entry: Entry<'a>,
    /// Never empty. Where a question could not be made, the reason stands in its place.
    pub(super) questions: Vec<Result<Question, Stop>>,
    /// The result that the case itself gives; a derived case has the reference's.
    written: Option<Vec<Reply>>,
}

impl<'a> PreparedCase<'a> {
    pub(super) fn written(oracle: Oracle, case: &'a Case) -> PreparedCase<'a> {
        let entry = Entry::Case(case);
        let (question, written) = match replies(expected_in(case, oracle.reading)) {
            Ok(written) => (entry.question(&oracle), written),
            Err(error) => (Err(unreadable(&error).into()), vec![]),
        };
        PreparedCase {
            id: case.id.clone(),
            operation: case.operation,
            entry,
            questions: vec![question],
            written: Some(written),
        }
    }

    /// Many cases of the corpus are ill-typed on purpose, and only a user's own program is said to be.
    pub(super) fn derived(oracle: Oracle, entry: Entry<'a>, derivations: &[Derivation]) -> Vec<PreparedCase<'a>> {
        if derivations.is_empty() {
            return vec![];
        }
        // The case's own result tells of an input that cannot be read.
        let Ok(question) = entry.question(&oracle) else { return vec![] };
        let source = Source::new(oracle, &question, POINTS);
        let in_context = |question: Result<Question, Skip>| match (question, entry) {
            (Err(Skip::Rejected(_)), Entry::Case(_)) => None,
            (Err(Skip::Rejected(error)), _) => Some(Err(Skip::Rejected(format!("{} {error}", entry.id())).into())),
            (question, _) => Some(question.map_err(Stop::from)),
        };
        let prepared = |how: &Derivation| PreparedCase {
            id: format!("{}{how}", entry.id()),
            operation: how.operation(),
            entry,
            questions: how.questions(&source).into_iter().filter_map(in_context).collect(),
            written: None,
        };
        derivations.iter().map(prepared).filter(|prepared| !prepared.questions.is_empty()).collect()
    }

    pub(super) fn about(&self) -> String {
        match (self.entry, &self.written) {
            (Entry::Case(case), Some(_)) => case.about.clone(),
            (Entry::Case(case), None) => format!("Derived from {}, with a generated result: {}", case.id, case.about),
            (Entry::Program(program), _) => {
                format!("Derived from the program {}, with a generated result.", program.id)
            }
        }
    }

    pub(super) fn question(&self, number: usize) -> Option<&Question> {
        self.questions[number].as_ref().ok()
    }

    pub(super) fn input(&self, number: usize) -> String {
        self.question(number).map(Question::display).unwrap_or_default()
    }

    /// The judgement on all the questions, with the reply to the last that was asked, and its number.
    pub(super) fn examine(&self, examiner: &mut Examiner) -> (Examined, usize) {
        let oracle = examiner.terms.oracle;
        let mut last = (None, None, 0);
        let mut judgements = self.questions.iter().enumerate().map(|(number, question)| {
            let examined = match (question, &self.written, self.entry) {
                (Err(stop), ..) => stop.clone().into(),
                (Ok(question), Some(written), Entry::Case(case)) => {
                    examiner.examine_against(question, || written_answers(oracle, case, question, written))
                }
                (Ok(question), ..) => examiner.examine(question),
            };
            last = (examined.reply, examined.premise, number);
            examined.judgement
        });
        let first: Judgement = judgements.next().expect("a case has a question");
        let judgement = first.and_all(judgements);
        let (reply, premise, number) = last;
        (Examined { judgement, reply, premise }, number)
    }
}
