//! Well-typed programs, built from the typing rules. Each file adds the productions of one part of the language to
//! [`Generator`], which is the state of generating one program.

mod about_kinds;
mod binder_names;
mod branching;
mod communication;
mod definitions;
mod eliminations;
mod nested_cases;
mod polymorphism;
mod scope;
mod terms;
mod types;

use polychor::syntax::{Kind, Program, Term, Type};
use polychor::{Name, Oracle, Random, Reading};

use self::scope::Scope;
use crate::config::Config;
use crate::features::{Feature, Features};
use crate::randomness::{Choices, Profile};

/// In percent: the small programs that are little more than kinds and types.
const SHARE_ABOUT_KINDS: usize = 30;

impl Config {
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
        let is_about_kinds = self.features == Features::all() && self.size <= 50 && choices.chance(SHARE_ABOUT_KINDS);
        if let Some(program) = is_about_kinds.then(|| about_kinds::program(*self, choices)).flatten() {
            return program;
        }
        let (mut generator, processes, scope) = Generator::start(*self, choices);
        let (mut definitions, scope) = generator.definitions(scope);
        let spent: usize = definitions.iter().map(|definition| definition.body.size()).sum();
        let main = generator.main(&scope, self.size.saturating_sub(spent).max(self.size / 3));
        generator.choices.shuffle(&mut definitions);
        binder_names::assign(&Program { processes, definitions, main }, &generator.profile, generator.choices)
    }
}

pub(crate) struct Generator<'a> {
    pub(crate) config: Config,
    pub(crate) choices: &'a mut dyn Choices,
    pub(crate) profile: Profile,
    /// How many more productions may be tried. It bounds backtracking.
    effort: usize,
}

/// A term and its normal type.
pub(crate) type Typed = (Term, Type);

impl<'a> Generator<'a> {
    pub(crate) fn start(config: Config, choices: &'a mut dyn Choices) -> (Generator<'a>, Vec<Name>, Scope) {
        let profile = Profile::draw(config.features, choices);
        let config = config.with_features(profile.features);
        let processes = profile.processes.clone();
        let scope = Scope::new(Oracle::new(config.reading).context(&processes), &processes);
        let effort = config.size.saturating_mul(30).saturating_add(200);
        (Generator { config, choices, profile, effort }, processes, scope)
    }

    pub(crate) fn has(&self, feature: Feature) -> bool {
        self.config.features.contains(feature)
    }

    /// The weight, if the feature is switched on.
    pub(crate) fn given(&self, feature: Feature, weight: usize) -> usize {
        if self.has(feature) { weight } else { 0 }
    }

    /// Two sizes that add up to about `total`.
    pub(crate) fn split(&mut self, total: usize) -> (usize, usize) {
        let (first, second) = self.choices.split(if self.profile.is_deep { total.min(6) } else { total });
        match total.checked_sub(first).filter(|&rest| rest > second) {
            Some(rest) if self.choices.chance(20) => (rest, first),
            Some(rest) => (first, rest),
            None => (first, second),
        }
    }

    /// A count from `least` to `most`, each likelier than the next.
    pub(crate) fn several(&mut self, least: usize, most: usize) -> usize {
        (least..most).find(|_| !self.choices.chance(35 * self.profile.plenty)).unwrap_or(most.max(least))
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
