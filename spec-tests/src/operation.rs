//! The questions of the protocol.

use std::str::FromStr;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use strum::{Display, IntoStaticStr, VariantArray};

/// A question that an implementation can be asked.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    Hash,
    PartialOrd,
    Ord,
    Serialize,
    Deserialize,
    JsonSchema,
    Display,
    IntoStaticStr,
    VariantArray,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Operation {
    /// The handshake. No case has it.
    #[default]
    Hello,
    /// Parse a program.
    Parse,
    /// Decide τ :: K.
    Kind,
    /// Decide K₁ <: K₂.
    Subkind,
    /// Decide τ₁ ≡ τ₂.
    Equivalent,
    /// Type a program.
    Type,
    /// Take one reduction step.
    Step,
    /// Reduce a program to its end.
    Evaluate,
    /// Project a program to a network.
    Project,
    /// Project a type to one process.
    ProjectType,
    /// Decide t₁ ≡P t₂.
    LocalEquivalent,
    /// Merge two local programs.
    Merge,
    /// Decide B₁ ⊒ B₂.
    Covers,
    /// List the transitions of a network's one process.
    LocalStep,
    /// List the transitions of a network.
    NetworkStep,
    /// Run a network under some schedule.
    NetworkRun,
    /// Project a program and run the network under some schedule.
    Simulate,
    /// List the theorems that a program violates.
    Theorems,
}

impl Operation {
    /// Every operation but the handshake.
    pub const ALL: &[Operation] = Operation::VARIANTS.split_at(1).1;

    /// Its name in a case and in a request, such as `network-run`.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The fields that hold its input.
    pub(crate) fn inputs(self) -> &'static [&'static str] {
        use Operation::*;
        match self {
            Hello => &[],
            Parse | Type | Step | Evaluate | Project | Simulate | Theorems => &["program"],
            Kind => &["type", "kind"],
            Subkind | Equivalent => &["left", "right"],
            ProjectType => &["process", "type"],
            LocalEquivalent | Merge | Covers => &["process", "left", "right"],
            LocalStep | NetworkStep | NetworkRun => &["network"],
        }
    }
}

impl FromStr for Operation {
    type Err = String;

    fn from_str(text: &str) -> Result<Operation, String> {
        Operation::ALL.iter().copied().find(|operation| operation.name() == text).ok_or_else(|| {
            let names: Vec<_> = Operation::ALL.iter().map(|operation| operation.name()).collect();
            format!("there is no operation `{text}`; the operations are {}", names.join(", "))
        })
    }
}
