//! What `diff` asks of an implementation for one draw.

use polychor::syntax::Program;
use polychor_generators::Features;
use polychor_spec_tests::Operation;

use crate::draw::Draw;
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
    const WITH_STAND_INS: [Operation; 5] =
        [Operation::Parse, Operation::Kind, Operation::Subkind, Operation::Equivalent, Operation::ProjectType];
    let stood_in_for = WITH_STAND_INS[(draw.seed >> 8) as usize % WITH_STAND_INS.len()];
    let mut questions = vec![];
    for &operation in Operation::ALL.iter().filter(|&&operation| terms.answers(operation) || operation == stood_in_for)
    {
        let Some(question) = draw.direct(operation, program) else { continue };
        if operation == stood_in_for {
            questions.extend(derived(terms, &question, &[Operation::Type, Operation::Project]));
        }
        questions.extend(terms.answers(operation).then_some(Ok(question)));
    }
    questions
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use polychor::Reading;

    use super::*;
    use crate::corpus::coverage::Goal;
    use crate::reference::Consultation;
    use crate::search::Campaign;

    fn without_cases(campaign: &Campaign, index: u64) -> Draw<'static> {
        Draw { cases: &[], ..campaign.draw(Reading::REPAIRED, index) }
    }

    #[test]
    fn a_drawn_question_has_the_answer_of_its_text() {
        let campaign = Campaign { seed: 7_924_047_624_999_685_062, sizes: 12..=12, ..Campaign::default() };
        for index in 0..100 {
            let draw = without_cases(&campaign, index);
            let holds = |question: &Question| Consultation::new(draw.oracle).reply(question).holds;
            for small in (0..4).map(|number| draw.small(number)).chain([without_cases(&campaign, index)]) {
                let question = small.direct(Operation::Covers, None).unwrap();
                let read = Question::of_case(&question.to_case()).unwrap();
                assert_eq!(holds(&question), holds(&read), "{}", question.display());
            }
        }
    }

    /// The corpus is left out, since it has a case for each premise.
    #[test]
    #[ignore = "long"]
    fn generated_questions_fail_every_premise_that_can_fail() {
        let campaign = Campaign::default();
        let mut failed = BTreeSet::new();
        for index in 0..6_000 {
            let draw = without_cases(&campaign, index);
            let program = draw.program();
            let direct = [Operation::Kind, Operation::Subkind, Operation::Merge, Operation::NetworkRun]
                .map(|operation| draw.direct(operation, Some(&program)));
            for question in direct.into_iter().flatten().chain([Question::about(Operation::Project, &program)]) {
                let mut reference = Consultation::new(crate::runs::within(draw.oracle, 500));
                reference.reply(&question);
                failed.extend(reference.failed.into_iter().map(Goal::Fails));
            }
        }
        let premises = Goal::all(Reading::REPAIRED).filter(|goal| matches!(goal, Goal::Fails(_)));
        let missed: Vec<String> = premises
            .filter(|goal| goal.excuse(Reading::REPAIRED).is_none() && !failed.contains(goal))
            .map(|goal| goal.to_string())
            .collect();
        assert_eq!(missed, [""; 0]);
    }
}
