//! `compare`.

use std::path::Path;

use polychor_files::{self as files, FileLimits};
use polychor_runner::report::SavedReport;

use crate::arguments::Common;
use crate::output::{Exit, say, with_diff_colours};

/// A report on which every case fails is longer than any corpus file.
const LONGEST_REPORT: usize = 1 << 30;

pub fn compare(common: &Common, old: &Path, new: &Path) -> Result<Exit, String> {
    let mut defaults = FileLimits::default();
    defaults.bytes = LONGEST_REPORT;
    let load = |path: &Path| {
        let text = files::read(path, common.file_limits_over(defaults)).map_err(|error| error.to_string())?;
        SavedReport::from_json(&text).map_err(|error| format!("{}: {error}", path.display()))
    };
    let changes = load(old)?.changes_to(&load(new)?);
    say(if common.json { changes.to_json().to_string() } else { with_diff_colours(&changes.to_string()) });
    Ok(Exit::of(!changes.has_regression()))
}
