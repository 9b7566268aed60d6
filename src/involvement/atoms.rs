//! The atoms of a normal type, which repair T1 puts in the place of its involved processes.

use crate::support::{Name, deep};
use crate::syntax::{Free, Kind, Set, Ty, Type};

/// Repair T1: the process names, free variables and stuck applications of a normal type, or `all`.
#[derive(Clone, Default)]
pub struct Atoms {
    /// `all` stands for everything, so where it is set the other fields do not matter.
    pub all: bool,
    /// The process names and the free variables.
    pub names: Free,
    /// Each is under a λ for every enclosing λ-bound variable that it mentions.
    pub applications: Vec<Type>,
}

impl Atoms {
    /// The atoms of a normal type.
    pub fn of(ty: &Type) -> Atoms {
        Atoms::of_each([ty])
    }

    /// The atoms of any of these normal types.
    pub fn of_each<'a>(types: impl IntoIterator<Item = &'a Type>) -> Atoms {
        let mut atoms = Atoms::default();
        for ty in types {
            atoms.collect(ty, &mut vec![]);
        }
        atoms
    }

    /// The atoms of a set whose members are normal.
    pub fn of_set(set: &Set) -> Atoms {
        let atoms = if set.has_only_names() { Atoms::from(set.free()) } else { Atoms::of_each(set.members()) };
        Atoms { all: atoms.all || set.has_all(), ..atoms }
    }

    /// Adds the atoms of a type that stands under the λ binders `bound`.
    fn collect(&mut self, ty: &Type, bound: &mut Vec<(Name, Kind)>) {
        if ty.is_first_order() {
            let mut free = ty.free().clone();
            for (x, _) in bound.iter() {
                free.variables.remove(*x);
            }
            return self.names.add(&free);
        }
        deep(|| match ty.form() {
            Ty::Forall(..) => self.all = true,
            Ty::Lambda(x, kind, body) => {
                bound.push((*x, kind.clone()));
                self.collect(body, bound);
                bound.pop();
            }
            Ty::App(..) => match ty.spine() {
                (head, arguments) if bound.iter().any(|(x, _)| head.as_name() == Some(*x)) => {
                    for argument in arguments {
                        self.collect(argument, bound);
                    }
                }
                _ => self.insert_application(close_over(bound, ty)),
            },
            form => {
                self.all |= matches!(form, Ty::Arrow(_, set, _) if set.has_all());
                form.each_child(|part| self.collect(part, bound));
            }
        });
    }

    fn insert_application(&mut self, application: Type) {
        if !self.applications.contains(&application) {
            self.applications.push(application);
        }
    }

    /// Adds the atoms of another.
    pub fn add(&mut self, other: &Atoms) {
        self.all |= other.all;
        self.names.add(&other.names);
        for application in &other.applications {
            self.insert_application(application.clone());
        }
    }

    /// Whether there is no atom, not even `all`.
    pub fn is_empty(&self) -> bool {
        !self.all && self.applications.is_empty() && self.names.variables.is_empty() && self.names.processes.is_empty()
    }

    /// The atoms that the other lacks. Nothing is left if the other has `all`.
    #[must_use]
    pub fn minus(&self, other: &Atoms) -> Atoms {
        if other.all {
            return Atoms::default();
        }
        let variables = self.names.variables.minus(&other.names.variables);
        let processes = self.names.processes.minus(&other.names.processes);
        let applications = self.applications.iter().filter(|a| !other.applications.contains(a)).cloned().collect();
        Atoms { all: self.all, names: Free { variables, processes }, applications }
    }

    /// Repair T2: the atoms that `cover` does not cover. The names in an application cover it.
    #[must_use]
    pub fn uncovered_by(&self, cover: &Atoms) -> Atoms {
        let mut rest = self.minus(cover);
        let names = cover.names.names();
        rest.applications.retain(|atom| atom.reaches_everyone() || !atom.mentions().names().is_subset(&names));
        rest
    }

    /// The atoms as the members of a set.
    pub fn to_set(&self) -> Set {
        match self.applications[..] {
            _ if self.all => Set::all(),
            [] => Set::of_names(&self.names),
            _ => Set::of(self.names.types().chain(self.applications.iter().cloned())),
        }
    }
}

impl From<Free> for Atoms {
    fn from(names: Free) -> Atoms {
        Atoms { names, ..Atoms::default() }
    }
}

fn close_over(bound: &[(Name, Kind)], application: &Type) -> Type {
    bound.iter().rev().fold(application.clone(), |body, (x, kind)| {
        if body.free().variables.contains(*x) { Type::new(Ty::Lambda(*x, kind.clone(), body)) } else { body }
    })
}
