//! What to generate, and the state of generating one program.

use polychor::syntax::{Kind, Program, Term, Type};
use polychor::{Name, Oracle, Random, Reading};

use crate::choices::Choices;
use crate::features::{Feature, Features};
use crate::rename;
use crate::scope::Scope;

/// What to generate. The same configuration and seed give the same result on every platform.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Config {
    /// Whose type system the programs satisfy.
    pub reading: Reading,
    /// About how many term nodes a program has.
    pub size: usize,
    pub features: Features,
}

impl Config {
    /// The whole language.
    pub fn new(reading: Reading, size: usize) -> Config {
        Config { reading, size, features: Features::all() }
    }

    #[must_use]
    pub fn with_features(self, features: Features) -> Config {
        Config { features, ..self }
    }

    /// A closed, well-typed program.
    pub fn program(&self, seed: u64) -> Program {
        self.program_from(&mut Random::new(seed))
    }

    /// A closed type and a kind that it has, over the processes given with them.
    pub fn kinded_type(&self, seed: u64) -> (Vec<Name>, Type, Kind) {
        let mut random = Random::new(seed);
        let (mut generator, processes, scope) = Generator::start(*self, &mut random);
        let kind = generator.kind(&scope);
        match generator.type_of_kind(&scope, &kind) {
            Some(ty) => (processes, ty, kind),
            None => (processes, generator.star_type(&scope, 3), Kind::Star),
        }
    }

    /// The printed kinding rules are not closed under substitution, so outside the repaired reading a program built
    /// from the rules is now and then rejected by them. It is drawn again. In the repaired reading nothing is.
    pub(crate) fn program_from(&self, choices: &mut dyn Choices) -> Program {
        let is_accepted =
            |program: &Program| self.reading == Reading::REPAIRED || Oracle::new(self.reading).check(program).is_ok();
        (0..8).map(|_| self.draw(choices)).find(is_accepted).unwrap_or_else(|| self.draw(choices))
    }

    fn draw(&self, choices: &mut dyn Choices) -> Program {
        let (mut generator, processes, scope) = Generator::start(*self, choices);
        let (definitions, scope) = generator.definitions(scope);
        let spent: usize = definitions.iter().map(|definition| definition.body.size()).sum();
        let main = generator.main(&scope, self.size.saturating_sub(spent).max(self.size / 3));
        let shadows = generator.has(Feature::Shadowing) && generator.choices.chance(50);
        rename::binders(&Program { processes, definitions, main }, shadows, generator.choices)
    }
}

pub(crate) struct Generator<'a> {
    pub(crate) config: Config,
    pub(crate) choices: &'a mut dyn Choices,
    /// How many more productions may be tried. It bounds backtracking.
    effort: usize,
}

/// A term and its normal type.
pub(crate) type Typed = (Term, Type);

impl<'a> Generator<'a> {
    fn start(config: Config, choices: &'a mut dyn Choices) -> (Generator<'a>, Vec<Name>, Scope) {
        let count = choices.weighted(&[(3, 2), (5, 3), (2, 4)]).unwrap_or(2);
        let processes: Vec<Name> =
            ["Alice", "Bob", "Carol", "Dave"][..count].iter().map(|name| Name::new(name)).collect();
        let scope = Scope::new(Oracle::new(config.reading).context(&processes), &processes);
        (Generator { config, choices, effort: config.size.saturating_mul(30).saturating_add(200) }, processes, scope)
    }

    pub(crate) fn has(&self, feature: Feature) -> bool {
        self.config.features.contains(feature)
    }

    /// The weight, if the feature is switched on.
    pub(crate) fn given(&self, feature: Feature, weight: usize) -> usize {
        if self.has(feature) { weight } else { 0 }
    }

    /// The first of a few weighted productions that succeeds.
    pub(crate) fn attempt<P: Copy, T>(
        &mut self,
        options: &[(usize, P)],
        mut produce: impl FnMut(&mut Self, P) -> Option<T>,
    ) -> Option<T> {
        (0..4).find_map(|_| {
            self.effort = self.effort.checked_sub(1)?;
            let production = self.choices.weighted(options)?;
            polychor::deep(|| produce(self, production))
        })
    }
}
