//! The theorems on generated programs.

mod tally;

use std::collections::BTreeMap;
use std::sync::Mutex;

use polychor::syntax::Program;
use polychor::text::Pretty;
use polychor::theorems::{Cause, Inquiry, Report, Theorem, Verdict};
use polychor::{Oracle, Stage};
use polychor_generators::shrink_while;
use polychor_spec_tests::{Case, Operation};

pub use self::tally::Tally;
use self::tally::count;
use super::campaign::{Campaign, Sightings, reading_flags};
use super::progress::Progress;
use crate::corpus::expectation::case_with;
use crate::error::RunError;
use crate::question::Question;
use crate::reference::Consultation;
use crate::workers::in_parallel;

/// Features, hard parts and rules are counted on this many programs, since that takes a second derivation.
const SAMPLE: u64 = 10_000;

/// The nodes that a worker may keep for one program.
const MOST_STORED: usize = 250_000;

const PROJECTED_NODES_FOR_EACH_STATE: usize = 20;

const DOES_NOT_RECUR: &str =
    "it does not recur when the program is read back from its text, which is a fault of polychor";

/// The smallest program found that violates one theorem for one cause.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// The statement that fails.
    pub theorem: Theorem,
    /// The errata that explain it, if any do.
    pub cause: Cause,
    /// How many programs violate it.
    pub count: u64,
    /// The index of the first of them.
    pub first: u64,
    /// Its text, after shrinking.
    pub program: String,
    /// Its term nodes.
    pub size: usize,
    /// How the statement fails on it.
    pub explanation: String,
    /// The flags of `polychor fuzz` that generate the program before shrinking.
    pub replay: String,
    /// The program with the theorems that it violates, to save and run again.
    pub case: Case,
}

/// What [`Campaign::try_fuzz`](crate::Campaign::try_fuzz) found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Findings {
    /// What all the programs were like.
    pub tally: Tally,
    /// One for each cause and theorem, the unexplained first.
    pub findings: Vec<Finding>,
    /// In an exhaustive campaign, the size up to which every small program of this shard was tried.
    pub complete_up_to: Option<usize>,
}

/// What one worker, or all of them, saw. A finding keeps programs as text.
#[derive(Default)]
struct Seen {
    tally: Tally,
    findings: BTreeMap<(Cause, Theorem), Sightings<String>>,
}

impl Seen {
    fn and(mut self, other: Seen) -> Seen {
        self.tally.add(other.tally);
        for (key, sightings) in other.findings {
            self.findings.entry(key).or_default().add(sightings);
        }
        self
    }

    /// Says whether the program violates something. One that the end of the campaign cuts short is not counted.
    fn try_program(&mut self, inquiry: Inquiry, program: &Program, index: u64, is_sampled: bool) -> bool {
        let report = inquiry.theorems(program);
        let violations = report.iter().flat_map(Report::violations);
        let causes: Vec<_> = violations.map(|&(theorem, _)| (inquiry.cause(program, theorem), theorem)).collect();
        if (inquiry.is_overdue)() {
            return false;
        }
        let tally = &mut self.tally;
        tally.programs += 1;
        tally.distinct.insert(program);
        count(&mut tally.sizes, [(program.size(), 1)]);
        let report = match report {
            Ok(report) => report,
            Err(error) if error.stage() == Stage::Limit => {
                count(&mut tally.verdicts, Theorem::ALL.iter().map(|&theorem| ((theorem, Verdict::Inconclusive), 1)));
                return false;
            }
            Err(_) => {
                tally.ill_typed += 1;
                return false;
            }
        };
        tally.record(&report);
        if is_sampled {
            tally.sample(&inquiry.oracle, program, &report);
        }
        for key in causes {
            self.findings.entry(key).or_default().add(Sightings::at(index, program.size(), program.to_string()));
        }
        !report.violations().is_empty()
    }
}

impl Campaign {
    /// Checks every theorem on each program, and shrinks what violates one.
    pub fn try_fuzz(&self, oracle: Oracle, progress: &Progress) -> Result<Findings, RunError> {
        let queue = self.queue(progress);
        let is_overdue = || progress.is_overdue();
        let worker = || {
            let mut seen = Seen::default();
            let mut try_program = |index: u64, program: &Program| {
                if seen.try_program(
                    self.inquiry(oracle, index, &is_overdue),
                    program,
                    index,
                    index / self.shard.1 < SAMPLE,
                ) {
                    queue.found_at(index);
                }
            };
            let enumerated = self.exhaustive.map(|most| queue.enumerate(&oracle, most, &mut try_program));
            while let Some(index) = enumerated.is_none().then(|| queue.take()).flatten() {
                try_program(index, &self.config_of(oracle.reading, index).program(self.seed_of(index)))
            }
            (seen, enumerated)
        };
        let (each, enumerated): (Vec<Seen>, Vec<_>) = in_parallel(self.jobs, worker)?.into_iter().unzip();
        let mut seen = each.into_iter().fold(Seen::default(), Seen::and);
        let pending = Mutex::new(std::mem::take(&mut seen.findings).into_iter());
        let shrink_some = || {
            let taken = std::iter::from_fn(|| pending.lock().ok()?.next());
            taken.filter_map(|(key, sightings)| self.finding(&oracle, key, &sightings, &is_overdue)).collect::<Vec<_>>()
        };
        let findings = regrouped(in_parallel(self.jobs, shrink_some)?.concat());
        Ok(Findings { tally: seen.tally, findings, complete_up_to: enumerated.into_iter().min().flatten() })
    }

    fn inquiry<'a>(&self, mut oracle: Oracle, index: u64, is_overdue: &'a dyn Fn() -> bool) -> Inquiry<'a> {
        let budget = self.budget(index);
        oracle.limits.steps = oracle.limits.steps.min(budget.states);
        oracle.limits.projection_size =
            oracle.limits.projection_size.min(PROJECTED_NODES_FOR_EACH_STATE * budget.states);
        oracle.limits.term_size = oracle.limits.term_size.min(MOST_STORED);
        Inquiry { oracle, budget, is_overdue }
    }

    fn finding(
        &self,
        oracle: &Oracle,
        (cause, theorem): (Cause, Theorem),
        sightings: &Sightings<String>,
        is_overdue: &dyn Fn() -> bool,
    ) -> Option<Finding> {
        let shrunk = sightings.smallest.iter().filter_map(|(&(_, index), text)| {
            let inquiry = self.inquiry(*oracle, index, is_overdue);
            let fails_alike = |program: &Program| {
                matches!(inquiry.verdict(program, theorem), Ok(Verdict::Violated))
                    && inquiry.explains(&cause, program, theorem)
                    && !is_overdue()
            };
            Some((index, shrink_while(oracle, &oracle.parse(text).ok()?, || !is_overdue(), fails_alike)))
        });
        let (index, program) = shrunk.min_by_key(|(_, program)| program.size())?;
        let reading = oracle.reading.to_string();
        let budget = self.budget(index);
        // A smaller program may need fewer repairs.
        let cause = Some(self.inquiry(*oracle, index, is_overdue).cause(&program, theorem))
            .filter(|_| !is_overdue())
            .unwrap_or(cause);
        let replay = match self.exhaustive {
            Some(most) => format!("{} --exhaustive {most}", reading_flags(oracle.reading)),
            None => self.replay_flags(oracle.reading, index),
        };
        let id = format!("fuzz/{}-{theorem}-{}", reading.replace([' ', ','], "-"), self.seed_of(index));
        let about = format!("This program violates {theorem} in the reading {reading}.");
        let explanation = oracle.theorems(&program, budget).ok().and_then(|report| {
            report.violations().iter().find(|violation| violation.0 == theorem).map(|violation| violation.1.clone())
        });
        let question = Question::about(Operation::Theorems, &program);
        Some(Finding {
            theorem,
            cause,
            count: sightings.count,
            first: sightings.first,
            program: program.pretty(100),
            size: program.size(),
            explanation: explanation.unwrap_or_else(|| DOES_NOT_RECUR.to_owned()),
            case: case_with(
                &[Consultation::new(*oracle).reply(&question)],
                oracle.reading,
                &question,
                id,
                about,
                format!("polychor fuzz {replay}"),
            ),
            replay,
        })
    }
}

/// One finding for each cause and theorem, the unexplained first.
fn regrouped(mut findings: Vec<Finding>) -> Vec<Finding> {
    findings.sort_by_key(|finding| (finding.cause.clone(), finding.theorem, finding.size, finding.first));
    findings.dedup_by(|later, kept| {
        let is_same = (&later.cause, later.theorem) == (&kept.cause, kept.theorem);
        if is_same {
            kept.count += later.count;
            kept.first = kept.first.min(later.first);
        }
        is_same
    });
    findings
}
