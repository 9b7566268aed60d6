use std::fmt;
use std::rc::Rc;

use rpds::RedBlackTreeSet;

use super::Name;

/// A persistent set of names. Every syntax node caches some, so the first names interned are single bits.
#[derive(Clone, Default)]
pub struct NameSet {
    bits: [u64; 2],
    /// Never empty.
    rest: Option<Rc<RedBlackTreeSet<u32>>>,
}

const BITS: u32 = 128;

impl NameSet {
    pub fn of(name: Name) -> NameSet {
        NameSet::default().with(name)
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.bits == [0, 0] && self.rest.is_none()
    }

    pub fn len(&self) -> usize {
        (self.bits[0].count_ones() + self.bits[1].count_ones()) as usize + self.rest.as_ref().map_or(0, |r| r.size())
    }

    #[inline]
    pub fn contains(&self, Name(id): Name) -> bool {
        if id < BITS {
            self.bits[id as usize / 64] >> (id % 64) & 1 == 1
        } else {
            self.rest.as_ref().is_some_and(|rest| rest.contains(&id))
        }
    }

    #[inline]
    pub fn insert(&mut self, name: Name) {
        if name.0 < BITS {
            self.bits[name.0 as usize / 64] |= 1 << (name.0 % 64);
        } else if !self.contains(name) {
            Rc::make_mut(self.rest.get_or_insert_default()).insert_mut(name.0);
        }
    }

    #[inline]
    pub fn remove(&mut self, name: Name) {
        if name.0 < BITS {
            self.bits[name.0 as usize / 64] &= !(1 << (name.0 % 64));
        } else if let Some(rest) = self.rest.as_ref().filter(|rest| rest.contains(&name.0)) {
            self.rest = (rest.size() > 1).then(|| Rc::new(rest.remove(&name.0)));
        }
    }

    #[inline]
    pub fn with(&self, name: Name) -> NameSet {
        let mut set = self.clone();
        set.insert(name);
        set
    }

    #[inline]
    pub fn without(&self, name: Name) -> NameSet {
        let mut set = self.clone();
        set.remove(name);
        set
    }

    #[inline]
    pub fn add(&mut self, other: &NameSet) {
        self.bits = [self.bits[0] | other.bits[0], self.bits[1] | other.bits[1]];
        if let Some(theirs) = &other.rest {
            self.add_rest(theirs);
        }
    }

    /// Adds the smaller tree to the larger, which stays shared.
    #[cold]
    fn add_rest(&mut self, theirs: &Rc<RedBlackTreeSet<u32>>) {
        let smaller = match &self.rest {
            Some(ours) if Rc::ptr_eq(ours, theirs) => None,
            Some(ours) if ours.size() >= theirs.size() => Some(theirs.clone()),
            _ => self.rest.replace(theirs.clone()),
        };
        for &id in smaller.iter().flat_map(|tree| tree.iter()) {
            self.insert(Name(id));
        }
    }

    #[inline]
    pub fn union(&self, other: &NameSet) -> NameSet {
        let mut set = self.clone();
        set.add(other);
        set
    }

    pub fn minus(&self, other: &NameSet) -> NameSet {
        let mut set = self.clone();
        set.bits = [self.bits[0] & !other.bits[0], self.bits[1] & !other.bits[1]];
        if let (Some(ours), Some(theirs)) = (&self.rest, &other.rest) {
            let smaller = if ours.size() < theirs.size() { ours } else { theirs };
            smaller.iter().map(|&id| Name(id)).filter(|&name| other.contains(name)).for_each(|name| set.remove(name));
        }
        set
    }

    pub fn intersection(&self, other: &NameSet) -> NameSet {
        self.minus(&self.minus(other))
    }

    #[inline]
    pub fn meets(&self, other: &NameSet) -> bool {
        (self.bits[0] & other.bits[0]) | (self.bits[1] & other.bits[1]) != 0
            || matches!((&self.rest, &other.rest), (Some(ours), Some(theirs)) if trees_meet(ours, theirs))
    }

    pub fn is_subset(&self, other: &NameSet) -> bool {
        let bits_are = self.bits[0] & !other.bits[0] == 0 && self.bits[1] & !other.bits[1] == 0;
        bits_are && self.rest.iter().flat_map(|rest| rest.iter()).all(|&id| other.contains(Name(id)))
    }

    /// The names in interning order, which differs between runs: no output may depend on it.
    pub fn unordered(&self) -> impl Iterator<Item = Name> + '_ {
        let mut bits = u128::from(self.bits[0]) | u128::from(self.bits[1]) << 64;
        let low = std::iter::from_fn(move || {
            let id = (bits != 0).then(|| bits.trailing_zeros())?;
            bits &= bits - 1;
            Some(id)
        });
        low.chain(self.rest.iter().flat_map(|rest| rest.iter().copied())).map(Name)
    }

    pub fn sorted(&self) -> Vec<Name> {
        let mut names: Vec<Name> = self.unordered().collect();
        names.sort();
        names
    }
}

fn trees_meet(a: &RedBlackTreeSet<u32>, b: &RedBlackTreeSet<u32>) -> bool {
    let (small, large) = if a.size() < b.size() { (a, b) } else { (b, a) };
    small.iter().any(|id| large.contains(id))
}

impl FromIterator<Name> for NameSet {
    fn from_iter<I: IntoIterator<Item = Name>>(names: I) -> NameSet {
        let mut set = NameSet::default();
        names.into_iter().for_each(|name| set.insert(name));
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
        let names: Vec<Name> = (0..300).map(|i| Name::new(&format!("n{i}"))).collect();
        let mut random = Random::new(1);
        for _ in 0..200 {
            let mut pick = || (0..random.below(40)).map(|_| names[random.below(300)]).collect::<BTreeSet<_>>();
            let (a, b) = (pick(), pick());
            let (x, y): (NameSet, NameSet) = (a.iter().copied().collect(), b.iter().copied().collect());
            assert!(x.union(&y).sorted().iter().eq(a.union(&b)));
            assert!(x.minus(&y).sorted().iter().eq(a.difference(&b)));
            assert!(x.intersection(&y).sorted().iter().eq(a.intersection(&b)));
            assert_eq!((x.meets(&y), x.is_subset(&y), x.len()), (!a.is_disjoint(&b), a.is_subset(&b), a.len()));
        }
    }
}
