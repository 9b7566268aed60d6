//! The case format. `CONFORMANCE.md` describes it for users.

use std::collections::BTreeMap;

use polychor::Reading;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::operation::Operation;

/// The version of the case format.
pub const FORMAT: u32 = 1;

/// One YAML file of the corpus.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct CaseFile {
    /// The version of the case format: 1.
    pub format: u32,
    /// Their ids differ.
    pub cases: Vec<Case>,
}

/// Where a case's expected result comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Origin {
    /// An example of the paper.
    Paper,
    /// Derived from the rules before it was run.
    Written,
    /// Produced by the reference.
    #[default]
    Generated,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// One question with its expected answer. Syntax is written as in `docs/syntax.md`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Case {
    /// Permanent and unique: letters, digits and `-_./`.
    pub id: String,
    /// One sentence on what the case shows.
    pub about: String,
    /// The rules that it is about, by their names in the catalogue.
    pub rules: Vec<String>,
    /// Where its expected result comes from.
    pub origin: Origin,
    /// Where the paper has it, or how it was generated.
    #[serde(default, skip_serializing_if = "is_default")]
    pub source: Option<String>,
    /// The readings that the case is for; every one if this is left out.
    #[serde(default, skip_serializing_if = "is_default")]
    pub readings: Vec<String>,
    /// What is asked. That decides which of the next seven fields the case has.
    pub operation: Operation,
    /// The input of the operations on programs.
    #[serde(default, skip_serializing_if = "is_default")]
    pub program: Option<String>,
    /// The input of `local-step`, `network-step` and `network-run`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub network: Option<String>,
    /// The process whose view is asked for.
    #[serde(default, skip_serializing_if = "is_default")]
    pub process: Option<String>,
    /// The input of `kind` and `project-type`.
    #[serde(default, rename = "type", skip_serializing_if = "is_default")]
    pub ty: Option<String>,
    /// The kind that `type` is checked against.
    #[serde(default, skip_serializing_if = "is_default")]
    pub kind: Option<String>,
    /// A kind, a type, a local type or a local program, by the operation.
    #[serde(default, skip_serializing_if = "is_default")]
    pub left: Option<String>,
    /// Of the same sort as `left`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub right: Option<String>,
    /// The result, in every reading that `except` leaves out.
    pub expect: Expected,
    /// The result in the readings where it differs, by reading; `printed` means both preprint and journal.
    #[serde(default, skip_serializing_if = "is_default")]
    pub except: BTreeMap<String, Expected>,
}

/// An expected result. Which fields it needs depends on the operation.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default, rename_all = "kebab-case")]
#[non_exhaustive]
pub struct Expected {
    /// A rejection at this stage: `parse`, `kind`, `type` or `project`.
    #[serde(skip_serializing_if = "is_default")]
    pub error: Option<String>,
    /// A premise that fails, such as `Tapp.2`. Only the reference is held to it.
    #[serde(skip_serializing_if = "is_default")]
    pub premise: Option<String>,
    /// `stuck` or `deadlock`, for a run that does not end in values.
    #[serde(skip_serializing_if = "is_default")]
    pub ending: Option<String>,
    /// The answer to a question of yes or no.
    #[serde(skip_serializing_if = "is_default")]
    pub holds: Option<bool>,
    /// The result of `parse`.
    #[serde(skip_serializing_if = "is_default")]
    pub program: Option<String>,
    /// The result of `type` and of `project-type`.
    #[serde(rename = "type", skip_serializing_if = "is_default")]
    pub ty: Option<String>,
    /// The result of `evaluate` and of `merge`.
    #[serde(skip_serializing_if = "is_default")]
    pub term: Option<String>,
    /// The projection, or the network at the end of a run.
    #[serde(skip_serializing_if = "is_default")]
    pub network: Option<String>,
    /// `Alice -> Bob` for a value, `Alice -> Bob Left` for a label.
    #[serde(skip_serializing_if = "is_default")]
    pub messages: Option<Vec<String>>,
    /// Every step that is possible, in any order.
    #[serde(skip_serializing_if = "is_default")]
    pub steps: Option<Vec<ExpectedStep>>,
    /// The names of the violated theorems.
    #[serde(skip_serializing_if = "is_default")]
    pub violated: Option<Vec<String>>,
    /// In place of the other fields: the results of the different schedules.
    #[serde(skip_serializing_if = "is_default")]
    pub any_of: Vec<Expected>,
}

/// One step of a choreography (`term`), a process (`label`, `term`, perhaps `value`) or a network (`network`).
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
#[non_exhaustive]
pub struct ExpectedStep {
    /// `tau`, `here`, `send P`, `recv P`, `choose P ℓ` or `offer P ℓ`.
    #[serde(skip_serializing_if = "is_default")]
    pub label: Option<String>,
    /// The value that a send or a receive gives up.
    #[serde(skip_serializing_if = "is_default")]
    pub value: Option<String>,
    /// The choreography or the local program after the step.
    #[serde(skip_serializing_if = "is_default")]
    pub term: Option<String>,
    /// The network after the step.
    #[serde(skip_serializing_if = "is_default")]
    pub network: Option<String>,
}

/// The readings that a key of `readings` or `except` stands for.
pub(crate) fn readings_named(key: &str) -> Result<Vec<Reading>, String> {
    if key == "printed" { Ok(vec![Reading::PREPRINT, Reading::JOURNAL]) } else { Ok(vec![key.parse()?]) }
}

pub(crate) fn may_be_in_id(c: char) -> bool {
    c.is_alphanumeric() || "-_./".contains(c)
}

fn names(key: &str, reading: Reading) -> bool {
    readings_named(key).is_ok_and(|readings| readings.contains(&reading))
}

impl Case {
    /// The result in a reading; `None` if the case is not for that reading.
    pub fn expected(&self, reading: Reading) -> Option<&Expected> {
        let applies = self.readings.is_empty() || self.readings.iter().any(|key| names(key, reading));
        let exception = |reading| self.except.iter().find(|(key, _)| names(key, reading)).map(|exception| exception.1);
        applies.then(|| exception(reading).or_else(|| exception(reading.base())).unwrap_or(&self.expect))
    }

    /// The readings that the case is for or speaks of.
    pub fn named_readings(&self) -> Vec<Reading> {
        let keys = self.readings.iter().chain(self.except.keys());
        let mut readings: Vec<Reading> =
            keys.flat_map(|key| readings_named(key).unwrap_or_default()).chain(Reading::NAMED).collect();
        readings.retain(|&reading| self.expected(reading).is_some());
        readings.sort();
        readings.dedup();
        readings
    }

    /// The fields that are compared as they are written, so that a stray character in one changes the case.
    pub(crate) fn plain_words(&self) -> Vec<&String> {
        let results = self.except.values().chain([&self.expect]);
        let of_results = results.flat_map(|result| {
            let labels = result.steps.iter().flatten().flat_map(|step| &step.label);
            labels.chain(&result.premise).chain(result.violated.iter().flatten())
        });
        self.process.iter().chain(of_results).collect()
    }
}
