//! The reports of `conform` that go to files.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use polychor_runner::report::Report;
use polychor_spec_tests::files;

use crate::arguments::Conform;
use crate::output::{is_standard_stream, own_stream, save};

type Form = fn(&Report) -> String;

const FORMS: [(&str, Form); 3] =
    [("--junit", Report::to_junit), ("--markdown", Report::to_markdown), ("--html", Report::to_html)];

pub struct ReportFiles(Vec<(PathBuf, Form)>);

impl ReportFiles {
    pub fn of(options: &Conform) -> ReportFiles {
        let paths = [&options.junit, &options.markdown, &options.html];
        ReportFiles(paths.into_iter().zip(FORMS).filter_map(|(path, (_, form))| Some((path.clone()?, form))).collect())
    }

    /// Those on a command line that could not be parsed. A word there may be meant otherwise, so only reports count.
    pub fn named_in(words: &[OsString]) -> ReportFiles {
        let words: Vec<_> = words.iter().take_while(|word| *word != "--").collect();
        let value = &|index: usize, flag: &str| match words[index].to_str()?.strip_prefix(flag)? {
            "" => words.get(index + 1).map(PathBuf::from),
            joined => joined.strip_prefix('=').map(PathBuf::from),
        };
        let named = FORMS
            .into_iter()
            .flat_map(|(flag, form)| (0..words.len()).filter_map(move |index| Some((value(index, flag)?, form))));
        ReportFiles(named.filter(|(path, _)| is_replaceable(path) && holds_a_report(path)).collect())
    }

    pub fn use_standard_output(&self) -> bool {
        self.0.iter().any(|(path, _)| is_standard_stream(path))
    }

    pub fn write(&self, report: &Report) -> Result<(), String> {
        self.0.iter().try_for_each(|(path, form)| save(path, &form(report)))
    }

    /// Puts a failed report in the place of each earlier one. A stream gets only the final report.
    pub fn supersede(&self, cause: &str) {
        for (path, form) in self.0.iter().filter(|(path, _)| is_replaceable(path)) {
            if save(path, &form(&Report::without_handshake(cause))).is_err() {
                let _ = std::fs::remove_file(path);
            }
        }
    }
}

fn is_replaceable(path: &Path) -> bool {
    path.is_file() && !is_standard_stream(path) && own_stream(path).is_none() && !files::is_open_stream(path)
}

fn holds_a_report(path: &Path) -> bool {
    std::fs::read_to_string(path)
        .is_ok_and(|text| text.contains("PolyChorλ conformance") || text.contains("name=\"polychor conform\""))
}
