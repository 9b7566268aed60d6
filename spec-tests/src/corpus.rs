//! Loading cases from the embedded files or from a folder, and saving them.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use serde::Deserialize;

use crate::case::{Case, CaseFile, FORMAT};
use crate::files::{self, FileError, FileLimits};
use crate::yaml;

static EMBEDDED: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/embedded.rs"));

/// Cases with distinct ids.
#[derive(Clone, Debug, Default)]
pub struct Corpus {
    cases: Vec<Case>,
    files: HashMap<String, PathBuf>,
    serves_every_operation: bool,
}

impl Corpus {
    /// The corpus that was built into this library. Its cases serve every operation.
    pub fn embedded() -> Corpus {
        let mut corpus = Corpus::default().for_every_operation();
        for (name, text) in EMBEDDED {
            corpus
                .add(Path::new(name), text, FileLimits::default())
                .unwrap_or_else(|error| panic!("the built-in corpus is broken: {error}"));
        }
        corpus
    }

    /// One file, or every `.yaml` and `.yml` file under a folder.
    pub fn load(root: &Path, limits: FileLimits) -> Result<Corpus, FileError> {
        let mut corpus = Corpus::default();
        for entry in walkdir::WalkDir::new(root).follow_links(true).sort_by_file_name() {
            let entry = entry.map_err(|error| {
                FileError::new(
                    error.path().unwrap_or(root),
                    error.io_error().map_or_else(|| error.to_string(), ToString::to_string),
                )
            })?;
            let is_yaml = entry
                .path()
                .extension()
                .is_some_and(|extension| ["yaml", "yml"].iter().any(|known| extension.eq_ignore_ascii_case(known)));
            // macOS leaves a `._name` companion beside each file on foreign disks.
            let is_companion = entry.file_name().to_string_lossy().starts_with("._");
            if !entry.file_type().is_dir() && (entry.depth() == 0 || is_yaml && !is_companion) {
                corpus.add(entry.path(), &files::read(entry.path(), limits)?, limits)?;
            }
        }
        Ok(corpus)
    }

    /// Adds the cases in the text of one file.
    pub fn add(&mut self, path: &Path, text: &str, limits: FileLimits) -> Result<(), FileError> {
        for case in CaseFile::from_yaml(path, text, limits)?.cases {
            let at_case = |message: String| {
                FileError::new(path, format!("case `{}`: {message}", case.id)).at_line(line_of_id(text, &case.id))
            };
            case.validate().map_err(|fault| {
                match fault.split('`').nth(1).and_then(|key| yaml::null_advice(text, key)) {
                    Some(advice) => at_case(format!("{fault}; {advice}")),
                    None => at_case(fault),
                }
            })?;
            if let Some(earlier) = self.files.insert(case.id.clone(), path.to_owned()) {
                return Err(at_case(format!("{} has this id already", earlier.display())));
            }
            self.cases.push(case);
        }
        Ok(())
    }

    /// The same cases, whose inputs a runner also puts to the other operations that they can serve.
    #[must_use]
    pub fn for_every_operation(self) -> Corpus {
        Corpus { serves_every_operation: true, ..self }
    }

    pub fn serves_every_operation(&self) -> bool {
        self.serves_every_operation
    }

    pub fn cases(&self) -> &[Case] {
        &self.cases
    }

    /// The file that a case came from.
    pub fn file_of(&self, id: &str) -> Option<&Path> {
        self.files.get(id).map(PathBuf::as_path)
    }
}

fn line_of_id(text: &str, id: &str) -> Option<usize> {
    let has_id =
        |line: &str| line.split_once("id:").is_some_and(|(_, rest)| rest.trim().trim_matches(['"', '\'']) == id);
    text.lines().enumerate().filter(|(_, line)| has_id(line)).last().map(|(index, _)| index + 1)
}

impl CaseFile {
    pub fn new(cases: Vec<Case>) -> CaseFile {
        CaseFile { format: FORMAT, cases }
    }

    fn from_yaml(path: &Path, text: &str, limits: FileLimits) -> Result<CaseFile, FileError> {
        #[derive(Deserialize)]
        struct Version {
            format: u32,
        }
        let document = yaml::Document::screen(path, text, limits)?;
        // A later format may have fields that this one rejects, and its version is the better thing to report.
        match document.parse::<CaseFile>() {
            Ok(file) if file.format == FORMAT => Ok(file),
            other => match document.parse::<Version>() {
                Ok(Version { format }) if format != FORMAT => Err(FileError::new(
                    path,
                    format!("the file has case format {format}; this release reads format {FORMAT}"),
                )),
                _ => other,
            },
        }
    }

    pub fn to_yaml(&self) -> String {
        yaml::print(self)
    }
}
