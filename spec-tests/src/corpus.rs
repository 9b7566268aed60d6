//! Loading cases from the embedded files or from a folder, and saving them.

use std::collections::{HashMap, HashSet};
use std::fmt;
use std::path::{Path, PathBuf};

use polychor_files::{self as files, FileError, FileLimits};
use serde::Deserialize;

use crate::case::{Case, CaseFile, FORMAT};
use crate::embedded::EMBEDDED;
use crate::fingerprint::fingerprint;
use crate::program::ProgramFile;
use crate::yaml;

/// Cases and programs, with distinct ids.
#[derive(Clone, Debug, Default)]
pub struct Corpus {
    cases: Vec<Case>,
    programs: Vec<ProgramFile>,
    places: HashMap<String, Place>,
    /// So many of the first cases are the built-in ones.
    built_in: usize,
    /// The paths that it was loaded from.
    roots: Vec<PathBuf>,
    /// One for the text of each file.
    fingerprints: Vec<u32>,
    serves_every_operation: bool,
}

/// Where an id comes from.
#[derive(Clone, Debug)]
struct Place {
    file: PathBuf,
    /// Its index among the cases, unless it is a program's.
    case: Option<usize>,
}

impl Corpus {
    /// The corpus that was built into this library. Its cases serve every operation.
    pub fn embedded() -> Corpus {
        let mut corpus = Corpus::default();
        for (name, text) in EMBEDDED {
            corpus
                .add(Path::new(name), text, FileLimits::default())
                .unwrap_or_else(|error| panic!("the built-in corpus is broken: {error}"));
        }
        Corpus { built_in: corpus.cases.len(), ..corpus }
    }

    /// One file, or every `.yaml`, `.yml` and `.pchor` file under a folder.
    pub fn load(root: &Path, limits: FileLimits) -> Result<Corpus, FileError> {
        Corpus::default().including(&[root], limits)
    }

    /// This corpus, and what [`Corpus::load`] finds at each of these paths. A file that is met twice counts once.
    pub fn including(mut self, roots: &[impl AsRef<Path>], limits: FileLimits) -> Result<Corpus, FileError> {
        let mut met = HashSet::new();
        for root in roots.iter().map(AsRef::as_ref) {
            self.roots.push(root.to_owned());
            for path in Corpus::files_at(root) {
                let path = path?;
                if !met.insert(path.canonicalize().unwrap_or_else(|_| path.clone())) {
                    continue;
                }
                let text = files::read(&path, limits)?;
                if has_extension(&path, &["pchor"]) {
                    self.add_program(&path, text)?;
                } else {
                    self.add(&path, &text, limits)?;
                }
            }
        }
        Ok(self)
    }

    /// The files that [`Corpus::load`] reads.
    pub fn files_at(root: &Path) -> impl Iterator<Item = Result<PathBuf, FileError>> {
        let entries = walkdir::WalkDir::new(root).follow_links(true).sort_by_file_name().into_iter();
        entries.filter_map(move |entry| match entry {
            Ok(entry) => {
                // macOS leaves a `._name` companion beside each file on foreign disks.
                let is_companion = entry.file_name().to_string_lossy().starts_with("._");
                let is_ours = has_extension(entry.path(), &["yaml", "yml", "pchor"]) && !is_companion;
                (!entry.file_type().is_dir() && (entry.depth() == 0 || is_ours)).then(|| Ok(entry.into_path()))
            }
            Err(error) => {
                let message = error.io_error().map_or_else(|| error.to_string(), ToString::to_string);
                Some(Err(FileError::new(error.path().unwrap_or(root), message)))
            }
        })
    }

    /// Adds a program, whose id is made from `path`.
    pub fn add_program(&mut self, path: &Path, text: String) -> Result<(), FileError> {
        self.fingerprints.push(fingerprint(&text));
        let program = ProgramFile::new(path, text);
        if let Some(earlier) = self.places.insert(program.id.clone(), Place { file: path.to_owned(), case: None }) {
            return Err(FileError::new(
                path,
                format!("{} has the id `{}` already", earlier.file.display(), program.id),
            ));
        }
        self.programs.push(program);
        Ok(())
    }

    /// Adds the cases in the text of one file.
    pub fn add(&mut self, path: &Path, text: &str, limits: FileLimits) -> Result<(), FileError> {
        self.fingerprints.push(fingerprint(text.replace('\r', "")));
        for case in CaseFile::from_yaml(path, text, limits)?.cases {
            let at_case = |message: String| {
                FileError::new(path, format!("case `{}`: {message}", case.id)).at_line(line_of_id(text, &case.id))
            };
            case.validate().map_err(|fault| match fault.field().and_then(|key| yaml::null_advice(text, key)) {
                Some(advice) => at_case(format!("{fault}; {advice}")),
                None => at_case(fault.to_string()),
            })?;
            let place = Place { file: path.to_owned(), case: Some(self.cases.len()) };
            if let Some(earlier) = self.places.insert(case.id.clone(), place) {
                return Err(at_case(format!("{} has this id already", earlier.file.display())));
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

    /// Whether that is so of all its cases.
    pub fn serves_every_operation(&self) -> bool {
        self.serves_every_operation || self.built_in > 0 && self.built_in == self.cases.len()
    }

    /// Whether other cases are derived from the case or the program with this id.
    pub fn derives_from(&self, id: &str) -> bool {
        match self.places.get(id) {
            Some(Place { case: Some(index), .. }) => self.serves_every_operation || *index < self.built_in,
            other => other.is_some(),
        }
    }

    /// The `.pchor` files, in the order in which they were added.
    pub fn programs(&self) -> &[ProgramFile] {
        &self.programs
    }

    /// In the order in which they were added.
    pub fn cases(&self) -> &[Case] {
        &self.cases
    }

    /// The file that a case or a program came from.
    pub fn file_of(&self, id: &str) -> Option<&Path> {
        self.places.get(id).map(|place| place.file.as_path())
    }
}

/// What a report calls the corpus: where it is from, how large it is, and a fingerprint of its files' texts.
impl fmt::Display for Corpus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let built_in = (self.built_in > 0).then(|| "built-in".to_owned());
        let sources: Vec<String> =
            built_in.into_iter().chain(self.roots.iter().map(|root| root.display().to_string())).collect();
        let sources = if sources.is_empty() { "unnamed".to_owned() } else { sources.join(" + ") };
        let sizes = [(self.cases.len(), "case"), (self.programs.len(), "program")];
        let sizes = sizes.into_iter().filter(|&(count, _)| count > 0);
        let sizes: String =
            sizes.map(|(count, noun)| format!("{count} {noun}{}, ", if count == 1 { "" } else { "s" })).collect();
        let prints: Vec<u8> = self.fingerprints.iter().flat_map(|print| print.to_be_bytes()).collect();
        write!(f, "{sources} ({sizes}fingerprint {:08x})", fingerprint(prints))
    }
}

fn has_extension(path: &Path, known: &[&str]) -> bool {
    path.extension().is_some_and(|extension| known.iter().any(|known| extension.eq_ignore_ascii_case(known)))
}

fn line_of_id(text: &str, id: &str) -> Option<usize> {
    let has_id =
        |line: &str| line.split_once("id:").is_some_and(|(_, rest)| rest.trim().trim_matches(['"', '\'']) == id);
    text.lines().enumerate().filter(|(_, line)| has_id(line)).last().map(|(index, _)| index + 1)
}

impl CaseFile {
    /// A file of the current format.
    pub fn new(cases: Vec<Case>) -> CaseFile {
        CaseFile { format: FORMAT, cases }
    }

    /// A file is read as any YAML reader would read it. If that gives no valid cases, its non-breaking spaces are taken
    /// for strays, such as text that is pasted from a page has.
    fn from_yaml(path: &Path, text: &str, limits: FileLimits) -> Result<CaseFile, FileError> {
        let as_written = CaseFile::parse(path, text, limits);
        let is_valid = |case: &Case| {
            case.validate().is_ok() && !case.plain_words().iter().any(|words| words.contains(yaml::NON_BREAKING))
        };
        if !text.contains(yaml::NON_BREAKING) || as_written.as_ref().is_ok_and(|file| file.cases.iter().all(is_valid)) {
            return as_written;
        }
        CaseFile::parse(path, &yaml::without_stray_spaces(text), limits)
    }

    fn parse(path: &Path, text: &str, limits: FileLimits) -> Result<CaseFile, FileError> {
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

    /// The text that [`Corpus::add`] reads back.
    pub fn to_yaml(&self) -> String {
        yaml::print(self)
    }
}
