use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::Derivation;
use crate::judgment::Context;
use crate::syntax::Term;

/// Derivations by the address of their term, so that retyping a reduct visits only what the step changed.
/// A derivation holds its term, which keeps the address from being reused.
#[derive(Default)]
pub(crate) struct Memo(RefCell<FxHashMap<usize, Derivation>>);

impl Memo {
    /// A term without type variables has one derivation wherever its variables have the same closed types.
    pub(super) fn recall(&self, cx: &Context, term: &Term) -> Option<Derivation> {
        let known = self.0.borrow().get(&term.address())?.clone();
        let before = known.context();
        let agrees = |x| {
            cx.type_of_variable(x).is_some_and(|ty| ty.is_closed() && Some(ty) == before.type_of_variable(x))
                && cx.function_names().contains(x) == before.function_names().contains(x)
        };
        term.variables().unordered().all(agrees).then_some(known)
    }

    pub(super) fn remember(&self, derivation: &Derivation) {
        if derivation.term().free().variables.is_empty() {
            self.0.borrow_mut().insert(derivation.term().address(), derivation.clone());
        }
    }
}
