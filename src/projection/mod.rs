//! Endpoint projection (§4.1): ⟦M⟧P, ⟦τ⟧P and ⟦D⟧. The clauses are in `repaired` and `printed`, for the readings with
//! and without P1, and in `common`. They are tried in the printed order.

mod chains;
mod common;
mod printed;
mod repaired;

pub(crate) use common::{definitions, project_network};
use printed::Departures;
pub(crate) use printed::Variants;
use rustc_hash::FxHashMap;

use crate::catalogue::{Rule, RuleSet};
use crate::error::Result;
use crate::involvement::{Assumptions, Presence};
use crate::judgment::{Context, Failure, Judged};
use crate::limits::Limits;
use crate::local::{self, Viewpoint};
use crate::reading::{Reading, Repair};
use crate::support::{Census, Name, NameSet, deep};
use crate::syntax::Type;
use crate::typing::Derivation;

/// The clause that applies to a term, and its result.
type Clause = Judged<(Rule, local::Term)>;
/// The same for a type.
type TypeClause = Result<(Rule, local::Ty)>;

/// Projects to one process.
pub(crate) struct Projector<'a> {
    pub(crate) view: Viewpoint<'a>,
    assumptions: Assumptions,
    /// Projections by the address of their derivation, which is held too. Kept only for a series of reducts.
    known: Option<FxHashMap<usize, (Derivation, local::Term)>>,
    /// The same for closed types.
    known_types: FxHashMap<usize, (Type, local::Type)>,
    work: usize,
    /// Taken when remembering began, since what is remembered has to be bounded as a whole.
    census: Option<Census>,
    /// Variables bound by the type being projected, for which an enclosing `ami` in it has answered yes.
    answered: NameSet,
    departures: Departures,
    /// Whether long chains of cases are merged in another order than the written one.
    regroups: bool,
}

impl<'a> Projector<'a> {
    pub(crate) fn new(reading: Reading, limits: &'a Limits, me: Name) -> Projector<'a> {
        Projector {
            view: Viewpoint::new(reading, limits, me),
            assumptions: Assumptions::new(me, *limits),
            known: None,
            known_types: FxHashMap::default(),
            work: 0,
            census: None,
            answered: NameSet::default(),
            departures: Departures::default(),
            regroups: true,
        }
    }

    /// Reuses projections between derivations that share subtrees.
    pub(crate) fn remembering(self) -> Projector<'a> {
        Projector { known: Some(FxHashMap::default()), census: Some(Census::take()), ..self }
    }

    pub(crate) fn me(&self) -> Name {
        self.view.me
    }

    fn has(&self, repair: Repair) -> bool {
        self.view.reading.has(repair)
    }

    /// ⟦M⟧P
    pub(crate) fn project(&mut self, derivation: &Derivation) -> Result<local::Term> {
        self.work = 0;
        Ok(self.term(derivation)?)
    }

    fn term(&mut self, d: &Derivation) -> Judged<local::Term> {
        // Repair H1: the body of a function that has been applied is still nothing to those outside its type.
        if d.confined().is_some_and(|theta| !theta.contains(self.me())) {
            return Ok(local::Term::bot());
        }
        if let Some((_, known)) = self.known.as_ref().and_then(|known| known.get(&d.address())) {
            return Ok(known.clone());
        }
        let projected = deep(|| chains::in_any_grouping(self, d)).map_err(|failure| failure.at(d.term().span()))?;
        if let Some(known) = self.known.as_mut().filter(|_| self.assumptions.is_empty()) {
            known.insert(d.address(), (d.clone(), projected.clone()));
        }
        Ok(projected)
    }

    #[inline]
    fn by_its_clause(&mut self, d: &Derivation) -> Judged<local::Term> {
        self.count_work()?;
        let (clause, projected) = if self.has(Repair::P1) { repaired::term(self, d) } else { printed::term(self, d) }?;
        self.view.limits.admit_projection(projected.weight()).map_err(Failure::from)?;
        Ok(self.view.by(clause, projected))
    }

    /// Projects with a presence kept for X.
    fn assuming<T>(&mut self, x: Name, presence: &Presence, project: impl FnOnce(&mut Self) -> T) -> T {
        let inner = self.assumptions.with(x, presence);
        let outer = std::mem::replace(&mut self.assumptions, inner);
        let projected = project(self);
        self.assumptions = outer;
        projected
    }

    /// P is present in τ. For a location ν, that is ⟦ν⟧ = P.
    #[inline]
    fn is_in(&self, ty: &Type) -> Result<bool> {
        self.assumptions.is_present_in(ty)
    }

    /// ⟦τ⟧P
    pub(crate) fn project_type(&mut self, cx: &Context, ty: &Type) -> Result<local::Type> {
        let is_kept = self.known.is_some() && ty.is_closed() && ty.weight() > 2;
        if let Some((_, known)) = is_kept.then(|| self.known_types.get(&ty.address())).flatten() {
            return Ok(known.clone());
        }
        let projected = if self.has(Repair::P1) && !cx.is_normal(ty) {
            self.project_type_as_written(cx, &cx.normal_form(ty)?)
        } else {
            self.project_type_as_written(cx, ty)
        }?;
        if is_kept {
            self.known_types.insert(ty.address(), (ty.clone(), projected.clone()));
        }
        Ok(projected)
    }

    /// ⟦τ⟧P without normalising first, so that the lemmas on equivalent types compare two different things.
    pub(crate) fn project_type_as_written(&mut self, cx: &Context, ty: &Type) -> Result<local::Type> {
        self.count_work()?;
        let (clause, projected) =
            deep(|| if self.has(Repair::P1) { repaired::ty(self, cx, ty) } else { printed::ty(self, cx, ty) })?;
        Ok(self.view.by(clause, local::Type::new(projected)))
    }

    /// ⟦τ⟧P under a `Fun` that has found whether P is in its variable X, of kind `*` or `Proc`.
    pub(crate) fn project_type_knowing(
        &mut self,
        cx: &Context,
        ty: &Type,
        x: Name,
        answer: bool,
    ) -> Result<local::Type> {
        self.assuming(x, &Presence::Base(answer), |this| this.project_type(cx, ty))
    }

    #[inline]
    fn count_work(&mut self) -> Result<()> {
        self.work += 1;
        self.census.map_or(Ok(()), |census| self.view.limits.admit_kept(census))?;
        self.view.limits.admit_projection(self.work)
    }
}

pub(crate) fn clauses_used(projectors: &[Projector]) -> RuleSet {
    let mut rules = RuleSet::default();
    for projector in projectors {
        rules.add(projector.view.rules);
    }
    rules
}
