//! Each judgment of the paper, as a [`Decision`].

use super::{Checked, Decision, Oracle};
use crate::catalogue::RuleSet;
use crate::error::Result;
use crate::judgment::{Context, Judged, Proof, Why};
use crate::kinding::{declared_kind, has_kind, subkind, well_formed_kind};
use crate::local;
use crate::merge::{branches_cover, merge};
use crate::network::Network;
use crate::support::Name;
use crate::syntax::{Kind, Program, Term, Type};
use crate::typing::{Derivation, type_of};

/// The judgments on kinds and types give their derivations only if the oracle is [explaining](Oracle::explaining).
impl Context {
    /// Θ;Γ ⊢ τ :: K
    pub fn decide_kinding(&self, ty: &Type, kind: &Kind) -> Decision<Option<Proof>> {
        Decision::of(well_formed_kind(self, kind).and_then(|(normal, _)| has_kind(self, ty, &normal)))
    }

    /// K₁ <: K₂. It does not hold of a kind that is not well-formed.
    pub fn decide_subkinding(&self, lower: &Kind, upper: &Kind) -> Decision<Option<Proof>> {
        Decision::of(
            self.with_normal_sets(lower).and_then(|lower| subkind(self, &lower, &self.with_normal_sets(upper)?)),
        )
    }

    /// τ₁ ≡ τ₂. It does not hold of a type that has no kind.
    pub fn decide_equivalence(&self, a: &Type, b: &Type) -> Decision<Option<Proof>> {
        let derive = || {
            for ty in [a, b] {
                has_kind(self, ty, declared_kind(self, ty)?.core())?;
            }
            let equation = self.equivalent(a, b)?.ok_or_else(|| Why::NotEquivalent(a.clone(), b.clone()))?;
            Ok(equation.evidence)
        };
        Decision::of(derive())
    }

    /// Θ;Γ ⊢ M : τ, for some τ.
    pub fn decide_typing(&self, term: &Term) -> Decision<Derivation> {
        Decision::of(type_of(self, None, term))
    }

    /// The sets are normalised where they stand, so that a derivation is of the kind as written.
    fn with_normal_sets(&self, kind: &Kind) -> Judged<Kind> {
        // This normalises each set too, and so meets any limit first.
        well_formed_kind(self, kind)?;
        Ok(kind.map_sets(&mut |set| self.normal_set(set).unwrap_or_else(|_| set.clone())))
    }
}

impl Oracle {
    /// Θ;Γ ⊢ D and Θ;Γ ⊢ M : τ, for some τ.
    pub fn decide_program(&self, program: &Program) -> Decision<Checked> {
        self.check(program).into()
    }

    /// t₁ ≡P t₂, with the rules used.
    pub fn decide_local_equivalence(&self, process: Name, a: &local::Type, b: &local::Type) -> Decision<RuleSet> {
        let mut view = self.view(process);
        let judged = requiring(view.equivalent(a, b), || Why::NotLocallyEquivalent(process, a.clone(), b.clone()));
        Decision::after(view.rules, judged.map(|()| view.rules))
    }

    /// That B₁ ⊔ B₂ is defined at a process, which decides the types in them; with the merge and the clauses used.
    pub fn decide_merging(
        &self,
        process: Name,
        left: &local::Term,
        right: &local::Term,
    ) -> Decision<(local::Term, RuleSet)> {
        let mut view = self.view(process);
        Decision::of(merge(&mut view, left, right).map(|merged| (merged, view.rules)))
    }

    /// B₁ ⊒ B₂ at a process. It holds both ways exactly when the two are equal up to type equivalence.
    pub fn decide_branching(&self, process: Name, more: &local::Term, fewer: &local::Term) -> Decision<()> {
        let covers = branches_cover(&mut self.view(process), more, fewer);
        Decision::of(requiring(covers, || Why::DoesNotCover(more.clone(), fewer.clone())))
    }
}

impl Checked {
    /// That ⟦M⟧ and ⟦D⟧ are defined, with the network.
    pub fn decide_projection(&self) -> Decision<Network> {
        self.project().into()
    }
}

fn requiring(holds: Result<bool>, why_not: impl FnOnce() -> Why) -> Judged<()> {
    if holds? { Ok(()) } else { Err(why_not().into()) }
}
