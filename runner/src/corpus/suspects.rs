//! Which rule to look at first: the one that the failing cases exercise and the passing ones do not.

use std::collections::{BTreeMap, BTreeSet};

use polychor::{Premise, RuleSet};
use polychor_spec_tests::Operation;

use super::goal::Goal;
use crate::report::Suspect;

/// What the reference does on one case, and whether the implementation failed it.
#[derive(Default)]
pub(super) struct Exercised {
    pub(super) fired: RuleSet,
    pub(super) failed: Vec<Premise>,
    pub(super) has_failed: bool,
    pub(super) operation: Operation,
}

/// Fewer failures can share a rule by chance.
const LEAST_FAILURES: usize = 5;
/// The cases that exercise a suspect fail at least so many times as often as the others of their operations.
const LEAST_CONTRAST: f64 = 5.0;
/// No other rule has more than this part of a suspect's score. Rules that fire together cannot be told apart.
const CLOSEST_RIVAL: f64 = 0.8;

impl Exercised {
    fn goals(&self) -> BTreeSet<Goal> {
        self.fired.iter().map(Goal::Fires).chain(self.failed.iter().copied().map(Goal::Fails)).collect()
    }
}

#[derive(Clone, Copy, Default)]
struct Tally {
    failed: usize,
    passed: usize,
}

impl Tally {
    fn count(&mut self, case: &Exercised) {
        *if case.has_failed { &mut self.failed } else { &mut self.passed } += 1;
    }

    fn rate(self) -> f64 {
        self.failed as f64 / (self.failed + self.passed) as f64
    }

    /// Ochiai's coefficient, but for a factor that all rules share.
    fn score(self) -> f64 {
        (self.failed as f64 * self.rate()).sqrt()
    }
}

/// A suspect for each case that failed, if the evidence is strong. The likeliest rule takes the failures that exercise it,
/// and so on with the rest.
pub(super) fn suspects(cases: &[Exercised]) -> Vec<Option<Suspect>> {
    let goals: Vec<BTreeSet<Goal>> = cases.iter().map(Exercised::goals).collect();
    let failures = cases.iter().filter(|case| case.has_failed).count();
    let mut assigned: Vec<Option<Suspect>> = vec![None; cases.len()];
    for rank in 0.. {
        let open: Vec<usize> = (0..cases.len()).filter(|&index| assigned[index].is_none()).collect();
        let spectra: Vec<_> = open.iter().map(|&index| (&cases[index], &goals[index])).collect();
        let Some((goal, Tally { failed, passed })) = standing_out(&spectra, failures) else { break };
        let premise = if let Goal::Fails(premise) = goal { Some(premise.number) } else { None };
        for index in open.into_iter().filter(|&index| cases[index].has_failed && goals[index].contains(&goal)) {
            assigned[index] = Some(Suspect { rank, rule: goal.rule(), premise, failed, passed });
        }
    }
    assigned
}

/// The goal with the best score, if at least half of its cases fail and they are a quarter of all `failures`.
fn standing_out(spectra: &[(&Exercised, &BTreeSet<Goal>)], failures: usize) -> Option<(Goal, Tally)> {
    let mut tallies = BTreeMap::<Goal, Tally>::new();
    for (case, goals) in spectra {
        for &goal in *goals {
            tallies.entry(goal).or_default().count(case);
        }
    }
    let (&goal, &tally) = tallies.iter().max_by(|a, b| a.1.score().total_cmp(&b.1.score()))?;
    let failing = spectra.iter().filter(|(case, goals)| case.has_failed && goals.contains(&goal));
    let operations: BTreeSet<Operation> = failing.map(|(case, _)| case.operation).collect();
    let mut others = Tally::default();
    for (case, _) in
        spectra.iter().filter(|(case, goals)| operations.contains(&case.operation) && !goals.contains(&goal))
    {
        others.count(case);
    }
    let is_rival = |(other, theirs): (&Goal, &Tally)| {
        other.rule() != goal.rule() && theirs.score() > CLOSEST_RIVAL * tally.score()
    };
    let is_strong = tally.failed >= LEAST_FAILURES.max(tally.passed).max(failures.div_ceil(4))
        && others.passed > 0
        && tally.rate() >= LEAST_CONTRAST * others.rate()
        && !tallies.iter().any(is_rival);
    is_strong.then_some((goal, tally))
}
