//! What the failures of a run have in common, and what each group of them comes down to.

use std::collections::BTreeSet;
use std::time::{Duration, Instant};

use polychor::Reading;

use super::conformance::Conformance;
use super::other_readings::{follows, readings_with_answer};
use super::prepared::PreparedCase;
use super::run::Run;
use super::suspects::{Exercised, suspects};
use crate::error::RunError;
use crate::judge::{Examiner, Judgement, Mismatch, Symptom};
use crate::question::Question;
use crate::reference::Consultation;
use crate::report::{CaseResult, Failure, GROUPS_NAMED, Outcome, groups};
use crate::runs::{SHORT_RUN, within};
use crate::shrink::{Bounds, shrink};
use crate::workers::{in_parallel, shared_out};

/// So many wrong answers are tried in the other readings.
const SAMPLE: usize = 60;
/// A longer input is not shrunk, since listing its smaller forms takes quadratic time.
const LONGEST_SHRUNK: usize = 100_000;
/// For each group.
const SHRINKING_TIME: Duration = Duration::from_secs(10);
const ONLY_AFTER_OTHERS: &str = "it fails only after other cases: asked alone, it passes, so the implementation keeps state between requests, or its answers vary";

/// The results of each entry of the run: its own case's, and those of the cases derived from it.
type ByEntry = [Vec<CaseResult>];
/// The index of an entry, and of a result among its results.
type Place = (usize, usize);

fn has_failed(result: &CaseResult) -> bool {
    matches!(result.outcome, Outcome::Failed(_))
}

/// A run that is right on buffered channels needs no other explanation, and a refusal has its own.
fn needs_explaining(result: &CaseResult) -> bool {
    has_failed(result) && !matches!(result.symptom(), Some(Symptom::RightIfBuffered | Symptom::Declined))
}

/// Gives failures their suspects, and shrinks the first of each group. Returns what there is to say of the whole run.
pub(super) fn diagnose<'a>(
    options: &Conformance,
    run: &Run,
    results: &mut ByEntry,
    new_examiner: &(impl Fn() -> Examiner<'a> + Sync),
) -> Result<Vec<String>, RunError> {
    if !results.iter().flatten().any(has_failed) {
        return Ok(vec![]);
    }
    let reading = other_reading(run, options.jobs, results, new_examiner)?;
    let hints = buffering(results).into_iter().chain(reading).collect();
    name_suspects(run, options.jobs, results)?;
    look_again(options, run, results, new_examiner)?;
    Ok(hints)
}

fn buffering(results: &ByEntry) -> Option<String> {
    let failures = || results.iter().flatten().filter(|result| has_failed(result));
    let right = failures().filter(|result| result.symptom() == Some(Symptom::RightIfBuffered)).count();
    (right > 0).then(|| {
        format!(
            "{right} of the {} runs that fail are right on buffered channels; if your sends do not wait, announce `\"channels\": \"buffered\"`",
            failures().count()
        )
    })
}

fn places(results: &ByEntry, wanted: impl Fn(&CaseResult) -> bool) -> Vec<Place> {
    let all =
        results.iter().enumerate().flat_map(|(entry, results)| (0..results.len()).map(move |index| (entry, index)));
    all.filter(|&(entry, index)| wanted(&results[entry][index])).collect()
}

/// Syntax cannot pass between threads, so a case is made again where it is needed.
fn prepared_at<'a>(run: &Run<'a>, results: &ByEntry, (entry, index): Place) -> Option<PreparedCase<'a>> {
    let result = &results[entry][index];
    run.prepare(run.entries[entry], &|operation| operation == result.operation)
        .into_iter()
        .find(|prepared| prepared.id == result.id)
}

/// A reading is named if it explains nearly every wrong answer, and the implementation follows it wherever it matters.
fn other_reading<'a>(
    run: &Run,
    jobs: usize,
    results: &ByEntry,
    new_examiner: &(impl Fn() -> Examiner<'a> + Sync),
) -> Result<Option<String>, RunError> {
    let has_reply = |result: &CaseResult| result.wrong.as_ref().is_some_and(|wrong| wrong.reply.is_some());
    let wrong = places(results, |result| needs_explaining(result) && has_reply(result));
    let sample: Vec<Place> = wrong.iter().copied().step_by(wrong.len().div_ceil(SAMPLE).max(1)).collect();
    let readings_of = |(entry, index): Place| {
        let prepared = prepared_at(run, results, (entry, index))?;
        let wrong = results[entry][index].wrong.as_ref()?;
        Some(readings_with_answer(run.terms, prepared.question(wrong.number)?, wrong.reply.as_ref()?))
    };
    let each = shared_out(jobs, sample.len(), || (), |(), index| readings_of(sample[index]).unwrap_or_default())?;
    let count = |reading: &Reading| each.iter().filter(|readings| readings.contains(reading)).count();
    let mut candidates: Vec<Reading> = each.iter().flatten().copied().collect::<BTreeSet<_>>().into_iter().collect();
    candidates.retain(|reading| 10 * count(reading) >= 9 * sample.len());
    // Of two that explain as much, the one that changes less.
    candidates
        .sort_by_key(|reading| std::cmp::Reverse((count(reading), reading.omitted().count() > 0, reading.base())));
    let followed =
        in_parallel(1, || candidates.iter().copied().find(|&reading| follows(&mut new_examiner(), reading)))?;
    Ok(followed.into_iter().flatten().next().map(|reading| {
        let sampled = if sample.len() < wrong.len() { " that were tried" } else { "" };
        let remedy = reading.omitted().last().map(|repair| format!(", or see `polychor explain {repair}`"));
        format!(
            "{} of the {} wrong answers{sampled} are right in the reading `{reading}`; announce that reading{}",
            count(&reading),
            sample.len(),
            remedy.unwrap_or_default()
        )
    }))
}

fn name_suspects(run: &Run, jobs: usize, results: &mut ByEntry) -> Result<(), RunError> {
    let failures = results.iter().flatten().filter(|result| needs_explaining(result));
    let operations: BTreeSet<_> = failures.map(|result| result.operation).collect();
    let study = |(): &mut (), entry: usize| {
        let prepared_cases = run.prepare(run.entries[entry], &|operation| operations.contains(&operation));
        let judged = results[entry].iter().enumerate();
        let judged = judged.filter(|(_, result)| needs_explaining(result) || matches!(result.outcome, Outcome::Passed));
        let studied = judged.filter_map(|(index, result)| {
            Some((
                (entry, index),
                exercised(run, prepared_cases.iter().find(|prepared| prepared.id == result.id)?, result),
            ))
        });
        studied.collect::<Vec<_>>()
    };
    let (places, cases): (Vec<Place>, Vec<Exercised>) =
        shared_out(jobs, results.len(), || (), study)?.into_iter().flatten().unzip();
    for ((entry, index), suspect) in places.into_iter().zip(suspects(&cases)) {
        results[entry][index].suspect = suspect;
    }
    Ok(())
}

/// What the reference does on the question that failed, or on all if none did.
fn exercised(run: &Run, prepared: &PreparedCase, result: &CaseResult) -> Exercised {
    let mut exercised =
        Exercised { has_failed: has_failed(result), operation: prepared.operation, ..Exercised::default() };
    let numbers = result.wrong.as_ref().map_or(0..prepared.questions.len(), |wrong| wrong.number..wrong.number + 1);
    for question in numbers.filter_map(|number| prepared.question(number)) {
        let mut reference = Consultation::new(within(run.terms.oracle, SHORT_RUN).explaining());
        reference.reply(question);
        exercised.fired.add(reference.fired);
        exercised.failed.extend(reference.failed);
    }
    exercised
}

/// What a fresh implementation shows of a case that failed.
enum SecondLook {
    Passes,
    Shrunk(Failure),
    NothingNew,
}

fn look_again<'a>(
    options: &Conformance,
    run: &Run,
    results: &mut ByEntry,
    new_examiner: &(impl Fn() -> Examiner<'a> + Sync),
) -> Result<(), RunError> {
    let groups = groups(results.iter().flatten());
    let firsts: Vec<String> = groups.iter().take(GROUPS_NAMED).map(|group| group.cases[0].0.id.clone()).collect();
    let is_worth_asking = |result: &CaseResult| has_failed(result) && result.symptom() != Some(Symptom::Hang);
    let firsts = places(results, |result| firsts.contains(&result.id) && is_worth_asking(result));
    let look = |(): &mut (), index: usize| {
        let prepared = prepared_at(run, results, firsts[index]);
        prepared.map_or(SecondLook::NothingNew, |prepared| {
            second_look(&prepared, &mut new_examiner(), !options.no_shrinking)
        })
    };
    let looks = shared_out(options.jobs, firsts.len(), || (), look)?;
    for ((entry, index), look) in firsts.into_iter().zip(looks) {
        let result = &mut results[entry][index];
        match (look, &mut result.outcome) {
            (SecondLook::Passes, Outcome::Failed(failure)) => failure.cause += &format!("\n{ONLY_AFTER_OTHERS}"),
            (SecondLook::Shrunk(failure), _) => result.shrunk = Some(Box::new(failure)),
            _ => {}
        }
    }
    Ok(())
}

fn second_look(prepared: &PreparedCase, examiner: &mut Examiner, shrinks: bool) -> SecondLook {
    let (examined, number) = prepared.examine(examiner);
    let (kind, original) = match (&examined.judgement, prepared.question(number)) {
        (Judgement::Passed(_), _) => return SecondLook::Passes,
        (Judgement::Failed(mismatch), Some(question)) if shrinks && question.display().len() <= LONGEST_SHRUNK => {
            (Mismatch::kind(&mismatch.cause), question)
        }
        _ => return SecondLook::NothingNew,
    };
    let oracle = examiner.terms.oracle;
    let started = Instant::now();
    let bounds = Bounds {
        admits: &|question: &Question| question.is_fair(&oracle),
        is_overdue: &|| started.elapsed() > SHRINKING_TIME,
    };
    match shrink(examiner, original, |cause| cause.kind == kind, bounds) {
        Some((smallest, wrong)) if smallest.display() != original.display() => {
            SecondLook::Shrunk(Failure::new(smallest.display(), wrong.mismatch))
        }
        _ => SecondLook::NothingNew,
    }
}
