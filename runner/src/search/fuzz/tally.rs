//! What the programs of a campaign were like.

use std::collections::BTreeMap;

use polychor::syntax::Program;
use polychor::theorems::{Report, Theorem, Verdict};
use polychor::{Oracle, Rule};
use polychor_generators::{Feature, Features, HardPart};

use crate::search::distinct::Distinct;

/// What the programs of a campaign were like.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// How many were tried.
    pub programs: u64,
    /// How many of them were different.
    pub distinct: Distinct,
    /// Programs that violate some theorem.
    pub violations: u64,
    /// Programs by their number of nodes.
    pub sizes: BTreeMap<usize, u64>,
    /// Programs that have a projection.
    pub projectable: u64,
    /// Programs whose run has a message.
    pub communicating: u64,
    /// Programs that the checker rejected: a fault in the generator or in the checker.
    pub ill_typed: u64,
    /// Programs by what they show about each theorem.
    pub verdicts: BTreeMap<(Theorem, Verdict), u64>,
    /// How many programs the next three fields count.
    pub sampled: u64,
    /// Programs that use each feature.
    pub features: BTreeMap<Feature, u64>,
    /// Programs that have each hard part.
    pub hard_parts: BTreeMap<HardPart, u64>,
    /// Programs in whose derivations and runs each rule fires.
    pub rules: BTreeMap<Rule, u64>,
}

pub(super) fn count<K: Ord>(counts: &mut BTreeMap<K, u64>, keys: impl IntoIterator<Item = (K, u64)>) {
    for (key, more) in keys {
        *counts.entry(key).or_default() += more;
    }
}

impl Tally {
    pub(super) fn add(&mut self, other: Tally) {
        self.programs += other.programs;
        self.violations += other.violations;
        self.projectable += other.projectable;
        self.communicating += other.communicating;
        self.ill_typed += other.ill_typed;
        self.sampled += other.sampled;
        self.distinct.add(other.distinct);
        count(&mut self.sizes, other.sizes);
        count(&mut self.verdicts, other.verdicts);
        count(&mut self.features, other.features);
        count(&mut self.hard_parts, other.hard_parts);
        count(&mut self.rules, other.rules);
    }

    pub(super) fn record(&mut self, report: &Report) {
        self.violations += u64::from(!report.violations().is_empty());
        self.projectable += u64::from(report.unprojectable.is_none());
        self.communicating += u64::from(report.messages > 0);
        count(&mut self.verdicts, Theorem::ALL.iter().map(|&theorem| ((theorem, report.verdict(theorem)), 1)));
    }

    pub(super) fn sample(&mut self, oracle: &Oracle, program: &Program, report: &Report) {
        let Ok(checked) = oracle.explaining().check(program) else { return };
        let mut rules = report.rules;
        for proof in &checked.proofs() {
            rules.add(proof.rules());
        }
        if let Ok(run) = &checked.project().and_then(|network| oracle.simulate(&network, Some(0))) {
            rules.add(run.rules);
        }
        self.sampled += 1;
        count(&mut self.features, Features::of_program(program).iter().map(|feature| (feature, 1)));
        count(&mut self.hard_parts, HardPart::of(&checked, report).into_iter().map(|part| (part, 1)));
        count(&mut self.rules, rules.iter().map(|rule| (rule, 1)));
    }
}
