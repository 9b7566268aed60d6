//! Which cases fire which rule and falsify which premise, from the reference's own derivations.

use std::collections::{BTreeMap, BTreeSet};

use polychor::{Oracle, Premise, Reading, Rule};
use polychor_spec_tests::{Case, Corpus, Origin};

pub use super::goal::Goal;
use crate::corpus::expectation;
use crate::judge::{Comparison, Stop};
use crate::question::Question;
use crate::reference::{Answers, Consultation};
use crate::report::Failure;

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Coverage {
    /// The ids of the cases that meet each goal, in each reading.
    pub cases: BTreeMap<(Reading, Goal), Vec<String>>,
    /// The goals that no case meets, and that have no excuse.
    pub uncovered: Vec<(Reading, Goal)>,
    /// Cases that are not what they claim, and excuses that a case refutes.
    pub faults: Vec<String>,
}

impl Coverage {
    pub fn of(corpus: &Corpus, readings: &[Reading]) -> Coverage {
        let mut coverage = Coverage::default();
        for case in corpus.cases() {
            match audit(case) {
                Ok(met) => met.into_iter().for_each(|key| coverage.cases.entry(key).or_default().push(case.id.clone())),
                Err(fault) => coverage.faults.push(format!("{}: {fault}", case.id)),
            }
        }
        coverage.cases.retain(|(reading, _), _| readings.contains(reading));
        for (reading, goal) in readings.iter().flat_map(|&reading| Goal::all(reading).map(move |goal| (reading, goal)))
        {
            match (coverage.cases.get(&(reading, goal)), goal.excuse(reading)) {
                (None, None) => coverage.uncovered.push((reading, goal)),
                (Some(ids), Some(_)) => coverage
                    .faults
                    .push(format!("{goal} is listed as out of reach in {reading}, and {} reaches it", ids[0])),
                _ => {}
            }
        }
        coverage
    }

    pub fn is_complete(&self) -> bool {
        self.uncovered.is_empty() && self.faults.is_empty()
    }
}

/// Holds a case to more than an implementation is held to, in every reading that it is for: the reference gives
/// exactly its results, fails its `premise`, and exercises each rule that it names. Gives the goals that it meets.
pub fn audit(case: &Case) -> Result<BTreeSet<(Reading, Goal)>, String> {
    let (question, mut met) = (Question::of_case(case)?, BTreeSet::new());
    for (reading, expected) in
        case.named_readings().into_iter().filter_map(|reading| Some((reading, case.expected(reading)?)))
    {
        let oracle = Oracle::new(reading).explaining();
        let acceptable = expectation::replies(expected)?;
        let differs = |stop| match stop {
            Stop::Failed(mismatch) => {
                format!("in the reading {reading}:\n{}", Failure::new(question.display(), mismatch))
            }
            Stop::Skipped(skip) => format!("in the reading {reading}, {skip}"),
        };
        let possible = Answers::under_one_schedule(oracle, &question)
            .and_then(|answers| answers.under_every_schedule(oracle, &question))
            .map_err(|skip| differs(skip.into()))?
            .replies;
        let comparison = Comparison::new(oracle, &question);
        for actual in &possible {
            comparison.among(&acceptable, actual).map_err(differs)?;
        }
        if !acceptable.iter().all(|expected| {
            possible
                .iter()
                .any(|actual| expected.status == actual.status && comparison.replies(expected, actual).is_ok())
        }) {
            return Err(format!(
                "in the reading {reading}, no schedule ends as one of the expected results does (`stuck` is not `deadlock` here)"
            ));
        }
        let mut reference = Consultation::new(oracle);
        reference.reply(&question);
        if let Some(premise) = expected
            .premise
            .as_ref()
            .filter(|premise| reference.failed.iter().all(|failed| failed.to_string() != **premise))
        {
            return Err(format!(
                "in the reading {reading}, {premise} does not fail; these do: {:?}",
                reference.failed.iter().map(Premise::to_string).collect::<Vec<_>>()
            ));
        }
        met.extend(
            reference
                .fired
                .iter()
                .map(Goal::Fires)
                .chain(reference.failed.into_iter().map(Goal::Fails))
                .map(|goal| (reading, goal)),
        );
    }
    let exercised: BTreeSet<Rule> = met.iter().map(|(_, goal)| goal.rule()).collect();
    match case.rules.iter().find(|name| !name.parse().is_ok_and(|rule| exercised.contains(&rule))) {
        Some(name) => Err(format!(
            "it names {name}, which neither fires nor fails; it exercises {:?}",
            exercised.iter().map(|rule| rule.name()).collect::<Vec<_>>()
        )),
        None if case.rules.is_empty() && case.origin != Origin::Generated && !exercised.is_empty() => {
            Err("it names no rule".to_owned())
        }
        None => Ok(met),
    }
}
