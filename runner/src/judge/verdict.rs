//! What comes of judging an answer.

/// How a reply differs from what was expected.
#[derive(Clone, Debug)]
pub(crate) struct Mismatch {
    /// The kind of difference, in words that do not depend on the input.
    pub(crate) cause: String,
    pub(crate) expected: String,
    pub(crate) actual: String,
}

impl Mismatch {
    pub(crate) fn new(cause: impl Into<String>, expected: impl Into<String>, actual: impl Into<String>) -> Mismatch {
        Mismatch { cause: cause.into(), expected: expected.into(), actual: actual.into() }
    }
}

pub(crate) enum Judgement {
    Agrees,
    Differs(Mismatch),
    /// Nothing was tested, for this reason.
    Skipped(String),
}
