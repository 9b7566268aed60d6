//! `coverage`.

use polychor::{Reading, Rule};
use polychor_runner::coverage::{Coverage, Goal};
use serde_json::{Value, json};

use crate::arguments::{Common, CorpusChoice};
use crate::output::{Exit, faint, painted, say};

pub fn coverage(common: &Common, choice: &CorpusChoice, listed: &[Rule]) -> Result<Exit, String> {
    let readings = common.chosen_reading()?.map_or(Reading::NAMED.to_vec(), |reading| vec![reading.base()]);
    let corpus = choice.load_as_cases(common)?;
    let coverage = Coverage::of(&corpus, &readings);
    let mut goals: Vec<Goal> = readings
        .iter()
        .flat_map(|&reading| Goal::all(reading))
        .filter(|goal| listed.is_empty() || listed.contains(&goal.rule()))
        .collect();
    goals.sort_by_key(|goal| (goal.rule(), *goal));
    goals.dedup();
    let cases = |reading: Reading, goal: Goal| coverage.cases.get(&(reading, goal)).map_or(&[][..], Vec::as_slice);
    let excuse = |goal: Goal| {
        readings.iter().filter(|&&reading| goal.rule().is_in(reading)).find_map(|&reading| goal.excuse(reading))
    };
    let uncovered: Vec<String> =
        coverage.uncovered.iter().map(|(reading, goal)| format!("{goal} in {reading}")).collect();
    let status = if coverage.is_complete() { "ok" } else { "failed" };

    if common.json {
        let by_reading = |goal: Goal| {
            readings
                .iter()
                .filter(|&&reading| goal.rule().is_in(reading))
                .map(|&reading| (reading.to_string(), json!(cases(reading, goal))))
                .collect::<Value>()
        };
        let table = |fires: bool| {
            goals
                .iter()
                .filter(|goal| matches!(goal, Goal::Fires(_)) == fires)
                .map(|&goal| (goal.to_string(), by_reading(goal)))
                .collect::<Value>()
        };
        let excused: Value = goals.iter().filter_map(|&goal| Some((goal.to_string(), excuse(goal)?))).collect();
        let names: Vec<String> = readings.iter().map(Reading::to_string).collect();
        say(
            json!({ "status": status, "readings": names, "uncovered": uncovered, "faults": coverage.faults, "unreachable": excused, "rules": table(true), "premises": table(false) }),
        );
        return Ok(Exit::of(coverage.is_complete()));
    }
    say(format!("{:20}{}", "cases for", readings.iter().map(|reading| format!("{reading:>10}")).collect::<String>()));
    for &goal in &goals {
        let cell = |&reading: &Reading| {
            if goal.rule().is_in(reading) && goal.excuse(reading).is_none() {
                format!("{:10}", cases(reading, goal).len())
            } else {
                format!("{:>10}", "-")
            }
        };
        let name = if matches!(goal, Goal::Fires(_)) { goal.to_string() } else { format!("  {goal} fails") };
        say(format!(
            "{name:20}{}{}",
            readings.iter().map(cell).collect::<String>(),
            excuse(goal).map(|reason| faint(format!("  {reason}"))).unwrap_or_default()
        ));
        let ids: std::collections::BTreeSet<&String> =
            readings.iter().flat_map(|&reading| cases(reading, goal)).filter(|_| !listed.is_empty()).collect();
        for id in &ids {
            say(format!("      {id}"));
        }
    }
    for gap in &uncovered {
        say(format!("{} {gap}", painted("UNCOVERED", false)));
    }
    for fault in &coverage.faults {
        say(format!("{} {fault}", painted("FAULT", false)));
    }
    say(format!(
        "{}: {} cases meet {} goals; {} uncovered, {} faults",
        painted(status, coverage.is_complete()),
        corpus.cases().len(),
        coverage.cases.len(),
        uncovered.len(),
        coverage.faults.len()
    ));
    Ok(Exit::of(coverage.is_complete()))
}
