//! Every lemma, theorem and corollary of the paper, as a property of one program. A pass is a test, not a proof.

mod appeals;
mod causes;
mod correspondence;
mod inquiry;
mod instances;
mod invariants;
mod network_lemmas;
mod projections;
mod reaching;
mod reducts;
mod schedules;
mod theorem;
mod type_lemmas;
mod value_lemmas;

use std::fmt;

pub use causes::Cause;
pub use inquiry::Inquiry;
pub use theorem::Theorem;

use crate::catalogue::RuleSet;
use crate::error::{Error, Result, Stage, brief};
use crate::involvement::{Atoms, is_involved};
use crate::network::Network;
use crate::reading::{Reading, Repair};
use crate::reduction::Ending;
use crate::support::Name;
use crate::syntax::Type;

/// What one program shows about one theorem. Of several instances, the later verdict in this list wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Verdict {
    /// The program gave no instance that meets the hypotheses.
    Vacuous,
    /// Every instance that the program gave holds.
    Holds,
    /// A limit was reached first. [`Report::doubt`] says which.
    Inconclusive,
    /// An instance fails. [`Report::violations`] says how.
    Violated,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(["vacuous", "holds", "inconclusive", "violated"][*self as usize])
    }
}

/// How far the theorems follow one program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Budget {
    /// Reduction steps.
    pub steps: usize,
    /// Network states in each search.
    pub states: usize,
}

impl Budget {
    /// A budget of so many steps, and so many states for each search.
    pub fn new(steps: usize, states: usize) -> Budget {
        Budget { steps, states }
    }
}

impl Default for Budget {
    fn default() -> Budget {
        Budget { steps: 2_000, states: 50_000 }
    }
}

/// The verdicts on one program.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    verdicts: [Verdict; Theorem::ALL.len()],
    violations: Vec<(Theorem, String)>,
    doubts: Vec<(Theorem, String)>,
    /// How the choreography's run ended. One that comes back to an earlier term is out of fuel.
    pub ending: Ending,
    /// Whether it came back to an earlier term, and so has no end.
    pub loops: bool,
    /// How many messages the run has, as far as it was followed.
    pub messages: usize,
    /// Why the program has no projection, if it has none.
    pub unprojectable: Option<Error>,
    /// The rules of reduction, projection, merging and networks that were used.
    pub rules: RuleSet,
    /// Whether a failure counts only once every other derivation has failed too.
    hears_appeals: bool,
}

impl Report {
    fn new(hears_appeals: bool) -> Report {
        let verdicts = [Verdict::Vacuous; Theorem::ALL.len()];
        let rules = RuleSet::default();
        Report {
            verdicts,
            violations: vec![],
            doubts: vec![],
            ending: Ending::OutOfFuel,
            loops: false,
            messages: 0,
            unprojectable: None,
            rules,
            hears_appeals,
        }
    }

    /// What the program shows about one theorem.
    pub fn verdict(&self, theorem: Theorem) -> Verdict {
        self.verdicts[theorem as usize]
    }

    /// Each violated theorem with its first counterexample in words, in the order found.
    pub fn violations(&self) -> &[(Theorem, String)] {
        &self.violations
    }

    /// Why a theorem is inconclusive: the limit that was reached, with the flag that raises it if there is one.
    pub fn doubt(&self, theorem: Theorem) -> Option<&str> {
        let first = self.doubts.iter().find(|doubt| doubt.0 == theorem);
        first.filter(|_| self.verdict(theorem) == Verdict::Inconclusive).map(|doubt| doubt.1.as_str())
    }

    fn give_up(&mut self, theorem: Theorem, why: &str) {
        if self.verdict(theorem) < Verdict::Inconclusive {
            self.doubts.push((theorem, why.to_owned()));
        }
        self.record(theorem, Verdict::Inconclusive);
    }

    fn record(&mut self, theorem: Theorem, verdict: Verdict) {
        self.verdicts[theorem as usize] = verdict.max(self.verdict(theorem));
    }

    fn violate(&mut self, theorem: Theorem, how: impl FnOnce() -> String) {
        if self.verdict(theorem) != Verdict::Violated {
            self.violations.push((theorem, how()));
        }
        self.record(theorem, Verdict::Violated);
    }

    /// One instance of a theorem.
    fn expect(&mut self, theorem: Theorem, holds: bool, how_not: impl FnOnce() -> String) {
        if holds { self.record(theorem, Verdict::Holds) } else { self.violate(theorem, how_not) }
    }

    /// One instance that rests on a derivation. If the plain one fails, `appeal` says whether some other does not, or
    /// that it cannot tell.
    fn expect_of_some(
        &mut self,
        theorem: Theorem,
        holds: bool,
        appeal: impl FnOnce() -> Result<Option<bool>>,
        how_not: impl FnOnce() -> String,
    ) -> Result<()> {
        let is_settled = holds || !self.hears_appeals || self.verdict(theorem) == Verdict::Violated;
        match if is_settled { Some(holds) } else { appeal()? } {
            Some(holds) => self.expect(theorem, holds, how_not),
            None => {
                self.give_up(theorem, "it fails under the plain derivation, and not every other could be tried (G4)")
            }
        }
        Ok(())
    }

    /// Runs checks of these theorems. A limit makes them inconclusive; any other error in them is a violation.
    fn attempt(&mut self, theorems: &[Theorem], check: impl FnOnce(&mut Report) -> Result<()>) {
        let Err(error) = check(self) else { return };
        for &theorem in theorems {
            if error.stage() == Stage::Limit {
                self.give_up(theorem, error.message())
            } else {
                self.violate(theorem, || error.to_string())
            }
        }
    }
}

/// P ∈ ip(τ); with repair T1 or H3, P or `all` is an atom of τ.
fn involves(reading: Reading, process: Name, ty: &Type) -> bool {
    if !reading.has(Repair::T1) && !reading.has(Repair::H3) {
        return is_involved(process, ty);
    }
    let atoms = Atoms::of(ty);
    atoms.all || atoms.names.processes.contains(process)
}

fn shown(network: &Network) -> String {
    brief(&network.without_definitions())
}
