//! `fuzz` and `diff`.

use std::path::{Path, PathBuf};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use polychor::theorems::Cause;
use polychor_runner::{Campaign, Finding, Process, Progress};
use polychor_spec_tests::{Case, CaseFile};
use serde_json::json;

use super::summary;
use crate::arguments::{Child, Common, Search};
use crate::output::{Exit, complain, indented, painted, save, say, with_diff_colours};

static PROGRESS: Progress = Progress::new();

/// What a shell reports for a program that Ctrl-C ended.
const INTERRUPTED: i32 = 130;

/// Runs a campaign under a progress bar, which is drawn only on a terminal. Ctrl-C or SIGTERM ends it early with its
/// findings so far, and a second one ends the program.
pub fn with_progress<T>(campaign: &Campaign, shown: bool, work: impl FnOnce(&Progress) -> T) -> T {
    let _ =
        ctrlc::set_handler(|| if PROGRESS.is_stopped() { std::process::exit(INTERRUPTED) } else { PROGRESS.stop() });
    let (bar, template) = match campaign.count {
        _ if !shown => (ProgressBar::hidden(), ""),
        u64::MAX => (ProgressBar::no_length(), "{spinner} {human_pos} programs, {per_sec:0}, {elapsed}"),
        _ => (ProgressBar::new(campaign.share()), "{wide_bar} {human_pos}/{human_len} programs, {eta} left"),
    };
    bar.set_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()));
    let (running, ended) = channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            while ended.recv_timeout(Duration::from_millis(100)) == Err(RecvTimeoutError::Timeout) {
                bar.set_position(PROGRESS.done());
            }
            bar.finish_and_clear();
        });
        let _running = running;
        work(&PROGRESS)
    })
}

/// Saves a finding as a case. It is printed whether or not that works, so a failure is only reported.
fn saved(folder: &Path, case: &Case, exit: &mut Exit) -> Option<PathBuf> {
    let path = folder.join(format!("{}.yaml", case.id.replace('/', "-")));
    save(&path, &CaseFile::new(vec![case.clone()]).to_yaml())
        .map_err(|message| *exit = complain(&message))
        .ok()
        .map(|()| path)
}

fn trailer(replay: &str, path: Option<&PathBuf>) -> String {
    format!("  replay: {replay}\n{}", path.map(|path| format!("  saved: {}\n", path.display())).unwrap_or_default())
}

fn interruption() -> &'static str {
    if PROGRESS.is_stopped() { ", interrupted" } else { "" }
}

/// A known cause is shown by its smallest program, and an unknown one by a program for each theorem.
fn of_one_cause(group: &[Finding], paths: &[Option<PathBuf>]) -> String {
    let (cause, least) = (&group[0].cause, group.iter().map(|finding| finding.size).min());
    let smallest = group.iter().position(|finding| Some(finding.size) == least);
    let heading = super::programs::in_words(cause);
    let each = group.iter().zip(paths).enumerate().map(|(index, (finding, path))| {
        let violated =
            format!("{} by {} programs", painted(format!("VIOLATED {}", finding.theorem), false), finding.count);
        if *cause != Cause::Unknown && Some(index) != smallest {
            return format!("{violated}\n");
        }
        let trailer = trailer(&format!("polychor fuzz {}", finding.replay), path.as_ref());
        format!(
            "{violated}; shrunk to {} nodes:\n{}  {}\n{trailer}",
            finding.size,
            indented(&finding.program),
            finding.explanation
        )
    });
    format!("== {heading}\n{}\n", each.collect::<String>())
}

pub fn fuzz(common: &Common, options: &Search, exhaustive: Option<usize>) -> Result<Exit, String> {
    let count = if exhaustive.is_some() { u64::MAX } else { 10_000 };
    let (mut campaign, oracle, started) = (options.campaign(count), common.oracle()?, Instant::now());
    (campaign.exhaustive, campaign.heavy_tail) = (exhaustive, campaign.heavy_tail && exhaustive.is_none());
    let found = with_progress(&campaign, true, |progress| campaign.fuzz(oracle, progress))?;
    let (tally, seconds) = (&found.tally, started.elapsed().as_secs_f64());
    let status = match () {
        _ if tally.violations > 0 => "violated",
        _ if tally.ill_typed > 0 || tally.programs == 0 => "failed",
        _ => "ok",
    };
    let (mut exit, mut findings) = (Exit::of(status == "ok"), vec![]);
    for group in found.findings.chunk_by(|a, b| a.cause == b.cause) {
        let paths: Vec<_> = group.iter().map(|finding| saved(&options.out, &finding.case, &mut exit)).collect();
        findings.extend(group.iter().zip(&paths).map(|(finding, path)| json!({
            "theorem": finding.theorem.name(), "errata": super::programs::errata(&finding.cause), "count": finding.count, "first": finding.first, "program": finding.program,
            "size": finding.size, "message": finding.explanation, "replay": format!("polychor fuzz {}", finding.replay), "saved": path.as_ref().map(|path| path.display().to_string()),
        })));
        if !common.json {
            say(of_one_cause(group, &paths));
        }
    }
    if common.json {
        say(json!({
            "status": status, "reading": oracle.reading.to_string(), "programs": tally.programs, "distinct": tally.distinct.count(), "violations": tally.violations, "findings": findings,
            "complete_up_to": found.complete_up_to, "interrupted": PROGRESS.is_stopped(), "distribution": summary::to_json(tally, oracle.reading),
        }));
    } else {
        say(summary::to_text(tally, oracle.reading));
        found
            .complete_up_to
            .into_iter()
            .for_each(|size| say(format!("The enumeration is complete up to size {size}.")));
        say(format!(
            "{}: {} programs ({}), {} with violations, reading {}, {seconds:.1} s{}",
            painted(status, status == "ok"),
            tally.programs,
            tally.distinct,
            tally.violations,
            oracle.reading,
            interruption()
        ));
    }
    Ok(exit)
}

pub fn diff(common: &Common, options: &Search, child: &Child) -> Result<Exit, String> {
    if child.command.is_empty() {
        return Err("diff needs an implementation, as in `polychor diff -- python3 my_adapter.py`".to_owned());
    }
    let (mut campaign, reading) = (options.campaign(1_000), common.chosen_reading()?);
    campaign.deny_unsupported = child.deny_unsupported;
    let mut process = child.options();
    process.is_overdue = || PROGRESS.abandons_replies();
    let found = match with_progress(&campaign, !process.shows_traffic, |progress| {
        campaign.diff(reading, progress, || Process::start(&child.command, process))
    }) {
        Ok(found) => found,
        Err(cause) => return super::conform::no_handshake(common, cause, json!({ "programs": 0, "disagreements": 0 })),
    };
    let (mut exit, mut groups) = (Exit::of(found.is_success()), vec![]);
    for group in &found.groups {
        let (path, replay) = (
            saved(&options.out, &group.case, &mut exit),
            format!("polychor diff {}{}", group.replay, child.shell_words()),
        );
        groups.push(json!({
            "operation": group.operation, "count": group.count, "first": group.first, "size": group.size, "failure": group.failure.to_json(),
            "right_in": group.right_in.map(|reading| reading.to_string()),
            "replay": replay, "saved": path.as_ref().map(|path| path.display().to_string()),
        }));
        if !common.json {
            say(with_diff_colours(&format!("{group}{}", trailer(&replay, path.as_ref()))) + "\n\n");
        }
    }
    let (status, reading) = (if found.is_success() { "ok" } else { "failed" }, &found.implementation.reading);
    let untested = (found.agreements + found.disagreements() == 0).then_some("nothing was tested");
    if common.json {
        say(json!({
            "status": status, "reading": reading, "programs": found.programs, "disagreements": found.disagreements(), "agreements": found.agreements,
            "distinct": found.distinct.count(), "declined": found.declined, "notes": found.caveats(), "operations": found.agreements_by_operation,
            "skipped": found.skipped, "groups": groups, "message": untested, "interrupted": PROGRESS.is_stopped(), "implementation": found.implementation,
        }));
    } else {
        let summary = found.summary();
        let (notes, verdict) = summary.split_at(summary.rfind('\n').map_or(0, |end| end + 1));
        let (verdict, counts) = verdict.split_once(':').unwrap_or_default();
        say(format!("{notes}{}:{counts}{}", painted(verdict, found.is_success()), interruption()));
    }
    Ok(exit)
}
