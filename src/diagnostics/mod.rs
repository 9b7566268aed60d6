//! Puts a failure into words. The rules know nothing of this: they fail with a reason, which becomes an error here.

mod advice;
mod wording;

use crate::error::Error;
use crate::judgment::Failure;

impl From<Failure> for Error {
    fn from(failure: Failure) -> Error {
        let (why, span, failed) = failure.into_parts();
        let error = why.in_words(&failed).at(span);
        failed.into_iter().fold(error, Error::within)
    }
}
