//! Generated questions, put to an implementation and to the reference.

mod differences;
mod questions;

use std::collections::{BTreeMap, BTreeSet};
use std::time::Instant;

use polychor::Reading;
use polychor_spec_tests::Operation;

use self::differences::Listing;
pub use self::differences::{Differences, Disagreement};
use self::questions::questions;
use super::campaign::{Campaign, Sightings};
use super::distinct::Distinct;
use super::progress::Progress;
use crate::corpus::built_in::BUILT_IN;
use crate::corpus::expectation::generated_case;
use crate::corpus::other_readings::{follows, readings_with_answer};
use crate::draw::Draw;
use crate::error::{RunError, StartError};
use crate::judge::{DECLINED, Examined, Examiner, Judgement, Symptom};
use crate::protocol::line_of;
use crate::question::Question;
use crate::reference::Answers;
use crate::report::known_failures::DIFF;
use crate::report::{Failure, commonest};
use crate::shrink::{Bounds, Cause, Wrong, shrink, size};
use crate::skip::Skip;
use crate::talk::{Implementation, MOST_TIMEOUTS, Session, Start, Starter};
use crate::workers::{in_parallel, shared_out};

/// A question whose answer is longer as text is not asked: it would cost as much as hundreds of others.
const LONGEST_ANSWER: usize = 256 * 1024;

/// A wrong answer, with the number of its question among those of its program.
type Detail = (usize, Wrong);

/// What one worker, or all of them, saw.
#[derive(Default)]
struct Seen {
    programs: u64,
    distinct: Distinct,
    agreements: BTreeMap<Operation, u64>,
    skips: BTreeMap<Skip, u64>,
    /// The programs whose disagreement is a known failure.
    known: u64,
    causes: BTreeMap<Cause, Sightings<Detail>>,
    listing: Listing,
}

impl Seen {
    fn and(mut self, other: Seen) -> Seen {
        self.programs += other.programs;
        self.known += other.known;
        self.distinct.add(other.distinct);
        self.listing.add(other.listing);
        for (operation, more) in other.agreements {
            *self.agreements.entry(operation).or_default() += more;
        }
        for (skip, more) in other.skips {
            self.skip(skip, more);
        }
        for (cause, sightings) in other.causes {
            self.causes.entry(cause).or_default().add(sightings);
        }
        self
    }

    fn skip(&mut self, skip: Skip, count: u64) {
        if count > 0 {
            *self.skips.entry(skip).or_default() += count;
        }
    }

    fn leave_unasked(&mut self, why: &str, count: usize) {
        self.skip(Skip::Unasked(why.to_owned()), count as u64);
    }
}

struct Worker<'a> {
    campaign: &'a Campaign,
    progress: &'a Progress,
    examiner: Examiner<'a>,
}

impl Campaign {
    /// Compares an implementation with the reference. `start` makes one, for each worker and after each breakdown.
    pub fn try_diff<I: Implementation>(
        &self,
        reading: Option<Reading>,
        progress: &Progress,
        start: impl Fn() -> Result<I, StartError> + Sync,
    ) -> Result<Differences, RunError> {
        self.diff_started_by(reading, progress, &Starter(&start))
    }

    fn diff_started_by(
        &self,
        reading: Option<Reading>,
        progress: &Progress,
        start: &dyn Start,
    ) -> Result<Differences, RunError> {
        let terms = Session::new(start, reading).handshake(self.limits)?;
        let started = Instant::now();
        let campaign = &Campaign { features: self.features.minus(self.features.minus(terms.features)), ..self.clone() };
        let corpus = BUILT_IN.name.clone();
        let new_worker =
            || Worker { campaign, progress, examiner: Examiner::new(&terms, start, self.deny_unsupported) };
        let queue = campaign.queue(progress);
        let search = || {
            let mut worker = new_worker();
            let mut seen = Seen::default();
            let mut timeouts = 0;
            while let Some(index) = queue.take() {
                let symptom = worker.try_program(index, &mut seen);
                timeouts = if symptom == Some(Symptom::Hang) { timeouts + 1 } else { 0 };
                match symptom {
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
        let shrunk = shared_out(self.jobs, causes.len(), new_worker, |worker, index| worker.shrunk(causes[index].1))?;
        let mut shrunk: Vec<(Disagreement, Vec<Reading>)> = shrunk.into_iter().collect::<Result<_, _>>()?;
        for (reading, group) in in_parallel(1, || new_worker().followed(&shrunk))?.concat().into_iter().zip(&mut shrunk)
        {
            group.0.right_in = reading;
        }
        let mut groups: Vec<Disagreement> = shrunk.into_iter().map(|(group, _)| group).collect();
        groups.sort_by_key(|group| group.size);
        let declined = seen.skips.iter().filter(|(skip, _)| matches!(skip, Skip::Declined(_)));
        Ok(Differences {
            implementation: terms.description.clone(),
            programs: seen.programs,
            distinct: seen.distinct,
            agreements: seen.agreements.values().sum(),
            agreements_by_operation: seen.agreements,
            skipped: seen.skips.values().sum(),
            declined: declined.map(|(_, count)| count).sum(),
            skip_reasons: commonest(seen.skips.iter().map(|(skip, count)| (skip, *count))),
            known_failures: seen.known,
            groups,
            corpus,
            time: started.elapsed(),
            interrupted: progress.is_stopped(),
            listing: seen.listing,
        })
    }

    /// The id of the disagreement on one program, which is also that of its saved case.
    fn id_of(&self, operation: Operation, index: u64) -> String {
        format!("{DIFF}{operation}-{}", self.seed_of(index))
    }
}

/// The id that stands for every disagreement of one operation with one kind of difference.
fn id_of_kind(operation: Operation, kind: &str) -> String {
    let words: Vec<&str> = kind.split(|c: char| !c.is_ascii_alphabetic()).filter(|word| word.len() > 1).collect();
    format!("{DIFF}{operation}/{}", words.join("-"))
}

impl Worker<'_> {
    fn draw(&self, index: u64) -> Draw<'static> {
        self.campaign.draw(self.examiner.terms.oracle.reading, index)
    }

    /// The first disagreement is the program's, since later ones often follow from it. Gives its symptom, unless it is known.
    fn try_program(&mut self, index: u64, seen: &mut Seen) -> Option<Symptom> {
        let draw = self.draw(index);
        let program = draw.program();
        seen.programs += 1;
        seen.distinct.insert(&program);
        let questions = questions(self.examiner.terms, &draw, &program);
        let mut declined = BTreeSet::new();
        for (number, question) in questions.iter().enumerate() {
            let (question, examined) = match question {
                Err(skip) => {
                    seen.skip(skip.clone(), 1);
                    continue;
                }
                Ok(question) => (question, (!self.progress.is_overdue()).then(|| self.examine(question))),
            };
            let Some(examined) = examined.filter(|_| !self.progress.abandons_replies()) else {
                seen.leave_unasked("the search ended first", questions.len() - number);
                return None;
            };
            match &examined.judgement {
                Judgement::Passed(skips) => {
                    *seen.agreements.entry(question.operation).or_default() += 1;
                    for skip in skips {
                        seen.skip(skip.clone(), 1);
                    }
                }
                Judgement::Skipped(skip) => {
                    if matches!(skip, Skip::Declined(_)) && declined.insert(question.operation) {
                        let kind = id_of_kind(question.operation, DECLINED);
                        seen.listing.note_failure(self.campaign.id_of(question.operation, index), kind);
                    }
                    seen.skip(skip.clone(), 1);
                }
                Judgement::Failed(_) => {
                    seen.leave_unasked("an earlier question of the same program failed", questions.len() - number - 1);
                    return self.note(index, (number, Wrong::of(question, examined)?), question, seen);
                }
            }
        }
        let ids = Operation::ALL
            .iter()
            .filter(|operation| !declined.contains(*operation))
            .map(|&operation| self.campaign.id_of(operation, index));
        let known = &self.campaign.known_failures;
        seen.listing.passed.extend(ids.filter(|id| known.contains(id) && !known.is_flaky(id)));
        None
    }

    fn note(&self, index: u64, detail: Detail, question: &Question, seen: &mut Seen) -> Option<Symptom> {
        let cause = detail.1.cause.clone();
        let ids = [self.campaign.id_of(cause.operation, index), id_of_kind(cause.operation, &cause.kind)];
        let is_known = ids.iter().any(|id| self.campaign.known_failures.contains(id));
        let [id, kind] = ids;
        seen.listing.note_failure(id, kind);
        if is_known {
            seen.known += 1;
            return None;
        }
        let symptom = cause.symptom;
        seen.causes.entry(cause).or_default().add(Sightings::at(index, question.display().len(), detail));
        Some(symptom)
    }

    fn examine(&mut self, question: &Question) -> Examined {
        let oracle = self.examiner.terms.oracle;
        self.examiner.examine_against(question, || {
            let answers = Answers::to(oracle, question)?;
            if answers.replies.iter().any(|reply| line_of(reply).len() > LONGEST_ANSWER) {
                return Err(Skip::Limit(format!(
                    "the answer is longer than the fixed limit of {} KiB",
                    LONGEST_ANSWER >> 10
                )));
            }
            Ok(answers)
        })
    }

    /// The question of a sighting, and the smallest like it if it happens again.
    fn shrink(&mut self, index: u64, (number, wrong): &Detail) -> Result<(Question, Option<Wrong>), RunError> {
        let draw = self.draw(index);
        let progress = self.progress;
        let original = questions(self.examiner.terms, &draw, &draw.program()).into_iter().nth(*number);
        let Some(Ok(original)) = original else {
            return Err(RunError::Internal(format!("program {index} cannot be drawn again")));
        };
        let bounds = Bounds { admits: &|question| draw.admits(question), is_overdue: &|| progress.is_overdue() };
        Ok(match shrink(&mut self.examiner, &original, |cause| *cause == wrong.cause, bounds) {
            Some((smallest, again)) => (smallest, Some(again)),
            None => (original, None),
        })
    }

    /// With the other readings in which its answer is right.
    fn shrunk(&mut self, sightings: &Sightings<Detail>) -> Result<(Disagreement, Vec<Reading>), RunError> {
        let progress = self.progress;
        let terms = self.examiner.terms;
        let in_time =
            sightings.smallest.iter().enumerate().take_while(|(rank, _)| *rank == 0 || !progress.is_overdue());
        let shrunk = in_time.map(|(_, (&(_, index), detail))| Ok((index, &detail.1, self.shrink(index, detail)?)));
        let best = shrunk
            .collect::<Result<Vec<_>, RunError>>()?
            .into_iter()
            .min_by_key(|(.., (question, again))| (again.is_none(), size(question)));
        let (index, first_seen, (question, again)) =
            best.ok_or_else(|| RunError::Internal("a cause has no sighting".to_owned()))?;
        // One that does not happen again is still reported, as it was first seen.
        let wrong = again.as_ref().unwrap_or(first_seen);
        let mismatch = match again {
            Some(_) => wrong.mismatch.clone(),
            None if progress.is_overdue() => wrong.mismatch.clone().remarking("(there was no time to shrink it)"),
            None => wrong.mismatch.clone().remarking("(it did not happen again, so it may depend on earlier requests)"),
        };
        let reply =
            wrong.reply.as_ref().filter(|_| !progress.is_overdue() && mismatch.symptom != Symptom::RightIfBuffered);
        let readings = reply.map(|reply| readings_with_answer(terms, &question, reply)).unwrap_or_default();
        let denial = if self.campaign.deny_unsupported { " --deny-unsupported" } else { "" };
        let replay = self.campaign.replay_flags(terms.oracle.reading, index) + denial;
        let operation = question.operation;
        let about = format!("{} disagreed with the reference here: {}.", terms.description.name, wrong.cause.kind);
        let case = generated_case(
            &terms.oracle,
            &question,
            self.campaign.id_of(operation, index),
            about,
            format!("polychor diff {replay}"),
        );
        let disagreement = Disagreement {
            operation,
            count: sightings.count,
            first: sightings.first,
            failure: Failure::new(question.display(), mismatch),
            size: size(&question),
            case: case.map_err(|skip| RunError::Internal(format!("a disagreement cannot be saved ({skip})")))?,
            replay,
            right_in: None,
        };
        Ok((disagreement, readings))
    }

    /// For each disagreement, the first of its readings that the implementation follows elsewhere too.
    fn followed(&mut self, groups: &[(Disagreement, Vec<Reading>)]) -> Vec<Option<Reading>> {
        let mut tested = BTreeMap::new();
        let mut is_followed = |reading: &Reading| {
            *tested
                .entry(*reading)
                .or_insert_with(|| !self.progress.is_overdue() && follows(&mut self.examiner, *reading))
        };
        groups.iter().map(|(_, readings)| readings.iter().copied().find(&mut is_followed)).collect()
    }
}
