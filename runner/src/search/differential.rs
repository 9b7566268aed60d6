//! Generated questions, put to an implementation and to the reference.

use std::cell::Cell;
use std::collections::BTreeMap;

use polychor::syntax::Program;
use polychor::{Oracle, Reading};
use polychor_generators::Features;
use polychor_spec_tests::{Case, Corpus, Operation, Origin};

use super::campaign::{Campaign, Sightings};
use super::differences::{Differences, Disagreement};
use super::distinct::Distinct;
use super::draw::Draw;
use super::progress::Progress;
use super::shrinking::{size, smallest};
use crate::corpus::expectation::generated_case;
use crate::judge::{Examiner, Judgement, Mismatch, readings_with_answer};
use crate::protocol::{Level, Reply};
use crate::question::related::Source;
use crate::question::{Question, modest};
use crate::reference::{Consultation, is_verdict};
use crate::report::Failure;
use crate::talk::{Implementation, MOST_TIMEOUTS, Session, TIMED_OUT, Terms};
use crate::workers::{in_parallel, shared_out};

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

/// The operation, the kind of difference, and the premise on which the reference rejects the input, if it does.
type Cause = (Operation, String);

/// A mismatch without what varies from one program to the next. A rejection that was not due keeps its first few
/// plain words, which tell the implementation's reasons apart.
fn kind_of(mismatch: &Mismatch) -> String {
    let kind = Mismatch::kind(&mismatch.cause);
    let reason = mismatch.actual.strip_prefix("a rejection").and_then(|rest| rest.lines().nth(1)).unwrap_or_default();
    let plain = reason.split(' ').filter(|word| word.len() > 2 && word.chars().all(char::is_lowercase)).take(3);
    plain.fold(kind, |kind, word| format!("{kind} {word}"))
}

/// How an answer differs, and the reply unless there was a breakdown.
type Wrong = (Mismatch, Option<Reply>);
/// The same, with the number of the question among those of its program.
type Detail = (usize, Wrong);

/// What one worker, or all of them, saw.
#[derive(Default)]
struct Seen {
    programs: u64,
    distinct: Distinct,
    agreements: BTreeMap<Operation, u64>,
    skipped: u64,
    declined: u64,
    causes: BTreeMap<Cause, Sightings<Detail>>,
}

impl Seen {
    fn and(mut self, other: Seen) -> Seen {
        (self.programs, self.skipped, self.declined) =
            (self.programs + other.programs, self.skipped + other.skipped, self.declined + other.declined);
        self.distinct.add(other.distinct);
        other
            .agreements
            .into_iter()
            .for_each(|(operation, more)| *self.agreements.entry(operation).or_default() += more);
        other.causes.into_iter().for_each(|(cause, sightings)| self.causes.entry(cause).or_default().add(sightings));
        self
    }
}

struct Worker<'a, I> {
    campaign: &'a Campaign,
    progress: &'a Progress,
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
        let new_worker =
            || Worker { campaign, progress, cases, examiner: Examiner::new(&terms, &start, self.deny_unsupported) };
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
        progress.begin_shrinking();
        // Those with the smallest inputs go first, in case time runs out.
        let mut causes: Vec<_> = seen.causes.iter().collect();
        causes.sort_by_key(|(_, sightings)| sightings.smallest.keys().next().copied());
        let shrunk = shared_out(self.jobs, causes.len(), new_worker, |worker, index| {
            worker.shrunk(causes[index].0, causes[index].1)
        })?;
        let mut groups: Vec<Disagreement> = shrunk.into_iter().flatten().collect();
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
            if self.progress.is_overdue() {
                break;
            }
            match self.examine(index, question) {
                _ if self.progress.abandons_replies() => break,
                (Judgement::Agrees, _) => *seen.agreements.entry(question.operation).or_default() += 1,
                (Judgement::Skipped(_), _) => seen.skipped += 1,
                (Judgement::Declined(_), _) => (seen.skipped, seen.declined) = (seen.skipped + 1, seen.declined + 1),
                (Judgement::Differs(mismatch), cause) => {
                    let detail = (number, (mismatch, self.examiner.reply.take()));
                    seen.causes.entry(cause.clone()).or_default().add(Sightings::at(
                        index,
                        question.display().len(),
                        detail,
                    ));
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

    /// The smallest question like this one with the same cause, with its mismatch and its reply if it happens again.
    fn shrink(&mut self, cause: &Cause, index: u64, number: usize) -> Option<(Question, Option<Wrong>)> {
        let (campaign, progress, terms) = (self.campaign, self.progress, self.examiner.terms);
        let draw = campaign.draw(terms.oracle, self.cases, index);
        let original = questions(terms, &draw, &draw.program()).into_iter().nth(number)?;
        // Each try at a hang costs a whole time-out.
        let (left, mut last) =
            (Cell::new(if cause.1.contains(TIMED_OUT) { 1 } else { MOST_SHRINKING_QUESTIONS }), None);
        let may_go_on = || left.get() > 0 && !progress.is_overdue();
        let mut disagrees = |question: &Question| {
            if !may_go_on() || !draw.admits(question) {
                return false;
            }
            left.set(left.get().saturating_sub(1 + question.display().len() / BYTES_PER_QUESTION));
            let (Judgement::Differs(mismatch), found) = self.examine(index, question) else { return false };
            (found == *cause && !progress.is_overdue())
                .then(|| last = Some((mismatch, self.examiner.reply.take())))
                .is_some()
        };
        let question =
            if disagrees(&original) { smallest(&draw.oracle, &original, &may_go_on, &mut disagrees) } else { original };
        Some((question, last))
    }

    fn shrunk(&mut self, cause: &Cause, sightings: &Sightings<Detail>) -> Option<Disagreement> {
        let progress = self.progress;
        let in_time =
            sightings.smallest.iter().enumerate().take_while(|(rank, _)| *rank == 0 || !progress.is_overdue());
        let shrunk =
            in_time.filter_map(|(_, (&(_, index), seen))| Some((index, seen, self.shrink(cause, index, seen.0)?)));
        let (index, (_, (first_seen, first_reply)), (question, again)) =
            shrunk.min_by_key(|(.., (question, again))| (again.is_none(), size(question)))?;
        // One that does not happen again is still reported, as it was first seen.
        let (mismatch, reply) = again.unwrap_or_else(|| {
            let remark = if progress.is_overdue() {
                "there was no time to shrink it"
            } else {
                "it did not happen again, so it may depend on earlier requests"
            };
            (Mismatch { cause: format!("{}\n({remark})", first_seen.cause), ..first_seen.clone() }, first_reply.clone())
        });
        let readings = reply
            .filter(|_| !progress.is_overdue())
            .map(|reply| readings_with_answer(self.draw(index).oracle, &question, &reply));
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
            first: sightings.first,
            failure: Failure::new(question.display(), mismatch),
            size: size(&question),
            case: generated_case(oracle, &question, id, about, format!("polychor diff {replay}")),
            replay,
            right_in: readings.and_then(|readings| readings.first().copied()),
        })
    }
}
