//! What the failures of a run have in common: a rule, another reading, or the requests that came before.

use std::collections::{BTreeMap, BTreeSet};

use polychor::Reading;

use super::run::{Put, Run};
use super::suspects::{Exercised, suspects};
use crate::judge::{Examiner, Judgement, readings_with_answer};
use crate::question::{SHORT_RUN, modest};
use crate::reference::Consultation;
use crate::report::{Asked, CaseResult, Outcome, groups};
use crate::talk::{Implementation, TIMED_OUT};
use crate::workers::{in_parallel, shared_out};

/// So many wrong answers are tried in the other readings.
const SAMPLE: usize = 200;
/// The first case of so many groups is asked again, of a fresh implementation.
const ASKED_AGAIN: usize = 10;
const ONLY_AFTER_OTHERS: &str = "it fails only after other cases: asked alone, it passes, so the implementation keeps state between requests, or its answers vary";

/// The results of each case of the run, with those of the cases derived from it.
type BySource = [Vec<CaseResult>];

fn has_failed(result: &CaseResult) -> bool {
    matches!(result.outcome, Outcome::Failed(_)) && result.wrong.is_some()
}

/// Gives each failure its suspect. Returns what there is to say of the run as a whole.
pub(super) fn diagnose<'a, I: Implementation + 'a>(
    run: &Run,
    jobs: usize,
    results: &mut BySource,
    new_examiner: &(impl Fn() -> Examiner<'a, I> + Sync),
) -> Result<Vec<String>, String> {
    let failures = || results.iter().flatten().filter(|result| has_failed(result));
    let operations: BTreeSet<_> = failures().map(|result| result.operation).collect();
    if operations.is_empty() {
        return Ok(vec![]);
    }
    let answered: Vec<&str> = failures()
        .filter(|result| result.wrong.as_ref().is_some_and(|wrong| wrong.1.is_some()))
        .map(|result| result.id.as_str())
        .collect();
    let sample: BTreeSet<&str> = answered.iter().copied().step_by(answered.len().div_ceil(SAMPLE).max(1)).collect();
    let studied = shared_out(
        jobs,
        results.len(),
        || (),
        |(), index| {
            let puts = run.puts(run.cases[index], &|operation| operations.contains(&operation));
            let study = |(place, result): (usize, &CaseResult)| {
                let put = puts.iter().find(|put| {
                    put.id == result.id && (has_failed(result) || matches!(result.outcome, Outcome::Passed))
                })?;
                let readings =
                    if sample.contains(result.id.as_str()) { other_readings(run, put, result) } else { vec![] };
                Some(((index, place), exercised(run, put, result), readings))
            };
            results[index].iter().enumerate().filter_map(study).collect::<Vec<_>>()
        },
    )?;
    let studied: Vec<_> = studied.into_iter().flatten().collect();
    let hint = likeliest_reading(studied.iter().map(|each| &each.2), sample.len(), answered.len());

    let cases: Vec<&Exercised> = studied.iter().map(|each| &each.1).collect();
    for (((index, place), ..), suspect) in studied.iter().zip(suspects(&cases)) {
        results[*index][*place].suspect = suspect;
    }
    let passing_alone = in_parallel(1, || passing_alone(run, results, new_examiner))?.concat();
    for result in results.iter_mut().flatten().filter(|result| passing_alone.contains(&result.id)) {
        if let Outcome::Failed(failure) = &mut result.outcome {
            failure.cause += &format!("\n{ONLY_AFTER_OTHERS}");
        }
    }
    Ok(hint.into_iter().collect())
}

/// What the reference does on the question that failed, or on all if none did.
fn exercised(run: &Run, put: &Put, result: &CaseResult) -> Exercised {
    let mut exercised = Exercised { has_failed: has_failed(result), ..Exercised::default() };
    let questions = result.wrong.as_ref().map_or(&put.questions[..], |wrong| &put.questions[wrong.0..=wrong.0]);
    for (question, _) in questions {
        let mut reference = Consultation::new(modest(run.terms.oracle, 10_000).explaining()).with_fuel(Some(SHORT_RUN));
        reference.reply(question);
        exercised.fired.add(reference.fired);
        exercised.failed.extend(reference.failed);
    }
    exercised
}

fn other_readings(run: &Run, put: &Put, result: &CaseResult) -> Vec<Reading> {
    let Some((number, Some(reply))) = result.wrong.as_deref() else { return vec![] };
    readings_with_answer(modest(run.terms.oracle, 10_000), &put.questions[*number].0, reply)
}

/// The reading that explains the most wrong answers, if that is a good part of them.
fn likeliest_reading<'r>(each: impl Iterator<Item = &'r Vec<Reading>>, tried: usize, wrong: usize) -> Option<String> {
    let mut counts = BTreeMap::<Reading, usize>::new();
    each.flatten().for_each(|&reading| *counts.entry(reading).or_default() += 1);
    // Of two that explain as much, the one that changes less.
    let (reading, count) =
        counts.into_iter().max_by_key(|&(reading, count)| (count, reading.omitted().count() > 0, reading.base()))?;
    let sampled = if tried < wrong { " that were tried" } else { "" };
    let remedy =
        reading.omitted().last().map_or(String::new(), |repair| format!(", or see `polychor explain {repair}`"));
    (4 * count >= tried).then(|| {
        format!("{count} of the {tried} wrong answers{sampled} are right in the reading `{reading}`; announce that reading{remedy}")
    })
}

/// The ids of the cases that head a group and pass on their own.
fn passing_alone<'a, I: Implementation + 'a>(
    run: &Run,
    results: &BySource,
    new_examiner: &impl Fn() -> Examiner<'a, I>,
) -> Vec<String> {
    let groups = groups(results.iter().flatten());
    let firsts = groups.iter().take(ASKED_AGAIN).map(|group| &group.cases[0]);
    let worth_asking = firsts
        .filter(|(case, failure)| case.asked != Asked::No && has_failed(case) && !failure.cause.contains(TIMED_OUT));
    let passes = |case: &CaseResult| {
        let source = results.iter().position(|results| results.iter().any(|result| result.id == case.id))?;
        let put = run
            .puts(run.cases[source], &|operation| operation == case.operation)
            .into_iter()
            .find(|put| put.id == case.id)?;
        matches!(put.examine(&mut new_examiner())?.0, Judgement::Agrees).then_some(put.id)
    };
    worth_asking.filter_map(|(case, _)| passes(case)).collect()
}
