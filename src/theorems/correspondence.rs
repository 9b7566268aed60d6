//! Completeness, and the projections of the reducts that it and Soundness speak of.

use super::appeals::Appeals;
use super::projections::{Target, networks};
use super::reaching::reaches;
use super::reducts::{End, Trace};
use super::{Inquiry, Report, Theorem, Verdict, network_lemmas, schedules, shown};
use crate::catalogue::RuleSet;
use crate::error::{Result, Stage};
use crate::network::transition::Semantics;
use crate::oracle::Checked;
use crate::projection::{Projector, project_network};

/// The theorems that need the program's projection.
pub(super) const CHECKED: [Theorem; 6] = [
    Theorem::Completeness,
    Theorem::Soundness,
    Theorem::DeadlockFreedom,
    Theorem::Agreement,
    Theorem::Locality,
    Theorem::Restriction,
];

pub(super) fn check(
    checked: &Checked,
    trace: &Trace,
    projectors: &mut [Projector],
    inquiry: Inquiry,
    report: &mut Report,
) {
    let network = match project_network(projectors, &checked.bodies, checked.derivation()) {
        Ok(network) => network,
        Err(error) => {
            if error.stage() == Stage::Limit {
                for &theorem in &CHECKED {
                    report.give_up(theorem, error.message());
                }
            }
            report.unprojectable = Some(error);
            return;
        }
    };
    let semantics = checked.oracle.semantics(&network);
    let targets: Vec<Result<Target>> = trace
        .derivations
        .iter()
        .map(|derivation| inquiry.may_go_on().and_then(|()| Target::plain(projectors, derivation)))
        .collect();
    report.attempt(&[Theorem::Completeness], |report| {
        completeness(checked, &semantics, trace, &targets, inquiry, report)
    });
    report.attempt(&schedules::CHECKED, |report| {
        schedules::check_all(checked, &semantics, trace, &targets, inquiry, report)
    });
    report.attempt(&[Theorem::Locality, Theorem::Restriction], |report| {
        network_lemmas::check(&checked.oracle, &network, report)
    });
}

fn completeness(
    checked: &Checked,
    semantics: &Semantics,
    trace: &Trace,
    targets: &[Result<Target>],
    inquiry: Inquiry,
    report: &mut Report,
) -> Result<()> {
    let mut appeals = Appeals::new(inquiry);
    for (index, pair) in targets.windows(2).enumerate() {
        let reached = match pair {
            [_, Err(error)] if error.stage() == Stage::Limit => return Err(error.clone()),
            [Ok(source), Ok(target)] => {
                reaches(semantics, semantics.state_of(source.programs()), target, inquiry, &mut report.rules)?
            }
            [Ok(_), Err(_)] => Some(false),
            _ => continue,
        };
        let appeal = || {
            let target = Target::under_any_derivation(checked, &trace.derivations[index + 1]);
            appeals.any(&networks(checked, &trace.derivations[index]), |source| {
                let start = source.state_of(source.network.processes.iter().map(|process| &process.program));
                let reached = reaches(source, start, &target, inquiry, &mut RuleSet::default())?;
                Ok(reached.filter(|&reached| reached || target.complete))
            })
        };
        let describe = || {
            let step = format!("after step {} ({})", index + 1, trace.redexes[index].0);
            let shown = |target: &Result<Target>| {
                target
                    .as_ref()
                    .map(|target| shown(&semantics.network.running(target.programs().cloned())))
                    .map_err(Clone::clone)
            };
            match (shown(&pair[0]), shown(&pair[1])) {
                (Ok(source), Ok(target)) => {
                    format!("{step} the projection is `{target}`, and `{source}` reaches no network that covers it")
                }
                (Err(error), _) | (_, Err(error)) => format!("{step} the reduct has no projection: {error}"),
            }
        };
        match reached {
            Some(reached) => report.expect_of_some(Theorem::Completeness, reached, appeal, describe)?,
            None => report.give_up(Theorem::Completeness, &inquiry.lacks_states()),
        }
        if report.verdict(Theorem::Completeness) == Verdict::Violated {
            break;
        }
    }
    if trace.end == End::OutOfBudget {
        report.give_up(Theorem::Completeness, &trace.cut_short);
    }
    Ok(())
}
