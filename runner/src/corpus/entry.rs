//! What a corpus holds: cases, and programs from which cases are only derived.

use polychor::{Oracle, Reading};
use polychor_spec_tests::{Case, Corpus, Operation, ProgramFile};

use super::expectation::cases_of;
use crate::error::InputError;
use crate::judge::{Mismatch, Stop};
use crate::question::{Question, Subject};
use crate::skip::decided;

#[derive(Clone, Copy)]
pub(super) enum Entry<'a> {
    Case(&'a Case),
    Program(&'a ProgramFile),
}

impl<'a> Entry<'a> {
    pub(super) fn all(corpus: &'a Corpus, reading: Reading) -> Vec<Entry<'a>> {
        cases_of(corpus, reading).map(Entry::Case).chain(corpus.programs().iter().map(Entry::Program)).collect()
    }

    pub(super) fn id(self) -> &'a str {
        match self {
            Entry::Case(case) => &case.id,
            Entry::Program(program) => &program.id,
        }
    }

    pub(super) fn case(self) -> Option<&'a Case> {
        if let Entry::Case(case) = self { Some(case) } else { None }
    }

    pub(super) fn rules(self) -> &'a [String] {
        self.case().map_or(&[], |case| &case.rules)
    }

    /// Its input. A case whose input is no syntax fails, so that a slip in it is seen.
    pub(super) fn question(self, oracle: &Oracle) -> Result<Question, Stop> {
        match self {
            Entry::Program(program) => Ok(Question::new(Operation::Parse, Subject::Text(program.text.clone()))),
            Entry::Case(case) => Question::of_case(case).or_else(|error| {
                case.program.iter().try_for_each(|text| decided(oracle.parse(text)).map(drop))?;
                Err(unreadable(&error).into())
            }),
        }
    }
}

pub(super) fn unreadable(error: &InputError) -> Mismatch {
    Mismatch::new(format!("the case cannot be read: {error}"), "", "")
}
