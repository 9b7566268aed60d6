//! Generated questions, put to an implementation and to the reference.

use std::cell::Cell;
use std::collections::BTreeMap;

use polychor::syntax::Program;
use polychor::{Oracle, Reading};
use polychor_generators::Features;
use polychor_spec_tests::{Case, Corpus, Operation, Origin};

use super::campaign::{Campaign, Progress, Sightings};
use super::distinct::Distinct;
use super::draw::Draw;
use super::shrinking::{size, smallest};
use crate::corpus::expectation::generated_case;
use crate::judge::{Examiner, Judgement, Mismatch};
use crate::protocol::{Description, Level};
use crate::question::related::Source;
use crate::question::{Question, modest};
use crate::reference::{Consultation, is_verdict};
use crate::report::{Failure, caveats};
use crate::talk::{Implementation, MOST_TIMEOUTS, Session, TIMED_OUT, Terms};
use crate::workers::in_parallel;

/// Shrinking one disagreement asks the implementation at most this often.
const MOST_SHRINKING_QUESTIONS: usize = 3_000;
/// In that count, a question counts once more for so many bytes of its text.
const BYTES_PER_QUESTION: usize = 5_000;
/// A question whose answer is longer as text is not asked: as a tree it could pass the limit on replies.
const LONGEST_ANSWER: usize = 256 * 1024;
/// A step is asked at this many points of a run.
const POINTS: usize = 2;
/// Each program comes with this many draws of small questions.
const SMALL_DRAWS: u64 = 4;

/// The smallest input found for one kind of disagreement.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Disagreement {
    pub operation: Operation,
    /// How many programs disagree in this way.
    pub count: u64,
    /// The index of the first of them.
    pub first: u64,
    pub failure: Failure,
    pub size: usize,
    /// The flags of `polychor diff` that generate the program before shrinking.
    pub replay: String,
    pub case: Case,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Differences {
    pub implementation: Description,
    /// Each comes with questions of the operations that take no program.
    pub programs: u64,
    pub distinct: Distinct,
    /// Questions on which both sides agree.
    pub agreements: u64,
    /// The same, for each operation.
    pub agreements_by_operation: BTreeMap<Operation, u64>,
    /// Questions that were not judged: declined, too large, or about a run without an end in sight.
    pub skipped: u64,
    /// Those of the skipped that the implementation announced and then declined.
    pub declined: u64,
    pub groups: Vec<Disagreement>,
}

impl Differences {
    /// How many programs the two sides disagree on.
    pub fn disagreements(&self) -> u64 {
        self.groups.iter().map(|group| group.count).sum()
    }

    /// Whether something was compared, and nothing differed.
    pub fn is_success(&self) -> bool {
        self.groups.is_empty() && self.agreements > 0
    }

    /// What a run that passes still does not show.
    pub fn caveats(&self) -> Vec<String> {
        caveats(&self.implementation, self.declined, self.declined + self.agreements + self.disagreements())
    }
}

/// The operation, the kind of difference, and the premise on which the reference rejects the input, if it does.
type Cause = (Operation, String);

/// A mismatch without what varies from one program to the next. A rejection that was not due keeps its first few
/// plain words, which tell the implementation's reasons apart.
fn kind_of(mismatch: &Mismatch) -> String {
    let kind = mismatch.cause.split(['(', ':', '\n']).next().unwrap_or_default().replace(char::is_numeric, "");
    let reason = mismatch.actual.strip_prefix("a rejection").and_then(|rest| rest.lines().nth(1)).unwrap_or_default();
    let plain = reason.split(' ').filter(|word| word.len() > 2 && word.chars().all(char::is_lowercase)).take(3);
    plain.fold(kind, |kind, word| format!("{kind} {word}"))
}

/// A program's index, the number of its question, and how the answer differed.
type Detail = (u64, usize, Mismatch);

/// What one worker, or all of them, saw.
#[derive(Default)]
struct Seen {
    programs: u64,
    distinct: Distinct,
    agreements: BTreeMap<Operation, u64>,
    skipped: u64,
    declined: u64,
    causes: BTreeMap<Cause, (Sightings, Vec<Detail>)>,
}

impl Seen {
    fn sighted(&mut self, cause: Cause, sightings: Sightings, details: Vec<Detail>) {
        let (all, kept) = self.causes.entry(cause).or_default();
        all.add(sightings);
        kept.extend(details);
        kept.retain(|detail| all.earliest.contains(&detail.0));
        kept.sort_by_key(|detail| detail.0);
    }

    fn and(mut self, other: Seen) -> Seen {
        (self.programs, self.skipped, self.declined) =
            (self.programs + other.programs, self.skipped + other.skipped, self.declined + other.declined);
        self.distinct.add(other.distinct);
        other
            .agreements
            .into_iter()
            .for_each(|(operation, more)| *self.agreements.entry(operation).or_default() += more);
        other.causes.into_iter().for_each(|(cause, (sightings, details))| self.sighted(cause, sightings, details));
        self
    }
}

struct Worker<'a, I> {
    campaign: &'a Campaign,
    cases: &'a [Case],
    examiner: Examiner<'a, I>,
}

impl Campaign {
    /// Compares an implementation with the reference. An error means that there was no handshake.
    pub fn diff<I: Implementation>(
        &self,
        reading: Option<Reading>,
        progress: &Progress,
        start: impl Fn() -> Result<I, String> + Sync,
    ) -> Result<Differences, String> {
        let terms = Session::new(&start, reading).handshake()?;
        let campaign = &Campaign { features: self.features.minus(self.features.minus(terms.features)), ..self.clone() };
        let cases = &written_cases();
        let new_worker = || Worker { campaign, cases, examiner: Examiner::new(&terms, &start, self.deny_unsupported) };
        let queue = campaign.queue(progress);
        let search = || {
            let (mut worker, mut seen, mut timeouts) = (new_worker(), Seen::default(), 0);
            while let Some(index) = queue.take() {
                let cause = worker.try_program(index, &mut seen);
                timeouts =
                    if cause.as_ref().is_some_and(|cause| cause.1.contains(TIMED_OUT)) { timeouts + 1 } else { 0 };
                match cause {
                    Some(_) if timeouts == MOST_TIMEOUTS => queue.end_at(index),
                    Some(_) => queue.found_at(index),
                    None => {}
                }
            }
            seen
        };
        let seen = in_parallel(self.jobs, search)?.into_iter().fold(Seen::default(), Seen::and);
        let shrink_all = || {
            let mut worker = new_worker();
            seen.causes
                .iter()
                .filter_map(|(cause, (sightings, details))| worker.shrunk(cause, sightings, details))
                .collect::<Vec<_>>()
        };
        let mut groups = in_parallel(1, shrink_all)?.concat();
        groups.sort_by_key(|group| group.size);
        Ok(Differences {
            implementation: terms.description.clone(),
            programs: seen.programs,
            distinct: seen.distinct,
            agreements: seen.agreements.values().sum(),
            agreements_by_operation: seen.agreements,
            skipped: seen.skipped,
            declined: seen.declined,
            groups,
        })
    }

    pub(super) fn draw<'a>(&self, oracle: Oracle, cases: &'a [Case], index: u64) -> Draw<'a> {
        Draw {
            oracle: modest(oracle, 4_000),
            config: self.config_of(oracle.reading, index),
            cases,
            seed: self.seed_of(index),
        }
    }
}

/// The cases that are mutated. Generated ones are left out, so distilling more of them changes no seed.
pub(super) fn written_cases() -> Vec<Case> {
    Corpus::embedded().cases().iter().filter(|case| case.origin != Origin::Generated).cloned().collect()
}

/// What is asked of an implementation, in order.
fn questions(terms: &Terms, draw: &Draw, program: &Program) -> Vec<Question> {
    let offered: Vec<Operation> =
        Operation::ALL.iter().copied().filter(|&operation| terms.answers(operation)).collect();
    let about_program = Question::about(Operation::Type, program);
    let source = Source::new(draw.oracle, &about_program, POINTS);
    let mut questions: Vec<Question> = offered.iter().flat_map(|&operation| source.questions(operation)).collect();
    if terms.description.projection == Level::Observational {
        let projects = offered.iter().filter(|operation| matches!(operation, Operation::Project | Operation::Simulate));
        questions.extend(projects.filter_map(|&operation| source.with_inputs(operation)));
    }
    let again = (draw.seed as usize).checked_rem(questions.len());
    questions.extend(again.and_then(|index| draw.variant(&questions[index])));
    questions.extend(direct_questions(terms, draw, Some(program)));
    for small in (0..SMALL_DRAWS).map(|number| draw.small(number)) {
        questions.extend(direct_questions(terms, &small, None));
        if let Some(twins) = small.twins().map(|twins| Question::about(Operation::Type, &twins)) {
            let source = Source::new(draw.oracle, &twins, POINTS);
            let on_program = [Operation::Type, Operation::Evaluate, Operation::Project, Operation::Simulate];
            let asked = on_program.into_iter().filter(|&operation| terms.answers(operation));
            questions.extend(asked.flat_map(|operation| source.questions(operation)));
        }
    }
    let has_all = draw.config.features == Features::all();
    questions.retain(|question| has_all || question.features().minus(draw.config.features).is_empty());
    questions
}

/// One of each operation that takes no program, and the program's text in another spelling.
fn direct_questions(terms: &Terms, draw: &Draw, program: Option<&Program>) -> Vec<Question> {
    // A question about types, kinds or text leads to a program too, for those who offer only operations on programs.
    const EMBODIED: [Operation; 5] =
        [Operation::Parse, Operation::Kind, Operation::Subkind, Operation::Equivalent, Operation::ProjectType];
    let (embodied, mut questions) = (EMBODIED[(draw.seed >> 8) as usize % EMBODIED.len()], vec![]);
    for &operation in Operation::ALL.iter().filter(|&&operation| terms.answers(operation) || operation == embodied) {
        let Some(question) = draw.direct(operation, program) else { continue };
        let source = Source::new(draw.oracle, &question, POINTS);
        let on_program = [Operation::Type, Operation::Project]
            .into_iter()
            .filter(|&other| operation == embodied && terms.answers(other));
        questions.extend(on_program.flat_map(|operation| source.questions(operation)));
        questions.extend(terms.answers(operation).then(|| question.clone()));
    }
    questions
}

impl<I: Implementation> Worker<'_, I> {
    fn draw(&self, index: u64) -> Draw<'_> {
        self.campaign.draw(self.examiner.terms.oracle, self.cases, index)
    }

    /// The first disagreement is the program's: later ones often follow from it.
    fn try_program(&mut self, index: u64, seen: &mut Seen) -> Option<Cause> {
        let draw = self.draw(index);
        let program = draw.program();
        seen.programs += 1;
        seen.distinct.insert(&program);
        for (number, question) in questions(self.examiner.terms, &draw, &program).iter().enumerate() {
            match self.examine(index, question) {
                (Judgement::Agrees, _) => *seen.agreements.entry(question.operation).or_default() += 1,
                (Judgement::Skipped(_), _) => seen.skipped += 1,
                (Judgement::Declined(_), _) => (seen.skipped, seen.declined) = (seen.skipped + 1, seen.declined + 1),
                (Judgement::Differs(mismatch), cause) => {
                    seen.sighted(cause.clone(), Sightings::at(index), vec![(index, number, mismatch)]);
                    return Some(cause);
                }
            }
        }
        None
    }

    fn examine(&mut self, index: u64, question: &Question) -> (Judgement, Cause) {
        let mut reference =
            Consultation::new(self.draw(index).oracle).with_fuel(Some(self.campaign.budget(index).states));
        let acceptable = reference.all_replies(question);
        let is_too_long = |reply| serde_json::to_vec(reply).is_ok_and(|line| line.len() > LONGEST_ANSWER);
        let judgement = match acceptable.iter().all(is_verdict) {
            true if acceptable.iter().any(is_too_long) => Judgement::Skipped("the answer is too long".to_owned()),
            true => self.examiner.examine(question, &acceptable),
            false => Judgement::Skipped("the reference has no verdict".to_owned()),
        };
        let kind = if let Judgement::Differs(mismatch) = &judgement { kind_of(mismatch) } else { String::new() };
        let premise = reference.failed.first().map(|premise| format!(" ({premise})")).unwrap_or_default();
        (judgement, (question.operation, kind + &premise))
    }

    /// The smallest question like this one with the same cause, and its mismatch if it happens again.
    fn shrink(&mut self, cause: &Cause, index: u64, number: usize) -> Option<(Question, Option<Mismatch>)> {
        let (campaign, terms) = (self.campaign, self.examiner.terms);
        let draw = campaign.draw(terms.oracle, self.cases, index);
        let original = questions(terms, &draw, &draw.program()).into_iter().nth(number)?;
        // Each try at a hang costs a whole time-out.
        let (left, mut last) =
            (Cell::new(if cause.1.contains(TIMED_OUT) { 1 } else { MOST_SHRINKING_QUESTIONS }), None);
        let mut disagrees = |question: &Question| {
            if left.get() == 0 || !draw.admits(question) {
                return false;
            }
            left.set(left.get().saturating_sub(1 + question.display().len() / BYTES_PER_QUESTION));
            let (Judgement::Differs(mismatch), found) = self.examine(index, question) else { return false };
            (found == *cause).then(|| last = Some(mismatch)).is_some()
        };
        let question = if disagrees(&original) {
            smallest(&draw.oracle, &original, &|| left.get() > 0, &mut disagrees)
        } else {
            original
        };
        Some((question, last))
    }

    fn shrunk(&mut self, cause: &Cause, sightings: &Sightings, details: &[Detail]) -> Option<Disagreement> {
        let shrunk = details
            .iter()
            .filter_map(|(index, number, first_seen)| Some((*index, first_seen, self.shrink(cause, *index, *number)?)));
        let (index, first_seen, (question, mismatch)) =
            shrunk.min_by_key(|(.., (question, mismatch))| (mismatch.is_none(), size(question)))?;
        // One that does not happen again is still reported, as it was first seen.
        let mismatch = mismatch.unwrap_or_else(|| Mismatch {
            cause: format!("{} (it did not happen again)", first_seen.cause),
            ..first_seen.clone()
        });
        let Terms { oracle, description, .. } = self.examiner.terms;
        let denial = if self.campaign.deny_unsupported { " --deny-unsupported" } else { "" };
        let replay = self.campaign.replay_flags(oracle.reading, index) + denial;
        let (id, about) = (
            format!("diff/{}-{}", cause.0, self.campaign.seed_of(index)),
            format!("{} disagreed with the reference here: {}.", description.name, cause.1),
        );
        Some(Disagreement {
            operation: cause.0,
            count: sightings.count,
            first: *sightings.earliest.first()?,
            failure: Failure::new(question.display(), mismatch),
            size: size(&question),
            case: generated_case(oracle, &question, id, about, format!("polychor diff {replay}")),
            replay,
        })
    }
}
