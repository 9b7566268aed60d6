//! The projections that the theorems on networks speak of: under the plain derivation, and under all the others.

use std::rc::Rc;

use crate::error::Result;
use crate::local::{Definitions, Term};
use crate::merge::branches_cover;
use crate::network::state::State;
use crate::network::transition::Semantics;
use crate::network::{Network, Process};
use crate::oracle::Checked;
use crate::projection::{Projector, Variants};
use crate::reading::Repair;
use crate::typing::Derivation;

const MOST_NETWORKS: usize = 256;

/// For each process, in the network's order, the programs that a term projects to.
pub(super) struct Target {
    programs: Vec<smallvec::SmallVec<[Term; 1]>>,
    /// Whether no derivation was left untried.
    pub(super) complete: bool,
}

impl Target {
    pub(super) fn plain(projectors: &mut [Projector], derivation: &Derivation) -> Result<Target> {
        let programs = projectors.iter_mut().map(|projector| Ok(smallvec::smallvec![projector.project(derivation)?]));
        Ok(Target { programs: programs.collect::<Result<_>>()?, complete: true })
    }

    pub(super) fn under_any_derivation(checked: &Checked, derivation: &Derivation) -> Target {
        let variants = checked
            .program()
            .processes
            .iter()
            .map(|&me| Variants::of(checked.oracle.view(me), |projector| projector.project(derivation)));
        let variants: Vec<_> = variants.collect();
        Target {
            complete: variants.iter().all(|each| each.complete),
            programs: variants.into_iter().map(|each| each.all.into()).collect(),
        }
    }

    /// Each process's first program.
    pub(super) fn programs(&self) -> impl Iterator<Item = &Term> {
        self.programs.iter().filter_map(|programs| programs.first())
    }

    pub(super) fn is_covered_at(&self, semantics: &Semantics, state: &State, index: usize) -> Result<bool> {
        let covers = |target| branches_cover(&mut semantics.view(index), state[index].program(), target);
        self.programs[index].iter().try_fold(false, |found, target| Ok(found || covers(target)?))
    }

    /// 𝒩 ⊒ 𝒩′
    pub(super) fn is_covered(&self, semantics: &Semantics, state: &State) -> Result<bool> {
        (0..state.len()).try_fold(true, |all, index| Ok(all && self.is_covered_at(semantics, state, index)?))
    }
}

/// The networks of a term under every derivation, with the definitions projected at every process (gap G12).
pub(super) fn networks(checked: &Checked, derivation: &Derivation) -> Variants<Network> {
    let names = &checked.program().processes;
    let target = Target::under_any_derivation(checked, derivation);
    let at = |me| {
        Variants::of(checked.oracle.view(me), |projector| crate::projection::definitions(projector, &checked.bodies))
    };
    let definitions: Vec<Variants<Rc<Definitions>>> = names.iter().copied().map(at).collect();
    let mut complete = target.complete && definitions.iter().all(|each| each.complete);
    let mut shared: Vec<Option<&Rc<Definitions>>> = vec![];
    for each in definitions
        .iter()
        .flat_map(|each| &each.all)
        .map(|each| Some(each).filter(|_| !checked.oracle.reading.has(Repair::P4)))
    {
        shared.extend((!shared.contains(&each)).then_some(each));
    }
    let mut all: Vec<_> = shared.into_iter().map(|shared| (shared, Network::default())).collect();
    for (index, &name) in names.iter().enumerate() {
        let mut extended = vec![];
        for (shared, network) in &all {
            for definitions in shared.map_or(&definitions[index].all[..], std::slice::from_ref) {
                let processes = target.programs[index].iter().map(|program| Process {
                    name,
                    program: program.clone(),
                    definitions: definitions.clone(),
                });
                extended
                    .extend(processes.map(|process| {
                        (*shared, Network { processes: [&network.processes[..], &[process]].concat() })
                    }));
            }
        }
        complete &= extended.len() <= MOST_NETWORKS;
        extended.truncate(MOST_NETWORKS);
        all = extended;
    }
    Variants { all: all.into_iter().map(|each| each.1).collect(), complete }
}
