//! Checking the theorems on one program.

use super::{Budget, Cause, Report, Theorem, Verdict, correspondence, invariants, reducts, type_lemmas, value_lemmas};
use crate::error::{Error, Result, Stage};
use crate::oracle::Oracle;
use crate::syntax::Program;
use crate::typing::Memo;

/// The oracle's methods on theorems, for a caller that may have to stop before they end. This serves `polychor-runner`,
/// and is no part of the stable API.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Inquiry<'a> {
    pub oracle: Oracle,
    pub budget: Budget,
    /// Once this says true, what is left is inconclusive.
    pub is_overdue: &'a dyn Fn() -> bool,
}

impl Oracle {
    /// Checks every theorem on a program and on each of its reducts. An error means that it is not well-typed.
    pub fn theorems(&self, program: &Program, budget: Budget) -> Result<Report> {
        self.inquiry(budget).theorems(program)
    }

    /// What the program shows about one theorem, which is quicker to find than [`Oracle::theorems`]. An error means that
    /// checking the program failed.
    pub fn verdict(&self, program: &Program, theorem: Theorem, budget: Budget) -> Result<Verdict> {
        self.inquiry(budget).verdict(program, theorem)
    }

    /// Whether the program is seen to violate the theorem. It is also false if a limit is reached.
    #[deprecated(since = "0.1.1", note = "use `verdict`")]
    pub fn violates(&self, program: &Program, theorem: Theorem, budget: Budget) -> bool {
        matches!(self.verdict(program, theorem, budget), Ok(Verdict::Violated))
    }

    /// What explains that a program violates a theorem in this reading.
    pub fn cause(&self, program: &Program, theorem: Theorem, budget: Budget) -> Cause {
        self.inquiry(budget).cause(program, theorem)
    }

    fn inquiry(&self, budget: Budget) -> Inquiry<'static> {
        Inquiry { oracle: *self, budget, is_overdue: &|| false }
    }
}

impl Inquiry<'_> {
    pub fn theorems(self, program: &Program) -> Result<Report> {
        self.theorems_among(program, Theorem::ALL, self.oracle.reading.has_many_derivations())
    }

    pub fn verdict(self, program: &Program, theorem: Theorem) -> Result<Verdict> {
        let report = self.theorems_among(program, &[theorem], self.oracle.reading.has_many_derivations());
        Ok(report?.verdict(theorem))
    }

    pub(super) fn may_go_on(self) -> Result<()> {
        if (self.is_overdue)() { Err(Error::new(Stage::Limit, "the time is up")) } else { Ok(()) }
    }

    pub(super) fn lacks_steps(self) -> String {
        format!("the run has not ended within the limit of {} steps; raise it with --max-steps", self.budget.steps)
    }

    pub(super) fn lacks_states(self) -> String {
        format!("a search has not ended within the limit of {} states; raise it with --max-states", self.budget.states)
    }

    /// The work is left out that none of the `wanted` theorems needs.
    pub(super) fn theorems_among(self, program: &Program, wanted: &[Theorem], hears_appeals: bool) -> Result<Report> {
        self.may_go_on()?;
        let wants = |group: &[Theorem]| group.iter().any(|theorem| wanted.contains(theorem));
        let memo = Memo::default();
        let mut report = Report::new(hears_appeals);
        let checked = self.oracle.check_with(program, Some(&memo))?;
        let mut projectors: Vec<_> =
            checked.projectors(&program.processes).into_iter().map(|projector| projector.remembering()).collect();

        let on_networks = wants(&correspondence::CHECKED);
        if on_networks || wants(&value_lemmas::CHECKED) || wants(&[Theorem::Preservation, Theorem::Progress]) {
            let trace = reducts::follow(&checked, &memo, self, &mut report);
            if on_networks {
                correspondence::check(&checked, &trace, &mut projectors, self, &mut report);
            }
            value_lemmas::check(&checked, &trace, &memo, &mut projectors, &mut report);
        }
        if type_lemmas::CHECKED.into_iter().any(wants) {
            type_lemmas::check(&checked, &mut projectors, &mut report);
        }
        if wants(&invariants::CHECKED) {
            invariants::check(&checked, &mut projectors, &mut report);
        }
        report.rules.add(crate::projection::clauses_used(&projectors));
        Ok(report)
    }
}
