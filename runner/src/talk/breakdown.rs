//! The ways in which a request can go without a reply.

use std::fmt;

/// Why there is no reply. The implementation is started again afterwards.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Breakdown {
    /// What the runner makes of it.
    pub kind: BreakdownKind,
    /// The same in words, with the end of the implementation's standard error.
    pub cause: String,
}

/// What the runner tells apart among breakdowns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BreakdownKind {
    /// A crash, or a line that is no reply.
    Fault,
    /// No reply came in time.
    Hang,
    /// The reply has more bytes than `limit`.
    TooLong {
        /// The most that a reply may have.
        limit: usize,
    },
    /// The reply nests deeper than the protocol allows.
    TooDeep,
}

impl Breakdown {
    /// A breakdown with this cause in words.
    pub fn new(kind: BreakdownKind, cause: impl Into<String>) -> Breakdown {
        Breakdown { kind, cause: cause.into() }
    }
}

impl From<String> for Breakdown {
    fn from(cause: String) -> Breakdown {
        Breakdown::new(BreakdownKind::Fault, cause)
    }
}

impl fmt::Display for Breakdown {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.cause)
    }
}

impl std::error::Error for Breakdown {}
