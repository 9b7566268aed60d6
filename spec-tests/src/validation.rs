//! What the schema cannot say about a case.

use polychor::Rule;

use crate::case::{Case, Expected, may_be_in_id, readings_named};
use crate::operation::Operation;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Invalid {
    #[error("an id is made of letters, digits and -_./")]
    Id,
    #[error("a case needs a sentence in `about`, and an operation other than `hello`")]
    Purpose,
    /// Of a rule or a reading. The words say which there are.
    #[error("{0}")]
    UnknownName(String),
    #[error("`except` gives {0} twice, or `readings` leaves it out")]
    Exception(polychor::Reading),
    #[error("`{field}`: the input of `{operation}` is exactly {}", operation.inputs().join(", "))]
    Input { field: &'static str, operation: Operation },
    #[error("`{field}`: this result of `{operation}` has exactly {}", due.join(", "))]
    Result { field: &'static str, operation: Operation, due: &'static [&'static str] },
    #[error("`{word}` is not one of {}", allowed.join(", "))]
    Word { word: String, allowed: &'static [&'static str] },
}

impl Invalid {
    /// The field that is missing or out of place, if that is the fault.
    pub(crate) fn field(&self) -> Option<&'static str> {
        match self {
            Invalid::Purpose => Some("about"),
            Invalid::Input { field, .. } | Invalid::Result { field, .. } => Some(field),
            _ => None,
        }
    }
}

impl Case {
    pub(crate) fn validate(&self) -> Result<(), Invalid> {
        if self.id.is_empty() || !self.id.chars().all(may_be_in_id) {
            return Err(Invalid::Id);
        }
        if self.about.trim().is_empty() || self.operation == Operation::Hello {
            return Err(Invalid::Purpose);
        }
        self.rules.iter().try_for_each(|rule| rule.parse::<Rule>().map(drop)).map_err(Invalid::UnknownName)?;
        self.readings.iter().try_for_each(|key| readings_named(key).map(drop)).map_err(Invalid::UnknownName)?;
        let mut excepted = vec![];
        let named: Result<Vec<_>, _> = self.except.keys().map(|key| readings_named(key)).collect();
        for reading in named.map_err(Invalid::UnknownName)?.concat() {
            if excepted.contains(&reading) || self.expected(reading).is_none() {
                return Err(Invalid::Exception(reading));
            }
            excepted.push(reading);
        }
        let fields = [
            ("program", &self.program),
            ("network", &self.network),
            ("process", &self.process),
            ("type", &self.ty),
            ("kind", &self.kind),
            ("left", &self.left),
            ("right", &self.right),
        ];
        match fields.iter().find(|(name, value)| value.is_some() != self.operation.inputs().contains(name)) {
            Some(&(field, _)) => Err(Invalid::Input { field, operation: self.operation }),
            None => [&self.expect]
                .into_iter()
                .chain(self.except.values())
                .try_for_each(|expected| expected.validate(self.operation)),
        }
    }
}

impl Expected {
    fn validate(&self, operation: Operation) -> Result<(), Invalid> {
        use Operation::*;
        let given = [
            ("error", self.error.is_some()),
            ("ending", self.ending.is_some()),
            ("holds", self.holds.is_some()),
            ("program", self.program.is_some()),
            ("type", self.ty.is_some()),
            ("term", self.term.is_some()),
            ("network", self.network.is_some()),
            ("messages", self.messages.is_some()),
            ("steps", self.steps.is_some()),
            ("violated", self.violated.is_some()),
            ("any-of", !self.any_of.is_empty()),
        ];
        let due: &[&str] = match operation {
            _ if self.error.is_some() => &["error"],
            NetworkRun | Simulate if !self.any_of.is_empty() => &["any-of"],
            Evaluate | NetworkRun | Simulate if self.ending.is_some() => &["ending", "messages"],
            Hello | Parse => &["program"],
            Kind | Subkind | Equivalent | LocalEquivalent | Covers => &["holds"],
            Type | ProjectType => &["type"],
            Step | LocalStep | NetworkStep => &["steps"],
            Evaluate => &["term", "messages"],
            Merge => &["term"],
            Project => &["network"],
            NetworkRun | Simulate => &["network", "messages"],
            Theorems => &["violated"],
        };
        if let Some(&(field, _)) = given.iter().find(|(name, is_given)| *is_given != due.contains(name)) {
            return Err(Invalid::Result { field, operation, due });
        }
        let among = |value: &Option<String>, allowed: &'static [&'static str]| match value {
            Some(value) if !allowed.contains(&value.as_str()) => Err(Invalid::Word { word: value.clone(), allowed }),
            _ => Ok(()),
        };
        among(&self.error, &["parse", "kind", "type", "project"])?;
        among(&self.ending, &["stuck", "deadlock"])?;
        self.any_of.iter().try_for_each(|alternative| alternative.validate(operation))
    }
}
