//! Why a run could not be made, or a case could not be used. A wrong answer is no error: it goes into the report.

use std::ffi::OsString;

use polychor::Reading;
use thiserror::Error;

use crate::protocol::PROTOCOL;

/// Why a run of the corpus, or a search, has no result.
#[derive(Debug, Error)]
#[non_exhaustive]
pub enum RunError {
    /// The implementation did not start.
    #[error(transparent)]
    Start(#[from] StartError),
    /// It started, and did not say what it is.
    #[error(transparent)]
    Handshake(#[from] HandshakeError),
    /// The system refused a thread.
    #[error("cannot start the workers: {0}")]
    Workers(#[source] Box<dyn std::error::Error + Send + Sync>),
    /// Something that polychor relies on was untrue. Please report it.
    #[error("{0}, which is a fault of polychor")]
    Internal(String),
}

/// Why an implementation did not start.
#[derive(Debug, Error)]
#[non_exhaustive]
pub enum StartError {
    /// No program was named.
    #[error("the command is empty")]
    EmptyCommand,
    /// The system could not run the program.
    #[error("cannot start `{}`: {cause}", program.display())]
    Spawn {
        /// The first word of the command.
        program: OsString,
        /// What the system said.
        #[source]
        cause: std::io::Error,
    },
    /// The reason of an implementation that runs in this process, in its own words.
    #[error("{0}")]
    Other(String),
}

/// What is wrong with the answer to `hello`.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum HandshakeError {
    /// None came, or it was a refusal. This says what happened.
    #[error("the handshake failed: {0}")]
    NoDescription(String),
    /// It names this other version of the protocol.
    #[error("the implementation speaks protocol {0}, and this release speaks {PROTOCOL}")]
    OtherProtocol(u32),
    /// It announces messages of its own at the exact level, where those could never pass.
    #[error("\"choices\": \"own-messages\" needs \"projection\": \"observational\"")]
    OwnMessagesAtExactLevel,
    /// It has another reading than the user asked for.
    #[error("the reading {wanted} was asked for, and the implementation has {announced}")]
    OtherReading {
        /// The user's.
        wanted: Reading,
        /// The implementation's.
        announced: Reading,
    },
    /// It names a reading, an operation or a feature that does not exist. This says which, and lists those that do.
    #[error("{0}")]
    UnknownName(String),
}

/// Why a case, or a request, is not a question with a result that can be read.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[non_exhaustive]
pub enum InputError {
    /// The operation needs this field.
    #[error("`{0}` is missing")]
    Missing(&'static str),
    /// A field does not hold syntax of its sort.
    #[error("`{field}`: {fault}")]
    Malformed {
        /// Its name in a case or a request.
        field: &'static str,
        /// What is wrong, and where.
        fault: String,
    },
    /// The network of a `local-step` has several processes, or none.
    #[error("`local-step` takes a network of one process")]
    NotOneProcess,
    /// An expected message is written as this.
    #[error("`{0}` is not a message; write `Alice -> Bob`, or `Alice -> Bob Label`")]
    NotAMessage(String),
}

/// An [`InputError`] in a case of a corpus.
#[derive(Clone, Debug, PartialEq, Eq, Error)]
#[error("case `{id}`: {fault}")]
#[non_exhaustive]
pub struct CaseError {
    /// The case's id.
    pub id: String,
    /// What is wrong with it.
    pub fault: InputError,
}
