//! Endpoint projection (§4.1): ⟦M⟧P, ⟦τ⟧P and ⟦D⟧. Clauses are tried in the printed order.

mod choice;
mod derivations;
mod polymorphism;
mod printed_types;
mod questions;
mod repaired_types;
mod terms;

use std::rc::Rc;

use derivations::Departures;
pub(crate) use derivations::Variants;
use rustc_hash::FxHashMap;

use crate::catalogue::{Rule, RuleSet};
use crate::context::Context;
use crate::error::Result;
use crate::limits::Limits;
use crate::local;
use crate::local::equivalence::Viewpoint;
use crate::network::{Network, Process};
use crate::presence::{Assumptions, Presence};
use crate::reading::{Reading, Repair};
use crate::support::{Name, NameSet};
use crate::syntax::Type;
use crate::typing::Derivation;

/// Projects to one process.
pub(crate) struct Projector<'a> {
    pub(crate) view: Viewpoint<'a>,
    assumptions: Assumptions,
    /// Projections by the address of their derivation, which is held too. Kept only for a series of reducts.
    known: Option<FxHashMap<usize, (Derivation, local::Term)>>,
    /// The same for closed types.
    known_types: FxHashMap<usize, (Type, local::Type)>,
    work: usize,
    /// Variables bound by the type being projected, for which an enclosing `ami` in it has answered yes.
    answered: NameSet,
    departures: Departures,
}

impl<'a> Projector<'a> {
    pub(crate) fn new(reading: Reading, limits: &'a Limits, me: Name) -> Projector<'a> {
        Projector {
            view: Viewpoint::new(reading, limits, me),
            assumptions: Assumptions::new(me, *limits),
            known: None,
            known_types: FxHashMap::default(),
            work: 0,
            answered: NameSet::default(),
            departures: Departures::default(),
        }
    }

    /// Reuses projections between derivations that share subtrees.
    pub(crate) fn remembering(self) -> Projector<'a> {
        Projector { known: Some(FxHashMap::default()), ..self }
    }

    /// ⟦M⟧P
    pub(crate) fn project(&mut self, derivation: &Derivation) -> Result<local::Term> {
        self.work = 0;
        self.term(derivation)
    }

    /// ⟦τ⟧P
    pub(crate) fn project_type(&mut self, cx: &Context, ty: &Type) -> Result<local::Type> {
        let is_kept = self.known.is_some() && ty.is_closed() && ty.weight() > 2;
        if let Some((_, known)) = is_kept.then(|| self.known_types.get(&ty.address())).flatten() {
            return Ok(known.clone());
        }
        let projected =
            self.project_type_as_written(cx, &if self.has(Repair::P1) { cx.normal_form(ty)? } else { ty.clone() })?;
        if is_kept {
            self.known_types.insert(ty.address(), (ty.clone(), projected.clone()));
        }
        Ok(projected)
    }

    /// ⟦τ⟧P without normalising first, so that the lemmas on equivalent types compare two different things.
    pub(crate) fn project_type_as_written(&mut self, cx: &Context, ty: &Type) -> Result<local::Type> {
        if self.has(Repair::P1) { self.repaired_type(cx, ty) } else { self.printed_type(cx, ty) }
    }

    /// ⟦τ⟧P under a `Fun` that has found whether P is in its variable X, of kind `*` or `Proc`.
    pub(crate) fn project_type_knowing(
        &mut self,
        cx: &Context,
        ty: &Type,
        x: Name,
        answer: bool,
    ) -> Result<local::Type> {
        let inner = self.assumptions.with(x, &Presence::Base(answer));
        let outer = std::mem::replace(&mut self.assumptions, inner);
        let projected = self.project_type(cx, ty);
        self.assumptions = outer;
        projected
    }

    /// PDefs: ⟦D⟧ at this process.
    pub(crate) fn definitions(&mut self, definitions: &[(Name, Derivation)]) -> Result<Rc<local::Definitions>> {
        let projected = definitions
            .iter()
            .map(|(name, body)| Ok((*name, self.project(body).map(|term| self.by(Rule::PDefs, term))?)));
        projected.collect::<Result<_>>().map(Rc::new)
    }

    pub(crate) fn me(&self) -> Name {
        self.view.me
    }

    fn has(&self, repair: Repair) -> bool {
        self.view.reading.has(repair)
    }

    /// Names the clause that gives a result.
    #[inline]
    fn by<T>(&mut self, clause: Rule, result: T) -> T {
        self.view.rules.insert(clause);
        result
    }

    #[inline]
    fn count_work(&mut self) -> Result<()> {
        self.work += 1;
        self.view.limits.admit_projection(self.work)
    }

    /// P ∈ ip(typeof(M)). Repair P1: P is present in typeof(M).
    fn is_involved(&mut self, m: &Derivation) -> Result<bool> {
        if self.has(Repair::P1) { self.assumptions.is_present_in(m.ty()) } else { Ok(self.is_in_ip_of(m, m.ty())) }
    }

    /// ⟦typeof(M)⟧P = ⊥. Repair P1: P is absent from typeof(M).
    fn has_bot_type(&mut self, m: &Derivation) -> Result<bool> {
        if self.has(Repair::P1) { Ok(!self.assumptions.is_present_in(m.ty())?) } else { self.type_projects_to_bot(m) }
    }

    /// ⟦ν⟧P = P
    fn is_me(&self, location: &Type) -> Result<bool> {
        self.assumptions.is_present_in(location)
    }
}

/// PNetwork: every process runs its projection. As printed, all share the definitions projected at the first
/// (gap G12); with repair P4 each has its own.
pub(crate) fn project_network(
    projectors: &mut [Projector],
    definitions: &[(Name, Derivation)],
    main: &Derivation,
) -> Result<Network> {
    let mut processes: Vec<Process> = vec![];
    for projector in projectors {
        let definitions = match processes.first() {
            Some(first) if !projector.has(Repair::P4) => first.definitions.clone(),
            _ => projector.definitions(definitions)?,
        };
        let program = projector.project(main)?;
        processes.push(Process { name: projector.me(), program: projector.by(Rule::PNetwork, program), definitions });
    }
    Ok(Network { processes })
}

pub(crate) fn clauses_used(projectors: &[Projector]) -> RuleSet {
    let mut rules = RuleSet::default();
    projectors.iter().for_each(|projector| rules.add(projector.view.rules));
    rules
}
