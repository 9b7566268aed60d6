//! Which erratum explains a violation, found by trying repairs.

use std::fmt;

use super::{Inquiry, Theorem, Verdict};
use crate::error::Stage;
use crate::oracle::Oracle;
use crate::reading::{Reading, Repair};
use crate::syntax::Program;

/// What explains a violation.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Cause {
    /// No repair mends it: it is new.
    Unknown,
    /// These repairs together mend it or reject the program, and none of them can be left out.
    Repairs(Vec<Repair>),
    /// It needs a rule of the preprint that the journal version changed.
    Preprint,
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Cause::Unknown => f.pad("no erratum"),
            Cause::Repairs(repairs) => {
                f.pad(&repairs.iter().map(|repair| repair.name()).collect::<Vec<_>>().join(" with "))
            }
            Cause::Preprint => f.pad("a rule that the journal version changed"),
        }
    }
}

/// What some repairs do to a violation, worst first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Effect {
    None,
    /// The program is rejected, or no longer meets the hypotheses.
    Avoids,
    Mends,
}

impl Inquiry<'_> {
    pub fn cause(self, program: &Program, theorem: Theorem) -> Cause {
        let effect = |repairs: &[Repair]| self.effect(repairs, program, theorem);
        let mut lacking: Vec<Repair> =
            Repair::ALL.iter().copied().filter(|&repair| !self.oracle.reading.has(repair)).collect();
        // These change so much that they mend some faults in passing, which a narrower repair explains better.
        let broad = [Repair::P1, Repair::T1, Repair::H3, Repair::H1];
        lacking.sort_by_key(|repair| broad.iter().position(|broad| broad == repair));
        let mut avoiding = vec![];
        for &repair in &lacking {
            match effect(&[repair]) {
                Effect::Mends => return Cause::Repairs(vec![repair]),
                Effect::Avoids => avoiding.push(repair),
                Effect::None => {}
            }
        }
        // A repair may reject the program for a part that has nothing to do with the violation.
        lacking.retain(|repair| !avoiding.contains(repair));
        match (effect(&lacking), avoiding.first()) {
            (Effect::Avoids | Effect::None, Some(&repair)) => Cause::Repairs(vec![repair]),
            (Effect::None, None) if self.explains(&Cause::Preprint, program, theorem) => Cause::Preprint,
            (Effect::None, None) => Cause::Unknown,
            (of_all, _) => Cause::Repairs(fewest(lacking, |repairs| effect(repairs) >= of_all)),
        }
    }

    /// Whether this cause would do, though a lesser one might too. It is much quicker than finding the cause.
    pub fn explains(self, cause: &Cause, program: &Program, theorem: Theorem) -> bool {
        let repaired = self.in_reading(Reading::REPAIRED);
        match cause {
            Cause::Repairs(repairs) => self.effect(repairs, program, theorem) > Effect::None,
            Cause::Preprint => {
                self.oracle.reading.is_preprint() && repaired.effect(&[], program, theorem) > Effect::None
            }
            Cause::Unknown => repaired.effect(&[], program, theorem) == Effect::None,
        }
    }

    fn in_reading(self, reading: Reading) -> Self {
        Inquiry { oracle: Oracle { reading, ..self.oracle }, ..self }
    }

    fn effect(self, repairs: &[Repair], program: &Program, theorem: Theorem) -> Effect {
        let reading = repairs.iter().fold(self.oracle.reading, |reading, &repair| reading.with(repair));
        match self.in_reading(reading).theorems_among(program, &[theorem], false).map(|report| report.verdict(theorem))
        {
            Ok(Verdict::Holds) => Effect::Mends,
            Ok(Verdict::Violated) => Effect::None,
            Err(error) if error.stage() == Stage::Limit => Effect::None,
            _ => Effect::Avoids,
        }
    }
}

/// Some of the repairs that are enough, of which none can be left out. The later ones are left out first.
fn fewest(mut repairs: Vec<Repair>, are_enough: impl Fn(&[Repair]) -> bool) -> Vec<Repair> {
    for index in (0..repairs.len()).rev() {
        let left_out = repairs.remove(index);
        if !are_enough(&repairs) {
            repairs.insert(index, left_out);
        }
    }
    repairs.sort();
    repairs
}
