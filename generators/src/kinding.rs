//! How the generators ask about kinds.

use polychor::syntax::{Kind, Type};
use polychor::{Context, Decision};

/// Whether Θ;Γ ⊢ τ :: K is known to hold. A type that is too large to decide is of no more use than one without the kind.
pub(crate) fn is_surely_kinded(cx: &Context, ty: &Type, kind: &Kind) -> bool {
    matches!(cx.decide_kinding(ty, kind), Decision::Holds(_))
}
