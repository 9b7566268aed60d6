//! The entry points: every judgment of the paper, in one reading and under one set of limits.

use crate::catalogue::{Rule, RuleSet};
use crate::context::Context;
use crate::error::{Error, Result, Stage, brief};
use crate::evaluation::{Machine, Run, Step};
use crate::kinding::{declared_kind, has_kind, subkind, well_formed_kind};
use crate::limits::{Limits, Measure};
use crate::local::Viewpoint;
use crate::local::{self, Transition};
use crate::merge::{branches_cover, merge};
use crate::message::Message;
use crate::network::explore::Graph;
use crate::network::simulate::simulate;
use crate::network::transition::Semantics;
use crate::network::{Exploration, Network, NetworkStep, Process, Search, Simulation};
use crate::projection::{Projector, clauses_used, definitions, project_network};
use crate::proof::{Claim, Evidence, Proof};
use crate::reading::Reading;
use crate::reduction::Definitions;
use crate::setting::Setting;
use crate::support::Name;
use crate::syntax::{Kind, Program, Term, Type};
use crate::typing::{Derivation, Memo, t_defs, type_of};

/// Decides the calculus's judgments.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Oracle {
    pub reading: Reading,
    pub limits: Limits,
    /// Whether typing keeps the derivations of its premises on kinds and types. That is slower.
    pub explains: bool,
}

impl Oracle {
    pub fn new(reading: Reading) -> Oracle {
        Oracle { reading, ..Oracle::default() }
    }

    #[must_use]
    pub fn explaining(self) -> Oracle {
        Oracle { explains: true, ..self }
    }

    /// Θ;Γ with these processes and nothing else.
    pub fn context(&self, processes: &[Name]) -> Context {
        Context::new(Setting::new(self.reading, self.limits, self.explains), processes)
    }

    pub fn parse(&self, source: &str) -> Result<Program> {
        crate::text::Reader::new(self.limits).program(source)
    }

    /// Θ;Γ ⊢ D and Θ;Γ ⊢ M : τ
    pub fn check(&self, program: &Program) -> Result<Checked> {
        self.check_with(program, None)
    }

    pub(crate) fn check_with(&self, program: &Program, memo: Option<&Memo>) -> Result<Checked> {
        let (context, bodies) = t_defs(&self.context(&program.processes), memo, &program.definitions)?;
        let main = type_of(&context, memo, &program.main)?;
        let mut elaborated = bodies.iter().chain(std::iter::once(&main)).map(Derivation::term);
        let program = program.map_terms(|term| elaborated.next().unwrap_or(term).clone());
        let bodies: Vec<_> = program.definitions.iter().map(|definition| definition.name).zip(bodies).collect();
        let definitions = bodies.iter().map(|(name, body)| (*name, body.term().clone())).collect();
        Ok(Checked { oracle: *self, program, context, bodies, definitions, main })
    }

    /// ⟦τ⟧P, for a well-kinded type; and the clauses used.
    pub fn project_type(&self, cx: &Context, ty: &Type, process: Name) -> Result<(local::Type, RuleSet)> {
        let mut projector = Projector::new(self.reading, &self.limits, process);
        Ok((projector.project_type(cx, ty)?, projector.view.rules))
    }

    /// t₁ ≡P t₂, and the rules used.
    pub fn local_types_equivalent(&self, process: Name, a: &local::Type, b: &local::Type) -> Result<(bool, RuleSet)> {
        let mut view = self.view(process);
        Ok((view.equivalent(a, b)?, view.rules))
    }

    /// B₁ ⊔ B₂ at a process, which decides the types in them; and the clauses used.
    pub fn merge(&self, process: Name, left: &local::Term, right: &local::Term) -> Result<(local::Term, RuleSet)> {
        let mut view = self.view(process);
        Ok((merge(&mut view, left, right)?, view.rules))
    }

    /// B₁ ⊒ B₂ at a process. It holds both ways exactly when the two are equal up to type equivalence.
    pub fn branches_cover(&self, process: Name, more: &local::Term, fewer: &local::Term) -> Result<bool> {
        branches_cover(&mut self.view(process), more, fewer)
    }

    /// Every transition of one process.
    pub fn transitions(&self, process: &Process) -> Result<Vec<Transition>> {
        let found =
            local::transition::transitions(&mut self.view(process.name), &process.definitions, &process.program)?;
        found.iter().try_for_each(|transition| self.limits.admit_term(transition.weight()))?;
        Ok(found.into_vec())
    }

    /// Every transition of a network.
    pub fn network_steps(&self, network: &Network) -> Result<Vec<NetworkStep>> {
        self.semantics(network).steps()
    }

    /// Runs a network under the schedule that `seed` picks; without one, the processes take turns.
    pub fn simulate(&self, network: &Network, seed: Option<u64>) -> Result<Simulation> {
        simulate(&self.semantics(network).measuring(Measure::stored()), seed, |_, _| {})
    }

    /// The same, and `watch` sees each message with the value that its sender gives up, unless it is a label.
    pub fn simulate_watching(
        &self,
        network: &Network,
        seed: Option<u64>,
        mut watch: impl FnMut(Message, Option<&local::Term>),
    ) -> Result<Simulation> {
        // A watcher may write a value out, so none is shown that is past the limit as a tree.
        let mut heaviest = 0;
        let run = simulate(&self.semantics(network).measuring(Measure::stored()), seed, |message, sent| {
            heaviest = heaviest.max(sent.map_or(0, local::Term::weight));
            if heaviest <= self.limits.term_size {
                watch(message, sent);
            }
        })?;
        self.limits.admit_term(heaviest).map(|()| run)
    }

    /// Runs a network under every schedule.
    pub fn explore(&self, network: &Network, search: Search) -> Result<Exploration> {
        let semantics = self.semantics(network).measuring(Measure::Unbounded);
        Graph::build(&semantics, search, self.limits.states)?.summarise(&semantics)
    }

    pub(crate) fn view(&self, process: Name) -> Viewpoint<'_> {
        Viewpoint::new(self.reading, &self.limits, process)
    }

    pub(crate) fn semantics<'a>(&'a self, network: &'a Network) -> Semantics<'a> {
        Semantics::new(self.reading, &self.limits, network)
    }
}

/// The judgments on types and kinds. Each gives its derivation if the oracle is explaining.
impl Context {
    /// Θ;Γ ⊢ τ :: K
    pub fn has_kind(&self, ty: &Type, kind: &Kind) -> Result<Option<Proof>> {
        Ok(has_kind(self, ty, &well_formed_kind(self, kind)?.0)?)
    }

    /// Whether Θ;Γ ⊢ τ :: K. Quicker than [`Context::has_kind`] where it does not hold.
    pub fn is_kinded(&self, ty: &Type, kind: &Kind) -> bool {
        well_formed_kind(self, kind).and_then(|(kind, _)| has_kind(self, ty, &kind)).is_ok()
    }

    /// A kind of τ, without an outer restriction; an error if τ has none.
    pub fn kind_of(&self, ty: &Type) -> Result<Kind> {
        let kind = declared_kind(self, ty)?.core().clone();
        Ok(has_kind(self, ty, &kind).map(|_| kind)?)
    }

    /// Θ;Γ ⊢ M : τ
    pub fn type_of(&self, term: &Term) -> Result<Derivation> {
        Ok(type_of(self, None, term)?)
    }

    /// K₁ <: K₂
    pub fn subkind(&self, lower: &Kind, upper: &Kind) -> Result<Option<Proof>> {
        // The sets are normalised where they stand, so that the derivation is of the kinds as written.
        let with_normal_sets = |kind: &Kind| {
            well_formed_kind(self, kind)?;
            Ok::<_, Error>(kind.map_sets(&mut |set| self.normal_set(set).unwrap_or_else(|_| set.clone())))
        };
        Ok(subkind(self, &with_normal_sets(lower)?, &with_normal_sets(upper)?)?)
    }

    /// τ₁ ≡ τ₂, for well-kinded types. The error's stage is `Type` if they are not equivalent.
    pub fn types_equivalent(&self, a: &Type, b: &Type) -> Result<Option<Proof>> {
        self.kind_of(a).and(self.kind_of(b))?;
        let differ =
            || Error::new(Stage::Type, format!("`{}` and `{}` have different normal forms", brief(a), brief(b)));
        Ok(self.equivalent(a, b)?.ok_or_else(differ)?.evidence)
    }
}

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

impl Checked {
    /// The elaborated program: every function has its parameter type and its set.
    pub fn program(&self) -> &Program {
        &self.program
    }

    /// The normal type of the main term.
    pub fn ty(&self) -> &Type {
        self.main.ty()
    }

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

    /// ⟦M⟧ with ⟦D⟧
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
        let home = if self.oracle.reading.has(crate::Repair::P4) { process } else { self.program.processes[0] };
        let mut projectors = self.projectors(&[home, process]);
        let definitions = definitions(&mut projectors[0], &self.bodies)?;
        Ok(Process { name: process, program: projectors[1].project(&self.main)?, definitions })
    }

    pub(crate) fn projectors(&self, processes: &[Name]) -> Vec<Projector<'_>> {
        processes.iter().map(|&process| Projector::new(self.oracle.reading, &self.oracle.limits, process)).collect()
    }
}
