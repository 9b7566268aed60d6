//! The generator as `quickcheck::Arbitrary` and `arbitrary::Arbitrary`, in the repaired reading.

use std::marker::PhantomData;

use arbitrary::Unstructured;
use polychor::syntax::Program;
use polychor::{Name, Oracle, Random, Reading, local};

use crate::config::Config;
use crate::edits::smaller_programs;
use crate::features::{Feature, Features};
use crate::randomness::{Bytes, Choices};

/// The size of the largest program that a fuzzer's bytes make.
const LARGEST_FUZZED: usize = 64;

/// A closed program that is well-typed in the repaired reading.
#[derive(Clone)]
pub struct WellTyped(pub Program);

impl std::fmt::Debug for WellTyped {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}", self.0)
    }
}

/// A part of the language, as a type, so that [`WellTypedIn`] can keep to it.
pub trait Fragment: 'static {
    /// The features that programs may use.
    const FEATURES: &[Feature];

    /// The same, as a set.
    fn features() -> Features {
        Self::FEATURES.iter().copied().collect()
    }
}

struct Everything;

impl Fragment for Everything {
    const FEATURES: &[Feature] = Feature::ALL;
}

/// A [`WellTyped`] program that uses only the features of a fragment, also when it is shrunk.
pub struct WellTypedIn<F> {
    /// It is closed, and well-typed in the repaired reading.
    pub program: Program,
    fragment: PhantomData<F>,
}

impl<F: Fragment> WellTypedIn<F> {
    fn new(program: Program) -> Self {
        WellTypedIn { program, fragment: PhantomData }
    }

    fn draw(most: usize, choices: &mut dyn Choices) -> Self {
        let config = Config::new(Reading::REPAIRED, 1 + choices.below(most)).with_features(F::features());
        WellTypedIn::new(config.program_from(choices))
    }
}

impl<F: Fragment> Clone for WellTypedIn<F> {
    fn clone(&self) -> Self {
        WellTypedIn::new(self.program.clone())
    }
}

impl<F> std::fmt::Debug for WellTypedIn<F> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}", self.program)
    }
}

impl<F: Fragment> quickcheck::Arbitrary for WellTypedIn<F> {
    fn arbitrary(g: &mut quickcheck::Gen) -> Self {
        WellTypedIn::draw(g.size(), &mut Random::new(<u64 as quickcheck::Arbitrary>::arbitrary(g)))
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let is_within = |program: &Program| Features::of_program(program).minus(F::features()).is_empty();
        Box::new(smaller_programs(&Oracle::default(), &self.program).filter(is_within).map(WellTypedIn::new))
    }
}

impl<'a, F: Fragment> arbitrary::Arbitrary<'a> for WellTypedIn<F> {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        Ok(WellTypedIn::draw(LARGEST_FUZZED, &mut Bytes::new(bytes)))
    }
}

impl quickcheck::Arbitrary for WellTyped {
    fn arbitrary(g: &mut quickcheck::Gen) -> WellTyped {
        WellTyped(<WellTypedIn<Everything> as quickcheck::Arbitrary>::arbitrary(g).program)
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = WellTyped>> {
        Box::new(smaller_programs(&Oracle::default(), &self.0).map(WellTyped))
    }
}

impl<'a> arbitrary::Arbitrary<'a> for WellTyped {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> arbitrary::Result<WellTyped> {
        Ok(WellTyped(WellTypedIn::<Everything>::draw(LARGEST_FUZZED, &mut Bytes::new(bytes)).program))
    }
}

/// Three local programs of one process that differ mostly in their labels, for the laws of merging.
#[derive(Clone, Debug)]
pub struct Mergeable {
    /// The process at which they are merged.
    pub process: Name,
    /// Variations of one projection.
    pub terms: [local::Term; 3],
}

impl Mergeable {
    fn from_choices(choices: &mut dyn Choices) -> Mergeable {
        let program = Config::new(Reading::REPAIRED, 10 + choices.below(40)).program_from(choices);
        let network = Oracle::default().check(&program).and_then(|checked| checked.project()).unwrap_or_default();
        let chosen = choices.pick(&network.processes);
        let (process, base) =
            chosen.map_or((program.processes[0], local::Term::bot()), |process| (process.name, process.program));
        Mergeable { process, terms: [(); 3].map(|()| varied(&base, choices)) }
    }

    /// The same seed gives the same terms on every platform.
    pub fn from_seed(seed: u64) -> Mergeable {
        Mergeable::from_choices(&mut Random::new(seed))
    }
}

#[derive(Clone, Copy)]
enum OfferChange {
    None,
    DropLabel,
    RenameLabel,
    Reverse,
}

const OFFER_CHANGES: [(usize, OfferChange); 4] =
    [(1, OfferChange::None), (1, OfferChange::DropLabel), (1, OfferChange::RenameLabel), (1, OfferChange::Reverse)];

/// The term with some labels of its offers dropped or changed, and now and then a number too.
fn varied(term: &local::Term, choices: &mut dyn Choices) -> local::Term {
    let term = term.map_children(|child| varied(child, choices));
    local::Term::new(match term.form() {
        local::Expr::Offer(from, branches) => {
            let mut branches = branches.clone();
            let index = choices.below(branches.len());
            let other = Name::new(choices.either("A", "B"));
            match choices.among(&OFFER_CHANGES) {
                OfferChange::DropLabel if branches.len() > 1 => drop(branches.remove(index)),
                OfferChange::RenameLabel if branches.iter().all(|branch| branch.0 != other) => {
                    branches[index].0 = other
                }
                OfferChange::Reverse => branches.reverse(),
                _ => {}
            }
            local::Expr::Offer(from.clone(), branches)
        }
        local::Expr::Int(n) if choices.chance(3) => local::Expr::Int(n ^ 1),
        _ => return term,
    })
}

impl<'a> arbitrary::Arbitrary<'a> for Mergeable {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> arbitrary::Result<Mergeable> {
        Ok(Mergeable::from_choices(&mut Bytes::new(bytes)))
    }
}

impl quickcheck::Arbitrary for Mergeable {
    fn arbitrary(g: &mut quickcheck::Gen) -> Mergeable {
        Mergeable::from_seed(<u64 as quickcheck::Arbitrary>::arbitrary(g))
    }
}
