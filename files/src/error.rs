//! Why a file cannot be used.

use std::fmt;
use std::path::{Path, PathBuf};

/// Why a file cannot be used.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FileError {
    /// The file, as the user named it.
    pub path: PathBuf,
    /// From 1, if the fault is on one line.
    pub line: Option<usize>,
    /// What is wrong, without the place.
    pub message: String,
    /// Whether the file is merely larger than a limit allows.
    pub is_limit: bool,
}

impl FileError {
    /// A fault of the whole file.
    pub fn new(path: &Path, message: impl fmt::Display) -> FileError {
        FileError { path: path.to_owned(), line: None, message: message.to_string(), is_limit: false }
    }

    /// The same fault, on this line.
    #[must_use]
    pub fn at_line(self, line: Option<usize>) -> FileError {
        FileError { line, ..self }
    }

    /// The file is refused because `what` passes a limit, which the command-line `flag` raises.
    pub fn past_limit(path: &Path, what: &str, limit: usize, flag: &str) -> FileError {
        FileError {
            is_limit: true,
            ..FileError::new(path, format!("{what} the limit of {limit}; raise it with {flag}"))
        }
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}{}: {}",
            self.path.display(),
            self.line.map(|line| format!(":{line}")).unwrap_or_default(),
            self.message
        )
    }
}

impl std::error::Error for FileError {}
