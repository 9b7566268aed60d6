//! Bounds that turn a runaway input into a quick refusal.

use std::cell::Cell;

use crate::error::{Error, Result, Stage};
use crate::support::Census;

const DEEPEST_KIND: usize = 100;
/// A run of a network may visit so many nodes for each step that it is allowed, and so many in any case.
const VISITS_FOR_EACH_STEP: usize = 32;
const LEAST_VISITS: usize = 1_000_000;

/// How much work the oracle does before it refuses or gives up. `docs/limits.md` explains each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Depth of nested syntax in a text.
    pub nesting: usize,
    /// Reduction or network steps in one run.
    pub steps: usize,
    /// Network states in one exploration.
    pub states: usize,
    /// Nodes in a type, and steps in normalising one or searching it.
    pub type_size: usize,
    /// Nodes that a run stores, and nodes in its result.
    pub term_size: usize,
    /// Nodes in, or visited for, the projection at one process.
    pub projection_size: usize,
}

impl Default for Limits {
    fn default() -> Limits {
        Limits {
            nesting: 200_000,
            steps: 1_000_000,
            states: 200_000,
            type_size: 500_000,
            term_size: 2_000_000,
            projection_size: 1_000_000,
        }
    }
}

/// What `term_size` bounds during a run.
#[derive(Clone, Copy)]
pub(crate) enum Measure {
    /// The nodes that the run has added to memory. This serves where nobody sees a term before the run ends.
    Stored(Census),
    /// The nodes of the running term as it would be written out, which is the cost of typing, comparing or printing it.
    Written,
    /// Nothing, since a search bounds what it stores by the limit on states.
    Unbounded,
}

impl Measure {
    pub(crate) fn stored() -> Measure {
        Measure::Stored(Census::take())
    }
}

impl Limits {
    #[inline]
    pub(crate) fn admit_running(&self, measure: Measure, written: usize) -> Result<()> {
        match measure {
            Measure::Stored(census) => self.admit_term(written.min(census.growth())),
            Measure::Written => self.admit_term(written),
            Measure::Unbounded => Ok(()),
        }
    }

    pub(crate) fn admit_nesting(&self, depth: usize) -> Result<()> {
        admit(depth, self.nesting, "the text nests deeper than", "--max-nesting")
    }

    /// Kinds are walked without a stack guard, so their depth has a fixed bound.
    pub(crate) fn admit_kind(&self, depth: usize) -> Result<()> {
        if depth <= DEEPEST_KIND {
            return Ok(());
        }
        Err(Error::new(Stage::Limit, format!("a kind nests deeper than the fixed limit of {DEEPEST_KIND}")))
    }

    pub(crate) fn admit_type(&self, size: usize) -> Result<()> {
        admit(size, self.type_size, "a type, or the work of normalising it, grows past", "--max-type-size")
    }

    /// The searches in kinding and presence can branch at every level of a type, so each step is counted.
    pub(crate) fn admit_search(&self, steps: &Cell<usize>) -> Result<()> {
        steps.set(steps.get() + 1);
        admit(
            steps.get(),
            self.type_size,
            "the search for a type's kind, or for who is in it, grows past",
            "--max-type-size",
        )
    }

    pub(crate) fn admit_term(&self, size: usize) -> Result<()> {
        admit(size, self.term_size, "the running term grows past", "--max-term-size")
    }

    /// Where either side of a pair may step, each step has to look for its redexes afresh, however deep they lie.
    pub(crate) fn admit_visits(&self, visits: usize) -> Result<()> {
        if visits <= self.steps.saturating_mul(VISITS_FOR_EACH_STEP).max(LEAST_VISITS) {
            return Ok(());
        }
        Err(Error::new(
            Stage::Limit,
            "finding the steps of the run takes more work than the limit allows; raise it with --max-steps",
        ))
    }

    pub(crate) fn admit_kept(&self, census: Census) -> Result<()> {
        admit(census.growth(), self.term_size, "the reducts and their projections grow past", "--max-term-size")
    }

    pub(crate) fn admit_projection(&self, size: usize) -> Result<()> {
        admit(size, self.projection_size, "the projection grows past", "--max-projection-size")
    }
}

#[inline]
fn admit(amount: usize, limit: usize, what: &str, flag: &str) -> Result<()> {
    if amount <= limit {
        return Ok(());
    }
    Err(Error::new(Stage::Limit, format!("{what} the limit of {limit}; raise it with {flag}")))
}
