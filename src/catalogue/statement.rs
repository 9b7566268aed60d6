//! A rule as it is in force in one reading. Its one source is the comment over its code, which `build.rs` reads.

use super::Rule;
use crate::reading::{Reading, Repair};

/// A rule in one reading.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Statement {
    /// In the order of their numbers, which start at 1.
    pub premises: Vec<&'static str>,
    /// For a clause, the whole equation with its side condition.
    pub conclusion: &'static str,
}

/// All the versions of a rule; and the one nearest to the journal's.
pub(crate) struct Stated {
    pub(super) lines: &'static [Line],
    pub(super) premises: &'static [&'static str],
    pub(super) conclusion: &'static str,
}

/// A premise, by its number, or a conclusion, numbered 0.
#[derive(Debug)]
pub(super) struct Line {
    number: usize,
    text: &'static str,
    conditions: &'static [Condition],
}

#[derive(Clone, Copy, Debug)]
enum Condition {
    With(Repair),
    Without(Repair),
    Preprint(bool),
}

#[allow(non_upper_case_globals)]
pub(super) mod of {
    use super::Condition::{Preprint, With, Without};
    use super::{Line, Repair, Stated};

    include!(concat!(env!("OUT_DIR"), "/statements.rs"));
}

impl Line {
    fn is_in(&self, reading: Reading) -> bool {
        self.conditions.iter().all(|&condition| match condition {
            Condition::With(repair) => reading.has(repair),
            Condition::Without(repair) => !reading.has(repair),
            Condition::Preprint(is_preprint) => reading.is_preprint() == is_preprint,
        })
    }
}

impl Rule {
    /// The rule as it is in force in this reading, if it is.
    pub fn statement(self, reading: Reading) -> Option<Statement> {
        let text = |number| self.entry().lines.iter().find(|line| line.number == number && line.is_in(reading));
        let premises = (1..).map_while(text).map(|line| line.text).collect();
        Some(Statement { premises, conclusion: text(0)?.text })
    }

    /// The repairs that change its statement, add it or remove it.
    pub fn repairs(self) -> Vec<Repair> {
        let conditions = self.entry().lines.iter().flat_map(|line| line.conditions);
        let mut repairs: Vec<Repair> = conditions
            .filter_map(|&condition| match condition {
                Condition::With(repair) | Condition::Without(repair) => Some(repair),
                Condition::Preprint(_) => None,
            })
            .collect();
        repairs.sort();
        repairs.dedup();
        // A mechanism that a repair replaces may still have this rule word for word.
        let readings = |repair| Reading::NAMED.map(|named| [named.with(repair), named.without(repair)]);
        repairs.retain(|&repair| readings(repair).iter().any(|[on, off]| self.statement(*on) != self.statement(*off)));
        repairs
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_reading_has_two_versions_of_a_line_or_a_gap_among_its_premises() {
        let changed =
            |named: Reading| Repair::ALL.iter().flat_map(move |&repair| [named.with(repair), named.without(repair)]);
        for reading in Reading::NAMED.into_iter().flat_map(changed) {
            for &rule in Rule::ALL {
                let in_force = rule.entry().lines.iter().filter(|line| line.is_in(reading)).count();
                let stated = rule.statement(reading).map_or(0, |statement| statement.premises.len() + 1);
                assert_eq!(in_force, stated, "{rule} in {reading:?}");
            }
        }
    }
}
