//! Keeps the same question from being asked twice where several cases have one program.

use std::collections::{HashMap, HashSet};

use polychor_spec_tests::{Case, Operation};

use crate::question::derivation::Derivation;

pub(super) struct Repeats<'a> {
    /// The first case with each program.
    first: HashMap<&'a str, &'a str>,
    written: HashSet<(&'a str, Operation)>,
}

impl<'a> Repeats<'a> {
    pub(super) fn among(cases: impl DoubleEndedIterator<Item = &'a Case> + Clone) -> Repeats<'a> {
        let programs = cases.filter_map(|case| Some((case.program.as_deref()?.trim(), case)));
        Repeats {
            first: programs.clone().rev().map(|(program, case)| (program, case.id.as_str())).collect(),
            written: programs.map(|(program, case)| (program, case.operation)).collect(),
        }
    }

    pub(super) fn has(&self, case: &Case, how: Derivation) -> bool {
        let Some(program) = case.program.as_deref().map(str::trim) else {
            return how == Derivation::As(case.operation);
        };
        self.first.get(program) != Some(&case.id.as_str())
            || matches!(how, Derivation::As(operation) if self.written.contains(&(program, operation)))
    }
}
