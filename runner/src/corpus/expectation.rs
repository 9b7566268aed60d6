//! Between a case's expected result and the replies that would meet it.

use polychor::syntax::Program;
use polychor::text::{Pretty, Reader};
use polychor::{Oracle, Reading};
use polychor_spec_tests::{Case, Corpus, Expected, ExpectedStep};

use crate::error::InputError;
use crate::judge::{Comparison, holds, message_text};
use crate::protocol::{Message, Output, Reply, Status, Step};
use crate::question::{Question, Sort};
use crate::reference::Answers;
use crate::runs::LEAST_FUEL;
use crate::skip::Skip;

/// A reading with some repairs switched off has all the cases of `repaired`.
pub(super) fn cases_of(corpus: &Corpus, reading: Reading) -> impl Iterator<Item = &Case> {
    corpus.cases().iter().filter(move |case| case.expected(reading).or(case.expected(reading.base())).is_some())
}

pub(super) fn expected_in(case: &Case, reading: Reading) -> &Expected {
    case.expected(reading).or(case.expected(reading.base())).unwrap_or(&case.expect)
}

/// The answers to a case whose own result is `written`.
///
/// A case seldom says what holds with some repairs switched off. The reference then does, provided that it gives the
/// case's own result with them on.
pub(super) fn written_answers(
    oracle: Oracle,
    case: &Case,
    question: &Question,
    written: &[Reply],
) -> Result<Answers, Skip> {
    let mut base = oracle;
    base.reading = oracle.reading.base();
    if oracle.reading != base.reading && !case.named_readings().contains(&oracle.reading) {
        let comparison = Comparison::new(base, question);
        let is_written = |reply| holds(comparison.among(written, reply));
        if !Answers::to(base, question)?.replies.iter().map(is_written).collect::<Result<Vec<_>, _>>()?.contains(&false)
        {
            return Answers::to(oracle, question);
        }
    }
    let fuel = match question.is_a_run().then(|| Answers::under_one_schedule(oracle, question)) {
        // If the case is wrong about that, any answer shows it.
        None | Some(Err(Skip::Endless)) => LEAST_FUEL,
        Some(answers) => answers?.fuel,
    };
    Ok(Answers { replies: written.to_vec(), fuel, failed: None })
}

/// The acceptable replies: one, unless schedules differ.
pub(crate) fn replies(expected: &Expected) -> Result<Vec<Reply>, InputError> {
    if !expected.any_of.is_empty() {
        return Ok(expected.any_of.iter().map(replies).collect::<Result<Vec<_>, _>>()?.concat());
    }
    let out = |text: &Option<String>| text.as_ref().map(|text| Output::text(&text.trim_end()));
    let step = |step: &ExpectedStep| Step {
        label: step.label.clone(),
        value: out(&step.value),
        term: out(&step.term),
        network: out(&step.network),
    };
    let status = match expected.ending.as_deref() {
        _ if expected.error.is_some() => Status::Error,
        Some("stuck") => Status::Stuck,
        Some(_) => Status::Deadlock,
        None => Status::Ok,
    };
    Ok(vec![Reply {
        stage: expected.error.clone(),
        holds: expected.holds,
        program: out(&expected.program),
        ty: out(&expected.ty),
        term: out(&expected.term),
        network: out(&expected.network),
        messages: expected
            .messages
            .as_ref()
            .map(|messages| messages.iter().map(|text| message(text)).collect())
            .transpose()?,
        steps: expected.steps.as_ref().map(|steps| steps.iter().map(step).collect()),
        violated: expected.violated.clone(),
        ..Reply::new(status)
    }])
}

fn message(text: &str) -> Result<Message, InputError> {
    match text.split_whitespace().collect::<Vec<_>>()[..] {
        [from, "->", to, ref label @ ..] if label.len() < 2 => {
            Ok(Message { from: from.into(), to: to.into(), label: label.first().map(|&label| label.into()) })
        }
        _ => Err(InputError::NotAMessage(text.to_owned())),
    }
}

/// The expected result that the reference's replies make.
fn from_replies(replies: &[Reply]) -> Expected {
    let mut expected = Expected::default();
    let [reply] = replies else {
        expected.any_of = replies.chunks(1).map(from_replies).collect();
        return expected;
    };
    let text = |output: &Option<Output>| output.as_ref().and_then(|output| output.0.as_str().map(str::to_owned));
    expected.error.clone_from(&reply.stage);
    expected.ending = match reply.status {
        Status::Stuck => Some("stuck".to_owned()),
        Status::Deadlock => Some("deadlock".to_owned()),
        _ => None,
    };
    expected.program = reply
        .program
        .as_ref()
        .and_then(|tree| Program::read(&Reader::default(), tree).ok())
        .map(|program| program.pretty(100));
    expected.holds = reply.holds;
    expected.ty = text(&reply.ty);
    expected.term = text(&reply.term);
    expected.network = text(&reply.network);
    expected.messages = reply.messages.as_ref().map(|messages| messages.iter().map(message_text).collect());
    expected.steps = reply.steps.as_ref().map(|steps| {
        let convert = |step: &Step| {
            let mut written = ExpectedStep::default();
            written.label = step.label.clone();
            written.value = text(&step.value);
            written.term = text(&step.term);
            written.network = text(&step.network);
            written
        };
        steps.iter().map(convert).collect()
    });
    expected.violated.clone_from(&reply.violated);
    expected
}

/// A case that expects what the reference answers.
pub fn generated_case(
    oracle: &Oracle,
    question: &Question,
    id: String,
    about: String,
    source: String,
) -> Result<Case, Skip> {
    Ok(case_with(&Answers::to(*oracle, question)?.replies, oracle.reading, question, id, about, source))
}

/// A case that expects one of these replies.
pub(crate) fn case_with(
    replies: &[Reply],
    reading: Reading,
    question: &Question,
    id: String,
    about: String,
    source: String,
) -> Case {
    let mut case = question.to_case();
    case.id = id;
    case.about = about;
    case.source = Some(source);
    case.readings = vec![reading.to_string()];
    case.expect = from_replies(replies);
    case
}
