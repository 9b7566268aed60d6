//! Local types and programs that need be no projection. The local language has no typing, so any will do.

mod disguises;
mod networks;
mod terms;
mod types;

use polychor::local::Type;
use polychor::{Name, Random};

use crate::features::Features;
use crate::randomness::{Choices, Profile};

/// Few, so that binders often shadow each other.
const TYPE_VARIABLES: [&str; 3] = ["X", "Y", "F"];

/// Draws local syntax under one profile.
pub struct Locals<'a> {
    choices: &'a mut dyn Choices,
    profile: Profile,
    variables: Vec<Name>,
    functions: Vec<Name>,
    type_variables: Vec<Name>,
    /// The enclosing questions of `ami`, each with the answer that leads here.
    supposed: Vec<(Type, bool)>,
}

impl<'a> Locals<'a> {
    /// Draws a profile from `random`, and then syntax under it.
    pub fn new(random: &'a mut Random) -> Locals<'a> {
        let mut profile = Profile::draw(Features::all(), random);
        profile.processes.retain(|name| !TYPE_VARIABLES.contains(&name.as_str()));
        profile.processes.extend(["Pat", "Quinn"].map(Name::new).into_iter().skip(profile.processes.len()));
        Locals {
            choices: random,
            profile,
            variables: vec![],
            functions: vec![],
            type_variables: vec![],
            supposed: vec![],
        }
    }

    /// The first few are likeliest, so that they meet.
    pub fn process(&mut self) -> Name {
        let among = if self.choices.chance(80) { 3 } else { usize::MAX }.min(self.profile.processes.len());
        self.profile.processes[self.choices.below(among)]
    }

    fn name(&mut self, pool: &[&str]) -> Name {
        Name::new(pool[self.choices.below(pool.len())])
    }

    fn under_type<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> (Name, T) {
        let x = self.name(&TYPE_VARIABLES);
        self.type_variables.push(x);
        let inside = inside(self);
        self.type_variables.pop();
        (x, inside)
    }

    fn under<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> (Name, T) {
        let x = self.name(&["x", "y", "z", "x'"]);
        self.variables.push(x);
        let inside = inside(self);
        self.variables.pop();
        (x, inside)
    }

    /// A process or a variable.
    fn partner(&mut self) -> Type {
        let variable = self.choices.pick(&self.type_variables).filter(|_| self.choices.chance(65));
        variable.map_or_else(|| Type::process(self.process()), Type::var)
    }
}
