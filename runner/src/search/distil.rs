//! Distils generated questions into a few small cases: those with the most traits that the corpus lacks.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap, HashSet};

use polychor::Oracle;
use polychor_spec_tests::{Case, Corpus, Operation, fingerprint};

use super::campaign::Campaign;
use super::traits::{boundary, traits};
use crate::corpus::built_in::BUILT_IN;
use crate::corpus::expectation::generated_case;
use crate::question::{Question, Subject};
use crate::reference::Answers;
use crate::runs::SHORT_RUN;

/// No case has a longer input, in bytes.
const LONGEST: usize = 700;
/// What a case costs however short it is, in bytes of input.
const OVERHEAD: usize = 150;

/// Traits by number, and whether some case has each.
#[derive(Default)]
struct Ledger {
    numbers: HashMap<String, u32>,
    phrases: Vec<String>,
    is_met: Vec<bool>,
}

impl Ledger {
    fn of(&mut self, oracle: Oracle, question: &Question) -> Option<Vec<u32>> {
        traits(oracle, question).map(|phrases| self.numbered(phrases))
    }

    fn numbered(&mut self, phrases: impl IntoIterator<Item = String>) -> Vec<u32> {
        let numbered = phrases.into_iter().map(|phrase| {
            *self.numbers.entry(phrase).or_insert_with_key(|phrase| {
                self.phrases.push(phrase.clone());
                self.is_met.push(false);
                self.phrases.len() as u32 - 1
            })
        });
        numbered.collect()
    }

    fn lacking<'a>(&'a self, traits: &'a [u32]) -> impl Iterator<Item = usize> + Clone {
        traits.iter().map(|&number| number as usize).filter(|&number| !self.is_met[number])
    }

    fn meet(&mut self, traits: &[u32]) {
        traits.iter().for_each(|&number| self.is_met[number as usize] = true);
    }
}

impl Campaign {
    /// For each operation, up to so many new cases of the repaired reading. `type` gets the programs that do not
    /// reach a value, and `evaluate` those that do. This maintains the built-in corpus, and is no part of the stable API.
    #[doc(hidden)]
    pub fn distil(&self, corpus: &Corpus, quotas: &[(Operation, usize)]) -> Vec<Case> {
        let (mut oracle, mut ledger) = (Oracle::default(), Ledger::default());
        oracle.limits.steps = SHORT_RUN;
        for question in corpus.cases().iter().filter_map(|case| Question::of_case(case).ok()) {
            ledger.of(oracle, &question).into_iter().for_each(|traits| ledger.meet(&traits));
        }
        let (mut cases, mut ids) = (vec![], corpus.cases().iter().map(|case| case.id.clone()).collect::<HashSet<_>>());
        for &(operation, quota) in quotas {
            let drawn = (0..self.count).filter_map(|index| {
                let draw = self.draw(oracle.reading, &BUILT_IN.written, index);
                let takes_program = matches!(operation, Operation::Type | Operation::Evaluate | Operation::Parse);
                let twins = || (index % 3 == 0).then(|| draw.small(0).twins()).flatten();
                let program = takes_program.then(|| twins().unwrap_or_else(|| draw.program()));
                let question = draw
                    .direct(operation, program.as_ref())
                    .or_else(|| program.map(|program| Question::about(operation, &program)))?;
                // It is read back from its case, so that its terms know their places in the text.
                let question = Question::of_case(&question.to_case())
                    .ok()
                    .filter(|question| question.display().len() <= LONGEST)?;
                let runs = || {
                    Answers::to(oracle, &Question { operation: Operation::Evaluate, ..question.clone() })
                        .is_ok_and(|answers| answers.replies[0].term.is_some())
                };
                let suits =
                    !matches!(question.subject, Subject::Program(..)) || runs() == (operation == Operation::Evaluate);
                suits.then(|| Some((ledger.of(draw.oracle, &question)?, question)))?
            });
            let mut candidates: Vec<(Vec<u32>, Question)> = drawn.collect();
            if matches!(operation, Operation::Kind | Operation::Subkind | Operation::Type) {
                let across: Vec<_> = (candidates.iter().zip(0..))
                    .flat_map(|(candidate, seed)| boundary(oracle, &candidate.1, seed))
                    .collect();
                for (question, phrases) in across {
                    let traits = ledger.of(oracle, &question).map(|traits| [traits, ledger.numbered(phrases)].concat());
                    candidates.extend(traits.map(|traits| (traits, question)));
                }
            }
            for (question, lacking, example) in best(&mut ledger, &candidates, quota) {
                let id = format!("distilled/{operation}-{:08x}", fingerprint(question.display()));
                let about = format!("It has {lacking} traits that no earlier case has, such as {example}.");
                // One question can lie on two boundaries, and so be chosen twice.
                if ids.insert(id.clone()) {
                    cases.extend(generated_case(&oracle, question, id, about, format!("distil, seed {}", self.seed)));
                }
            }
        }
        cases
    }
}

/// Takes the candidate with the most new traits for its length, again and again. Gives each with their number and one of them.
fn best<'a>(
    ledger: &mut Ledger,
    candidates: &'a [(Vec<u32>, Question)],
    quota: usize,
) -> Vec<(&'a Question, usize, String)> {
    let costs: Vec<usize> = candidates.iter().map(|candidate| OVERHEAD + candidate.1.display().len()).collect();
    let worth = |ledger: &Ledger, index: usize| {
        (ledger.lacking(&candidates[index].0).count() * 100_000 / costs[index], Reverse(index))
    };
    let (mut ranked, mut chosen): (BinaryHeap<_>, _) =
        ((0..candidates.len()).map(|index| worth(ledger, index)).collect(), vec![]);
    while chosen.len() < quota
        && let Some(earlier @ (1.., Reverse(index))) = ranked.pop()
    {
        // A worth only ever falls, so one that has not is still the greatest.
        if worth(ledger, index) != earlier {
            ranked.push(worth(ledger, index));
            continue;
        }
        let (traits, question) = &candidates[index];
        let lacking = ledger.lacking(traits).map(|number| &ledger.phrases[number]);
        let example = lacking.clone().min_by_key(|phrase| phrase.len()).and_then(|phrase| phrase.split_once(": "));
        chosen.push((question, lacking.count(), example.unwrap_or_default().1.to_owned()));
        ledger.meet(traits);
    }
    chosen
}
