//! Named ways to draw from a random stream.

use polychor::Random;

pub(super) fn pick<'a, T>(random: &mut Random, items: &'a [T]) -> Option<&'a T> {
    items.get(random.below(items.len()))
}

/// True once in `times`.
pub(super) fn one_in(random: &mut Random, times: usize) -> bool {
    random.below(times) == 0
}

/// One of the options, each as often as its weight says. Their order is part of what a seed draws.
pub(super) fn weighted<T: Copy>(random: &mut Random, options: &[(usize, T)]) -> T {
    let mut ticket = random.below(options.iter().map(|(weight, _)| weight).sum());
    for &(weight, option) in options {
        if ticket < weight {
            return option;
        }
        ticket -= weight;
    }
    unreachable!("a ticket is below the sum of the weights")
}
