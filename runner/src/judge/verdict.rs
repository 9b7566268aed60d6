//! What comes of judging an answer: it passes, it fails, or it is skipped for a reason.

use crate::skip::Skip;

/// How a reply differs from what was expected.
#[derive(Clone, Debug)]
pub(crate) struct Mismatch {
    /// Its first words give the kind of difference, and do not depend on the input.
    pub(crate) cause: String,
    pub(crate) expected: String,
    pub(crate) actual: String,
    pub(crate) symptom: Symptom,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Symptom {
    WrongAnswer,
    /// Each channel has the right messages, and some process meets them in another order.
    MessageOrder,
    /// The same, and the rest of the run is right too.
    RightIfBuffered,
    Hang,
    /// A crash, or a line that is no reply.
    Breakdown,
    /// A refusal, where the run denies those.
    Declined,
}

impl Mismatch {
    pub(crate) fn new(cause: impl Into<String>, expected: impl Into<String>, actual: impl Into<String>) -> Mismatch {
        let symptom = Symptom::WrongAnswer;
        Mismatch { cause: cause.into(), expected: expected.into(), actual: actual.into(), symptom }
    }

    pub(crate) fn showing(self, symptom: Symptom) -> Mismatch {
        Mismatch { symptom, ..self }
    }

    /// The cause without what varies from one input to the next.
    pub(crate) fn kind(cause: &str) -> String {
        cause.split(['(', ':', '\n']).next().unwrap_or_default().replace(char::is_numeric, "").trim_end().to_owned()
    }

    /// The same difference, with a line more about it.
    pub(crate) fn remarking(self, remark: &str) -> Mismatch {
        Mismatch { cause: format!("{}\n{remark}", self.cause), ..self }
    }
}

#[must_use]
pub(crate) enum Judgement {
    /// With the reason for each further question that could not be asked.
    Passed(Vec<Skip>),
    Failed(Mismatch),
    Skipped(Skip),
}

/// What keeps an answer from passing.
#[must_use]
#[derive(Clone)]
pub(crate) enum Stop {
    Failed(Mismatch),
    Skipped(Skip),
}

impl Judgement {
    pub(crate) const PASSED: Judgement = Judgement::Passed(vec![]);

    /// The judgement on this question and those that follow it. The first failure ends them.
    pub(crate) fn and_all(self, later: impl IntoIterator<Item = Judgement>) -> Judgement {
        let mut has_passed = false;
        let mut skips = vec![];
        for judgement in [self].into_iter().chain(later) {
            match judgement {
                Judgement::Failed(_) => return judgement,
                Judgement::Skipped(skip) => skips.push(skip),
                Judgement::Passed(unasked) => {
                    has_passed = true;
                    skips.extend(unasked);
                }
            }
        }
        let declined = skips.iter().position(|skip| matches!(skip, Skip::Declined(_)));
        match declined.or_else(|| skips.iter().position(Skip::withholds_a_pass)) {
            Some(decisive) => Judgement::Skipped(skips.swap_remove(decisive)),
            None if has_passed => Judgement::Passed(skips),
            None => Judgement::Skipped(skips.swap_remove(0)),
        }
    }
}

impl Stop {
    /// A failure is said to be in this use of the program's result.
    pub(super) fn on(self, usage: &str) -> Stop {
        match self {
            Stop::Failed(mismatch) => Stop::Failed(mismatch.remarking(&format!("in the run of: {usage}"))),
            skipped => skipped,
        }
    }
}

impl From<Mismatch> for Stop {
    fn from(mismatch: Mismatch) -> Stop {
        Stop::Failed(mismatch)
    }
}

impl From<Skip> for Stop {
    fn from(skip: Skip) -> Stop {
        Stop::Skipped(skip)
    }
}

impl From<polychor::Error> for Stop {
    fn from(error: polychor::Error) -> Stop {
        Stop::Skipped(error.into())
    }
}

impl From<Stop> for Judgement {
    fn from(stop: Stop) -> Judgement {
        match stop {
            Stop::Failed(mismatch) => Judgement::Failed(mismatch),
            Stop::Skipped(skip) => Judgement::Skipped(skip),
        }
    }
}

impl From<Result<(), Stop>> for Judgement {
    fn from(compared: Result<(), Stop>) -> Judgement {
        compared.map_or_else(Judgement::from, |()| Judgement::PASSED)
    }
}
