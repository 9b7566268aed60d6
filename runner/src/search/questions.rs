//! What `diff` asks of an implementation for one draw.

use polychor::syntax::Program;
use polychor_generators::Features;
use polychor_spec_tests::Operation;

use super::draw::Draw;
use crate::protocol::Level;
use crate::question::Question;
use crate::question::related::Source;
use crate::skip::Skip;
use crate::talk::Terms;

/// A step is asked at this many points of a run.
const POINTS: usize = 2;
/// Each program comes with this many draws of small questions.
const SMALL_DRAWS: u64 = 4;

/// In order. Where a limit keeps a question from being made, it stands in that question's place.
pub(super) fn questions(terms: &Terms, draw: &Draw, program: &Program) -> Vec<Result<Question, Skip>> {
    let mut questions = about_program(terms, program, Operation::ALL);
    if terms.description.projection == Level::Observational {
        let whole = Question::about(Operation::Type, program);
        let source = Source::new(terms.oracle, &whole, POINTS);
        let projects =
            [Operation::Project, Operation::Simulate].into_iter().filter(|&operation| terms.answers(operation));
        questions.extend(projects.filter_map(|operation| source.with_inputs(operation)));
    }
    let again = (draw.seed as usize).checked_rem(questions.len()).and_then(|index| questions[index].as_ref().ok());
    questions.extend(again.and_then(|question| draw.variant(question)).map(Ok));
    questions.extend(direct_questions(terms, draw, Some(program)));
    for small in (0..SMALL_DRAWS).map(|number| draw.small(number)) {
        questions.extend(direct_questions(terms, &small, None));
        if let Some(twins) = small.twins() {
            let on_program = [Operation::Type, Operation::Evaluate, Operation::Project, Operation::Simulate];
            questions.extend(about_program(terms, &twins, &on_program));
        }
    }
    // What the handshake leaves out is counted as skipped, but what the user switched off was never wanted.
    let unwanted = terms.features.minus(draw.config.features);
    let is_wanted = |question: &Question| question.features().minus(Features::all().minus(unwanted)).is_empty();
    questions.retain(|question| unwanted.is_empty() || question.as_ref().ok().is_none_or(is_wanted));
    questions
}

fn about_program(terms: &Terms, program: &Program, operations: &[Operation]) -> Vec<Result<Question, Skip>> {
    derived(terms, &Question::about(Operation::Type, program), operations)
}

/// Half the programs are ill-typed on purpose, and have no question about their runs.
fn derived(terms: &Terms, question: &Question, operations: &[Operation]) -> Vec<Result<Question, Skip>> {
    let source = Source::new(terms.oracle, question, POINTS);
    let offered = operations.iter().filter(|&&operation| terms.answers(operation));
    let questions = offered.flat_map(|&operation| source.questions(operation));
    questions.filter(|question| !matches!(question, Err(Skip::Rejected(_)))).collect()
}

/// One of each operation that takes no program, and the program's text in another spelling.
fn direct_questions(terms: &Terms, draw: &Draw, program: Option<&Program>) -> Vec<Result<Question, Skip>> {
    // A question about types, kinds or text leads to a program too, for those who offer only operations on programs.
    const EMBODIED: [Operation; 5] =
        [Operation::Parse, Operation::Kind, Operation::Subkind, Operation::Equivalent, Operation::ProjectType];
    let (embodied, mut questions) = (EMBODIED[(draw.seed >> 8) as usize % EMBODIED.len()], vec![]);
    for &operation in Operation::ALL.iter().filter(|&&operation| terms.answers(operation) || operation == embodied) {
        let Some(question) = draw.direct(operation, program) else { continue };
        if operation == embodied {
            questions.extend(derived(terms, &question, &[Operation::Type, Operation::Project]));
        }
        questions.extend(terms.answers(operation).then_some(Ok(question)));
    }
    questions
}
