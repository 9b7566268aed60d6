//! ⟦case M of …⟧P, and what to tell a user whose branches do not merge.

use super::Projector;
use super::terms::Clause;
use crate::catalogue::Rule;
use crate::error::{Result, brief};
use crate::involved::Atoms;
use crate::local::{self, Expr as B, Term as Local};
use crate::merge::merge;
use crate::support::{Name, NameSet};
use crate::typing::Derivation;

impl Projector<'_> {
    pub(super) fn case(
        &mut self,
        m: &Derivation,
        (x, n1): (Name, &Derivation),
        (y, n2): (Name, &Derivation),
    ) -> Clause {
        self.departures.case_bound.add(&NameSet::of(x).with(y));
        let (scrutinee, left, right) = (self.term(m)?, self.term(n1)?, self.term(n2)?);
        Ok(if self.is_involved(m)? {
            (Rule::PCase, Local::new(B::Case(scrutinee, x, left, y, right)))
        } else if scrutinee.is_bot() && left.is_bot() && right.is_bot() {
            (Rule::PCaseBot, Local::bot())
        } else if left.is_bot() && right.is_bot() {
            (Rule::PCaseScrutinee, scrutinee)
        } else if scrutinee.is_bot() {
            (Rule::PCaseMerge, self.merge_branches(Rule::PCaseMerge, m, (x, &left), (y, &right))?)
        } else {
            let merged = self.merge_branches(Rule::PCaseSequence, m, (x, &left), (y, &right))?;
            let z = Name::new("z").avoiding(merged.variables());
            (Rule::PCaseSequence, Local::app(Local::new(B::Fun(z, local::Type::bot(), merged)), scrutinee))
        })
    }

    fn merge_branches(
        &mut self,
        rule: Rule,
        m: &Derivation,
        (x, left): (Name, &Local),
        (y, right): (Name, &Local),
    ) -> Result<Local> {
        let me = self.me();
        let merged = merge(&mut self.view, left, right).map_err(|conflict| {
            let error = conflict.into_error(|a, b| describe_conflict(me, [brief(left), brief(right)], [a, b]));
            error.with_help(self.suggest_selection(m, left, right))
        });
        let merged = rule.premise(1, merged)?;
        let unbound = [(x, left), (y, right)].into_iter().find(|(x, branch)| branch.variables().contains(*x));
        match unbound {
            Some((x, _)) => {
                Err(rule
                    .fails(2, format!("{me} drops this `case`, which leaves `{x}` unbound in `{}`", brief(&merged))))
            }
            None => Ok(merged),
        }
    }

    /// A selection helps if some process that the program can name knows the branch.
    fn suggest_selection(&self, scrutinee: &Derivation, left: &Local, right: &Local) -> Option<String> {
        let cx = scrutinee.context();
        let is_process = |name: &Name| cx.kind_of_name(*name).is_some_and(crate::syntax::Kind::is_process);
        let chooser = Atoms::of(scrutinee.ty()).names.names().sorted().into_iter().find(is_process)?;
        // Under a process abstraction the body may know this process only as a variable.
        let is_me = |x: &Name| is_process(x) && self.assumptions.is_present_in_any(&NameSet::of(*x));
        let told = cx.names().sorted().into_iter().find(is_me).unwrap_or(self.me());
        let advice =
            format!("begin the branches with `select {chooser} {told} Left` and `select {chooser} {told} Right`");
        let already_told = matches!((left.form(), right.form()), (B::Offer(p, _), B::Offer(q, _)) if p == q);
        Some(if already_told { format!("use a different label in each branch, or {advice}") } else { advice })
    }
}

fn describe_conflict(me: Name, branches: [String; 2], differing: [String; 2]) -> String {
    let ([left, right], [a, b]) = (&branches, &differing);
    let parts = if branches == differing { String::new() } else { format!("; they part at `{a}` and `{b}`") };
    format!(
        "{me} is not told which branch is taken, and would have to run `{left}` in one and `{right}` in the other{parts}"
    )
}
