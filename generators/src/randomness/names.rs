//! The names that generated syntax uses.

use polychor::Name;

use super::Choices;

pub(crate) const PROCESSES: &str = "Alice Bob Carol Dave Erin Frank Grace Heidi Ivan Judy Ken Lena";
pub(crate) const LABELS: &str = "Left Right Go Stop Again Yes No Maybe";
pub(crate) const FUNCTIONS: &str = "f g h k m n p q";

/// Legal, and apt to trip something: keywords of either language, words of the protocol and of host languages,
/// names that differ only in case or by a suffix, names that an implementation might make up, and other scripts.
const AWKWARD: &str = "bot send ami offer all Int in tau here null None __proto__ A a A' A1 A10 A2 AB X X' x x' z _ \
                       _1 1 2 10 007 0x Zoë Λίνα λ 甲";

fn each(pool: &str) -> impl Iterator<Item = Name> {
    pool.split(' ').map(Name::new)
}

/// The first `count` of a pool, or as many with awkward ones among them.
pub(crate) fn draw(plain: &str, awkward: bool, count: usize, choices: &mut dyn Choices) -> Vec<Name> {
    let mut names: Vec<Name> = each(plain).take(count).collect();
    if awkward {
        // Neighbours in the list are the ones that resemble each other.
        let pool: Vec<Name> = each(AWKWARD).collect();
        let start = choices.below(pool.len());
        names.extend(pool.iter().cycle().skip(start).take(count + 3));
        names.drain(..count.saturating_sub(1));
        choices.shuffle(&mut names);
        names.truncate(count);
    }
    names
}

/// All the awkward names, in random order.
pub fn awkward_names(random: &mut polychor::Random) -> Vec<Name> {
    let mut names: Vec<Name> = each(AWKWARD).collect();
    let choices: &mut dyn Choices = random;
    choices.shuffle(&mut names);
    names
}
