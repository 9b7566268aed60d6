//! The generator as `quickcheck::Arbitrary` and `arbitrary::Arbitrary`, in the repaired reading.

use arbitrary::Unstructured;
use polychor::syntax::Program;
use polychor::{Name, Oracle, Random, Reading, local};

use crate::choices::Choices;
use crate::config::Config;
use crate::shrink::smaller_programs;

/// A closed program that is well-typed in the repaired reading.
#[derive(Clone)]
pub struct WellTyped(pub Program);

impl std::fmt::Debug for WellTyped {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}", self.0)
    }
}

impl quickcheck::Arbitrary for WellTyped {
    fn arbitrary(g: &mut quickcheck::Gen) -> WellTyped {
        let mut random = Random::new(<u64 as quickcheck::Arbitrary>::arbitrary(g));
        WellTyped(Config::new(Reading::REPAIRED, 1 + random.below(g.size())).program_from(&mut random))
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = WellTyped>> {
        Box::new(smaller_programs(&Oracle::default(), &self.0).map(WellTyped))
    }
}

impl<'a> arbitrary::Arbitrary<'a> for WellTyped {
    fn arbitrary(bytes: &mut Unstructured<'a>) -> arbitrary::Result<WellTyped> {
        Ok(WellTyped(Config::new(Reading::REPAIRED, 1 + bytes.below(64)).program_from(bytes)))
    }
}

/// Three local programs of one process that differ mostly in their labels, for the laws of merging.
#[derive(Clone, Debug)]
pub struct Mergeable {
    pub process: Name,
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

    pub fn from_seed(seed: u64) -> Mergeable {
        Mergeable::from_choices(&mut Random::new(seed))
    }
}

/// The term with some labels of its offers dropped or changed, and now and then a number too.
fn varied(term: &local::Term, choices: &mut dyn Choices) -> local::Term {
    let term = term.map_children(|child| varied(child, choices));
    local::Term::new(match term.form() {
        local::Expr::Offer(from, branches) => {
            let mut branches = branches.clone();
            let (index, other) = (choices.below(branches.len()), Name::new(["A", "B"][choices.below(2)]));
            match choices.below(4) {
                1 if branches.len() > 1 => drop(branches.remove(index)),
                2 if branches.iter().all(|branch| branch.0 != other) => branches[index].0 = other,
                3 => branches.reverse(),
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
        Ok(Mergeable::from_choices(bytes))
    }
}

impl quickcheck::Arbitrary for Mergeable {
    fn arbitrary(g: &mut quickcheck::Gen) -> Mergeable {
        Mergeable::from_seed(<u64 as quickcheck::Arbitrary>::arbitrary(g))
    }
}
