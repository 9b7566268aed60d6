//! Counts programs that differ in more than their names and numbers.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use polychor::syntax::{Expr, Kind, Program, Set, Term, Ty, Type};
use polychor::{Name, deep};

/// The most fingerprints that are kept. Beyond it, half are dropped and each of the rest stands for two.
const CAPACITY: usize = 1 << 20;

/// How many different programs there were. Two that differ only in their names and numbers count as one.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Distinct {
    /// The fingerprints that begin with `halvings` zero bits.
    kept: std::collections::HashSet<u64>,
    halvings: u32,
}

impl Distinct {
    /// Exact up to a million. Beyond that it is an estimate, with a standard error of at most 0.14%.
    pub fn count(&self) -> u64 {
        (self.kept.len() as u64) << self.halvings
    }

    /// Whether [`Distinct::count`] is no estimate.
    pub fn is_exact(&self) -> bool {
        self.halvings == 0
    }

    pub(super) fn insert(&mut self, program: &Program) {
        let mut print = Fingerprint::default();
        for definition in &program.definitions {
            print.name(definition.name);
            print.ty(&definition.ty);
            print.term(&definition.body);
        }
        print.term(&program.main);
        self.keep([print.hasher.finish()]);
    }

    pub(super) fn add(&mut self, mut other: Distinct) {
        if other.halvings > self.halvings {
            std::mem::swap(self, &mut other);
        }
        self.keep(other.kept);
    }

    fn keep(&mut self, prints: impl IntoIterator<Item = u64>) {
        self.kept.extend(prints.into_iter().filter(|print| print.leading_zeros() >= self.halvings));
        while self.kept.len() > CAPACITY {
            self.halvings += 1;
            self.kept.retain(|print| print.leading_zeros() >= self.halvings);
        }
    }
}

impl std::fmt::Debug for Distinct {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{self}")
    }
}

impl std::fmt::Display for Distinct {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}{} distinct", if self.is_exact() { "" } else { "about " }, self.count())
    }
}

/// Hashes a bound name by its binder, and any other by when it was first met.
#[derive(Default)]
struct Fingerprint {
    hasher: DefaultHasher,
    free: HashMap<Name, usize>,
    /// Of variables, and of type variables.
    binders: [Vec<Name>; 2],
}

impl Fingerprint {
    fn name(&mut self, name: Name) {
        let count = self.free.len();
        self.free.entry(name).or_insert(count).hash(&mut self.hasher);
    }

    fn variable(&mut self, space: usize, x: Name) {
        self.binders[space].iter().rposition(|&binder| binder == x).hash(&mut self.hasher);
    }

    fn under(&mut self, space: usize, x: Name, inside: impl FnOnce(&mut Self)) {
        self.binders[space].push(x);
        inside(self);
        self.binders[space].pop();
    }

    fn set(&mut self, set: &Set) {
        (set.members().len(), set.has_all()).hash(&mut self.hasher);
        for member in set.members() {
            self.ty(member);
        }
    }

    fn kind(&mut self, kind: &Kind) {
        std::mem::discriminant(kind.core()).hash(&mut self.hasher);
        self.set(&kind.restriction());
        if let Kind::Arrow(domain, codomain) = kind.core() {
            self.kind(domain);
            self.kind(codomain);
        }
    }

    fn ty(&mut self, ty: &Type) {
        std::mem::discriminant(ty.form()).hash(&mut self.hasher);
        match ty.form() {
            Ty::Var(x) => self.variable(1, *x),
            Ty::Process(name) => self.name(*name),
            Ty::Forall(x, kind, body) | Ty::Lambda(x, kind, body) => {
                self.kind(kind);
                self.under(1, *x, |print| deep(|| print.ty(body)));
            }
            Ty::Arrow(a, set, b) => {
                self.set(set);
                for side in [a, b] {
                    deep(|| self.ty(side));
                }
            }
            form => form.each_child(|part| deep(|| self.ty(part))),
        }
    }

    fn term(&mut self, term: &Term) {
        std::mem::discriminant(term.form()).hash(&mut self.hasher);
        match term.form() {
            Expr::TypeFun(_, kind, _) => self.kind(kind),
            form => form.each_type(|ty| self.ty(ty)),
        }
        if let Expr::Def(name) | Expr::Select(_, _, name, _) = term.form() {
            self.name(*name);
        }
        deep(|| match term.form() {
            Expr::Var(x) => self.variable(0, *x),
            Expr::Fun(x, .., body) => self.under(0, *x, |print| print.term(body)),
            Expr::TypeFun(x, _, body) => self.under(1, *x, |print| print.term(body)),
            Expr::Case(scrutinee, x, left, y, right) => {
                self.term(scrutinee);
                self.under(0, *x, |print| print.term(left));
                self.under(0, *y, |print| print.term(right));
            }
            form => form.each_child(|child| self.term(child)),
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_and_numbers_make_no_new_program() {
        let mut distinct = Distinct::default();
        let texts =
            ["fun x: Int@A. (x, 1@B)", "fun y: Int@B. (y, 2@C)", "fun x: Int@A. (x, 1@A)", "fun x: Int@A. (1@B, x)"];
        let counts = texts.map(|text| {
            distinct.insert(&polychor::Oracle::default().parse(text).unwrap());
            distinct.count()
        });
        assert_eq!(counts, [1, 1, 2, 3]);
    }

    #[test]
    fn a_large_count_is_estimated_closely_however_it_was_split() {
        let print = |n: u64| n.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let mut few = Distinct::default();
        let mut many = Distinct::default();
        few.keep((0..1_000).map(print));
        many.keep((500..3_000_000).map(print));
        few.add(many);
        assert!(!few.is_exact() && few.count().abs_diff(3_000_000) < 15_000, "{few}");
    }
}
