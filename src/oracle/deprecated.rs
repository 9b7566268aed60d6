//! Released methods that each give their answer in a way of their own.

use super::{Decision, Oracle};
use crate::catalogue::RuleSet;
use crate::error::Result;
use crate::judgment::{Context, Proof};
use crate::local;
use crate::support::Name;
use crate::syntax::{Kind, Type};

impl Context {
    /// Θ;Γ ⊢ τ :: K. It is `Ok` if that holds, with or without a derivation.
    #[deprecated(since = "0.1.1", note = "use `decide_kinding`")]
    pub fn has_kind(&self, ty: &Type, kind: &Kind) -> Result<Option<Proof>> {
        self.decide_kinding(ty, kind).into_result()
    }

    /// Whether Θ;Γ ⊢ τ :: K. It is also false if a limit is reached.
    #[deprecated(since = "0.1.1", note = "use `decide_kinding`")]
    pub fn is_kinded(&self, ty: &Type, kind: &Kind) -> bool {
        matches!(self.decide_kinding(ty, kind), Decision::Holds(_))
    }

    /// K₁ <: K₂. It is `Ok` if that holds, with or without a derivation.
    #[deprecated(since = "0.1.1", note = "use `decide_subkinding`")]
    pub fn subkind(&self, lower: &Kind, upper: &Kind) -> Result<Option<Proof>> {
        self.decide_subkinding(lower, upper).into_result()
    }

    /// τ₁ ≡ τ₂, for well-kinded types. The error's stage is `Type` if they are not equivalent.
    #[deprecated(since = "0.1.1", note = "use `decide_equivalence`")]
    pub fn types_equivalent(&self, a: &Type, b: &Type) -> Result<Option<Proof>> {
        self.decide_equivalence(a, b).into_result()
    }
}

impl Oracle {
    /// Whether t₁ ≡P t₂, and the rules used.
    #[deprecated(since = "0.1.1", note = "use `decide_local_equivalence`")]
    pub fn local_types_equivalent(&self, process: Name, a: &local::Type, b: &local::Type) -> Result<(bool, RuleSet)> {
        match self.decide_local_equivalence(process, a, b) {
            Decision::Holds(rules) => Ok((true, rules)),
            Decision::DoesNotHold(rejection) => Ok((false, rejection.rules_used())),
            Decision::LimitReached(limit) => Err(limit),
        }
    }

    /// Whether B₁ ⊒ B₂ at a process.
    #[deprecated(since = "0.1.1", note = "use `decide_branching`")]
    pub fn branches_cover(&self, process: Name, more: &local::Term, fewer: &local::Term) -> Result<bool> {
        self.decide_branching(process, more, fewer).holds()
    }
}
