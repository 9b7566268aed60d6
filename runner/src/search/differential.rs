//! Generated programs and near misses, put to an implementation and to the reference.

use std::collections::BTreeMap;

use polychor::syntax::Program;
use polychor::{Oracle, Reading};
use polychor_generators::{Features, shrink};
use polychor_spec_tests::{Case, Operation};

use super::campaign::{Campaign, Progress, Sightings};
use super::fuzz::generated_case;
use crate::judge::{Judgement, Mismatch, judge};
use crate::protocol::{Description, Status};
use crate::question::{Question, Subject};
use crate::reference::Consultation;
use crate::report::Failure;
use crate::talk::MOST_TIMEOUTS;
use crate::talk::TIMED_OUT;
use crate::talk::{Implementation, Session, Terms};
use crate::workers::in_parallel;

/// What is asked about each program, in this order. The first disagreement is the program's: later ones follow from it.
const ASKED: [Operation; 9] = [
    Operation::Parse,
    Operation::Type,
    Operation::Step,
    Operation::Evaluate,
    Operation::Project,
    Operation::LocalStep,
    Operation::NetworkStep,
    Operation::NetworkRun,
    Operation::Simulate,
];
/// Shrinking one disagreement asks the implementation at most this often.
const MOST_SHRINKING_QUESTIONS: usize = 3_000;

/// The smallest program found for one kind of disagreement.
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
    pub programs: u64,
    /// Questions on which both sides agree.
    pub agreements: u64,
    /// Questions that were not judged: declined, or about a run without an end in sight.
    pub skipped: u64,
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
}

/// The operation, the kind of difference, and the premise on which the reference rejects the program, if it does.
type Cause = (Operation, String);

/// A mismatch without what varies from one program to the next. A rejection that was not due keeps its first few
/// plain words, which tell the implementation's reasons apart.
fn kind_of(mismatch: &Mismatch) -> String {
    let kind = mismatch.cause.split(['(', ':', '\n']).next().unwrap_or_default().replace(char::is_numeric, "");
    let reason = mismatch.actual.strip_prefix("a rejection").and_then(|rest| rest.lines().nth(1)).unwrap_or_default();
    let plain = reason.split(' ').filter(|word| word.len() > 2 && word.chars().all(char::is_lowercase)).take(3);
    plain.fold(kind, |kind, word| format!("{kind} {word}"))
}

struct Examiner<'a, I> {
    campaign: &'a Campaign,
    terms: &'a Terms,
    session: Session<'a, I>,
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
        let examiner =
            || Examiner { campaign, terms: &terms, session: Session::new(&start, Some(terms.oracle.reading)) };
        let queue = campaign.queue(progress);
        let worker = || {
            let (mut examiner, mut counts, mut seen, mut timeouts) =
                (examiner(), [0u64; 3], BTreeMap::<Cause, (Sightings, Mismatch)>::new(), 0);
            while let Some(index) = queue.take() {
                counts[0] += 1;
                let program = examiner.program(index);
                let found = ASKED.into_iter().find_map(|operation| match examiner.examine(operation, &program)? {
                    (Judgement::Differs(mismatch), cause) => Some((cause, mismatch)),
                    (judgement, _) => {
                        counts[if matches!(judgement, Judgement::Agrees) { 1 } else { 2 }] += 1;
                        None
                    }
                });
                timeouts =
                    if found.as_ref().is_some_and(|found| found.0.1.contains(TIMED_OUT)) { timeouts + 1 } else { 0 };
                if let Some((cause, mismatch)) = found {
                    seen.entry(cause).or_insert((Sightings::default(), mismatch)).0.add(Sightings::at(index));
                    if timeouts == MOST_TIMEOUTS { queue.end_at(index) } else { queue.found_at(index) }
                }
            }
            (counts, seen)
        };
        let (mut totals, mut seen) = ([0; 3], BTreeMap::<Cause, (Sightings, Mismatch)>::new());
        for (counts, sightings) in in_parallel(self.jobs, worker)? {
            totals = std::array::from_fn(|index| totals[index] + counts[index]);
            sightings.into_iter().for_each(|(cause, (more, mismatch))| {
                seen.entry(cause).or_insert((Sightings::default(), mismatch)).0.add(more)
            });
        }
        let shrink_all = || {
            let mut examiner = examiner();
            seen.iter()
                .filter_map(|(cause, (sightings, mismatch))| examiner.smallest(cause, sightings, mismatch))
                .collect::<Vec<_>>()
        };
        let mut groups = in_parallel(1, shrink_all)?.concat();
        groups.sort_by_key(|group| group.size);
        Ok(Differences {
            implementation: terms.description.clone(),
            programs: totals[0],
            agreements: totals[1],
            skipped: totals[2],
            groups,
        })
    }
}

impl<I: Implementation> Examiner<'_, I> {
    fn oracle(&self) -> Oracle {
        self.terms.oracle
    }

    /// One program in four is a near miss. The seed decides which, so that a replay gives the same program.
    fn program(&self, index: u64) -> Program {
        let (config, seed) = (self.campaign.config_of(self.oracle().reading, index), self.campaign.seed_of(index));
        let near_miss = (seed % 4 == 3).then(|| config.near_miss(seed, None)).flatten();
        near_miss.map_or_else(|| config.program(seed), |near_miss| near_miss.program)
    }

    /// The question of this operation about a program, if it has one.
    fn question(&self, operation: Operation, program: &Program) -> Option<Question> {
        let checked = || self.oracle().check(program).ok();
        match operation {
            _ if !self.terms.answers(operation) => None,
            Operation::Parse | Operation::Type => Some(Question::about(operation, program)),
            Operation::LocalStep | Operation::NetworkStep | Operation::NetworkRun => {
                // Single steps are asked of a network some way into its run, where the shapes are more varied.
                let mut oracle = self.oracle();
                oracle.limits.steps = if operation == Operation::NetworkRun { 0 } else { program.size() % 7 };
                let mut network = oracle.simulate(&checked()?.project().ok()?, None).ok()?.network;
                if operation == Operation::LocalStep {
                    network.processes =
                        vec![network.processes.into_iter().max_by_key(|process| process.program.weight())?];
                }
                Some(Question { operation, subject: Subject::Network(network) })
            }
            _ => checked().map(|_| Question::about(operation, program)),
        }
    }

    fn examine(&mut self, operation: Operation, program: &Program) -> Option<(Judgement, Cause)> {
        let question = self.question(operation, program)?;
        let mut reference = Consultation::new(self.oracle()).with_fuel(Some(self.campaign.budget().states));
        let acceptable = reference.all_replies(&question);
        let undecided =
            acceptable.iter().any(|reply| reply.status == Status::OutOfFuel || reply.stage.as_deref() == Some("limit"));
        let judgement = match self.terms.lacks(&question) {
            Some(reason) => Judgement::Skipped(reason),
            None if undecided => Judgement::Skipped("the reference has no verdict".to_owned()),
            None => match self.session.ask(&question.to_request(&self.oracle())) {
                Ok(reply) => judge(self.oracle(), self.terms.description.projection, &question, &acceptable, &reply),
                Err(breakdown) => Judgement::Differs(Mismatch::new(breakdown, "", "")),
            },
        };
        let kind = if let Judgement::Differs(mismatch) = &judgement { kind_of(mismatch) } else { String::new() };
        let premise = reference.failed.first().map(|premise| format!(" ({premise})")).unwrap_or_default();
        Some((judgement, (operation, kind + &premise)))
    }

    fn smallest(&mut self, cause: &Cause, sightings: &Sightings, first_seen: &Mismatch) -> Option<Disagreement> {
        let oracle = self.oracle();
        let mut shrunk = vec![];
        for &index in &sightings.earliest {
            // Each try at a hang costs a whole time-out.
            let mut questions = if cause.1.contains(TIMED_OUT) { 2 } else { MOST_SHRINKING_QUESTIONS };
            let (original, mut last) = (self.program(index), None);
            let mut disagrees = |program: &Program| {
                if !Features::of_program(program).minus(self.campaign.features).is_empty() {
                    return false;
                }
                questions = questions.saturating_sub(1);
                let Some((Judgement::Differs(mismatch), found)) =
                    (questions > 0).then(|| self.examine(cause.0, program)).flatten()
                else {
                    return false;
                };
                (found == *cause).then(|| last = Some(mismatch)).is_some()
            };
            let program = if disagrees(&original) { shrink(&oracle, &original, disagrees) } else { original };
            shrunk.push((index, program, last));
        }
        // One that does not happen again is still reported, as it was first seen.
        let (index, program, mismatch) =
            shrunk.into_iter().min_by_key(|(_, program, mismatch)| (mismatch.is_none(), program.size()))?;
        let mismatch = mismatch.unwrap_or_else(|| Mismatch {
            cause: format!("{} (it did not happen again)", first_seen.cause),
            ..first_seen.clone()
        });
        let (question, replay) = (self.question(cause.0, &program)?, self.campaign.replay_flags(oracle.reading, index));
        let about = format!("{} disagreed with the reference here: {}.", self.terms.description.name, cause.1);
        let case = generated_case(
            &oracle,
            &question,
            format!("diff/{}-{}", cause.0, self.campaign.seed_of(index)),
            about,
            format!("polychor diff {replay}"),
        );
        let failure = Failure::new(question.display(), mismatch);
        Some(Disagreement {
            operation: cause.0,
            count: sightings.count,
            first: *sightings.earliest.first()?,
            failure,
            size: program.size(),
            replay,
            case,
        })
    }
}
