//! Searching the networks of other derivations, where the plain one fails. There are hundreds, so they share a limit.

use super::Inquiry;
use crate::error::Result;
use crate::network::Network;
use crate::network::transition::Semantics;
use crate::oracle::Oracle;
use crate::projection::Variants;

/// The steps that they share, for each state that one search may have.
const STEPS_FOR_EACH_STATE: usize = 16;

pub(super) struct Appeals {
    oracle: Oracle,
    steps_left: usize,
}

impl Appeals {
    pub(super) fn new(inquiry: Inquiry) -> Appeals {
        Appeals { oracle: inquiry.oracle, steps_left: inquiry.budget.states.saturating_mul(STEPS_FOR_EACH_STATE) }
    }

    /// Whether some network passes; `None` if none that was tried does, and others remain.
    pub(super) fn any(
        &mut self,
        networks: &Variants<Network>,
        mut passes: impl FnMut(&Semantics) -> Result<Option<bool>>,
    ) -> Result<Option<bool>> {
        networks.any(|network| {
            if self.steps_left == 0 {
                return Ok(None);
            }
            let semantics = self.oracle.semantics(network);
            let answer = passes(&semantics);
            self.steps_left = self.steps_left.saturating_sub(semantics.steps_taken.get());
            answer
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_network_is_tried_once_the_steps_are_spent_and_the_answer_is_then_unknown() {
        let networks = Variants { all: vec![Network::default(); 20], complete: true };
        for (steps_of_each, tried, answer) in [(1, 20, Some(false)), (50, 2, None)] {
            let mut count = 0;
            let fails = |semantics: &Semantics| {
                count += 1;
                semantics.steps_taken.set(steps_of_each);
                Ok(Some(false))
            };
            let mut appeals = Appeals { oracle: Oracle::default(), steps_left: 100 };
            assert_eq!(appeals.any(&networks, fails).unwrap(), answer);
            assert_eq!(count, tried);
        }
    }
}
