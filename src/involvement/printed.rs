//! The paper's involved processes (§3.1), and the names that a type mentions.

use crate::support::{Name, deep};
use crate::syntax::{Free, Ty, Type};

/// ip(X) = ∅; ip(P) = {P}; ip(∀X::K∖ρ. τ) = ip(λX::K∖ρ. τ) = ip(τ) ∪ (𝒩 ∖ ρ); else ⋃ of parts    Involved (without T1)
///
/// Under a binder the set is all but finitely many names, so this asks about one.
pub(crate) fn is_involved(process: Name, ty: &Type) -> bool {
    match ty.form() {
        Ty::Var(_) => false,
        Ty::Process(name) => *name == process,
        Ty::Forall(_, kind, body) | Ty::Lambda(_, kind, body) => {
            !kind.restriction().members().contains(&Type::process(process)) || deep(|| is_involved(process, body))
        }
        form => {
            let mut found = matches!(form, Ty::Arrow(_, set, _) if set.has_all());
            form.each_child(|part| found = found || deep(|| is_involved(process, part)));
            found
        }
    }
}

impl Type {
    /// The names that are free somewhere other than in a restriction.
    pub fn mentions(&self) -> Free {
        match self.form() {
            _ if self.is_first_order() => self.free().clone(),
            Ty::Forall(x, _, body) | Ty::Lambda(x, _, body) => deep(|| body.mentions()).outside(*x),
            form => {
                let mut free = Free::default();
                form.each_child(|part| free.add(&deep(|| part.mentions())));
                free
            }
        }
    }

    /// Whether `forall` or `all` is written anywhere outside a restriction.
    pub fn reaches_everyone(&self) -> bool {
        let mut found =
            matches!(self.form(), Ty::Forall(..)) || matches!(self.form(), Ty::Arrow(_, set, _) if set.has_all());
        if !self.is_first_order() {
            self.form().each_child(|part| found = found || deep(|| part.reaches_everyone()));
        }
        found
    }
}
