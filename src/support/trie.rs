//! A persistent set of numbers: a binary trie with paths compressed, and 64 numbers to a leaf.
//!
//! An operation on two sets skips the subtrees that they share, and gives back a subtree that it leaves alone. So sets
//! that differ in a few members cost little to keep and to compare, however large they are.

use std::rc::Rc;

#[derive(Clone)]
pub(super) struct Trie(Rc<Node>);

/// It holds numbers in the 2^`height` leaves from `first` on, and at least one.
struct Node {
    first: u32,
    height: u32,
    len: u32,
    content: Content,
}

enum Content {
    Leaf(u64),
    Halves([Trie; 2]),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operation {
    Union,
    Difference,
    Intersection,
}

impl Operation {
    #[inline]
    pub(super) fn on_bits(self, a: u64, b: u64) -> u64 {
        match self {
            Operation::Union => a | b,
            Operation::Difference => a & !b,
            Operation::Intersection => a & b,
        }
    }

    /// The result, where it takes no look inside.
    #[inline]
    fn at_once<'t>(self, a: Option<&'t Trie>, b: Option<&'t Trie>) -> Result<Option<&'t Trie>, [&'t Trie; 2]> {
        match (a, b) {
            (Some(a), Some(b)) if !a.is(b) => Err([a, b]),
            (Some(_), Some(_)) => Ok(a.filter(|_| self != Operation::Difference)),
            (_, None) => Ok(a.filter(|_| self != Operation::Intersection)),
            (None, _) => Ok(b.filter(|_| self == Operation::Union)),
        }
    }

    #[inline]
    pub(super) fn on(self, a: Option<&Trie>, b: Option<&Trie>) -> Option<Trie> {
        self.at_once(a, b).map_or_else(|[a, b]| self.on_different(a, b), |result| result.cloned())
    }

    fn on_different(self, a: &Trie, b: &Trie) -> Option<Trie> {
        let height = a.common_height(b);
        if let (0, Content::Leaf(ours), Content::Leaf(theirs)) = (height, &a.0.content, &b.0.content) {
            return match self.on_bits(*ours, *theirs) {
                0 => None,
                bits if bits == *ours => Some(a.clone()),
                bits if bits == *theirs => Some(b.clone()),
                bits => Some(Trie::leaf(a.0.first, bits)),
            };
        }
        let ours = a.halves(height);
        let theirs = b.halves(height);
        let halves = match [0, 1].map(|side| self.on(ours[side], theirs[side])) {
            [Some(low), Some(high)] => [low, high],
            [low, high] => return low.or(high),
        };
        let are = |given: [Option<&Trie>; 2]| (0..2).all(|side| given[side].is_some_and(|half| half.is(&halves[side])));
        Some(if are(ours) {
            a.clone()
        } else if are(theirs) {
            b.clone()
        } else {
            let first = a.0.first >> height << height;
            let len = halves[0].0.len + halves[1].0.len;
            Trie(Rc::new(Node { first, height, len, content: Content::Halves(halves) }))
        })
    }

    /// Whether the result has a member.
    #[inline]
    pub(super) fn leaves_any(self, a: Option<&Trie>, b: Option<&Trie>) -> bool {
        self.at_once(a, b).map_or_else(|[a, b]| self.leaves_any_of_different(a, b), |result| result.is_some())
    }

    fn leaves_any_of_different(self, a: &Trie, b: &Trie) -> bool {
        match (a.common_height(b), &a.0.content, &b.0.content) {
            (0, Content::Leaf(ours), Content::Leaf(theirs)) => self.on_bits(*ours, *theirs) != 0,
            (height, ..) => (0..2).any(|side| self.leaves_any(a.halves(height)[side], b.halves(height)[side])),
        }
    }
}

impl Trie {
    pub(super) fn of(number: u32) -> Trie {
        Trie::leaf(number / 64, 1 << (number % 64))
    }

    fn leaf(first: u32, bits: u64) -> Trie {
        Trie(Rc::new(Node { first, height: 0, len: bits.count_ones(), content: Content::Leaf(bits) }))
    }

    fn is(&self, other: &Trie) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }

    /// The height of the least node that could hold both.
    fn common_height(&self, other: &Trie) -> u32 {
        (u32::BITS - (self.0.first ^ other.0.first).leading_zeros()).max(self.0.height).max(other.0.height)
    }

    /// What it has in each half of a node of this height.
    fn halves(&self, height: u32) -> [Option<&Trie>; 2] {
        match &self.0.content {
            Content::Halves([low, high]) if self.0.height == height => [Some(low), Some(high)],
            _ if self.0.first >> (height - 1) & 1 == 0 => [Some(self), None],
            _ => [None, Some(self)],
        }
    }

    pub(super) fn len(&self) -> usize {
        self.0.len as usize
    }

    pub(super) fn contains(&self, number: u32) -> bool {
        match &self.0.content {
            Content::Leaf(bits) => self.0.first == number / 64 && bits >> (number % 64) & 1 == 1,
            Content::Halves(halves) => halves[((number / 64) >> (self.0.height - 1) & 1) as usize].contains(number),
        }
    }

    /// Each leaf in order, as its first number and its bits.
    pub(super) fn leaves(&self) -> Vec<(u32, u64)> {
        let mut pending = vec![self];
        let mut leaves = vec![];
        while let Some(trie) = pending.pop() {
            match &trie.0.content {
                Content::Leaf(bits) => leaves.push((64 * trie.0.first, *bits)),
                Content::Halves([low, high]) => pending.extend([high, low]),
            }
        }
        leaves
    }
}
