//! Users' own programs, which a runner puts to an implementation with the reference's results.

use std::path::{Component, Path};

use crate::fingerprint::fingerprint;

/// A `.pchor` file in a corpus. It has no expected result, and is no case itself: cases are derived from it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProgramFile {
    /// The file's path, with which the ids of its derived cases begin.
    pub id: String,
    /// It has not been parsed.
    pub text: String,
}

impl ProgramFile {
    pub(crate) fn new(path: &Path, text: String) -> ProgramFile {
        ProgramFile { id: id_of(path), text }
    }
}

/// The same however the path is typed, so that a list of known failures holds on any machine. A character that no id may
/// have becomes `-`, and a fingerprint then keeps two such files apart.
fn id_of(path: &Path) -> String {
    let relative = std::env::current_dir().ok().and_then(|here| path.strip_prefix(here).ok()).unwrap_or(path);
    let parts = relative.components().filter(|part| !matches!(part, Component::CurDir | Component::RootDir));
    let parts: Vec<&[u8]> = parts.map(|part| part.as_os_str().as_encoded_bytes()).collect();
    let bytes = parts.join(&b'/');
    let id = String::from_utf8_lossy(&bytes).replace(|c: char| !crate::case::may_be_in_id(c), "-");
    if id.as_bytes() == bytes { id } else { format!("{id}-{:08x}", fingerprint(&bytes)) }
}
