//! Where a generator's decisions come from: a seed, or a fuzzer's bytes.

use arbitrary::Unstructured;
use polychor::Random;

pub(crate) trait Choices {
    /// A number below `bound`; 0 if there is none.
    fn below(&mut self, bound: usize) -> usize;
}

impl Choices for Random {
    fn below(&mut self, bound: usize) -> usize {
        Random::below(self, bound)
    }
}

/// A fuzzer starts with inputs of a few bytes and lengthens them slowly, so the first ones seed the decisions that the
/// others do not reach.
pub(crate) struct Bytes<'b, 'a> {
    bytes: &'b mut Unstructured<'a>,
    afterwards: Random,
}

impl<'b, 'a> Bytes<'b, 'a> {
    pub(crate) fn new(bytes: &'b mut Unstructured<'a>) -> Self {
        Bytes { afterwards: Random::new(bytes.arbitrary::<u32>().unwrap_or(0).into()), bytes }
    }
}

impl Choices for Bytes<'_, '_> {
    fn below(&mut self, bound: usize) -> usize {
        if self.bytes.is_empty() {
            return self.afterwards.below(bound);
        }
        self.bytes.int_in_range(0..=bound.saturating_sub(1)).unwrap_or(0)
    }
}

impl dyn Choices + '_ {
    /// True `percent` times in a hundred.
    pub(crate) fn chance(&mut self, percent: usize) -> bool {
        self.below(100) >= 100 - percent
    }

    pub(crate) fn pick<T: Clone>(&mut self, items: &[T]) -> Option<T> {
        items.get(self.below(items.len())).cloned()
    }

    /// One of the options, each as often as its weight says; `None` if all weights are 0.
    pub(crate) fn weighted<T: Copy>(&mut self, options: &[(usize, T)]) -> Option<T> {
        let mut ticket = self.below(options.iter().map(|(weight, _)| weight).sum());
        for &(weight, option) in options {
            if ticket < weight {
                return Some(option);
            }
            ticket -= weight;
        }
        None
    }

    /// The same, from a table that has some weight.
    pub(crate) fn among<T: Copy>(&mut self, options: &[(usize, T)]) -> T {
        self.weighted(options).expect("the table has some weight")
    }

    /// Either, with even odds.
    pub(crate) fn either<T>(&mut self, first: T, second: T) -> T {
        if self.below(2) == 0 { first } else { second }
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for index in 1..items.len() {
            items.swap(index, index - self.below(index + 1));
        }
    }

    /// Two sizes of at least 1 that add up to `total`, if it is large enough.
    pub(crate) fn split(&mut self, total: usize) -> (usize, usize) {
        let first = 1 + self.below(total.saturating_sub(1));
        (first, total.saturating_sub(first).max(1))
    }
}
