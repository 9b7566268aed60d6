//! Completeness, and the projections of the reducts that it and Soundness speak of.

use super::reducts::{End, Trace};
use super::{Budget, Report, Theorem, Verdict, network_lemmas, schedules, shown};
use crate::error::{Result, Stage};
use crate::local::Term;
use crate::merge::branches_cover;
use crate::network::Search;
use crate::network::explore::{Graph, State, after, state_of};
use crate::network::transition::Semantics;
use crate::oracle::Checked;
use crate::projection::{Projector, project_network};
use crate::reading::Repair;

/// The theorems that need the program's projection.
const ON_NETWORKS: [Theorem; 4] =
    [Theorem::Completeness, Theorem::Soundness, Theorem::DeadlockFreedom, Theorem::Agreement];

/// The program of each process, in the network's order.
pub(super) type Projection = Vec<Term>;

pub(super) fn check(
    checked: &Checked,
    trace: &Trace,
    projectors: &mut [Projector],
    budget: Budget,
    report: &mut Report,
) {
    let network = match project_network(projectors, &checked.bodies, checked.derivation()) {
        Ok(network) => network,
        Err(error) => {
            if error.stage() == Stage::Limit {
                ON_NETWORKS.into_iter().for_each(|theorem| report.record(theorem, Verdict::Inconclusive));
            }
            report.unprojectable = Some(error);
            return;
        }
    };
    let semantics = checked.oracle.semantics(&network);
    let project = |derivation| projectors.iter_mut().map(|projector| projector.project(derivation)).collect();
    let projections: Vec<Result<Projection>> = trace.derivations.iter().map(project).collect();
    report.attempt(&[Theorem::Completeness], |report| completeness(&semantics, trace, &projections, budget, report));
    report.attempt(&ON_NETWORKS[1..], |report| schedules::check(&semantics, trace, &projections, budget, report));
    report.attempt(&[Theorem::Locality, Theorem::Restriction], |report| {
        network_lemmas::check(&checked.oracle, &network, report)
    });
}

fn completeness(
    semantics: &Semantics,
    trace: &Trace,
    projections: &[Result<Projection>],
    budget: Budget,
    report: &mut Report,
) -> Result<()> {
    for (index, pair) in projections.windows(2).enumerate() {
        let step = || format!("after step {} ({})", index + 1, trace.redexes[index].0);
        match pair {
            [_, Err(error)] if error.stage() == Stage::Limit => return Err(error.clone()),
            [Ok(_), Err(error)] => {
                report.violate(Theorem::Completeness, || format!("{} the reduct has no projection: {error}", step()))
            }
            [Ok(source), Ok(target)] => match reaches(semantics, source, target, budget, report)? {
                Some(reached) => report.expect(Theorem::Completeness, reached, || {
                    let [source, target] =
                        [source, target].map(|programs| shown(&semantics.network.running(programs.iter().cloned())));
                    format!("{} the projection is `{target}`, and `{source}` reaches no network that covers it", step())
                }),
                None => report.record(Theorem::Completeness, Verdict::Inconclusive),
            },
            _ => {}
        }
        if report.verdict(Theorem::Completeness) == Verdict::Violated {
            break;
        }
    }
    if trace.end == End::OutOfBudget {
        report.record(Theorem::Completeness, Verdict::Inconclusive);
    }
    Ok(())
}

fn process_covers(semantics: &Semantics, index: usize, state: &State, target: &Projection) -> Result<bool> {
    branches_cover(&mut semantics.view(index), state[index].program(), &target[index])
}

/// 𝒩 ⊒ 𝒩′
pub(super) fn covers(semantics: &Semantics, state: &State, target: &Projection) -> Result<bool> {
    (0..state.len()).try_fold(true, |all, index| Ok(all && process_covers(semantics, index, state, target)?))
}

/// Whether `source` →⁺ some network ⊒ `target`; with repair H1, →*. `None` if the budget runs out.
fn reaches(
    semantics: &Semantics,
    source: &Projection,
    target: &Projection,
    budget: Budget,
    report: &mut Report,
) -> Result<Option<bool>> {
    let (start, may_stay) = (state_of(source), semantics.reading.has(Repair::H1));
    if walks_there(semantics, start.clone(), target, may_stay, report)? {
        return Ok(Some(true));
    }
    // The reduced search skips states on the way, and the target may be one of them.
    let graph = Graph::build_from(semantics, start, Search::Full, budget.states)?;
    let returns_to_start = graph.edges.iter().flatten().any(|edge| edge.0 == 0);
    for state in graph.states.iter().skip(usize::from(!may_stay && !returns_to_start)) {
        if covers(semantics, state, target)? {
            return Ok(Some(true));
        }
    }
    Ok(graph.is_complete().then_some(false))
}

/// The direct route: step the processes that are not there yet, and no others.
fn walks_there(
    semantics: &Semantics,
    mut state: State,
    target: &Projection,
    mut may_stop: bool,
    report: &mut Report,
) -> Result<bool> {
    const LONGEST_WALK_FOR_EACH_PROCESS: usize = 64;
    let mut behind = (0..state.len())
        .map(|index| Ok(!process_covers(semantics, index, &state, target)?))
        .collect::<Result<Vec<bool>>>()?;
    for _ in 0..LONGEST_WALK_FOR_EACH_PROCESS * state.len() {
        if !behind.contains(&true) {
            break;
        }
        let moves = semantics.moves_among(&state, |index| behind[index])?;
        let Some(step) = moves.first() else { return Ok(false) };
        report.rules.extend(semantics.rules_of(step));
        let next = after(&state, step);
        for &(index, ..) in &step.parts {
            behind[index] = !process_covers(semantics, index, &next, target)?;
        }
        drop(moves);
        (state, may_stop) = (next, true);
    }
    Ok(may_stop && !behind.contains(&true))
}
