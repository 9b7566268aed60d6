//! Which rule to look at first: the one that the failing cases exercise and the passing ones do not.

use std::collections::BTreeMap;

use polychor::{Premise, RuleSet};

use super::goal::Goal;
use crate::report::Suspect;

/// What the reference does on one case, and whether the implementation failed it.
#[derive(Default)]
pub(super) struct Exercised {
    pub(super) fired: RuleSet,
    pub(super) failed: Vec<Premise>,
    pub(super) has_failed: bool,
}

const MOST_SUSPECTS: usize = 10;

impl Exercised {
    fn goals(&self) -> Vec<Goal> {
        let mut goals: Vec<Goal> =
            self.fired.iter().map(Goal::Fires).chain(self.failed.iter().copied().map(Goal::Fails)).collect();
        goals.sort();
        goals.dedup();
        goals
    }
}

/// A suspect for each case that failed, if there is one. The rule with the highest Ochiai coefficient takes the failures
/// that exercise it, and so on with the rest.
pub(super) fn suspects(cases: &[&Exercised]) -> Vec<Option<Suspect>> {
    let goals: Vec<Vec<Goal>> = cases.iter().map(|case| case.goals()).collect();
    let mut assigned: Vec<Option<Suspect>> = vec![None; cases.len()];
    for rank in 0..MOST_SUSPECTS {
        let open: Vec<usize> = (0..cases.len()).filter(|&index| assigned[index].is_none()).collect();
        let mut counts = BTreeMap::<Goal, [usize; 2]>::new();
        for &index in &open {
            goals[index]
                .iter()
                .for_each(|&goal| counts.entry(goal).or_default()[usize::from(!cases[index].has_failed)] += 1);
        }
        let failures = open.iter().filter(|&&index| cases[index].has_failed).count();
        // A rule says something only if its cases fail at least twice as often as the others.
        let stands_out = |&[failed, passed]: &[usize; 2]| {
            let others = open.len() - failed - passed;
            failed > 0 && others > 0 && failed * others >= 2 * (failures - failed) * (failed + passed)
        };
        let score = |[failed, passed]: [usize; 2]| failed as f64 / ((failed + passed) as f64).sqrt();
        let best =
            counts.into_iter().filter(|count| stands_out(&count.1)).max_by(|a, b| score(a.1).total_cmp(&score(b.1)));
        let Some((goal, [failed, passed])) = best else { break };
        let premise = if let Goal::Fails(premise) = goal { Some(premise.number) } else { None };
        for index in open.into_iter().filter(|&index| cases[index].has_failed && goals[index].contains(&goal)) {
            assigned[index] = Some(Suspect { rank, rule: goal.rule(), premise, failed, passed });
        }
    }
    assigned
}
