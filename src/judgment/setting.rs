//! What stays fixed while one program is judged, and is no part of Θ;Γ.

use std::cell::Cell;

use crate::catalogue::Rule;
use crate::error::Result;
use crate::judgment::{Claim, Evidence, Proof};
use crate::limits::Limits;
use crate::reading::Reading;

pub(crate) struct Setting {
    pub(crate) reading: Reading,
    pub(crate) limits: Limits,
    /// Whether derivations of premises on kinds and types are kept.
    pub(crate) explains: bool,
    searched: Cell<usize>,
}

impl Setting {
    pub(crate) fn new(reading: Reading, limits: Limits, explains: bool) -> Setting {
        Setting { reading, limits, explains, searched: Cell::new(0) }
    }

    /// Counts a step of a search that may branch.
    pub(crate) fn count_search(&self) -> Result<()> {
        self.limits.admit_search(&self.searched)
    }

    /// Records the use of a rule, if derivations are kept.
    #[inline]
    pub(crate) fn record(
        &self,
        rule: Rule,
        claim: impl FnOnce() -> Claim,
        premises: impl IntoIterator<Item = Evidence>,
    ) -> Evidence {
        self.explains.then(|| Proof::new(rule, claim(), premises))
    }
}
