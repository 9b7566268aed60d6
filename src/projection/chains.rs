//! Long chains of cases, at a process that has to merge all their branches.
//!
//! Each merge copies the labels that it has gathered, so merging one branch at a time is quadratic. Merging is
//! associative, so the same clauses are applied to a balanced tree of the same branches.

use super::Projector;
use crate::judgment::Judged;
use crate::local;
use crate::reading::Repair;
use crate::syntax::Expr;
use crate::typing::Derivation;

/// A smaller term is projected as it is written.
const LEAST_SIZE: usize = 200;

#[inline]
pub(super) fn in_any_grouping(p: &mut Projector, d: &Derivation) -> Judged<local::Term> {
    if d.term().size() < LEAST_SIZE || !p.regroups || !is_only_merged(p, d) {
        return p.by_its_clause(d);
    }
    let mut pending = vec![d];
    let mut branches = vec![];
    while let Some(next) = pending.pop() {
        match next.premises() {
            [_, left, right] if is_only_merged(p, next) => pending.extend([right, left]),
            _ => branches.push(next),
        }
    }
    balanced(p, d, &branches).or_else(|failure| {
        failure.unless_limit()?;
        // The conflict to report is that of the program as written.
        p.regroups = false;
        let as_written = p.by_its_clause(d);
        p.regroups = true;
        as_written
    })
}

/// Whether this is a `case` whose scrutinee plainly projects to ⊥, as the variables that it binds then do.
fn is_only_merged(p: &mut Projector, d: &Derivation) -> bool {
    let (Expr::Case(..), [scrutinee, ..]) = (d.term().form(), d.premises()) else { return false };
    // The nodes of the balanced tree count as three scrutinees, and must not be regrouped again.
    let is_plain = p.has(Repair::P1) && d.confined().is_none() && 3 * scrutinee.term().size() + 1 < LEAST_SIZE;
    is_plain && p.is_in(scrutinee.ty()).is_ok_and(|is_in| !is_in) && p.term(scrutinee).is_ok_and(|term| term.is_bot())
}

fn balanced(p: &mut Projector, model: &Derivation, branches: &[&Derivation]) -> Judged<local::Term> {
    fn tree(model: &Derivation, branches: &[&Derivation]) -> Derivation {
        match branches.split_at(branches.len() / 2) {
            ([], only) => only[0].clone(),
            (left, right) => model.with_branches(tree(model, left), tree(model, right)),
        }
    }
    p.by_its_clause(&tree(model, branches))
}
