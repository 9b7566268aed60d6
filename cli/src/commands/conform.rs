//! `conform`.

use polychor_runner::report::Report;
use polychor_runner::{Conformance, Process, Reference, RunError};

use super::known_failures::Lists;
use super::report_files::ReportFiles;
use crate::arguments::{Common, Conform};
use crate::destinations::keep_apart;
use crate::output::{Exit, say, with_diff_colours};
use crate::shell;

/// A CI job that reads the reports must not find those of an earlier run, however this one ends.
pub fn conform(common: &Common, options: &Conform) -> Result<Exit, String> {
    let files = ReportFiles::of(options);
    let inputs = [options.corpus.files(), options.child.files()].concat();
    keep_apart(&[inputs.clone(), options.known.read()].concat(), &files.roles())?;
    keep_apart(&[inputs, files.roles()].concat(), &options.known.written())?;
    files.supersede("the run has not finished");
    run(common, options, &files).inspect_err(|cause| files.give_up(cause))
}

fn run(common: &Common, options: &Conform, files: &ReportFiles) -> Result<Exit, String> {
    let corpus = options.corpus.load(common)?;
    let corpus = if options.every_operation { corpus.for_every_operation() } else { corpus };
    let lists = Lists::load(common, &options.known)?;
    let mut run = Conformance::default();
    run.reading = common.chosen_reading()?;
    run.limits = common.limits(run.limits);
    run.jobs = options.jobs.map_or(0, usize::from);
    run.deny_unsupported = options.child.deny_unsupported;
    run.fail_fast = options.fail_fast;
    run.no_shrinking = options.no_shrink;
    run.known_failures = lists.in_force.clone();
    run.filter.ids = options.id.clone();
    run.filter.skipped = options.skip.clone();
    run.filter.rules = options.rule.clone();
    run.filter.operations = options.operation.clone();
    run.filter.features = options.feature.clone();

    let mut reference = Reference::default();
    reference.oracle = common.oracle()?;
    let ran = match &options.child.command[..] {
        [] => run.try_run(&corpus, || Ok(reference)),
        command => run.try_run(&corpus, || Process::try_start(command, options.child.options())),
    };
    let mut report = match ran {
        Ok(report) => report,
        Err(RunError::Handshake(fault)) => Report::without_handshake(&fault.to_string()),
        Err(other) => return Err(other.to_string()),
    };
    report.corpus = corpus.to_string();
    report.rerun = (rerun_flags(common, options, &report), options.child.shell_words());

    // Printing comes last, since a closed pipe ends the program.
    let listed =
        if report.cases.is_empty() { Ok(()) } else { lists.write(|earlier| report.known_failures(earlier, &corpus)) };
    let written = files.write(&report);
    if !files.use_standard_output() {
        say(if common.json { report.to_json().to_string() } else { with_diff_colours(&report.to_string()) });
    }
    listed.and(written).map(|()| Exit::of(report.is_success()))
}

/// The command that runs one case, up to its id.
fn rerun_flags(common: &Common, options: &Conform, report: &Report) -> String {
    let reading = shell::flag("--reading", &report.implementation.reading);
    let corpus: String = options.corpus.corpus.iter().map(|path| shell::flag("--corpus", path)).collect();
    let switches = [
        (options.corpus.built_in, " --built-in"),
        (options.every_operation, " --every-operation"),
        (options.child.deny_unsupported, " --deny-unsupported"),
    ];
    let switches: String = switches.into_iter().filter_map(|(is_on, flag)| is_on.then_some(flag)).collect();
    format!("polychor conform{reading}{corpus}{switches}{} --id ", common.limit_flags())
}
