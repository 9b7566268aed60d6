//! Distils generated questions into a few small cases: those with the most traits that the corpus lacks.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap, HashSet};

use polychor::Oracle;
use polychor_runner::Campaign;
use polychor_runner::internals::{Consultation, Question, SHORT_RUN, Subject, generated_case, within};
use polychor_spec_tests::{Case, Corpus, Operation, fingerprint};

use crate::DISTILLED;
use crate::boundary::across_a_boundary;
use crate::traits::{Trait, traits};

/// No case has a longer input, in bytes.
const LONGEST: usize = 700;
/// What a case costs however short it is, in bytes of input.
const OVERHEAD: usize = 150;
/// One program in so many has twins in it.
const TWINS_AMONG: u64 = 3;
/// Makes whole numbers of the worths, which are fractions.
const SCALE_OF_WORTH: usize = 100_000;

/// Traits by number, and whether some case has each.
#[derive(Default)]
struct Ledger {
    numbers: HashMap<Trait, usize>,
    met: HashSet<usize>,
}

struct Candidate {
    question: Question,
    traits: Vec<usize>,
    /// In bytes.
    cost: usize,
}

impl Ledger {
    /// With `more` traits than the question has by itself. `None` if the reference has no verdict on it.
    fn candidate(&mut self, oracle: Oracle, question: Question, more: Vec<Trait>) -> Option<Candidate> {
        let number = |each: Trait| {
            let next = self.numbers.len();
            *self.numbers.entry(each).or_insert(next)
        };
        let traits = traits(oracle, &question)?.into_iter().chain(more).map(number).collect();
        Some(Candidate { cost: OVERHEAD + question.display().len(), question, traits })
    }

    /// New traits for each byte.
    fn worth(&self, candidate: &Candidate) -> usize {
        let lacking = candidate.traits.iter().filter(|number| !self.met.contains(number)).count();
        lacking * SCALE_OF_WORTH / candidate.cost
    }

    /// Keeps taking the candidate that is worth most, until none has a new trait.
    fn best<'c>(&mut self, candidates: &'c [Candidate], quota: usize) -> Vec<&'c Question> {
        let ranks = candidates.iter().enumerate().map(|(index, candidate)| (self.worth(candidate), Reverse(index)));
        let mut ranked: BinaryHeap<_> = ranks.collect();
        let mut chosen = vec![];
        while chosen.len() < quota
            && let Some((earlier @ 1.., Reverse(index))) = ranked.pop()
        {
            let candidate = &candidates[index];
            // A worth only ever falls, so one that has not is still the greatest.
            match self.worth(candidate) {
                worth if worth < earlier => ranked.push((worth, Reverse(index))),
                _ => {
                    self.met.extend(&candidate.traits);
                    chosen.push(&candidate.question);
                }
            }
        }
        chosen
    }
}

/// For each operation, up to so many new cases of the repaired reading. They have no `rules` and no `about` yet.
pub fn distil(campaign: &Campaign, corpus: &Corpus, quotas: &[(Operation, usize)]) -> Vec<Case> {
    let oracle = within(Oracle::default(), SHORT_RUN);
    let mut ledger = Ledger::default();
    for question in corpus.cases().iter().filter_map(|case| Question::of_case(case).ok()) {
        if let Some(known) = ledger.candidate(oracle, question, vec![]) {
            ledger.met.extend(known.traits);
        }
    }
    let mut ids: HashSet<String> = corpus.cases().iter().map(|case| case.id.clone()).collect();
    let mut cases = vec![];
    for &(operation, quota) in quotas {
        let candidates = candidates(campaign, operation, oracle, &mut ledger);
        for question in ledger.best(&candidates, quota) {
            let id = format!("{DISTILLED}{operation}-{:08x}", fingerprint(question.display()));
            // One question can lie on two boundaries, and so be chosen twice.
            if ids.insert(id.clone()) {
                let source = format!("distil, seed {}", campaign.seed);
                cases.extend(generated_case(&oracle, question, id, String::new(), source));
            }
        }
    }
    cases
}

fn candidates(campaign: &Campaign, operation: Operation, oracle: Oracle, ledger: &mut Ledger) -> Vec<Candidate> {
    let mut found = vec![];
    for index in 0..campaign.count {
        let Some((question, within_its_limits)) = drawn(campaign, operation, index) else { continue };
        if !suits_its_operation(oracle, &question) {
            continue;
        }
        let Some(candidate) = ledger.candidate(within_its_limits, question, vec![]) else { continue };
        if matches!(operation, Operation::Kind | Operation::Subkind | Operation::Type) {
            for (side, traits) in across_a_boundary(oracle, &candidate.question, index) {
                found.extend(ledger.candidate(oracle, side, traits));
            }
        }
        found.push(candidate);
    }
    found
}

/// A short question, and an oracle whose limits keep its types and projections small.
fn drawn(campaign: &Campaign, operation: Operation, index: u64) -> Option<(Question, Oracle)> {
    let draw = campaign.draw(Oracle::default().reading, index);
    let twins = || index.is_multiple_of(TWINS_AMONG).then(|| draw.small(0).twins()).flatten();
    let takes_program = matches!(operation, Operation::Type | Operation::Evaluate | Operation::Parse);
    let program = takes_program.then(|| twins().unwrap_or_else(|| draw.program()));
    let question = draw
        .direct(operation, program.as_ref())
        .or_else(|| program.map(|program| Question::about(operation, &program)))?;
    // It is read back from its case, so that its terms know their places in the text.
    let question = Question::of_case(&question.to_case()).ok()?;
    (question.display().len() <= LONGEST).then_some((question, draw.oracle))
}

/// `evaluate` gets the programs that reach a value, and `type` the others.
fn suits_its_operation(oracle: Oracle, question: &Question) -> bool {
    if !matches!(question.subject, Subject::Program(..)) {
        return true;
    }
    let run = Consultation::new(oracle).reply(&Question::new(Operation::Evaluate, question.subject.clone()));
    run.term.is_some() == (question.operation == Operation::Evaluate)
}
