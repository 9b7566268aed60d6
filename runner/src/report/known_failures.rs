//! A list of the cases that an implementation is known to fail.

use std::collections::BTreeSet;
use std::fmt;
use std::path::Path;

use polychor_spec_tests::{FileError, FileLimits, files};

/// Case ids, one on a line; `#` starts a comment. The cases still run, and one that passes fails the run.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct KnownFailures {
    /// As written, so that rewriting the list keeps its comments.
    lines: Vec<String>,
    ids: BTreeSet<String>,
}

const HEADING: &str =
    "# Cases that are known to fail, one id on a line. A case that starts to pass has to be taken off.";

fn id_on(line: &str) -> &str {
    line.split('#')
        .next()
        .unwrap_or_default()
        .trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'))
}

impl KnownFailures {
    pub fn load(path: &Path, limits: FileLimits) -> Result<KnownFailures, FileError> {
        let lines: Vec<String> = files::read(path, limits)?.lines().map(str::to_owned).collect();
        if let Some(index) = lines.iter().position(|line| id_on(line).contains(char::is_whitespace)) {
            let message =
                format!("`{}` is not a case id; put one on each line, and `#` before a comment", id_on(&lines[index]));
            return Err(FileError::new(path, message).at_line(Some(index + 1)));
        }
        let ids = lines.iter().map(|line| id_on(line).to_owned()).filter(|id| !id.is_empty()).collect();
        Ok(KnownFailures { lines, ids })
    }

    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.ids.iter().map(String::as_str)
    }

    pub fn contains(&self, id: &str) -> bool {
        self.ids.contains(id)
    }

    /// This list with exactly these ids: other lines stay where they are, and new ids go at the end.
    #[must_use]
    pub fn with_ids(&self, ids: BTreeSet<String>) -> KnownFailures {
        let kept = self.lines.iter().filter(|line| id_on(line).is_empty() || ids.contains(id_on(line))).cloned();
        let heading = self.lines.is_empty().then(|| HEADING.to_owned());
        KnownFailures {
            lines: heading.into_iter().chain(kept).chain(ids.difference(&self.ids).cloned()).collect(),
            ids,
        }
    }
}

impl fmt::Display for KnownFailures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lines.iter().try_for_each(|line| writeln!(f, "{line}"))
    }
}
