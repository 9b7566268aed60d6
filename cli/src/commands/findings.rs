//! What `fuzz` and `diff` do with a finding.

use std::path::{Path, PathBuf};

use polychor_spec_tests::{Case, CaseFile};

use crate::output::{Exit, complain, save};

/// Saves a finding as a case. It is printed whether or not that works, so a failure is only reported.
pub fn saved(folder: &Path, case: &Case, exit: &mut Exit) -> Option<PathBuf> {
    let path = folder.join(format!("{}.yaml", case.id.replace('/', "-")));
    save(&path, &CaseFile::new(vec![case.clone()]).to_yaml())
        .map_err(|message| *exit = complain(&message))
        .ok()
        .map(|()| path)
}

pub fn trailer(replay: &str, path: Option<&PathBuf>) -> String {
    format!("  replay: {replay}\n{}", path.map(|path| format!("  saved: {}\n", path.display())).unwrap_or_default())
}
