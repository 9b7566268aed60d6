use std::rc::Rc;

use smallvec::SmallVec;

use super::plain::Unconverted;
use crate::catalogue::Rule;
use crate::judgment::{Claim, Context, Evidence, Proof};
use crate::support::{Counted, NameSet, SHALLOW, deep};
use crate::syntax::{Free, Term, Type};

/// A derivation of Θ;Γ ⊢ M : τ with τ normal. Projection is defined on these.
#[derive(Clone)]
pub struct Derivation(pub(super) Rc<Node>);

#[derive(Clone)]
pub(super) struct Node {
    pub(super) rule: Rule,
    pub(super) context: Context,
    pub(super) term: Term,
    pub(super) ty: Type,
    /// Without repair T12: the type in the plain derivation, unless that is the normal one.
    pub(super) plain: Option<Unconverted>,
    /// One for each subterm, left to right.
    pub(super) premises: SmallVec<[Derivation; 3]>,
    /// What the term's types and locations mention, for Tabs to check.
    pub(super) mentions: Free,
    /// For repair H1: the Θ that a function left around its body when it was applied.
    pub(super) confined: Option<Rc<NameSet>>,
    pub(super) explanation: Option<Rc<Explanation>>,
    pub(super) _counted: Counted,
}

/// The premises that are not typing judgments.
pub(super) struct Explanation {
    pub(super) kinding: Vec<Evidence>,
    /// If Teq follows the rule: the rule's own type, and Teq's other two premises.
    pub(super) conversion: Option<(Type, [Evidence; 2])>,
}

impl Derivation {
    /// The last rule, other than Teq.
    pub fn rule(&self) -> Rule {
        self.0.rule
    }

    /// The elaborated term: every function has its parameter type and its set.
    #[inline]
    pub fn term(&self) -> &Term {
        &self.0.term
    }

    /// The term's type, in normal form.
    #[inline]
    pub fn ty(&self) -> &Type {
        &self.0.ty
    }

    /// The derivations of the subterms, left to right.
    #[inline]
    pub fn premises(&self) -> &[Derivation] {
        &self.0.premises
    }

    /// Γ, under the Θ of the whole program. [`Derivation::walk`] gives the Θ that functions leave.
    pub fn context(&self) -> &Context {
        &self.0.context
    }

    /// The type in the plain derivation (gap G4). With repair T12 it is the normal one.
    pub(crate) fn unconverted_type(&self) -> &Type {
        self.0.plain.as_ref().map_or(self.ty(), |plain| &plain.ty)
    }

    /// For Tabs: the names that the arrow admits to the body's Θ, unless it admits all.
    pub(crate) fn admitted(&self) -> Option<NameSet> {
        let narrows = self.rule() == Rule::Tabs && !self.0.plain.as_ref().is_some_and(|plain| plain.admits_everyone);
        narrows.then(|| super::cover::admitted(self.context(), self.ty())).flatten()
    }

    pub(crate) fn confined(&self) -> Option<&NameSet> {
        self.0.confined.as_deref()
    }

    pub(crate) fn address(&self) -> usize {
        Rc::as_ptr(&self.0) as usize
    }

    /// The same derivation with some subterms on `path` (indices of premises) each held under a Θ. They are given
    /// by their depth, outermost first, and this derivation is at `depth`.
    pub(crate) fn confine(&self, path: &[usize], depth: usize, held: &[(usize, NameSet)]) -> Derivation {
        let Some(((first_depth, theta), deeper)) = held.split_first() else { return self.clone() };
        let mut node = Node::clone(&self.0);
        let here = *first_depth == depth;
        node.confined = here.then(|| Rc::new(theta.clone()));
        if let rest @ [_, ..] = if here { deeper } else { held } {
            node.premises[path[depth]] = deep(|| self.premises()[path[depth]].confine(path, depth + 1, rest));
        }
        Derivation(Rc::new(node))
    }

    /// A `case` with other branches, which serves only to be projected: its term has the scrutinee in their places.
    pub(crate) fn with_branches(&self, left: Derivation, right: Derivation) -> Derivation {
        let mut node = Node::clone(&self.0);
        node.term = node.term.map_children(|_| node.premises[0].term().clone());
        node.premises[1] = left;
        node.premises[2] = right;
        Derivation(Rc::new(node))
    }

    /// Θ of the premises, given Θ of the conclusion.
    fn theta_above(&self, theta: &NameSet) -> NameSet {
        match (self.term().form(), self.admitted()) {
            (crate::syntax::Expr::TypeFun(x, kind, _), _) if kind.is_process() => theta.with(*x),
            (_, Some(admitted)) => theta.intersection(&admitted),
            _ => theta.clone(),
        }
    }

    /// Calls `visit` on this derivation and every one above it, each with its Θ.
    pub fn walk(&self, mut visit: impl FnMut(&Derivation, &NameSet)) {
        let mut pending = vec![(self, self.context().theta().clone())];
        while let Some((derivation, theta)) = pending.pop() {
            visit(derivation, &theta);
            let above = derivation.theta_above(&theta);
            pending.extend(derivation.premises().iter().rev().map(|premise| (premise, above.clone())));
        }
    }

    /// The whole tree. Premises on kinds and types, and Teq, appear if the oracle was explaining.
    pub fn proof(&self) -> Proof {
        self.proof_under(self.context().theta())
    }

    fn proof_under(&self, theta: &NameSet) -> Proof {
        let above = self.theta_above(theta);
        let claim = |ty: &Type| Claim::HasType(theta.clone(), self.term().clone(), ty.clone());
        let explanation = self.0.explanation.as_deref();
        let kinding = explanation.iter().flat_map(|explanation| explanation.kinding.iter().cloned());
        let typing = self.premises().iter().map(|premise| Some(deep(|| premise.proof_under(&above))));
        let premises: Vec<Evidence> = match self.rule() {
            Rule::Tabs | Rule::Tsel => kinding.chain(typing).collect(),
            _ => typing.chain(kinding).collect(),
        };
        match explanation.and_then(|explanation| explanation.conversion.as_ref()) {
            None => Proof::new(self.rule(), claim(self.ty()), premises),
            Some((before, others)) => {
                let own = Proof::new(self.rule(), claim(before), premises);
                Proof::new(Rule::Teq, claim(self.ty()), [Some(own)].into_iter().chain(others.iter().cloned()))
            }
        }
    }
}

impl Drop for Node {
    fn drop(&mut self) {
        if self.term.size() > SHALLOW as usize {
            deep(|| self.premises.clear());
        }
    }
}
