//! `diff`.

use std::path::PathBuf;

use polychor_runner::report::{Report, VERSION};
use polychor_runner::{Differences, Process, RunError};
use serde_json::{Value, json};

use super::findings::{saved, trailer};
use super::known_failures::Lists;
use super::report_files::ReportFiles;
use crate::arguments::{Common, Diff};
use crate::destinations::keep_apart;
use crate::interruption::{self, PROGRESS, with_progress};
use crate::output::{Exit, is_standard_stream, painted, save, say, with_diff_colours};

pub fn diff(common: &Common, options: &Diff) -> Result<Exit, String> {
    let files = ReportFiles::only_junit(options.junit.as_deref());
    keep_apart(&[options.child.files(), options.known.read()].concat(), &files.roles())?;
    keep_apart(&[options.child.files(), files.roles()].concat(), &options.known.written())?;
    files.supersede("the run has not finished");
    run(common, options, &files).inspect_err(|cause| files.give_up(cause))
}

fn run(common: &Common, options: &Diff, files: &ReportFiles) -> Result<Exit, String> {
    let Diff { search, child, .. } = options;
    if child.command.is_empty() {
        return Err("diff needs an implementation, as in `polychor diff -- python3 my_adapter.py`".to_owned());
    }
    let lists = Lists::load(common, &options.known)?;
    let reading = common.chosen_reading()?;
    let mut campaign = search.campaign(1_000);
    campaign.deny_unsupported = child.deny_unsupported;
    campaign.limits = common.limits(campaign.limits);
    // The entries of a list that is only being written are tried too, so that those which agree now come off it.
    campaign.known_failures = match &lists.to_write {
        Some((_, earlier)) if options.known.known_failures.is_none() => earlier.clone(),
        _ => lists.in_force.clone(),
    };
    let mut process = child.options();
    process.is_overdue = || PROGRESS.abandons_replies();
    let searched = with_progress(&campaign, !process.shows_traffic, |progress| {
        campaign.try_diff(reading, progress, || Process::try_start(&child.command, process))
    });
    let mut found = match searched {
        Ok(found) => found,
        Err(RunError::Handshake(fault)) => return no_handshake(common, files, &fault.to_string()),
        Err(other) => return Err(other.to_string()),
    };
    found.interrupted |= interruption::status().is_some();
    // The status of an interruption is given where there is no other.
    let mut exit = Exit::of(found.is_success() || found.interrupted && found.groups.is_empty());

    // Printing comes last, since a closed pipe ends the program.
    let paths: Vec<_> = found.groups.iter().map(|group| saved(&search.out, &group.case, &mut exit)).collect();
    let listed = lists.write(|earlier| found.listed(earlier, options.by_kind));
    let written = options.junit.iter().try_for_each(|path| save(path, &found.to_junit()));
    let replay_end = common.limit_flags() + &child.shell_words();
    if !options.junit.as_deref().is_some_and(is_standard_stream) {
        say(if common.json {
            to_json(&found, &paths, &replay_end).to_string()
        } else {
            to_text(&found, &paths, &replay_end)
        });
    }
    listed.and(written).map(|()| exit)
}

/// A command that starts and does not answer has failed.
fn no_handshake(common: &Common, files: &ReportFiles, cause: &str) -> Result<Exit, String> {
    files.write(&Report::without_handshake(cause))?;
    let fields =
        json!({ "programs": 0, "disagreements": 0, "status": "failed", "message": cause, "polychor": VERSION });
    if !files.use_standard_output() {
        say(if common.json { fields.to_string() } else { format!("{}: {cause}", painted("FAILED", false)) });
    }
    Ok(Exit::Verdict)
}

fn to_json(found: &Differences, paths: &[Option<PathBuf>], replay_end: &str) -> Value {
    let groups = found.groups.iter().zip(paths).map(|(group, path)| {
        json!({
            "operation": group.operation, "count": group.count, "first": group.first, "size": group.size,
            "failure": group.failure.to_json(), "right_in": group.right_in.map(|reading| reading.to_string()),
            "replay": format!("polychor diff {}{replay_end}", group.replay),
            "saved": path.as_ref().map(|path| path.display().to_string()), "id": group.case.id,
        })
    });
    let status = if found.is_success() {
        "ok"
    } else if found.interrupted && found.groups.is_empty() {
        "interrupted"
    } else {
        "failed"
    };
    json!({
        "status": status, "polychor": VERSION, "corpus": found.corpus, "reading": found.implementation.reading,
        "programs": found.programs, "distinct": found.distinct.count(), "disagreements": found.disagreements(),
        "known_failures": found.known_failures, "agreements": found.agreements, "operations": found.agreements_by_operation,
        "skipped": found.skipped, "skip_reasons": found.skip_reasons.iter().cloned().collect::<Value>(),
        "declined": found.declined, "notes": found.caveats(), "groups": groups.collect::<Value>(),
        "message": found.objection(), "interrupted": found.interrupted, "implementation": found.implementation,
    })
}

fn to_text(found: &Differences, paths: &[Option<PathBuf>], replay_end: &str) -> String {
    let groups = found.groups.iter().zip(paths).map(|(group, path)| {
        let replay = format!("polychor diff {}{replay_end}", group.replay);
        with_diff_colours(&format!("{group}{}", trailer(&replay, path.as_ref()))) + "\n\n"
    });
    let summary = found.summary();
    let (notes, verdict) = summary.split_at(summary.rfind('\n').map_or(0, |end| end + 1));
    let (verdict, counts) = verdict.split_once(':').unwrap_or_default();
    format!("{}{notes}{}:{counts}", groups.collect::<String>(), painted(verdict, found.is_success()))
}
