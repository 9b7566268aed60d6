//! The entry points: every judgment of the paper, in one reading and under one set of limits.

mod checked;

pub use checked::Checked;

use crate::catalogue::RuleSet;
use crate::error::{Error, Result, Stage, brief};
use crate::judgment::{Context, Proof, Setting};
use crate::kinding::{declared_kind, has_kind, subkind, well_formed_kind};
use crate::limits::{Limits, Measure};
use crate::local::{self, Transition, Viewpoint};
use crate::merge::{branches_cover, merge};
use crate::network::explore::Graph;
use crate::network::simulate::simulate;
use crate::network::transition::Semantics;
use crate::network::{Exploration, Network, NetworkStep, Process, Search, Simulation};
use crate::projection::Projector;
use crate::reading::Reading;
use crate::reduction::Message;
use crate::support::Name;
use crate::syntax::{Kind, Program, Term, Type};
use crate::typing::{Derivation, type_of};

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
