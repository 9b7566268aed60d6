//! `fuzz`.

use std::path::PathBuf;
use std::time::Instant;

use polychor::theorems::Cause;
use polychor_runner::Finding;
use polychor_runner::report::VERSION;
use serde_json::json;

use super::findings::{saved, trailer};
use super::summary;
use crate::arguments::{Common, Search};
use crate::interruption::{self, with_progress};
use crate::output::{Exit, indented, painted, say};

/// A known cause is shown by its smallest program, and an unknown one by a program for each theorem.
fn of_one_cause(group: &[Finding], paths: &[Option<PathBuf>]) -> String {
    let cause = &group[0].cause;
    let least = group.iter().map(|finding| finding.size).min();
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
    let mut campaign = options.campaign(count);
    let oracle = common.oracle()?;
    let started = Instant::now();
    campaign.exhaustive = exhaustive;
    campaign.heavy_tail = campaign.heavy_tail && exhaustive.is_none();
    let found = with_progress(&campaign, true, |progress| campaign.try_fuzz(oracle, progress))
        .map_err(|error| error.to_string())?;
    let tally = &found.tally;
    let seconds = started.elapsed().as_secs_f64();
    let is_interrupted = interruption::status().is_some();
    let status = if tally.violations > 0 {
        "violated"
    } else if tally.ill_typed > 0 {
        "failed"
    } else if is_interrupted {
        "interrupted"
    } else if tally.programs == 0 {
        "failed"
    } else {
        "ok"
    };
    // The status of an interruption is given where there is no other.
    let mut exit = Exit::of(matches!(status, "ok" | "interrupted"));
    // All are saved before any is printed, since a closed pipe ends the program.
    let paths: Vec<_> = found.findings.iter().map(|finding| saved(&options.out, &finding.case, &mut exit)).collect();
    let (shard, shards) = campaign.shard;
    if common.json {
        let findings = found.findings.iter().zip(&paths).map(|(finding, path)| {
            json!({
                "theorem": finding.theorem.name(), "errata": super::programs::errata(&finding.cause), "count": finding.count,
                "first": finding.first, "program": finding.program, "size": finding.size, "message": finding.explanation,
                "replay": format!("polychor fuzz {}", finding.replay), "saved": path.as_ref().map(|path| path.display().to_string()),
            })
        });
        say(json!({
            "status": status, "polychor": VERSION, "reading": oracle.reading.to_string(), "programs": tally.programs,
            "distinct": tally.distinct.count(), "violations": tally.violations, "findings": findings.collect::<Vec<_>>(),
            "complete_up_to": found.complete_up_to, "shard": format!("{shard}/{shards}"), "interrupted": is_interrupted,
            "distribution": summary::to_json(tally, oracle.reading),
        }));
        return Ok(exit);
    }
    let mut paths = paths.as_slice();
    for group in found.findings.chunk_by(|a, b| a.cause == b.cause) {
        say(of_one_cause(group, paths.split_off(..group.len()).unwrap_or_default()));
    }
    say(summary::to_text(tally, oracle.reading));
    match found.complete_up_to {
        Some(size) if shards > 1 => say(format!(
            "This is shard {shard} of {shards}. It has tried its own share of the programs up to size {size}; the other shards have the rest."
        )),
        Some(size) => say(format!("The enumeration is complete up to size {size}.")),
        None => {}
    }
    say(format!(
        "polychor {VERSION}\n{}: {} programs ({}), {} with violations, reading {}, {seconds:.1} s{}",
        painted(status, status == "ok"),
        tally.programs,
        tally.distinct,
        tally.violations,
        oracle.reading,
        if is_interrupted && status != "interrupted" { ", interrupted" } else { "" }
    ));
    Ok(exit)
}
