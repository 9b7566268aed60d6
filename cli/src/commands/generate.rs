//! `gen`.

use std::error::Error;
use std::path::Path;

use polychor::text::Pretty;
use polychor::{Reading, Stage};
use polychor_runner::{Campaign, try_program_tree};
use serde_json::json;

use crate::arguments::{Common, Fault, Generation, Trees};
use crate::interruption::{self, with_progress};
use crate::output::{Exit, save, say, warn};

pub fn generate(
    common: &Common,
    generation: &Generation,
    out: Option<&Path>,
    fault: Option<Fault>,
    trees: &Trees,
) -> Result<Exit, String> {
    let mut campaign = generation.campaign(1);
    let reading = common.oracle()?.reading;
    // Printed programs keep their order.
    campaign.jobs = if out.is_some() { campaign.jobs } else { 1 };
    let emit = |index: u64| -> Result<(), Box<dyn Error + Send + Sync>> {
        let text = program_text(&campaign, reading, index, fault, common.width.into())?;
        let mut object = json!({ "status": "ok", "reading": reading.to_string(), "program": text });
        if trees.trees {
            let oracle = common.oracle()?;
            object["tree"] = try_program_tree(&oracle, &oracle.parse(&text)?, trees.types)?;
        }
        match out {
            Some(folder) => {
                save(&folder.join(format!("{index:06}.pchor")), &text)?;
                trees
                    .trees
                    .then(|| save(&folder.join(format!("{index:06}.json")), &format!("{object}\n")))
                    .transpose()?;
            }
            None if common.json || trees.trees => say(object),
            None => say(text + "\n"),
        }
        Ok(())
    };
    let written = with_progress(&campaign, out.is_some(), |progress| campaign.try_each(progress, emit))
        .map_err(|error| error.to_string())?;
    let status = if interruption::status().is_some() { "interrupted" } else { "ok" };
    match out {
        Some(folder) if common.json => say(
            json!({ "status": status, "reading": reading.to_string(), "programs": written, "out": folder.display().to_string() }),
        ),
        Some(folder) => say(format!("wrote {written} programs of the reading {reading} to {}", folder.display())),
        None => {}
    }
    if status != "ok" {
        warn(format!("interrupted after {written} programs"));
    }
    Ok(Exit::Ok)
}

fn program_text(
    campaign: &Campaign,
    reading: Reading,
    index: u64,
    fault: Option<Fault>,
    width: usize,
) -> Result<String, String> {
    let config = campaign.config_of(reading, index);
    let seed = campaign.seed_of(index);
    let flags = campaign.replay_flags(reading, index);
    let stage = match fault {
        None => return Ok(format!("// polychor gen {flags}\n{}\n", config.program(seed).pretty(width))),
        Some(Fault::Any) => None,
        Some(Fault::Kind) => Some(Stage::Kind),
        Some(Fault::Type) => Some(Stage::Type),
        Some(Fault::Project) => Some(Stage::Project),
    };
    let miss = config
        .near_miss(seed, stage)
        .ok_or("these features leave no room for such a near miss; a fault in projection needs `sums`")?;
    let asked = stage.map_or("any".to_owned(), |stage| stage.to_string());
    Ok(format!(
        "// polychor gen {flags} --near-miss {asked}\n// Rejected at stage {}: {}.\n{}\n",
        miss.stage,
        miss.fault,
        miss.program.pretty(width)
    ))
}
