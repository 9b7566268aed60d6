//! Released functions whose errors are strings. Each has a successor whose error is an enum.

use std::error::Error;

use polychor::syntax::Program;
use polychor::{Oracle, Reading};
use polychor_spec_tests::Corpus;
use serde_json::Value;

use crate::corpus::{Conformance, try_corpus_trees};
use crate::error::StartError;
use crate::question::try_program_tree;
use crate::report::Report;
use crate::search::{Campaign, Differences, Findings, Progress};
use crate::talk::{Implementation, Process, ProcessOptions};

fn in_words<T>(result: Result<T, impl ToString>) -> Result<T, String> {
    result.map_err(|error| error.to_string())
}

impl Conformance {
    /// Runs the cases.
    #[deprecated(since = "0.1.1", note = "use `try_run`")]
    pub fn run<I: Implementation>(
        &self,
        corpus: &Corpus,
        start: impl Fn() -> Result<I, String> + Sync,
    ) -> Result<Report, String> {
        in_words(self.try_run(corpus, || start().map_err(StartError::Other)))
    }
}

impl Campaign {
    /// Compares an implementation with the reference.
    #[deprecated(since = "0.1.1", note = "use `try_diff`")]
    pub fn diff<I: Implementation>(
        &self,
        reading: Option<Reading>,
        progress: &Progress,
        start: impl Fn() -> Result<I, String> + Sync,
    ) -> Result<Differences, String> {
        in_words(self.try_diff(reading, progress, || start().map_err(StartError::Other)))
    }

    /// Checks every theorem on each program.
    #[deprecated(since = "0.1.1", note = "use `try_fuzz`")]
    pub fn fuzz(&self, oracle: Oracle, progress: &Progress) -> Result<Findings, String> {
        in_words(self.try_fuzz(oracle, progress))
    }

    /// Calls `visit` on the index of each program, until one fails.
    #[deprecated(since = "0.1.1", note = "use `try_each`")]
    pub fn each(&self, progress: &Progress, visit: impl Fn(u64) -> Result<(), String> + Sync) -> Result<usize, String> {
        in_words(self.try_each(progress, |index| visit(index).map_err(Box::<dyn Error + Send + Sync>::from)))
    }
}

impl Process {
    /// Starts `command`: a program and its arguments.
    #[deprecated(since = "0.1.1", note = "use `try_start`")]
    pub fn start(command: &[String], options: ProcessOptions) -> Result<Process, String> {
        in_words(Process::try_start(command, options))
    }
}

/// The tree of the elaborated program.
#[deprecated(since = "0.1.1", note = "use `try_program_tree`")]
pub fn program_tree(oracle: &Oracle, program: &Program, with_types: bool) -> Result<Value, String> {
    in_words(try_program_tree(oracle, program, with_types))
}

/// Each case of the oracle's reading, with its request and the acceptable replies.
#[deprecated(since = "0.1.1", note = "use `try_corpus_trees`")]
pub fn corpus_trees(corpus: &Corpus, oracle: Oracle, with_types: bool) -> Result<Value, String> {
    in_words(try_corpus_trees(corpus, oracle, with_types))
}
