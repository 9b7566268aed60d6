//! Why a question has no verdict. Whatever can end without one returns a [`Skip`], so that it is counted.

use std::fmt;

use polychor::{Decision, Stage};
use polychor_generators::Feature;
use polychor_spec_tests::Operation;

#[must_use]
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Skip {
    /// The handshake leaves it out.
    Unannounced(Lack),
    /// The implementation announced it and then left it out, with these words.
    Declined(String),
    /// One of the runner's limits was reached. The words name it.
    Limit(String),
    Endless,
    /// As it can in a printed reading.
    StuckChoreography,
    DeadlockWithoutBuffers,
    /// The operation needs a type or a projection, and the reference gives this error for it.
    Rejected(String),
    /// There was no use of a function in a result to ask about, for this reason.
    UnusedFunction(&'static str),
    /// The run was cut short or told to pass it over, in these words.
    Unasked(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Lack {
    Operation(Operation),
    Feature(Feature),
    IntegersAbove(u64),
    RichTypes,
    Checker,
}

impl Skip {
    pub(crate) fn out_of_steps(limit: usize) -> Skip {
        Skip::Limit(format!("the run has not ended within the limit of {limit} steps; raise it with --max-steps"))
    }

    pub(crate) fn out_of_states(limit: usize) -> Skip {
        Skip::Limit(format!("the schedules have more states than the limit of {limit}; raise it with --max-states"))
    }

    /// Whether a case with such a question is skipped even if its other questions pass. A question that was never due, or
    /// that the runner could not make, leaves the rest of the case as good as it was.
    pub(crate) fn withholds_a_pass(&self) -> bool {
        !matches!(self, Skip::Unannounced(_) | Skip::UnusedFunction(_) | Skip::Rejected(_))
    }
}

impl From<polychor::Error> for Skip {
    fn from(error: polychor::Error) -> Skip {
        match error.stage() {
            Stage::Limit => Skip::Limit(error.message().to_owned()),
            _ => Skip::Rejected(format!("with a {error}")),
        }
    }
}

/// The result of a judgment, or `None` if the judgment does not hold. Only a limit is an error.
pub(crate) fn decided<T>(judged: polychor::Result<T>) -> Result<Option<T>, Skip> {
    Ok(Decision::from(judged).into_option()?)
}

impl fmt::Display for Skip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Skip::Unannounced(lack) => lack.fmt(f),
            Skip::Declined(words) => write!(f, "the implementation declined: {words}"),
            Skip::Limit(words) => write!(f, "the runner reached a limit: {words}"),
            Skip::Endless => f.write_str("the run never ends, so it has no result to compare"),
            Skip::StuckChoreography => f.write_str("the choreography gets stuck, so it has no result to compare"),
            Skip::DeadlockWithoutBuffers => {
                f.write_str("the reference's run deadlocks, and one on buffered channels need not")
            }
            Skip::Rejected(error) => write!(f, "the reference rejects the program {error}"),
            Skip::UnusedFunction(why) => write!(f, "a function in the result was not used, since {why}"),
            Skip::Unasked(why) => write!(f, "not asked: {why}"),
        }
    }
}

impl fmt::Display for Lack {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Lack::Operation(operation) => write!(f, "operation {operation} is not supported"),
            Lack::Feature(feature) => write!(f, "feature {feature} is not supported"),
            Lack::IntegersAbove(most) => write!(f, "integers beyond {most} are not supported"),
            Lack::RichTypes => f.write_str("only plain types are supported outside programs"),
            Lack::Checker => f.write_str("the program is ill-typed, and the implementation takes only typed trees"),
        }
    }
}
