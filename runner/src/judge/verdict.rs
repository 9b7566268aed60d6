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

    /// The cause without what varies from one input to the next.
    pub(crate) fn kind(cause: &str) -> String {
        cause.split(['(', ':', '\n']).next().unwrap_or_default().replace(char::is_numeric, "")
    }

    /// The same difference, seen in a use of the program's result.
    pub(super) fn on(self, usage: &str) -> Mismatch {
        Mismatch { cause: format!("{}\nin the run of: {usage}", self.cause), ..self }
    }
}

pub(crate) enum Judgement {
    Agrees,
    Differs(Mismatch),
    /// Nothing was tested, for this reason.
    Skipped(String),
    /// The implementation announced this and then left it out, with these words.
    Declined(String),
}

impl Judgement {
    /// The judgement on several questions: the first difference; or else a refusal, an agreement or a skip, in
    /// that order. `None` if there is no question.
    pub(crate) fn of_all(judgements: impl IntoIterator<Item = Judgement>) -> Option<Judgement> {
        let mut so_far = None;
        for judgement in judgements {
            match (&so_far, &judgement) {
                (_, Judgement::Differs(_)) => return Some(judgement),
                (Some(Judgement::Declined(_)), _) | (Some(_), Judgement::Skipped(_)) => {}
                _ => so_far = Some(judgement),
            }
        }
        so_far
    }
}

impl From<Result<(), Mismatch>> for Judgement {
    fn from(compared: Result<(), Mismatch>) -> Judgement {
        compared.map_or_else(Judgement::Differs, |()| Judgement::Agrees)
    }
}
