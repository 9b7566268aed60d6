//! Refuses a command line on which one file would be written over another that is in use.

use std::path::{Path, PathBuf};

use polychor_files as files;

use crate::output::{is_standard_stream, own_stream};

/// A file, with the flag or the words that say what it is for.
pub type Role<'a> = (&'a str, PathBuf);

/// Whether writing there takes the place of what was there. A stream, a device or a pipe is only added to.
pub fn is_replaced(path: &Path) -> bool {
    (path.is_file() || !path.exists())
        && !is_standard_stream(path)
        && own_stream(path).is_none()
        && !files::is_open_stream(path)
}

/// It is called before anything is written.
pub fn keep_apart(inputs: &[Role], outputs: &[Role]) -> Result<(), String> {
    for (index, (flag, path)) in outputs.iter().enumerate().filter(|(_, (_, path))| is_replaced(path)) {
        if let Some((other, _)) = inputs.iter().chain(&outputs[..index]).find(|(_, other)| is_same_file(path, other)) {
            return Err(format!(
                "{flag} would overwrite {}, which is also {other}; nothing was written",
                path.display()
            ));
        }
    }
    Ok(())
}

pub fn is_same_file(a: &Path, b: &Path) -> bool {
    // Opening a pipe could block.
    if a.is_file() && b.is_file() { same_file::is_same_file(a, b).unwrap_or(false) } else { resolved(a) == resolved(b) }
}

/// Where a file that may not exist yet would be.
fn resolved(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    path.components().fold(PathBuf::new(), |mut so_far, part| {
        match part {
            std::path::Component::ParentDir => _ = so_far.pop(),
            part => so_far.push(part),
        }
        so_far.canonicalize().unwrap_or(so_far)
    })
}

/// The files of those flags that were given.
pub fn given<'a>(flags: &[(&'a str, &Option<PathBuf>)]) -> Vec<Role<'a>> {
    flags.iter().filter_map(|(flag, path)| Some((*flag, PathBuf::clone(path.as_ref()?)))).collect()
}
