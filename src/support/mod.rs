//! Data structures under the rules. Nothing here knows the calculus.

mod census;
mod leaves;
mod name;
mod name_set;
mod random;
mod scope;
mod trie;

pub(crate) use census::{Census, Counted};
pub(crate) use leaves::Leaves;
pub use name::Name;
pub use name_set::NameSet;
pub use random::Random;
pub(crate) use scope::Scope;

/// In bytes: what one level of a recursion may use, and how much is added when less is left.
const LEAST_FREE_STACK: usize = 128 << 10;
const STACK_SEGMENT: usize = 4 << 20;
/// Looking through more binders costs more than it can save.
const MOST_BINDERS_SEARCHED: usize = 200;

/// Runs one level of a recursion over syntax, moving to a new stack segment when this one is nearly full.
#[inline]
pub fn deep<R>(level: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(LEAST_FREE_STACK, STACK_SEGMENT, level)
}

/// Trees up to this size are dropped on the current stack.
pub(crate) const SHALLOW: u32 = 64;

/// Work on a tree above this size is remembered, in case the tree is shared.
pub(crate) const LARGE: usize = 2_000;

/// The size of a node over children of these sizes. Sharing can make it astronomical, so it saturates.
pub(crate) fn node_size(children: impl IntoIterator<Item = u32>) -> u32 {
    children.into_iter().fold(1, u32::saturating_add)
}

/// Pairs of binders passed on the way into two trees that are compared up to renaming.
#[derive(Default)]
pub(crate) struct Renaming {
    pairs: Vec<(Name, Name)>,
    /// How many of the pairs differ.
    differing: usize,
}

impl Renaming {
    pub(crate) fn enter(&mut self, left: Name, right: Name) {
        self.pairs.push((left, right));
        self.differing += usize::from(left != right);
    }

    pub(crate) fn leave(&mut self) {
        self.differing -= usize::from(self.pairs.pop().is_some_and(|(left, right)| left != right));
    }

    pub(crate) fn under(&mut self, left: Name, right: Name, compare: impl FnOnce(&mut Self) -> bool) -> bool {
        self.enter(left, right);
        let same = compare(self);
        self.leave();
        same
    }

    /// Whether every binder so far had the same name on both sides, so that a shared tree equals itself.
    pub(crate) fn is_identity(&self) -> bool {
        self.differing == 0
    }

    /// Whether one of these names may be bound so far. Under many binders it does not look.
    pub(crate) fn may_bind(&self, names: &NameSet) -> bool {
        let binds = |pair: &(Name, Name)| names.contains(pair.0) || names.contains(pair.1);
        !names.is_empty() && (self.pairs.len() > MOST_BINDERS_SEARCHED || self.pairs.iter().any(binds))
    }

    pub(crate) fn same_variable(&self, left: Name, right: Name) -> bool {
        if self.is_identity() {
            return left == right;
        }
        let innermost = self.pairs.iter().rev().find(|pair| pair.0 == left || pair.1 == right);
        innermost.map_or(left == right, |pair| *pair == (left, right))
    }
}
