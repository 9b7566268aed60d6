//! The entry points: every judgment of the paper, in one reading and under one set of limits.

mod checked;
mod decision;
mod deprecated;
mod judgments;

pub use checked::Checked;
pub use decision::{Decision, Rejection};

use crate::catalogue::RuleSet;
use crate::error::Result;
use crate::judgment::{Context, Setting};
use crate::kinding::{declared_kind, has_kind};
use crate::limits::{Limits, Measure};
use crate::local::{self, Transition, Viewpoint};
use crate::network::explore::Graph;
use crate::network::simulate::simulate;
use crate::network::transition::Semantics;
use crate::network::{Exploration, Network, NetworkStep, Process, Search, Simulation};
use crate::projection::Projector;
use crate::reading::Reading;
use crate::reduction::Message;
use crate::support::Name;
use crate::syntax::{Kind, Program, Term, Type};
use crate::typing::Derivation;

/// Decides the calculus's judgments.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Oracle {
    /// Whose rules apply.
    pub reading: Reading,
    /// How much work it does before it gives up.
    pub limits: Limits,
    /// Whether typing keeps the derivations of its premises on kinds and types. That is slower.
    pub explains: bool,
}

impl Oracle {
    /// An oracle for this reading, with the default limits.
    pub fn new(reading: Reading) -> Oracle {
        Oracle { reading, ..Oracle::default() }
    }

    /// The same oracle, which keeps whole derivations.
    #[must_use]
    pub fn explaining(self) -> Oracle {
        Oracle { explains: true, ..self }
    }

    /// Θ;Γ with these processes and nothing else.
    pub fn context(&self, processes: &[Name]) -> Context {
        Context::new(Setting::new(self.reading, self.limits, self.explains), processes)
    }

    /// Reads a program in the concrete syntax. [`Reader`](crate::text::Reader) reads the other sorts.
    pub fn parse(&self, source: &str) -> Result<Program> {
        crate::text::Reader::new(self.limits).program(source)
    }

    /// Θ;Γ ⊢ D and Θ;Γ ⊢ M : τ. This is [`Oracle::decide_program`] for a caller who passes any failure on.
    pub fn check(&self, program: &Program) -> Result<Checked> {
        self.check_with(program, None)
    }

    /// ⟦τ⟧P, for a well-kinded type; and the clauses used.
    pub fn project_type(&self, cx: &Context, ty: &Type, process: Name) -> Result<(local::Type, RuleSet)> {
        let mut projector = Projector::new(self.reading, &self.limits, process);
        Ok((projector.project_type(cx, ty)?, projector.view.rules))
    }

    /// B₁ ⊔ B₂ at a process, which decides the types in them; and the clauses used. This is [`Oracle::decide_merging`] for a
    /// caller who passes any failure on.
    pub fn merge(&self, process: Name, left: &local::Term, right: &local::Term) -> Result<(local::Term, RuleSet)> {
        self.decide_merging(process, left, right).into_result()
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

impl Context {
    /// A kind of τ, without an outer restriction; an error if τ has none.
    pub fn kind_of(&self, ty: &Type) -> Result<Kind> {
        let kind = declared_kind(self, ty)?.core().clone();
        Ok(has_kind(self, ty, &kind).map(|_| kind)?)
    }

    /// Θ;Γ ⊢ M : τ. This is [`Context::decide_typing`] for a caller who passes any failure on.
    pub fn type_of(&self, term: &Term) -> Result<Derivation> {
        self.decide_typing(term).into_result()
    }
}
