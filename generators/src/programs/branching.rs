//! `case`, with the selections that give everyone involved knowledge of the choice.

use polychor::syntax::{Expr, Kind, Term, Ty, Type};
use polychor::{Atoms, Name, NameSet};

use super::scope::Scope;
use super::{Generator, Typed};
use crate::features::Feature;

impl Generator<'_> {
    pub(crate) fn case(&mut self, scope: &Scope, ty: &Type, size: usize) -> Option<Term> {
        let (scrutinee, sum) = self.scrutinee(scope, size / 4)?;
        let Ty::Sum(left_type, right_type) = sum.form() else { return None };
        let (x, left_scope) = scope.bind(left_type);
        let (y, right_scope) = scope.bind(right_type);
        let (first, second) = self.split(size.saturating_sub(scrutinee.size() + 4));
        let branches = if self.choices.chance(15) {
            // The same code on both sides merges without a word.
            let shared = self.of(scope, ty, first.midpoint(second))?;
            [shared.clone(), shared]
        } else {
            let branches = [self.of(&left_scope, ty, first)?, self.of(&right_scope, ty, second)?];
            let told = self.informed(scope, &sum, ty, branches);
            self.after_shared_prefix(scope, told, size / 6)
        };
        let [left, right] = branches;
        Some(Term::new(Expr::Case(scrutinee, x, left, y, right)))
    }

    pub(crate) fn scrutinee(&mut self, scope: &Scope, size: usize) -> Option<Typed> {
        let sums: Vec<_> = scope.bindings.iter().filter(|binding| matches!(binding.ty.form(), Ty::Sum(..))).collect();
        if !sums.is_empty() && self.choices.chance(50) {
            return self.choices.pick(&sums).map(|binding| (binding.term.clone(), binding.ty.clone()));
        }
        let left = self.try_star_type(scope, 0)?;
        let mut right = if self.choices.chance(50) { left.clone() } else { self.try_star_type(scope, 1)? };
        // Whoever cannot be named cannot be told, so the sum itself has to reach them.
        if let Some(everyone) = self.type_of_the_unnamed(scope).filter(|_| self.choices.chance(90)) {
            let injected = self.of(scope, &scope.normal(&left), size)?;
            right = everyone;
            return Some((
                Term::new(Expr::Inl(right.clone(), injected)),
                scope.normal(&Type::new(Ty::Sum(left, right))),
            ));
        }
        let sum = scope.normal(&Type::new(Ty::Sum(left, right)));
        Some((self.of(scope, &sum, size)?, sum))
    }

    /// A type that every process is in, if this scope may have some that no `select` can address.
    pub(crate) fn type_of_the_unnamed(&mut self, scope: &Scope) -> Option<Type> {
        let has_opaque_names = scope.names.iter().any(|name| !name.1.is_process());
        let at_top = scope.admits_all && !scope.in_definition;
        let x = scope.bind_type(&Kind::Proc, false).0;
        let needed = !at_top && (scope.admits_all || has_opaque_names) && self.has(Feature::ProcessPolymorphism);
        needed.then(|| Type::new(Ty::Forall(x, Kind::Proc, Type::new(Ty::Unit(Type::var(x))))))
    }

    /// Puts selections before the branches, from a process that knows the choice to each that needs to.
    pub(crate) fn informed(&mut self, scope: &Scope, sum: &Type, result: &Type, mut branches: [Term; 2]) -> [Term; 2] {
        self.tell(scope, sum, result, &mut branches.each_mut().map(std::slice::from_mut));
        branches
    }

    /// The same for groups of terms. Those of one group get the same labels.
    pub(crate) fn tell(&mut self, scope: &Scope, sum: &Type, result: &Type, groups: &mut [&mut [Term]]) {
        let atoms = Atoms::of(sum);
        let knows = |location: &Type| location.as_name().is_some_and(|name| atoms.names.names().contains(name));
        let (mut informed, mut others): (Vec<Type>, Vec<Type>) = scope.locations().into_iter().partition(knows);
        let tells_everyone = others.len() < 4 && self.choices.chance(20);
        let involved = involved_in(scope, result, &groups.iter().flat_map(|group| group.to_vec()).collect::<Vec<_>>())
            .filter(|_| !tells_everyone);
        let needs_telling = |location: &Type| {
            involved.as_ref().is_none_or(|names| location.as_name().is_some_and(|name| names.contains(name)))
        };
        let mut selections = vec![];
        let can_tell = self.has(Feature::Selection) && !atoms.all;
        self.choices.shuffle(&mut others);
        for to in others.into_iter().filter(|location| can_tell && needs_telling(location)) {
            // One who has been told may pass it on.
            let Some(from) = self.choices.pick(&informed) else { break };
            let mut labels = self.profile.labels.clone();
            self.choices.shuffle(&mut labels);
            selections.push((from, to.clone(), labels));
            informed.push(to);
        }
        for (from, to, labels) in selections.into_iter().rev() {
            for (group, label) in groups.iter_mut().zip(labels) {
                for term in group.iter_mut() {
                    *term = Term::new(Expr::Select(from.clone(), to.clone(), label, term.clone()));
                }
            }
        }
    }

    /// Sometimes, the same `let` or `case` around both branches, so that merging has to go under it.
    fn after_shared_prefix(&mut self, scope: &Scope, branches: [Term; 2], size: usize) -> [Term; 2] {
        let Some((bound, ty)) = self
            .choices
            .chance(15)
            .then(|| self.any(scope, size))
            .flatten()
            .filter(|typed| scope.can_mention(&typed.1))
        else {
            return branches;
        };
        let unused = Name::new("unused");
        let wrap = |branch: Term| match ty.form() {
            Ty::Sum(..) => Term::new(Expr::Case(bound.clone(), unused, branch.clone(), unused, branch)),
            _ => Term::bind(unused, bound.clone(), branch),
        };
        branches.map(wrap)
    }
}

/// The names whose processes have something to do in the branches; `None` if anyone might.
fn involved_in(scope: &Scope, result: &Type, branches: &[Term]) -> Option<NameSet> {
    let used = branches.iter().fold(NameSet::default(), |used, branch| used.union(branch.variables()));
    let captured =
        scope.bindings.iter().filter(|binding| binding.term.variables().meets(&used)).map(|binding| &binding.ty);
    let atoms = Atoms::of_each(captured.chain([result]));
    let names = branches.iter().fold(atoms.names.names(), |names, branch| names.union(&branch.free().names()));
    let opaque = scope
        .names
        .iter()
        .any(|(name, kind)| !kind.is_process() && name.as_name().is_some_and(|name| names.contains(name)));
    (!atoms.all && atoms.applications.is_empty() && !opaque && !branches.iter().any(is_polymorphic)).then_some(names)
}

fn is_polymorphic(term: &Term) -> bool {
    let mut found = matches!(term.form(), Expr::TypeFun(..) | Expr::TypeApp(..) | Expr::Def(_));
    term.form().each_type(|ty| found |= ty.reaches_everyone());
    term.form().each_child(|child| found = found || polychor::deep(|| is_polymorphic(child)));
    found
}
