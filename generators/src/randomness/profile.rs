//! What one program is drawn under. Each has its own profile, so that rare things meet far more often than under
//! one fixed distribution (swarm testing).

use polychor::Name;

use super::Choices;
use super::names;
use crate::features::{Feature, Features};

pub(crate) struct Profile {
    /// Those of the allowed features that this program may use.
    pub(crate) features: Features,
    pub(crate) processes: Vec<Name>,
    /// At least two.
    pub(crate) labels: Vec<Name>,
    pub(crate) functions: Vec<Name>,
    pub(crate) has_awkward_names: bool,
    /// A factor for the weight of each production, by its number.
    emphasis: [usize; 16],
    /// Whether a size is split very unevenly, which makes deep programs.
    pub(crate) is_deep: bool,
    /// A factor for how often there are several of something.
    pub(crate) plenty: usize,
    numbers: Numbers,
}

#[derive(Clone, Copy)]
enum Numbers {
    Digits,
    /// No two alike, so that a mix-up shows. It holds the last one.
    Distinct(i64),
    Extreme,
}

const PROCESS_COUNTS: [usize; 12] = [3, 25, 36, 18, 6, 3, 2, 2, 1, 1, 1, 2];

impl Profile {
    pub(crate) fn draw(allowed: Features, choices: &mut dyn Choices) -> Profile {
        let is_narrow = choices.chance(40);
        let is_skewed = choices.chance(60);
        let has_awkward_names = choices.chance(20);
        let dropped: Features = Feature::ALL.iter().copied().filter(|_| is_narrow && choices.chance(25)).collect();
        let counts: Vec<(usize, usize)> = PROCESS_COUNTS.into_iter().zip(1..).collect();
        let processes = choices.weighted(&counts).unwrap_or(2);
        let labels = 2 + choices.below(7);
        let mut named = |plain, count| names::draw(plain, has_awkward_names, count, choices);
        let processes = named(names::PROCESSES, processes);
        let labels = named(names::LABELS, labels);
        let mut functions = named(names::FUNCTIONS, 8);
        // That is what the binders of an `if` are called.
        functions.retain(|name| name.as_str() != "_");
        let factors = [(6, 2), (2, 1), (2, 6), (1, 20)];
        Profile {
            features: allowed.minus(dropped),
            processes,
            labels,
            functions,
            has_awkward_names,
            emphasis: std::array::from_fn(|_| if is_skewed { choices.weighted(&factors).unwrap_or(2) } else { 2 }),
            is_deep: choices.chance(15),
            plenty: choices.among(&[(3, 1), (1, 2)]),
            numbers: choices.among(&[(3, Numbers::Digits), (6, Numbers::Distinct(0)), (1, Numbers::Extreme)]),
        }
    }

    pub(crate) fn emphasis(&self, production: usize) -> usize {
        self.emphasis[production % self.emphasis.len()]
    }

    pub(crate) fn number(&mut self, choices: &mut dyn Choices) -> i64 {
        const EXTREMES: [i64; 10] = [0, 1, -1, -2, 256, 1 << 31, 1 << 53, (1 << 53) + 1, i64::MAX, i64::MIN];
        match &mut self.numbers {
            Numbers::Digits => choices.below(10) as i64,
            Numbers::Distinct(last) => {
                *last += 1;
                *last
            }
            Numbers::Extreme => EXTREMES[choices.below(EXTREMES.len())],
        }
    }
}
