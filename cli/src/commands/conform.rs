//! `conform` and `export`.

use std::path::Path;

use polychor_runner::report::Report;
use polychor_runner::{Conformance, KnownFailures, Process, Reference, protocol};
use polychor_spec_tests::CaseFile;
use serde_json::{Value, json};

use super::report_files::ReportFiles;
use crate::arguments::{Common, Conform, CorpusChoice, Trees};
use crate::output::{Exit, painted, save, say, warn, with_diff_colours};

/// A CI job that reads the reports must not find those of an earlier run, however this one ends.
pub fn conform(common: &Common, options: &Conform) -> Result<Exit, String> {
    let files = ReportFiles::of(options);
    files.supersede("the run has not finished");
    run(common, options, &files).inspect_err(|cause| files.supersede(cause))
}

fn run(common: &Common, options: &Conform, files: &ReportFiles) -> Result<Exit, String> {
    let load = |path: &Path| KnownFailures::load(path, common.file_limits()).map_err(|error| error.to_string());
    let (corpus, mut run) = (options.corpus.load(common)?, Conformance::default());
    let corpus = if options.every_operation { corpus.for_every_operation() } else { corpus };
    run.deny_unsupported = options.child.deny_unsupported;
    (run.reading, run.jobs) = (common.chosen_reading()?, options.jobs.map_or(0, usize::from));
    (run.filter.ids, run.filter.rules) = (options.id.clone(), options.rule.clone());
    (run.filter.operations, run.filter.features) = (options.operation.clone(), options.feature.clone());
    run.known_failures = options.known_failures.as_deref().map(load).transpose()?.unwrap_or_default();
    let earlier = options
        .write_known_failures
        .as_deref()
        .filter(|path| path.is_file())
        .map(load)
        .transpose()?
        .unwrap_or_default();

    let mut reference = Reference::default();
    reference.oracle = common.oracle()?;
    let ran = match &options.child.command[..] {
        [] => run.run(&corpus, || Ok(reference)),
        command => run.run(&corpus, || Process::start(command, options.child.options())),
    };
    let mut report = match ran {
        Ok(report) => report,
        Err(cause) if !cause.starts_with(CANNOT_START) => Report::without_handshake(&cause),
        Err(cause) => return Err(cause),
    };
    let corpus_flag = options
        .corpus
        .corpus
        .as_ref()
        .map(|path| format!(" --corpus {}", shell_words::quote(&path.to_string_lossy())))
        .unwrap_or_default();
    let switches = [(options.every_operation, " --every-operation"), (run.deny_unsupported, " --deny-unsupported")];
    let switches: String = switches.into_iter().filter_map(|(is_on, flag)| is_on.then_some(flag)).collect();
    report.rerun = (
        format!(
            "polychor conform --reading {}{corpus_flag}{switches} --id ",
            shell_words::quote(&report.implementation.reading)
        ),
        options.child.shell_words(),
    );

    if !files.use_standard_output() {
        say(if common.json { report.to_json().to_string() } else { with_diff_colours(&report.to_string()) });
    }
    files.write(&report)?;
    if let Some(path) = options.write_known_failures.as_ref().filter(|_| !report.cases.is_empty()) {
        let list = report.known_failures(&earlier, &corpus);
        save(path, &list.to_string())?;
        warn(format!("{} lists {} known failures", path.display(), list.ids().count()));
    }
    Ok(Exit::of(report.is_success()))
}

const CANNOT_START: &str = "cannot start";

/// A command that does not exist is wrong usage. One that starts and does not answer has failed.
pub fn no_handshake(common: &Common, cause: String, mut fields: Value) -> Result<Exit, String> {
    if cause.starts_with(CANNOT_START) {
        return Err(cause);
    }
    (fields["status"], fields["message"]) = ("failed".into(), cause.as_str().into());
    say(if common.json { fields.to_string() } else { format!("{}: {cause}", painted("FAILED", false)) });
    Ok(Exit::Verdict)
}

pub fn export(
    common: &Common,
    choice: &CorpusChoice,
    out: Option<&Path>,
    schemas: Option<&Path>,
    trees: &Trees,
) -> Result<Exit, String> {
    match schemas {
        Some(folder) => protocol::schemas().iter().try_for_each(|(name, schema)| save(&folder.join(name), schema))?,
        None => {
            let corpus = choice.load(common)?;
            let text = match trees.trees {
                true => format!("{}\n", polychor_runner::corpus_trees(&corpus, common.oracle()?, trees.types)?),
                false if common.json => format!("{}\n", json!(CaseFile::new(corpus.cases().to_vec()))),
                false => format!("{:#}\n", json!(CaseFile::new(corpus.cases().to_vec()))),
            };
            save(out.unwrap_or(Path::new("-")), &text)?;
        }
    }
    Ok(Exit::Ok)
}
