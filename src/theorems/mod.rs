//! Every lemma, theorem and corollary of the paper, as a property of one program. A pass is a test, not a proof.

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
mod type_lemmas;
mod value_lemmas;

use std::fmt;
use std::str::FromStr;

pub use causes::Cause;
pub use inquiry::Inquiry;

use crate::catalogue::RuleSet;
use crate::error::{Error, Result, Stage, brief};
use crate::involvement::{Atoms, is_involved};
use crate::network::Network;
use crate::reading::{Reading, Repair};
use crate::reduction::Ending;
use crate::support::Name;
use crate::syntax::Type;

macro_rules! theorems {
    ($($id:ident $name:literal $preprint:literal $journal:literal $statement:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum Theorem { $(#[doc = $statement] $id,)* }

        impl Theorem {
            pub const ALL: &[Theorem] = &[$(Theorem::$id,)*];

            pub fn name(self) -> &'static str {
                match self { $(Theorem::$id => $name,)* }
            }

            /// Its number in the preprint and in the journal version; empty where that text lacks it.
            pub fn places(self) -> [&'static str; 2] {
                match self { $(Theorem::$id => [$preprint, $journal],)* }
            }

            pub fn statement(self) -> &'static str {
                match self { $(Theorem::$id => $statement,)* }
            }
        }
    };
}

theorems! {
    UniqueTypeValue "unique-type-value" "Lemma 1" "Lemma 1" "A kindable type is equivalent to exactly one type value.",
    TypeRestriction "type-restriction" "Lemma 2" "Lemma 2" "If τ :: K ∖ ρ, no member of ρ is involved or free in τ. H3 restates it.",
    KindableTypes "kindable-types" "Theorem 1" "Theorem 1" "If Θ;Γ ⊢ M : τ then Θ;Γ ⊢ τ :: *.",
    KindPreservation "kind-preservation" "Theorem 2" "Theorem 2" "A type's type value has every kind that the type has.",
    Preservation "preservation" "Theorem 3" "Theorem 3" "A reduct has the type of the term that it came from.",
    Progress "progress" "Theorem 4" "Theorem 4" "A closed well-typed term is a value or takes a step.",
    Completeness "completeness" "Theorem 5" "Theorem 5" "If M → M′ then ⟦M⟧ →⁺ 𝒩 for some 𝒩 ⊒ ⟦M′⟧. H1 restates it.",
    Soundness "soundness" "Theorem 6" "Theorem 6" "If ⟦M⟧ →* 𝒩 then M →* M′ and 𝒩 →* 𝒩′ for some 𝒩′ ⊒ ⟦M′⟧. H2 restates it.",
    DeadlockFreedom "deadlock-freedom" "Corollary 1" "Corollary 1" "A network reached from ⟦M⟧ takes a step or is a value at every process.",
    ValueProjection "value-projection" "Lemma 3" "Lemma 3" "A value projects to a local value, if at all.",
    TypeValueProjection "type-value-projection" "Lemma 4" "Lemma 4" "A type value projects to a local type value at each process involved in it.",
    UninvolvedType "uninvolved-type" "Lemma 5" "Lemma 5" "A type value that is no process projects to ⊥ at a process not involved in it. H3 restates it.",
    UninvolvedValue "uninvolved-value" "Lemma 6" "Lemma 6" "A value projects to ⊥, if at all, at a process not involved in its type.",
    TypeCompleteness "type-completeness" "Lemma 7" "Lemma 7" "Equivalent closed types have equivalent projections.",
    Substitution "substitution" "" "Lemma 8" "⟦M[x ↦ V]⟧ = ⟦M⟧[x ↦ ⟦V⟧], where ⟦(λx:τ. M) V⟧ is defined. H1 restates it.",
    Locality "locality" "Lemma 8" "Lemma 9" "A network step changes no process outside its label.",
    Restriction "network-restriction" "Lemma 9" "Lemma 10" "A network step is still possible without the processes outside its label.",
    TypeSoundness "type-soundness" "Lemma 10" "Lemma 11" "If a closed type's projection is equivalent to a local type value, that is the projection of its type value. H3 restates it.",
    Agreement "agreement" "" "" "Under every schedule, each process takes part in the choreography's messages in order, and ends with its share of the result.",
    Apartness "apartness" "" "" "No process can be present both in a type argument and in the restriction that it is given for.",
    AtomsPresence "atoms-presence" "" "" "A type and its normal form have the same presence, and a process is present in it exactly when it is in one of its atoms.",
    TypeSubstitution "type-substitution" "" "" "Substituting a type argument keeps kinds, apartness and presence. A closed one also keeps typing, and so cover.",
    ProjectionSubstitution "projection-substitution" "" "" "The projection of a `Fun`, given the projection of a closed argument, leads to the projection of its instance. A type that asks about a variable agrees with one that knows the answer.",
}

impl Theorem {
    /// Whether it is a lemma about the repairs, which a proof of the others would need. As printed it is vacuous.
    pub fn is_invariant(self) -> bool {
        self > Theorem::Agreement
    }
}

impl fmt::Display for Theorem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Theorem {
    type Err = String;

    fn from_str(text: &str) -> std::result::Result<Theorem, String> {
        let found = Theorem::ALL.iter().copied().find(|theorem| theorem.name().eq_ignore_ascii_case(text));
        found.ok_or_else(|| format!("there is no theorem `{text}`; `polychor explain` lists them"))
    }
}

/// What one program shows about one theorem. Of several instances, the later verdict in this list wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Verdict {
    /// The program gave no instance that meets the hypotheses.
    Vacuous,
    Holds,
    /// A limit was reached first. [`Report::doubt`] says which.
    Inconclusive,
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
        let (verdicts, rules) = ([Verdict::Vacuous; Theorem::ALL.len()], RuleSet::default());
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
