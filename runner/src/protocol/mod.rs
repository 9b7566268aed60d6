//! The JSON-lines protocol: one request on a line, one reply on a line. `CONFORMANCE.md` specifies it.

mod line;
mod local_tree;
mod misfit;
mod schema;
mod tree;

pub(crate) use line::{DEEPEST, LONGEST_REQUEST, LineError, depth_of_line, line_of, with_line, without_trees};
pub use local_tree::{BranchTree, LocalDefinitionTree, LocalTermTree, LocalTypeTree, ProcessTree};
pub(crate) use misfit::misfit;
pub use polychor_spec_tests::Operation;
pub use schema::schemas;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
pub use tree::{DefinitionTree, KindTree, ProgramTree, SetTree, TermTree, TypeTree};

/// The version of the protocol.
pub const PROTOCOL: u32 = 1;

/// Some syntax, as text and as a tree.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Input {
    /// In the concrete syntax.
    pub text: String,
    /// Missing only under `parse`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tree: Option<serde_json::Value>,
}

/// A question. Which fields it has depends on the operation; more may be added within one protocol version.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Request {
    /// The reply has to have the same one.
    pub id: u64,
    /// What is asked.
    pub operation: Operation,
    /// `hello`: the protocol version that the runner speaks.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub protocol: Option<u32>,
    /// `hello`: the reading that the user asked for, if any.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reading: Option<String>,
    /// Its tree is a `ProgramTree`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub program: Option<Input>,
    /// Its tree is a list of `ProcessTree`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub network: Option<Input>,
    /// The process names in Γ, for a question about types or kinds.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub processes: Option<Vec<String>>,
    /// The process whose view is asked for.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub process: Option<String>,
    /// Its tree is a `TypeTree`.
    #[serde(default, rename = "type", skip_serializing_if = "Option::is_none")]
    pub ty: Option<Input>,
    /// Its tree is a `KindTree`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub kind: Option<Input>,
    /// A kind, a type, a local type or a local program, by the operation.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub left: Option<Input>,
    /// Of the same sort as `left`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub right: Option<Input>,
    /// For a run: far more steps than the reference needs.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fuel: Option<usize>,
    /// `simulate` at the observational level: data to apply the projected program to, in order. Each tree is a
    /// `TermTree`. The reply then needs `payloads`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub inputs: Option<Vec<Input>>,
}

/// How an implementation's work on a request has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Status {
    /// The reply has the answer.
    Ok,
    /// The input is rejected, at `stage`.
    Error,
    /// The run has reached a term to which no rule applies.
    Stuck,
    /// The run has reached processes that wait for each other.
    Deadlock,
    /// The run has not ended within the request's `fuel`.
    OutOfFuel,
    /// The implementation leaves this question out. It is counted as skipped, unless the run denies that.
    Unsupported,
}

/// How an implementation's projections are judged.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Level {
    /// They are the reference's, up to renaming, type equivalence and label order.
    #[default]
    Exact,
    /// Run on the reference's semantics, they give the choreography's messages and result.
    Behavioural,
    /// They also send the choreography's data, and a result that is a function does all this on every input tried.
    Observational,
}

/// How the other processes learn which branch is taken.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Choices {
    /// By the program's `select`s.
    #[default]
    Selected,
    /// By messages of the implementation's own, so no message with a label is compared.
    OwnMessages,
}

/// How messages travel between the processes of a run.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Channels {
    /// A sender waits for its receiver, so each process's messages have one order.
    #[default]
    Synchronous,
    /// Each ordered pair of processes has a FIFO queue, and only the messages on one queue have an order.
    Buffered,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Syntax in a reply: its text, or its tree.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(transparent)]
pub struct Output(pub serde_json::Value);

impl Output {
    /// Syntax as its text.
    pub fn text(syntax: &impl ToString) -> Output {
        Output(syntax.to_string().into())
    }

    /// Syntax as one of this module's trees.
    pub fn tree(tree: &impl Serialize) -> Output {
        let writer = serde_json::value::Serializer;
        Output(tree.serialize(serde_stacker::Serializer::new(writer)).unwrap_or_default())
    }
}

/// A value or a label between two distinct processes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub struct Message {
    /// The sender.
    pub from: String,
    /// The receiver.
    pub to: String,
    /// Null for a value.
    #[serde(default)]
    pub label: Option<String>,
}

impl From<&polychor::Message> for Message {
    fn from(message: &polychor::Message) -> Message {
        Message {
            from: message.from.to_string(),
            to: message.to.to_string(),
            label: message.label.map(|label| label.to_string()),
        }
    }
}

/// One step of a choreography (`term`), a process (`label`, `term`, perhaps `value`) or a network (`network`).
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct Step {
    /// Of a process's step: `tau`, `here`, `send P`, `recv P`, `choose P ℓ` or `offer P ℓ`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub label: Option<String>,
    /// The value that a send or a receive gives up.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<Output>,
    /// The choreography or the local program after the step.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub term: Option<Output>,
    /// The network after the step.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub network: Option<Output>,
}

/// An answer. Which fields it needs depends on the operation; unknown ones are ignored.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Reply {
    /// The request's.
    pub id: u64,
    /// How the work has ended.
    pub status: Status,
    /// With `error`: `parse`, `kind`, `type` or `project`; or `limit`, which declines the question.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stage: Option<String>,
    /// Shown to the user and never compared.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub message: Option<String>,
    /// The answer to a question of yes or no.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub holds: Option<bool>,
    /// The answer to `parse`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub program: Option<Output>,
    /// The answer to `type` and to `project-type`.
    #[serde(default, rename = "type", skip_serializing_if = "Option::is_none")]
    pub ty: Option<Output>,
    /// The answer to `evaluate` and to `merge`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub term: Option<Output>,
    /// The projection, or the network at the end of a run.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub network: Option<Output>,
    /// Those of a run, in order.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub messages: Option<Vec<Message>>,
    /// If the request has `inputs`, even an empty list: for each message, the local value sent, or null for a label.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub payloads: Option<Vec<Option<Output>>>,
    /// Every step that is possible, in any order.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub steps: Option<Vec<Step>>,
    /// The answer to `theorems`: the names of those that the program violates.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub violated: Option<Vec<String>>,
    /// The answer to `hello`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub implementation: Option<Description>,
}

impl Reply {
    /// A reply with only a status. The id is filled in when it is sent.
    pub fn new(status: Status) -> Reply {
        Reply {
            id: 0,
            status,
            stage: None,
            message: None,
            holds: None,
            program: None,
            ty: None,
            term: None,
            network: None,
            messages: None,
            payloads: None,
            steps: None,
            violated: None,
            implementation: None,
        }
    }

    /// A reply that rejects the input at this stage, with a message for the user.
    pub fn rejection(stage: impl ToString, message: impl ToString) -> Reply {
        Reply { stage: Some(stage.to_string()), message: Some(message.to_string()), ..Reply::new(Status::Error) }
    }
}

/// What an implementation says of itself.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[non_exhaustive]
pub struct Description {
    /// The version of the protocol that it speaks.
    pub protocol: u32,
    /// What reports call it.
    pub name: String,
    /// Its own version, for reports.
    pub version: String,
    /// `preprint`, `journal` or `repaired`.
    pub reading: String,
    /// The names of the operations that it answers.
    pub operations: Vec<String>,
    /// The names of the language features that it has; all of them if this is left out.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub features: Option<Vec<String>>,
    /// How its projections are judged.
    #[serde(default)]
    pub projection: Level,
    /// `own-messages` needs a level other than `exact`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub choices: Choices,
    /// Whether each term node of a well-typed program's tree is to have its normal type, as `typeof`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub types: bool,
    /// Nothing is asked that has an integer of greater magnitude.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub max_integer: Option<u64>,
    /// Outside programs, nothing is asked that has an arrow kind, a type function or a type application.
    #[serde(default, skip_serializing_if = "is_default")]
    pub plain_types: bool,
    /// Whether a sender waits for its receiver.
    #[serde(default, skip_serializing_if = "is_default")]
    pub channels: Channels,
}

impl Description {
    pub(crate) fn offers(&self, operation: Operation) -> bool {
        self.operations.iter().any(|name| name == operation.name())
    }

    /// An implementation of the whole language, with exact projection.
    pub fn new(name: &str, version: &str, reading: polychor::Reading, operations: &[Operation]) -> Description {
        let operations = operations.iter().map(Operation::to_string).collect();
        Description {
            protocol: PROTOCOL,
            name: name.into(),
            version: version.into(),
            reading: reading.to_string(),
            operations,
            features: None,
            projection: Level::Exact,
            choices: Choices::Selected,
            types: false,
            max_integer: None,
            plain_types: false,
            channels: Channels::Synchronous,
        }
    }
}
