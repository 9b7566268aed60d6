//! `explain --markdown`, which writes `docs/rules.md`.

use polychor::catalogue::{Judgment, Statement};
use polychor::{Reading, Rule};

pub fn whole(reading: Reading) -> String {
    let mut page = format!(
        "# Rules\n\nEvery rule and clause of the reading **{reading}**, as it is in force there. Clauses of merging and projection are\n\
         tried in this order, at a process P. [calculus.md](calculus.md) has the definitions, and [errata.md](errata.md) the\n\
         codes such as T1 and G4. Each rule has its place in the paper, and the repairs that bear on it.\n\n\
         `polychor explain --markdown` prints this page from the statements over the code; with `--reading`, for any reading.\n"
    );
    for (judgment, rules) in by_judgment() {
        let items: String = rules.into_iter().filter_map(|rule| item(rule, reading)).collect();
        page += &format!("\n## {}\n{items}", judgment.title());
    }
    if reading == Reading::REPAIRED {
        page += &differences("The journal as printed", Reading::JOURNAL, Reading::REPAIRED);
        page += &differences("The preprint as printed", Reading::PREPRINT, Reading::JOURNAL);
    }
    page
}

fn differences(title: &str, reading: Reading, other: Reading) -> String {
    let differing = Rule::ALL.iter().copied().filter(|rule| rule.statement(reading) != rule.statement(other));
    let lacking: Vec<&str> = differing.clone().filter(|rule| !rule.is_in(reading)).map(Rule::name).collect();
    let lacking = lacking.chunks(10).map(|line| line.join(", ")).collect::<Vec<_>>().join(",\n");
    let items: String = differing.filter_map(|rule| item(rule, reading)).collect();
    format!(
        "\n## {title}\n\nThe reading **{reading}** has the rules of {other}, but for these, and has no\n{lacking}.\n{items}"
    )
}

fn item(rule: Rule, reading: Reading) -> Option<String> {
    let entry = rule.entry();
    let statement = rule.statement(reading)?;
    let origin = [places([entry.preprint, entry.journal]), repairs(rule)].join("; ");
    let premises: String =
        numbered_premises(&statement).map(|premise| format!("  - given {}\n", code(&premise))).collect();
    let note = if entry.note.is_empty() { String::new() } else { format!("  - {}\n", entry.note.replace('*', "\\*")) };
    Some(format!("\n- **{rule}** {} ({})\n{premises}{note}", code(statement.conclusion), origin.trim_end_matches("; ")))
}

fn code(text: &str) -> String {
    format!("`{}`", text.replace('`', ""))
}

pub fn repairs(rule: Rule) -> String {
    rule.repairs().iter().map(|repair| repair.name()).collect::<Vec<_>>().join(", ")
}

pub fn numbered_premises(statement: &Statement) -> impl Iterator<Item = String> {
    statement.premises.iter().enumerate().map(|(index, premise)| format!("({}) {premise}", index + 1))
}

pub fn places([preprint, journal]: [&str; 2]) -> String {
    let known: Vec<String> = [("preprint", preprint), ("journal", journal)]
        .iter()
        .filter(|place| !place.1.is_empty())
        .map(|(text, place)| format!("{text} {place}"))
        .collect();
    if known.is_empty() { "in neither text".to_owned() } else { known.join("; ") }
}

/// The rules in catalogue order, grouped by judgment.
pub fn by_judgment() -> Vec<(Judgment, Vec<Rule>)> {
    let mut rules = Rule::ALL.to_vec();
    rules.sort_by_key(|rule| rule.entry().judgment);
    rules
        .chunk_by(|a, b| a.entry().judgment == b.entry().judgment)
        .map(|group| (group[0].entry().judgment, group.to_vec()))
        .collect()
}
