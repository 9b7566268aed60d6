//! Whether a network can reach one that covers a given projection.

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::Inquiry;
use super::projections::Target;
use crate::catalogue::RuleSet;
use crate::error::Result;
use crate::network::state::State;
use crate::network::transition::{Move, Semantics};
use crate::reading::Repair;

/// Whether `start` →⁺ some network ⊒ `target`; with repair H1, →*. `None` if the budget runs out.
pub(super) fn reaches(
    semantics: &Semantics,
    start: State,
    target: &Target,
    inquiry: Inquiry,
    rules: &mut RuleSet,
) -> Result<Option<bool>> {
    inquiry.may_go_on()?;
    let behind = (0..start.len()).map(|index| Ok(!target.is_covered_at(semantics, &start, index)?));
    let start =
        Position { behind: behind.collect::<Result<_>>()?, state: start, may_stop: semantics.reading.has(Repair::H1) };
    if walks_there(semantics, start.clone(), target, rules)? {
        return Ok(Some(true));
    }
    #[expect(clippy::mutable_key_type, reason = "the cells of a state are caches, which its hash leaves out")]
    let mut seen = FxHashSet::default();
    let mut pending = VecDeque::from([start]);
    while let Some(position) = pending.pop_front() {
        inquiry.may_go_on()?;
        if position.has_arrived() {
            return Ok(Some(true));
        } else if seen.len() > inquiry.budget.states {
            return Ok(None);
        }
        // Someone who is behind has to move. No other step comes in the way of those whom it waits for, so those go first.
        let first = position.behind.iter().position(|&is_behind| is_behind);
        let due = first.map(|index| semantics.awaited_by(&position.state, index)).transpose()?;
        for step in semantics.moves_among(&position.state, |index| due.as_ref().is_none_or(|due| due[index]))? {
            let next = position.after(semantics, &step, target)?;
            pending.extend(seen.insert(next.state.clone()).then_some(next));
        }
    }
    Ok(Some(false))
}

/// The direct route: step the processes that are not there yet, and no others.
fn walks_there(semantics: &Semantics, mut position: Position, target: &Target, rules: &mut RuleSet) -> Result<bool> {
    const LONGEST_WALK_FOR_EACH_PROCESS: usize = 64;
    for _ in 0..LONGEST_WALK_FOR_EACH_PROCESS * position.state.len() {
        let moves = semantics.moves_among(&position.state, |index| position.behind[index])?;
        let Some(step) = moves.first() else { break };
        rules.extend(step.rules().chain(step.parts.iter().flat_map(|part| position.state[part.0].outer_rules())));
        let next = position.after(semantics, step, target)?;
        drop(moves);
        position = next;
    }
    Ok(position.has_arrived())
}

#[derive(Clone)]
struct Position {
    state: State,
    /// For each process, whether it does not cover its part of the target.
    behind: smallvec::SmallVec<[bool; 16]>,
    may_stop: bool,
}

impl Position {
    fn has_arrived(&self) -> bool {
        self.may_stop && !self.behind.contains(&true)
    }

    fn after(&self, semantics: &Semantics, step: &Move, target: &Target) -> Result<Position> {
        let mut next =
            Position { state: semantics.after(&self.state, step), behind: self.behind.clone(), may_stop: true };
        for &(index, ..) in &step.parts {
            next.behind[index] = !target.is_covered_at(semantics, &next.state, index)?;
        }
        Ok(next)
    }
}
