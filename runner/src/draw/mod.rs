//! The questions that one seed asks: about a program, and then one of each other operation.

mod dice;
pub(crate) mod mutation;
mod programs;
mod standalone;
mod twins;
mod variants;

use polychor::{Oracle, Random};
use polychor_generators::Config;
use polychor_spec_tests::{Case, Operation};

use self::dice::{one_in, pick};
use self::mutation::mutated;
use crate::question::Question;
use crate::question::tree::Tree;

/// A corpus case with a longer program, in bytes, is not mutated.
const LONGEST_CASE: usize = 1_500;
/// Many changes give no syntax, or none that may be asked, so a change is tried this often.
const TRIES_TO_CHANGE: usize = 30;
/// The same for something that is drawn afresh.
const TRIES_TO_DRAW: usize = 12;
/// The sizes of a small draw.
const SMALL_SIZES: std::ops::Range<usize> = 3..15;

/// Large odd numbers, which keep the seeds that are made from one seed far apart.
const STREAM_STRIDE: u64 = 0xd1b5_4a32_d192_ed03;
const SMALL_DRAW_STRIDE: u64 = 0xa076_1d64_78bd_642f;

/// Everything that one seed gives.
pub struct Draw<'a> {
    /// Decides what is well-typed, under limits that keep a draw cheap.
    pub oracle: Oracle,
    pub(crate) config: Config,
    /// The cases to mutate.
    pub(crate) cases: &'a [Case],
    pub(crate) seed: u64,
}

/// Each has random choices of its own, so that what it draws does not depend on what else is asked.
#[derive(Clone, Copy)]
enum Stream {
    Program,
    Twins,
    QuestionsOf(Operation),
}

impl Stream {
    /// Known-failure lists hold seeds, so these numbers stay as they are.
    fn number(self) -> u64 {
        match self {
            Stream::Program => 1,
            Stream::Twins => 18,
            Stream::QuestionsOf(operation) => operation as u64 + 1,
        }
    }
}

impl Draw<'_> {
    fn random(&self, stream: Stream) -> Random {
        Random::new(self.seed ^ stream.number().wrapping_mul(STREAM_STRIDE))
    }

    /// Another draw for the same seed, of small things. They cost little, so many can be asked.
    pub fn small(&self, number: u64) -> Draw<'_> {
        let seed = self.seed ^ (number + 1).wrapping_mul(SMALL_DRAW_STRIDE);
        let mut config = self.config;
        config.size = config.size.min(SMALL_SIZES.start + Random::new(!seed).below(SMALL_SIZES.len()));
        Draw { config, seed, ..*self }
    }

    /// The same question with other names, in another order, or with an idle process.
    pub(crate) fn variant(&self, question: &Question) -> Option<Question> {
        let random = &mut self.random(Stream::QuestionsOf(question.operation));
        let varied = variants::varied(&Tree::of(&question.subject)?, random);
        varied.question(question).filter(|variant| self.admits(variant))
    }

    /// Within the features, and something that the protocol lets the runner ask.
    pub(crate) fn admits(&self, question: &Question) -> bool {
        question.features().minus(self.config.features).is_empty() && question.is_fair(&self.oracle)
    }

    /// The question after so many mutations.
    fn changed(&self, question: &Question, times: usize, random: &mut Random) -> Option<Question> {
        let tree = Tree::of(&question.subject)?;
        self.spliced(question, &tree, &tree, times, random)
    }

    /// Most changes to a program make it ill-typed, so half the time one that does not is looked for.
    fn spliced(
        &self,
        question: &Question,
        tree: &Tree,
        donor: &Tree,
        times: usize,
        random: &mut Random,
    ) -> Option<Question> {
        let stays_typed = one_in(random, 2);
        (0..TRIES_TO_CHANGE).find_map(|_| {
            let changed = (0..times).try_fold(tree.clone(), |tree, _| mutated(&tree, donor, random))?;
            if changed.value == tree.value {
                return None;
            }
            let changed = changed.question(question)?;
            let is_typed = || changed.applied_program().is_none_or(|program| self.oracle.check(&program).is_ok());
            (self.admits(&changed) && (!stays_typed || is_typed())).then_some(changed)
        })
    }

    /// A case of the corpus after a mutation or two, half the time with pieces of another case.
    fn changed_case(&self, wanted: impl Fn(&Case) -> bool, random: &mut Random) -> Option<Question> {
        let is_short = |case: &Case| case.program.as_ref().is_none_or(|program| program.len() < LONGEST_CASE);
        let cases: Vec<&Case> = self.cases.iter().filter(|case| wanted(case) && is_short(case)).collect();
        let mut drawn = || {
            let question = Question::of_case(pick(random, &cases)?).ok()?;
            let operation = if question.applied_program().is_some() { Operation::Type } else { question.operation };
            Some((Tree::of(&question.subject)?, Question { operation, ..question }))
        };
        let (tree, question) = drawn()?;
        let (other, _) = drawn()?;
        let donor = if one_in(random, 2) { &other } else { &tree };
        let times = once_or_twice(random);
        self.spliced(&question, &tree, donor, times, random)
    }
}

fn once_or_twice(random: &mut Random) -> usize {
    1 + random.below(2)
}
