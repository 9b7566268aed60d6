//! A list of the cases that an implementation is known to fail.

use std::collections::BTreeSet;
use std::fmt;
use std::path::Path;

use polychor_files::{self as files, FileError, FileLimits};

/// Case ids, one on a line; `#` starts a comment. The cases still run, and one that passes fails the run, unless the word
/// `flaky` follows its id. An id that begins with `diff/` is for a disagreement that `diff` finds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct KnownFailures {
    /// As written, so that rewriting the list keeps its comments.
    lines: Vec<String>,
    ids: BTreeSet<String>,
    flaky: BTreeSet<String>,
}

const HEADING: &str =
    "# Cases that are known to fail, one id on a line. A case that starts to pass has to be taken off.";
const FLAKY: &str = "flaky";
/// How the id of a disagreement begins.
pub(crate) const DIFF: &str = "diff/";

fn words_on(line: &str) -> Vec<&str> {
    let entry = line.split('#').next().unwrap_or_default();
    entry
        .split(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'))
        .filter(|word| !word.is_empty())
        .collect()
}

impl KnownFailures {
    /// Reads a list. A line with anything but an id, its mark and a comment is an error.
    pub fn load(path: &Path, limits: FileLimits) -> Result<KnownFailures, FileError> {
        let mut list = KnownFailures::default();
        for (index, line) in files::read(path, limits)?.lines().enumerate() {
            match words_on(line)[..] {
                [] => {}
                [id] => _ = list.ids.insert(id.to_owned()),
                [id, mark] if mark.eq_ignore_ascii_case(FLAKY) => {
                    list.ids.insert(id.to_owned());
                    list.flaky.insert(id.to_owned());
                }
                ref words => {
                    let message = format!(
                        "`{}` is not a case id; put one on each line, at most the word `{FLAKY}` after it, and `#` before a comment",
                        words.join(" ")
                    );
                    return Err(FileError::new(path, message).at_line(Some(index + 1)));
                }
            }
            list.lines.push(line.to_owned());
        }
        Ok(list)
    }

    /// In sorted order, the flaky ones too.
    pub fn ids(&self) -> impl Iterator<Item = &str> {
        self.ids.iter().map(String::as_str)
    }

    /// The ids that have to be in the corpus.
    pub(crate) fn of_cases(&self) -> impl Iterator<Item = &str> {
        self.ids().filter(|id| !id.starts_with(DIFF))
    }

    /// Whether the id is listed, as flaky or not.
    pub fn contains(&self, id: &str) -> bool {
        self.ids.contains(id)
    }

    /// Whether the case may pass or fail.
    pub fn is_flaky(&self, id: &str) -> bool {
        self.flaky.contains(id)
    }

    /// This list with exactly these ids: other lines stay where they are, and new ids go at the end.
    #[must_use]
    pub fn with_ids(&self, ids: BTreeSet<String>) -> KnownFailures {
        let kept = self.lines.iter().filter(|line| words_on(line).first().is_none_or(|id| ids.contains(*id))).cloned();
        let heading = self.lines.is_empty().then(|| HEADING.to_owned());
        KnownFailures {
            lines: heading.into_iter().chain(kept).chain(ids.difference(&self.ids).cloned()).collect(),
            flaky: self.flaky.intersection(&ids).cloned().collect(),
            ids,
        }
    }
}

impl fmt::Display for KnownFailures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lines.iter().try_for_each(|line| writeln!(f, "{line}"))
    }
}
