//! The places in a program where a subterm can be replaced.

use polychor::syntax::{Program, Term, Type};
use polychor::{Checked, Derivation, deep};

/// A subterm, where it is, and its type if the program has one.
pub(crate) struct Site {
    /// Which definition, or one past the last for the main term; then which subterm at each level.
    path: Vec<usize>,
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
    let mut pending: Vec<(Vec<usize>, &Term, Option<&Derivation>)> =
        roots.enumerate().map(|(index, root)| (vec![index], root, derivations.next())).collect();
    let mut sites = vec![];
    while let Some((path, term, derivation)) = pending.pop() {
        for (index, child) in children(term).into_iter().enumerate().rev() {
            pending.push((
                [&path[..], &[index]].concat(),
                child,
                derivation.map(|derivation| &derivation.premises()[index]),
            ));
        }
        sites.push(Site { path, term: term.clone(), ty: derivation.map(|derivation| derivation.ty().clone()) });
    }
    sites
}

impl Site {
    pub(crate) fn is_in_main(&self, program: &Program) -> bool {
        self.path[0] == program.definitions.len()
    }

    pub(crate) fn contains(&self, other: &Site) -> bool {
        other.path.starts_with(&self.path)
    }

    /// The program with another term at this site.
    pub(crate) fn fill(&self, program: &Program, replacement: &Term) -> Program {
        let mut roots = 0..;
        program.map_terms(|root| {
            if roots.next() == Some(self.path[0]) { replace(root, &self.path[1..], replacement) } else { root.clone() }
        })
    }
}

fn replace(term: &Term, path: &[usize], replacement: &Term) -> Term {
    let Some((&first, rest)) = path.split_first() else { return replacement.clone() };
    let mut positions = 0..;
    term.map_children(|child| {
        if positions.next() == Some(first) { deep(|| replace(child, rest, replacement)) } else { child.clone() }
    })
}
