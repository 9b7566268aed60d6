//! Projection without repair P1, where four tests decide what is ⊥: ⟦τ⟧ = ⊥, ip, kindof, and ⟦M⟧ = ⊥.

mod plain;
mod terms;
mod types;

pub(super) use plain::Departures;
pub(crate) use plain::Variants;
pub(super) use terms::term;
pub(super) use types::ty;
