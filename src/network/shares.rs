//! Whether a process holds its share of a choreography's value. Functions are opaque here.

use super::Network;
use crate::judgment::Context;
use crate::local;
use crate::reading::Reading;
use crate::support::{Name, deep};
use crate::syntax::{Expr, Term, Type};

/// This serves `polychor-runner`, and is no part of the stable API.
#[doc(hidden)]
pub struct Shares<'a> {
    pub reading: Reading,
    /// If a process that only the other summand names has to know the injection too: where types are normalised.
    pub with_tags: Option<&'a Context>,
}

impl Shares<'_> {
    /// Whether every process has ended, with its share. One that is left out holds ⊥.
    pub fn are_in(&self, value: &Term, network: &Network) -> bool {
        let held_by = |me| network.get(me).map_or_else(local::Term::bot, |process| process.program.clone());
        network.processes.iter().all(|process| process.program.is_value(self.reading))
            && value.free().processes.unordered().all(|me| self.is_in(me, value, &held_by(me)))
    }

    /// Whether a local value has each number and unit that the choreography's value has at `me`, in the same place.
    pub fn is_in(&self, me: Name, value: &Term, local: &local::Term) -> bool {
        use local::Expr as B;
        deep(|| match (value.form(), local.form()) {
            (Expr::Inl(..), B::Inr(..)) | (Expr::Inr(..), B::Inl(..)) => false,
            _ if !self.has_data_at(me, value) => true,
            (Expr::Int(n, _), B::Int(m)) => n == m,
            (Expr::Unit(_), B::Unit) => true,
            (Expr::Pair(a, b), B::Pair(x, y)) => self.is_in(me, a, x) && self.is_in(me, b, y),
            (Expr::Inl(_, a), B::Inl(_, x)) | (Expr::Inr(_, a), B::Inr(_, x)) => self.is_in(me, a, x),
            _ => false,
        })
    }

    fn has_data_at(&self, me: Name, value: &Term) -> bool {
        deep(|| match value.form() {
            Expr::Int(_, at) | Expr::Unit(at) => at.as_name() == Some(me),
            Expr::Pair(a, b) => self.has_data_at(me, a) || self.has_data_at(me, b),
            Expr::Inl(other, a) | Expr::Inr(other, a) => self.needs_tag(me, other) || self.has_data_at(me, a),
            _ => false,
        })
    }

    fn needs_tag(&self, me: Name, other: &Type) -> bool {
        self.with_tags
            .and_then(|cx| cx.normal_form(other).ok())
            .is_some_and(|other| other.mentions().processes.contains(me))
    }
}
