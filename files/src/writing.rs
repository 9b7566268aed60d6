//! Writing a text without leaving half of it behind.

use std::io::Write;
use std::path::{Path, PathBuf};

use crate::error::FileError;

/// Linux follows no longer chain of symbolic links.
const MOST_LINKS: usize = 40;

/// Whether the path names a stream that is open already, as `/dev/stdout` and `/dev/fd/3` do. A file may be behind it.
pub fn is_open_stream(path: &Path) -> bool {
    let links = std::iter::successors(Some(path.to_owned()), |link| Some(link.parent()?.join(link.read_link().ok()?)));
    let is_descriptors =
        |folder: PathBuf| folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev"));
    links
        .take(MOST_LINKS)
        .any(|link| link.parent().and_then(|folder| folder.canonicalize().ok()).is_some_and(is_descriptors))
}

/// Writes a whole file or nothing, making its folder if need be. A device, a pipe or an open stream is added to.
pub fn write(path: &Path, text: &str) -> Result<(), FileError> {
    let attempt = || -> std::io::Result<()> {
        let existing = std::fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|existing| !existing.is_file() || is_open_stream(path)) {
            return std::fs::File::options().append(true).open(path)?.write_all(text.as_bytes());
        }
        let target = std::fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        std::fs::create_dir_all(folder)?;
        let mut file = tempfile::Builder::new().make_in(folder, |temporary| std::fs::File::create_new(temporary))?;
        existing.map_or(Ok(()), |existing| file.as_file().set_permissions(existing.permissions()))?;
        file.write_all(text.as_bytes())?;
        file.persist(target).map(drop).map_err(|failure| failure.error)
    };
    attempt().map_err(|error| FileError::new(path, error))
}
