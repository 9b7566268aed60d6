//! The reports that go to files.

use std::ffi::OsString;
use std::io::Write;
use std::path::{Path, PathBuf};

use polychor_runner::report::Report;

use crate::arguments::Conform;
use crate::destinations::{Role, is_replaced, is_same_file};
use crate::output::{is_standard_stream, own_stream, save};

/// A form of report, with the flag that asks for it.
type Form = (&'static str, fn(&Report) -> String);

const JUNIT: Form = ("--junit", Report::to_junit);
const FORMS: [Form; 4] = [
    JUNIT,
    ("--markdown", Report::to_markdown),
    ("--html", Report::to_html),
    ("--json-report", |report| format!("{}\n", report.to_json())),
];

pub struct ReportFiles(Vec<(PathBuf, Form)>);

impl ReportFiles {
    pub fn of(options: &Conform) -> ReportFiles {
        let paths = [&options.junit, &options.markdown, &options.html, &options.json_report];
        ReportFiles(paths.into_iter().zip(FORMS).filter_map(|(path, form)| Some((path.clone()?, form))).collect())
    }

    pub fn only_junit(path: Option<&Path>) -> ReportFiles {
        ReportFiles(path.map(|path| (path.to_owned(), JUNIT)).into_iter().collect())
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
            .flat_map(|form| (0..words.len()).filter_map(move |index| Some((value(index, form.0)?, form))));
        ReportFiles(named.filter(|(path, _)| holds_an_earlier_file(path) && holds_a_report(path)).collect())
    }

    pub fn roles(&self) -> Vec<Role<'static>> {
        self.0.iter().map(|(path, (flag, _))| (*flag, path.clone())).collect()
    }

    pub fn use_standard_output(&self) -> bool {
        self.0.iter().any(|(path, _)| is_standard_stream(path))
    }

    /// Each is tried, and those that go to this program's own streams come last, since a closed pipe ends it.
    pub fn write(&self, report: &Report) -> Result<(), String> {
        let mut files: Vec<_> = self.0.iter().collect();
        files.sort_by_key(|(path, _)| !is_replaced(path) || own_stream(path).is_some());
        let written: Vec<_> = files.into_iter().map(|(path, (_, form))| write_report(path, &form(report))).collect();
        written.into_iter().collect()
    }

    /// Puts a failed report in the place of each earlier one. A stream gets only the final report.
    pub fn supersede(&self, cause: &str) {
        for (path, (_, form)) in self.0.iter().filter(|(path, _)| holds_an_earlier_file(path)) {
            if save(path, &form(&Report::without_handshake(cause))).is_err() {
                let _ = std::fs::remove_file(path);
            }
        }
    }

    /// The same, for a run that will have no final report.
    pub fn give_up(&self, cause: &str) {
        self.supersede(cause);
        for (path, (_, form)) in self.0.iter().filter(|(path, _)| is_step_summary(path)) {
            let _ = write_report(path, &form(&Report::without_handshake(cause)));
        }
    }
}

/// The commands of a step in GitHub Actions all add to this one file.
fn is_step_summary(path: &Path) -> bool {
    std::env::var_os("GITHUB_STEP_SUMMARY").is_some_and(|summary| is_same_file(path, summary.as_ref()))
}

fn write_report(path: &Path, text: &str) -> Result<(), String> {
    if !is_step_summary(path) {
        return save(path, text);
    }
    let file = std::fs::File::options().append(true).create(true).open(path);
    file.and_then(|mut file| write!(file, "\n{text}"))
        .map_err(|error| format!("cannot write {}: {error}", path.display()))
}

fn holds_an_earlier_file(path: &Path) -> bool {
    path.is_file() && is_replaced(path) && !is_step_summary(path)
}

fn holds_a_report(path: &Path) -> bool {
    let marks =
        ["PolyChorλ conformance", "name=\"polychor conform\"", "name=\"polychor diff\"", "\"format\":1,\"polychor\":"];
    std::fs::read_to_string(path).is_ok_and(|text| marks.iter().any(|mark| text.contains(mark)))
}
