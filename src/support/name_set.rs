use std::fmt;

use super::Name;
use super::trie::Operation::{self, Difference, Intersection, Union};
use super::trie::Trie;

/// A persistent set of names. Every syntax node caches some, so the first names interned are single bits.
#[derive(Clone, Default)]
pub struct NameSet {
    bits: [u64; 2],
    rest: Option<Trie>,
}

const BITS: u32 = 128;

impl NameSet {
    /// The set of one name.
    #[inline]
    pub fn of(Name(id): Name) -> NameSet {
        match u128::checked_shl(1, id) {
            Some(bit) => NameSet { bits: [bit as u64, (bit >> 64) as u64], rest: None },
            None => NameSet { bits: [0, 0], rest: Some(Trie::of(id)) },
        }
    }

    /// Whether the set has no name.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.bits == [0, 0] && self.rest.is_none()
    }

    /// How many names it has.
    pub fn len(&self) -> usize {
        (self.bits[0].count_ones() + self.bits[1].count_ones()) as usize + self.rest.as_ref().map_or(0, Trie::len)
    }

    /// Whether the set has this name.
    #[inline]
    pub fn contains(&self, Name(id): Name) -> bool {
        if id < BITS {
            self.bits[id as usize / 64] >> (id % 64) & 1 == 1
        } else {
            self.rest.as_ref().is_some_and(|rest| rest.contains(id))
        }
    }

    /// Adds a name.
    #[inline]
    pub fn insert(&mut self, name: Name) {
        if name.0 < BITS {
            self.bits[name.0 as usize / 64] |= 1 << (name.0 % 64);
        } else if !self.contains(name) {
            self.apply(Union, &NameSet::of(name));
        }
    }

    /// Takes a name out, if it is there.
    #[inline]
    pub fn remove(&mut self, name: Name) {
        if name.0 < BITS {
            self.bits[name.0 as usize / 64] &= !(1 << (name.0 % 64));
        } else if self.contains(name) {
            self.apply(Difference, &NameSet::of(name));
        }
    }

    /// This set and one more name.
    #[inline]
    pub fn with(&self, name: Name) -> NameSet {
        let mut set = self.clone();
        set.insert(name);
        set
    }

    /// This set less one name.
    #[inline]
    pub fn without(&self, name: Name) -> NameSet {
        let mut set = self.clone();
        set.remove(name);
        set
    }

    #[inline(always)]
    fn apply(&mut self, operation: Operation, other: &NameSet) {
        self.bits = [operation.on_bits(self.bits[0], other.bits[0]), operation.on_bits(self.bits[1], other.bits[1])];
        if other.rest.is_some() || operation == Intersection {
            self.apply_to_rest(operation, other);
        }
    }

    fn apply_to_rest(&mut self, operation: Operation, other: &NameSet) {
        self.rest = operation.on(self.rest.as_ref(), other.rest.as_ref());
    }

    #[inline(always)]
    fn applied(&self, operation: Operation, other: &NameSet) -> NameSet {
        let mut set = self.clone();
        set.apply(operation, other);
        set
    }

    #[inline(always)]
    fn leaves_any(&self, operation: Operation, other: &NameSet) -> bool {
        operation.on_bits(self.bits[0], other.bits[0]) | operation.on_bits(self.bits[1], other.bits[1]) != 0
            || self.rest.is_some() && operation.leaves_any(self.rest.as_ref(), other.rest.as_ref())
    }

    /// Adds every name of another set.
    #[inline]
    pub fn add(&mut self, other: &NameSet) {
        self.apply(Union, other);
    }

    /// The names of either set.
    #[inline]
    pub fn union(&self, other: &NameSet) -> NameSet {
        self.applied(Union, other)
    }

    /// The names of this set that the other lacks.
    #[inline]
    pub fn minus(&self, other: &NameSet) -> NameSet {
        self.applied(Difference, other)
    }

    /// The names of both sets.
    #[inline]
    pub fn intersection(&self, other: &NameSet) -> NameSet {
        self.applied(Intersection, other)
    }

    /// Whether the two sets have a name in common.
    #[inline]
    pub fn meets(&self, other: &NameSet) -> bool {
        self.leaves_any(Intersection, other)
    }

    /// Whether the other set has every name of this one.
    #[inline]
    pub fn is_subset(&self, other: &NameSet) -> bool {
        !self.leaves_any(Difference, other)
    }

    /// The names in interning order, which differs between runs: no output may depend on it.
    pub fn unordered(&self) -> impl Iterator<Item = Name> + '_ {
        let mut later = self.rest.as_ref().map(Trie::leaves).unwrap_or_default().into_iter();
        let mut first = 0;
        let mut bits = u128::from(self.bits[0]) | u128::from(self.bits[1]) << 64;
        std::iter::from_fn(move || {
            if bits == 0 {
                (first, bits) = later.next().map(|(first, bits)| (first, u128::from(bits)))?;
            }
            let id = first + bits.trailing_zeros();
            bits &= bits - 1;
            Some(Name(id))
        })
    }

    /// The names, in order of spelling.
    pub fn sorted(&self) -> Vec<Name> {
        let mut names: Vec<Name> = self.unordered().collect();
        names.sort();
        names
    }
}

impl FromIterator<Name> for NameSet {
    fn from_iter<I: IntoIterator<Item = Name>>(names: I) -> NameSet {
        let mut set = NameSet::default();
        for name in names {
            set.insert(name);
        }
        set
    }
}

impl fmt::Debug for NameSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.sorted()).finish()
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::support::Random;

    #[test]
    fn agrees_with_a_tree_set_on_both_sides_of_the_bit_boundary() {
        let names: Vec<Name> = (0..3_000).map(|i| Name::new(&format!("n{i}"))).collect();
        let mut random = Random::new(1);
        for among in [20, 300, 3_000].into_iter().cycle().take(600) {
            let mut pick = || (0..random.below(40)).map(|_| names[random.below(among)]).collect::<BTreeSet<_>>();
            let a = pick();
            let b = pick();
            let x: NameSet = a.iter().copied().collect();
            let y: NameSet = b.iter().copied().collect();
            assert!(x.union(&y).sorted().iter().eq(a.union(&b)));
            assert!(x.minus(&y).sorted().iter().eq(a.difference(&b)));
            assert!(x.intersection(&y).sorted().iter().eq(a.intersection(&b)));
            assert!(names[..among].iter().all(|name| x.contains(*name) == a.contains(name)));
            assert!(x.is_subset(&x.union(&y)) && !x.minus(&y).meets(&y));
            assert_eq!((x.meets(&y), x.is_subset(&y), x.len()), (!a.is_disjoint(&b), a.is_subset(&b), a.len()));
        }
    }
}
