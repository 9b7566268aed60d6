//! The theorems on generated programs.

use std::collections::BTreeMap;

use polychor::syntax::Program;
use polychor::text::Pretty;
use polychor::theorems::{Report, Theorem, Verdict};
use polychor::{Oracle, Rule, Stage};
use polychor_generators::{Feature, Features, HardPart, shrink};
use polychor_spec_tests::{Case, Operation};

use super::campaign::{Campaign, Progress, Sightings};
use super::distinct::Distinct;
use crate::corpus::expectation::generated_case;
use crate::question::Question;
use crate::workers::in_parallel;

/// Features, hard parts and rules are counted on this many programs, since that takes a second derivation.
const SAMPLE: u64 = 10_000;

/// What the programs of a campaign were like.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    pub programs: u64,
    pub distinct: Distinct,
    /// Programs that violate some theorem.
    pub violations: u64,
    /// Programs by their number of nodes.
    pub sizes: BTreeMap<usize, u64>,
    pub projectable: u64,
    pub communicating: u64,
    /// Programs that the checker rejected: a fault in the generator or in the checker.
    pub ill_typed: u64,
    pub verdicts: BTreeMap<(Theorem, Verdict), u64>,
    /// How many programs the next three fields count.
    pub sampled: u64,
    pub features: BTreeMap<Feature, u64>,
    pub hard_parts: BTreeMap<HardPart, u64>,
    pub rules: BTreeMap<Rule, u64>,
}

/// The smallest program found that violates one theorem.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    pub theorem: Theorem,
    /// How many programs violate it.
    pub count: u64,
    /// The index of the first of them.
    pub first: u64,
    pub program: String,
    pub size: usize,
    pub explanation: String,
    /// The flags of `polychor fuzz` that generate the program before shrinking.
    pub replay: String,
    pub case: Case,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Findings {
    pub tally: Tally,
    pub findings: Vec<Finding>,
}

fn count<K: Ord>(counts: &mut BTreeMap<K, u64>, keys: impl IntoIterator<Item = (K, u64)>) {
    keys.into_iter().for_each(|(key, more)| *counts.entry(key).or_default() += more);
}

impl Tally {
    fn add(&mut self, other: Tally) {
        (self.programs, self.violations) = (self.programs + other.programs, self.violations + other.violations);
        (self.projectable, self.communicating) =
            (self.projectable + other.projectable, self.communicating + other.communicating);
        (self.ill_typed, self.sampled) = (self.ill_typed + other.ill_typed, self.sampled + other.sampled);
        self.distinct.add(other.distinct);
        count(&mut self.sizes, other.sizes);
        count(&mut self.verdicts, other.verdicts);
        count(&mut self.features, other.features);
        count(&mut self.hard_parts, other.hard_parts);
        count(&mut self.rules, other.rules);
    }

    fn record(&mut self, report: &Report) {
        self.violations += u64::from(!report.violations().is_empty());
        self.projectable += u64::from(report.unprojectable.is_none());
        self.communicating += u64::from(report.messages > 0);
        count(&mut self.verdicts, Theorem::ALL.iter().map(|&theorem| ((theorem, report.verdict(theorem)), 1)));
    }

    fn sample(&mut self, oracle: &Oracle, program: &Program, report: &Report) {
        let Ok(checked) = oracle.explaining().check(program) else { return };
        let mut rules = report.rules;
        checked.proofs().iter().for_each(|proof| rules.add(proof.rules()));
        checked
            .project()
            .and_then(|network| oracle.simulate(&network, Some(0)))
            .iter()
            .for_each(|run| rules.add(run.rules));
        self.sampled += 1;
        count(&mut self.features, Features::of_program(program).iter().map(|feature| (feature, 1)));
        count(&mut self.hard_parts, HardPart::of(&checked, report).into_iter().map(|part| (part, 1)));
        count(&mut self.rules, rules.iter().map(|rule| (rule, 1)));
    }
}

impl Campaign {
    /// Checks every theorem on each program, and shrinks what violates one.
    pub fn fuzz(&self, oracle: Oracle, progress: &Progress) -> Result<Findings, String> {
        let queue = self.queue(progress);
        let worker = || {
            let (mut tally, mut seen) = (Tally::default(), BTreeMap::<Theorem, Sightings>::new());
            while let Some(index) = queue.take() {
                let (program, budget, mut oracle) = (self.program(&oracle, index), self.budget(index), oracle);
                oracle.limits.steps = oracle.limits.steps.min(budget.states);
                tally.programs += 1;
                tally.distinct.insert(&program);
                count(&mut tally.sizes, [(program.size(), 1)]);
                match oracle.theorems(&program, budget) {
                    Err(error) if error.stage() == Stage::Limit => count(
                        &mut tally.verdicts,
                        Theorem::ALL.iter().map(|&theorem| ((theorem, Verdict::Inconclusive), 1)),
                    ),
                    Err(_) => tally.ill_typed += 1,
                    Ok(report) => {
                        tally.record(&report);
                        if index / self.shard.1 < SAMPLE {
                            tally.sample(&oracle, &program, &report);
                        }
                        report
                            .violations()
                            .iter()
                            .for_each(|(theorem, _)| seen.entry(*theorem).or_default().add(Sightings::at(index)));
                        if !report.violations().is_empty() {
                            queue.found_at(index);
                        }
                    }
                }
            }
            (tally, seen)
        };
        let (mut tally, mut seen) = (Tally::default(), BTreeMap::<Theorem, Sightings>::new());
        for (part, sightings) in in_parallel(self.jobs, worker)? {
            tally.add(part);
            sightings.into_iter().for_each(|(theorem, more)| seen.entry(theorem).or_default().add(more));
        }
        Ok(Findings {
            tally,
            findings: seen
                .into_iter()
                .filter_map(|(theorem, sightings)| self.finding(&oracle, theorem, &sightings))
                .collect(),
        })
    }

    fn program(&self, oracle: &Oracle, index: u64) -> Program {
        self.config_of(oracle.reading, index).program(self.seed_of(index))
    }

    fn finding(&self, oracle: &Oracle, theorem: Theorem, sightings: &Sightings) -> Option<Finding> {
        let explain = |index: u64, program: &Program| {
            let report = oracle.theorems(program, self.budget(index)).ok()?;
            report.violations().iter().find(|violation| violation.0 == theorem).map(|violation| violation.1.clone())
        };
        let shrunk = sightings.earliest.iter().map(|&index| {
            (index, shrink(oracle, &self.program(oracle, index), |program| explain(index, program).is_some()))
        });
        let (index, program) = shrunk.min_by_key(|(_, program)| program.size())?;
        let (replay, reading) = (self.replay_flags(oracle.reading, index), oracle.reading.to_string());
        let id = format!("fuzz/{}-{theorem}-{}", reading.replace([' ', ','], "-"), self.seed_of(index));
        let about = format!("This program violates {theorem} in the reading {reading}.");
        let case = generated_case(
            oracle,
            &Question::about(Operation::Theorems, &program),
            id,
            about,
            format!("polychor fuzz {replay}"),
        );
        Some(Finding {
            theorem,
            count: sightings.count,
            first: *sightings.earliest.first()?,
            program: program.pretty(100),
            size: program.size(),
            explanation: explain(index, &program)?,
            replay,
            case,
        })
    }
}
