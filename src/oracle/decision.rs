//! The three answers that a judgment can have.

use std::fmt;

use crate::catalogue::RuleSet;
use crate::error::{Error, Result};
use crate::judgment::{Failure, Judged};

/// Whether a judgment holds. A limit is neither a yes nor a no, so there is no conversion to a bare `bool`.
///
/// ```
/// use polychor::syntax::Kind;
/// use polychor::text::Reader;
/// use polychor::{Decision, Name, Oracle};
///
/// let context = Oracle::default().context(&[Name::new("Alice")]);
/// let ty = Reader::default().ty("Int@Alice")?;
/// assert!(context.decide_kinding(&ty, &Kind::Star).holds()?);
///
/// let Decision::DoesNotHold(rejection) = context.decide_kinding(&ty, &Kind::Proc) else { panic!() };
/// assert_eq!(rejection.to_error().message(), "`Int@Alice` does not have kind `Proc`: its kind is `*`");
/// # Ok::<(), polychor::Error>(())
/// ```
#[must_use]
#[derive(Clone, Debug)]
pub enum Decision<T> {
    /// It has a derivation, which gives this.
    Holds(T),
    /// It has none.
    DoesNotHold(Rejection),
    /// The oracle gave up at one of its [`Limits`](crate::Limits), which the error names.
    LimitReached(Error),
}

/// Why a judgment does not hold. It is put into words only on demand, since a search meets many that nobody reads.
#[derive(Clone)]
pub struct Rejection {
    failure: Failure,
    rules: RuleSet,
}

impl<T> Decision<T> {
    pub(super) fn of(judged: Judged<T>) -> Decision<T> {
        Decision::after(RuleSet::default(), judged)
    }

    /// The decision of a procedure that has used these rules.
    pub(super) fn after(rules: RuleSet, judged: Judged<T>) -> Decision<T> {
        match judged {
            Ok(result) => Decision::Holds(result),
            Err(limit) if limit.is_limit() => Decision::LimitReached(limit.into()),
            Err(failure) => Decision::DoesNotHold(Rejection { failure, rules }),
        }
    }

    /// Yes or no. Only a limit is an error.
    pub fn holds(self) -> Result<bool> {
        Ok(self.into_option()?.is_some())
    }

    /// What the derivation gives, if there is one. Only a limit is an error.
    pub fn into_option(self) -> Result<Option<T>> {
        match self {
            Decision::Holds(result) => Ok(Some(result)),
            Decision::DoesNotHold(_) => Ok(None),
            Decision::LimitReached(limit) => Err(limit),
        }
    }

    /// For a caller who needs the judgment to hold. The error's [stage](Error::stage) tells a limit from a rejection.
    pub fn into_result(self) -> Result<T> {
        match self {
            Decision::Holds(result) => Ok(result),
            Decision::DoesNotHold(rejection) => Err(rejection.failure.into()),
            Decision::LimitReached(limit) => Err(limit),
        }
    }
}

/// Sorts the result of any of the oracle's methods into the three answers.
impl<T> From<Result<T>> for Decision<T> {
    fn from(result: Result<T>) -> Decision<T> {
        Decision::of(result.map_err(Failure::from))
    }
}

impl Rejection {
    /// The reason in words, with its place in the text and the premises that fail.
    pub fn to_error(&self) -> Error {
        self.failure.clone().into()
    }

    /// The rules that normalised two local types before they were found to differ. This serves `polychor-runner`, and is no
    /// part of the stable API.
    #[doc(hidden)]
    pub fn rules_used(&self) -> RuleSet {
        self.rules
    }
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_error().fmt(f)
    }
}

impl fmt::Debug for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Rejection").field(&self.to_error()).finish()
    }
}
