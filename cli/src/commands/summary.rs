//! What the programs of a `fuzz` run were like.

use polychor::theorems::{Theorem, Verdict};
use polychor::{Reading, Rule};
use polychor_generators::{Feature, HardPart};
use polychor_runner::Tally;
use polychor_runner::coverage::Goal;
use serde_json::{Value, json};

const VERDICTS: [Verdict; 4] = [Verdict::Holds, Verdict::Vacuous, Verdict::Inconclusive, Verdict::Violated];

/// The size below which this percentage of the programs lies.
fn size_at(tally: &Tally, percent: u64) -> usize {
    let mut seen = 0;
    let reached = tally.sizes.iter().find(|(_, count)| {
        seen += **count;
        seen * 100 >= tally.programs * percent
    });
    reached.map_or(0, |(size, _)| *size)
}

/// The rules that some program could fire and none did.
fn unfired(tally: &Tally, reading: Reading) -> Vec<&'static str> {
    let can_fire = Goal::all(reading)
        .filter(|goal| matches!(goal, Goal::Fires(_)) && goal.excuse_in_programs(reading).is_none())
        .map(Goal::rule);
    can_fire.filter(|rule| !tally.rules.contains_key(rule)).map(Rule::name).collect()
}

fn verdicts(tally: &Tally, theorem: Theorem) -> [u64; 4] {
    VERDICTS.map(|verdict| tally.verdicts.get(&(theorem, verdict)).copied().unwrap_or(0))
}

fn features(tally: &Tally) -> impl Iterator<Item = (&'static str, u64)> {
    Feature::ALL.iter().map(|feature| (feature.name(), tally.features.get(feature).copied().unwrap_or(0)))
}

fn hard_parts(tally: &Tally) -> impl Iterator<Item = (&'static str, u64)> {
    HardPart::ALL.iter().map(|part| (part.name(), tally.hard_parts.get(part).copied().unwrap_or(0)))
}

pub fn to_json(tally: &Tally, reading: Reading) -> Value {
    let by_verdict = |&theorem: &Theorem| {
        (theorem.name(), VERDICTS.iter().map(Verdict::to_string).zip(verdicts(tally, theorem)).collect::<Value>())
    };
    json!({
        "sizes": { "least": size_at(tally, 0), "tenth": size_at(tally, 10), "median": size_at(tally, 50), "ninetieth": size_at(tally, 90), "most": size_at(tally, 100) },
        "projectable": tally.projectable, "communicating": tally.communicating, "ill_typed": tally.ill_typed,
        "theorems": Theorem::ALL.iter().map(by_verdict).collect::<Value>(),
        "sampled": tally.sampled, "features": features(tally).collect::<Value>(), "hard_parts": hard_parts(tally).collect::<Value>(),
        "rules": tally.rules.iter().map(|(rule, count)| (rule.name(), *count)).collect::<Value>(), "unfired": unfired(tally, reading),
    })
}

/// A share that is not zero never reads as zero.
fn share(count: u64, total: u64) -> String {
    match 100.0 * count as f64 / total.max(1) as f64 {
        _ if count == 0 => "-".to_owned(),
        ..0.1 => "<0.1%".to_owned(),
        percent => format!("{percent:.1}%"),
    }
}

pub fn to_text(tally: &Tally, reading: Reading) -> String {
    let row =
        |name: &str, cells: [String; 4]| format!("{name:22}{}\n", cells.map(|cell| format!("{cell:>14}")).concat());
    let theorems: String = Theorem::ALL
        .iter()
        .map(|&theorem| row(theorem.name(), verdicts(tally, theorem).map(|count| share(count, tally.programs))))
        .collect();
    let shares: Vec<String> = features(tally)
        .chain(hard_parts(tally))
        .map(|(name, count)| format!("{:>7} {name:42}", share(count, tally.sampled)))
        .collect();
    let (left, right) = shares.split_at(shares.len().div_ceil(2));
    let columns: String = left
        .iter()
        .enumerate()
        .map(|(index, cell)| {
            format!("{cell}{}", right.get(index).map_or("", String::as_str)).trim_end().to_owned() + "\n"
        })
        .collect();
    let [least, tenth, median, ninetieth, most] = [0, 10, 50, 90, 100].map(|percent| size_at(tally, percent));
    let unfired =
        Some(unfired(tally, reading).join(", ")).filter(|names| !names.is_empty()).unwrap_or("none".to_owned());
    let rejected = if tally.ill_typed > 0 {
        format!("{} generated programs were rejected, which is a fault in polychor\n", tally.ill_typed)
    } else {
        String::new()
    };
    format!(
        "{}{theorems}\nIn a sample of {} programs:\n{columns}{} rules fired; of those that can, these did not: {unfired}\n\n\
         nodes: median {median}, 80% from {tenth} to {ninetieth}, all from {least} to {most}\n{} project, {} exchange a message\n{rejected}",
        row("", VERDICTS.map(|verdict| verdict.to_string())),
        tally.sampled,
        tally.rules.len(),
        share(tally.projectable, tally.programs),
        share(tally.communicating, tally.programs),
    )
}
