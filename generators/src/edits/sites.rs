//! The places in a program where a subterm can be replaced.

use polychor::syntax::{Program, Term, Type};
use polychor::{Checked, Derivation, deep};

/// A subterm, where it is, and its type if the program has one.
pub(crate) struct Site {
    /// Which definition, or one past the last for the main term.
    root: usize,
    /// How many nodes of that root come before it, parents before children.
    position: usize,
    pub(crate) term: Term,
    pub(crate) ty: Option<Type>,
}

pub(crate) fn children(term: &Term) -> Vec<&Term> {
    let mut children = vec![];
    term.form().each_child(|child| children.push(child));
    children
}

/// Every site, parents before children and the main term first.
pub(crate) fn sites(program: &Program, checked: Option<&Checked>) -> Vec<Site> {
    let roots = program.definitions.iter().map(|definition| &definition.body).chain([&program.main]);
    let mut derivations = checked.into_iter().flat_map(Checked::derivations);
    let mut pending: Vec<(usize, usize, &Term, Option<&Derivation>)> =
        roots.enumerate().map(|(root, term)| (root, 0, term, derivations.next())).collect();
    let mut sites = vec![];
    while let Some((root, position, term, derivation)) = pending.pop() {
        let mut end = position + term.size();
        for (index, child) in children(term).into_iter().enumerate().rev() {
            end -= child.size();
            pending.push((root, end, child, derivation.map(|derivation| &derivation.premises()[index])));
        }
        sites.push(Site {
            root,
            position,
            term: term.clone(),
            ty: derivation.map(|derivation| derivation.ty().clone()),
        });
    }
    sites
}

impl Site {
    pub(crate) fn is_in_main(&self, program: &Program) -> bool {
        self.root == program.definitions.len()
    }

    pub(crate) fn position(&self) -> usize {
        self.position
    }

    pub(crate) fn contains(&self, other: &Site) -> bool {
        self.root == other.root && (self.position..self.position + self.term.size()).contains(&other.position)
    }

    /// The program with another term at this site. Sites that come later are then no longer where they were.
    pub(crate) fn fill(&self, program: &Program, replacement: &Term) -> Program {
        let mut roots = 0..;
        program.map_terms(|root| {
            if roots.next() == Some(self.root) { replace(root, self.position, replacement) } else { root.clone() }
        })
    }
}

fn replace(term: &Term, position: usize, replacement: &Term) -> Term {
    if position == 0 {
        return replacement.clone();
    }
    let mut next = 1;
    term.map_children(|child| {
        let start = next;
        next += child.size();
        if (start..next).contains(&position) {
            deep(|| replace(child, position - start, replacement))
        } else {
            child.clone()
        }
    })
}
