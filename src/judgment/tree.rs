//! Derivation trees, for reading.

use std::rc::Rc;

use crate::catalogue::{Rule, RuleSet};
use crate::support::{NameSet, deep};
use crate::syntax::{Kind, Term, Type};

/// A derivation of any static judgment: a rule, its conclusion, and derivations of its premises.
#[derive(Clone)]
pub struct Proof(Rc<Node>);

struct Node {
    rule: Rule,
    claim: Claim,
    premises: Vec<Proof>,
}

/// A derivation that is kept only if the context asks for explanations.
pub(crate) type Evidence = Option<Proof>;

pub(crate) enum Claim {
    Subkind(Kind, Kind),
    KindIsWellFormed(Kind),
    HasKind(Type, Kind),
    Equivalent(Type, Type),
    /// With Θ.
    HasType(NameSet, Term, Type),
    Definitions,
}

impl Proof {
    pub(crate) fn new(rule: Rule, claim: Claim, premises: impl IntoIterator<Item = Evidence>) -> Proof {
        Proof(Rc::new(Node { rule, claim, premises: premises.into_iter().flatten().collect() }))
    }

    /// The rule at the root.
    pub fn rule(&self) -> Rule {
        self.0.rule
    }

    /// The derivations of its premises, without its side conditions.
    pub fn premises(&self) -> &[Proof] {
        &self.0.premises
    }

    /// The conclusion in concrete syntax. A typing judgment shows Θ and leaves Γ out.
    pub fn conclusion(&self) -> String {
        match &self.0.claim {
            Claim::Subkind(a, b) => format!("{a} <: {b}"),
            Claim::KindIsWellFormed(kind) => format!("{kind} ok"),
            Claim::HasKind(ty, kind) => format!("{ty} :: {kind}"),
            Claim::Equivalent(a, b) => format!("{a} ≡ {b}"),
            Claim::HasType(theta, term, ty) => format!("{theta:?} ⊢ {} : {ty}", term.tidy()),
            Claim::Definitions => "⊢ D".to_owned(),
        }
    }

    /// Every rule that the tree uses.
    pub fn rules(&self) -> RuleSet {
        let mut rules = RuleSet::default();
        let mut pending = vec![self];
        while let Some(proof) = pending.pop() {
            rules.insert(proof.rule());
            pending.extend(proof.premises());
        }
        rules
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        deep(|| self.premises.clear());
    }
}
