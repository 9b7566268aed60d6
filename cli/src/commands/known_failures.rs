//! The lists of known failures that `conform` and `diff` read and write.

use std::path::Path;

use polychor_runner::KnownFailures;

use crate::arguments::{Common, KnownLists};
use crate::output::{is_standard_stream, save, warn};

pub struct Lists<'a> {
    pub in_force: KnownFailures,
    /// The file to bring up to date, and what it holds now.
    pub to_write: Option<(&'a Path, KnownFailures)>,
}

impl<'a> Lists<'a> {
    /// A list that does not exist is empty, so that one CI recipe serves before and after there are failures.
    pub fn load(common: &Common, paths: &'a KnownLists) -> Result<Lists<'a>, String> {
        let load = |path| KnownFailures::load(path, common.file_limits()).map_err(|error| error.to_string());
        let in_force = match paths.known_failures.as_deref() {
            Some(path) if is_standard_stream(path) || path.try_exists().unwrap_or(true) => load(path)?,
            Some(path) => {
                warn(format!("note: {} does not exist, so no failure is known", path.display()));
                KnownFailures::default()
            }
            None => KnownFailures::default(),
        };
        let to_write = match paths.write_known_failures.as_deref() {
            Some(path) if path.is_file() => Some((path, load(path)?)),
            other => other.map(|path| (path, KnownFailures::default())),
        };
        Ok(Lists { in_force, to_write })
    }

    pub fn write(&self, updated: impl FnOnce(&KnownFailures) -> KnownFailures) -> Result<(), String> {
        let Some((path, earlier)) = &self.to_write else { return Ok(()) };
        let list = updated(earlier);
        save(path, &list.to_string())?;
        warn(format!("{} lists {} known failures", path.display(), list.ids().count()));
        Ok(())
    }
}
