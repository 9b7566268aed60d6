//! The flags of the commands that test an implementation.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::Args;
use polychor::Rule;
use polychor_files::FileLimits;
use polychor_generators::Feature;
use polychor_runner::ProcessOptions;
use polychor_spec_tests::{CaseFile, Corpus, Operation};

use super::values::duration;
use super::{Common, Search};
use crate::destinations::{Role, given};
use crate::output::warn;
use crate::shell;

#[derive(Args)]
pub struct CorpusChoice {
    /// A YAML file of cases, a .pchor program, or a folder of those, in place of the built-in corpus; may be repeated
    #[arg(long, value_name = "PATH")]
    pub corpus: Vec<PathBuf>,
    /// Use the built-in corpus as well as --corpus
    #[arg(long)]
    pub built_in: bool,
}

#[derive(Args)]
pub struct Conform {
    #[command(flatten)]
    pub corpus: CorpusChoice,
    /// Put the input of each YAML case of --corpus to every operation that it can serve, as is done with programs
    #[arg(long, requires = "corpus")]
    pub every_operation: bool,
    /// Only the case with this id, or else those with it in their id
    #[arg(long)]
    pub id: Vec<String>,
    /// Skip the case with this id, or else those with it in their id; they are counted as skipped
    #[arg(long, value_name = "ID")]
    pub skip: Vec<String>,
    /// Only the cases about these rules
    #[arg(long, value_delimiter = ',')]
    pub rule: Vec<Rule>,
    /// Only the cases of these operations
    #[arg(long, value_delimiter = ',')]
    pub operation: Vec<Operation>,
    /// Only the cases that use one of these features
    #[arg(long, value_delimiter = ',')]
    pub feature: Vec<Feature>,
    /// How many copies of the implementation [default: one for each core]
    #[arg(long, short, value_name = "J", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub jobs: Option<u16>,
    /// Skip the cases that come after the first failure
    #[arg(long)]
    pub fail_fast: bool,
    /// Do not shrink the first failure of each group
    #[arg(long)]
    pub no_shrink: bool,
    #[command(flatten)]
    pub known: KnownLists,
    /// Write the JSON report, which `polychor compare` reads
    #[arg(long, value_name = "FILE")]
    pub json_report: Option<PathBuf>,
    /// Write a JUnit XML report
    #[arg(long, value_name = "FILE")]
    pub junit: Option<PathBuf>,
    /// Write a Markdown summary; $GITHUB_STEP_SUMMARY is added to
    #[arg(long, value_name = "FILE")]
    pub markdown: Option<PathBuf>,
    /// Write a self-contained HTML page
    #[arg(long, value_name = "FILE")]
    pub html: Option<PathBuf>,
    #[command(flatten)]
    pub child: Child,
}

#[derive(Args)]
pub struct Diff {
    #[command(flatten)]
    pub search: Search,
    #[command(flatten)]
    pub known: KnownLists,
    /// List each kind of disagreement, and not each program, so that the list serves other seeds too
    #[arg(long, requires = "write_known_failures")]
    pub by_kind: bool,
    /// Write a JUnit XML report
    #[arg(long, value_name = "FILE")]
    pub junit: Option<PathBuf>,
    #[command(flatten)]
    pub child: Child,
}

#[derive(Args)]
pub struct KnownLists {
    /// Accept the failures that this file lists; `flaky` after an id lets that case pass too
    #[arg(long, value_name = "FILE")]
    pub known_failures: Option<PathBuf>,
    /// Bring this list up to date with what fails or is declined
    #[arg(long, value_name = "FILE")]
    pub write_known_failures: Option<PathBuf>,
}

#[derive(Args)]
pub struct Child {
    /// How long to wait for each reply: seconds, or a number with s, m or h
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = duration)]
    pub timeout: Duration,
    /// The longest reply, in bytes
    #[arg(long, value_name = "N", default_value_t = ProcessOptions::default().max_reply_bytes)]
    max_reply_size: usize,
    /// Fail if the implementation declines something that it announced
    #[arg(long)]
    pub deny_unsupported: bool,
    /// Show every line sent and received, on standard error
    #[arg(long)]
    wire: bool,
    /// The implementation: a program and its arguments
    #[arg(last = true)]
    pub command: Vec<OsString>,
}

impl CorpusChoice {
    pub fn load(&self, common: &Common) -> Result<Corpus, String> {
        let start = if self.built_in || self.corpus.is_empty() { Corpus::embedded() } else { Corpus::default() };
        start.including(&self.corpus, common.file_limits()).map_err(|error| error.to_string())
    }

    /// With the cases that its programs come to in the chosen reading.
    pub fn load_as_cases(&self, common: &Common) -> Result<Corpus, String> {
        let mut corpus = self.load(common)?;
        let made = polychor_runner::cases_of_programs(&corpus, common.oracle()?);
        let cases: Vec<_> = made
            .into_iter()
            .filter_map(|case| {
                case.inspect_err(|unmade| warn(format!("skipped {}: {}", unmade.id, unmade.reason))).ok()
            })
            .collect();
        if !cases.is_empty() {
            let text = CaseFile::new(cases).to_yaml();
            corpus.add(Path::new("programs"), &text, FileLimits::default()).map_err(|error| error.to_string())?;
        }
        Ok(corpus)
    }

    pub fn files(&self) -> Vec<Role<'static>> {
        self.corpus
            .iter()
            .flat_map(|root| Corpus::files_at(root).flatten())
            .map(|path| ("in the corpus", path))
            .collect()
    }
}

impl KnownLists {
    pub fn read(&self) -> Vec<Role<'static>> {
        given(&[("--known-failures", &self.known_failures)])
    }

    pub fn written(&self) -> Vec<Role<'static>> {
        given(&[("--write-known-failures", &self.write_known_failures)])
    }
}

impl Child {
    pub fn options(&self) -> ProcessOptions {
        let mut options = ProcessOptions::default();
        options.timeout = self.timeout;
        options.max_reply_bytes = self.max_reply_size;
        options.shows_traffic = self.wire;
        options
    }

    /// The words of the command that name files.
    pub fn files(&self) -> Vec<Role<'static>> {
        let paths = self.command.iter().map(PathBuf::from).filter(|path| path.is_file());
        paths.map(|path| ("in the implementation's command", path)).collect()
    }

    /// The flags and the command, as a shell would need them to start the same child again.
    pub fn shell_words(&self) -> String {
        if self.command.is_empty() {
            return String::new();
        }
        let defaults = ProcessOptions::default();
        let mut words = String::new();
        if self.timeout != defaults.timeout {
            words += &format!(" --timeout {}", self.timeout.as_secs_f64());
        }
        if self.max_reply_size != defaults.max_reply_bytes {
            words += &format!(" --max-reply-size {}", self.max_reply_size);
        }
        format!("{words} -- {}", self.command.iter().map(shell::quoted).collect::<Vec<_>>().join(" "))
    }
}
