//! A well-typed program, and what can be done with one.

use super::Oracle;
use crate::catalogue::{Rule, RuleSet};
use crate::error::{Error, Result, Stage};
use crate::judgment::{Claim, Context, Evidence, Proof};
use crate::limits::Measure;
use crate::network::{Network, Process};
use crate::projection::{Projector, clauses_used, definitions, project_network};
use crate::reading::Repair;
use crate::reduction::{Definitions, Machine, Message, Run, Step};
use crate::support::Name;
use crate::syntax::{Program, Term, Type};
use crate::typing::{Derivation, Memo, t_defs, type_of};

/// A well-typed program.
#[derive(Clone)]
pub struct Checked {
    pub(crate) oracle: Oracle,
    program: Program,
    pub(crate) context: Context,
    pub(crate) bodies: Vec<(Name, Derivation)>,
    definitions: Definitions,
    main: Derivation,
}

impl Oracle {
    pub(crate) fn check_with(&self, program: &Program, memo: Option<&Memo>) -> Result<Checked> {
        let (context, bodies) = t_defs(&self.context(&program.processes), memo, &program.definitions)?;
        let main = type_of(&context, memo, &program.main)?;
        let mut elaborated = bodies.iter().chain(std::iter::once(&main)).map(Derivation::term);
        let program = program.map_terms(|term| elaborated.next().unwrap_or(term).clone());
        let bodies: Vec<_> = program.definitions.iter().map(|definition| definition.name).zip(bodies).collect();
        let definitions = bodies.iter().map(|(name, body)| (*name, body.term().clone())).collect();
        Ok(Checked { oracle: *self, program, context, bodies, definitions, main })
    }
}

impl Checked {
    /// The elaborated program: every function has its parameter type and its set.
    pub fn program(&self) -> &Program {
        &self.program
    }

    /// The normal type of the main term.
    pub fn ty(&self) -> &Type {
        self.main.ty()
    }

    /// The derivation of the main term.
    pub fn derivation(&self) -> &Derivation {
        &self.main
    }

    /// The derivation of each definition's body, and then of the main term.
    pub fn derivations(&self) -> impl Iterator<Item = &Derivation> {
        self.bodies.iter().map(|body| &body.1).chain([&self.main])
    }

    /// The derivation of Θ;Γ ⊢ D if there are definitions, and then that of the main term.
    pub fn proofs(&self) -> Vec<Proof> {
        let bodies: Vec<Evidence> = self.bodies.iter().map(|body| Some(body.1.proof())).collect();
        let definitions = (!bodies.is_empty()).then(|| Proof::new(Rule::Tdefs, Claim::Definitions, bodies));
        definitions.into_iter().chain([self.main.proof()]).collect()
    }

    /// M →* M′, to a value or as far as the limit on steps allows.
    pub fn run(&self) -> Result<Run> {
        self.run_within(self.oracle.limits.steps)
    }

    /// The same under another limit on steps.
    pub fn run_within(&self, steps: usize) -> Result<Run> {
        self.machine(self.main.term(), Measure::stored()).run(steps, |_, _, _| {})
    }

    /// The run of any closed, elaborated term under this program's definitions. `watch` sees the axiom, the redex
    /// and the message of each step.
    pub fn run_watching(&self, term: &Term, watch: impl FnMut(Rule, &Term, Option<Message>)) -> Result<Run> {
        self.machine(term, Measure::Written).run(self.oracle.limits.steps, watch)
    }

    /// The same within `steps`, for a watcher who writes out no redex but a message's: the limit on terms then counts
    /// shared nodes once. This serves `polychor-runner`, and is no part of the stable API.
    #[doc(hidden)]
    pub fn run_observing(
        &self,
        term: &Term,
        steps: usize,
        mut watch: impl FnMut(Rule, &Term, Option<Message>),
    ) -> Result<Run> {
        let mut heaviest_message = 0;
        let run = self.machine(term, Measure::stored()).run(steps, |axiom, redex, message| {
            if axiom == Rule::Com {
                heaviest_message = heaviest_message.max(redex.weight());
            }
            watch(axiom, redex, message);
        })?;
        self.oracle.limits.admit_term(heaviest_message).map(|()| run)
    }

    /// The steps of the run, one at a time and without end if it has none.
    pub fn steps(&self) -> impl Iterator<Item = Result<Step>> {
        let mut machine = self.machine(self.main.term(), Measure::Written);
        std::iter::from_fn(move || machine.step().transpose())
    }

    /// The step of any closed term under this program's definitions.
    pub fn step(&self, term: &Term) -> Result<Option<Step>> {
        self.machine(term, Measure::Written).step()
    }

    fn machine(&self, term: &Term, measure: Measure) -> Machine<'_> {
        Machine::new(&self.context, &self.definitions, term.clone(), measure)
    }

    /// ⟦M⟧ with ⟦D⟧. This is [`Checked::decide_projection`] for a caller who passes any failure on.
    pub fn project(&self) -> Result<Network> {
        Ok(self.project_explained()?.0)
    }

    /// ⟦M⟧ with ⟦D⟧, and the clauses used.
    pub fn project_explained(&self) -> Result<(Network, RuleSet)> {
        let mut projectors = self.projectors(&self.program.processes);
        Ok((project_network(&mut projectors, &self.bodies, &self.main)?, clauses_used(&projectors)))
    }

    /// ⟦M⟧P with ⟦D⟧, for one of the program's processes. It may be defined where the network is not.
    pub fn project_at(&self, process: Name) -> Result<Process> {
        if !self.program.processes.contains(&process) {
            return Err(Error::new(Stage::Project, format!("`{process}` is not one of the program's processes")));
        }
        let home = if self.oracle.reading.has(Repair::P4) { process } else { self.program.processes[0] };
        let mut projectors = self.projectors(&[home, process]);
        let definitions = definitions(&mut projectors[0], &self.bodies)?;
        Ok(Process { name: process, program: projectors[1].project(&self.main)?, definitions })
    }

    pub(crate) fn projectors(&self, processes: &[Name]) -> Vec<Projector<'_>> {
        processes.iter().map(|&process| Projector::new(self.oracle.reading, &self.oracle.limits, process)).collect()
    }
}
