//! `explain`, which also writes `docs/rules.md`.

use polychor::catalogue::{Erratum, Judgment};
use polychor::theorems::Theorem;
use polychor::{Reading, Rule};
use polychor_spec_tests::{CaseFile, Corpus};
use serde_json::json;

use crate::arguments::Common;
use crate::output::{Exit, indented, say};

pub fn explain(common: &Common, name: Option<&str>, markdown: bool) -> Result<Exit, String> {
    let (name, text) = match name {
        None if markdown => ("rules", catalogue_page()),
        None => ("index", index()),
        Some(name) => (name, page(name).ok_or_else(|| unknown(name))?),
    };
    say(if common.json { json!({ "status": "ok", "name": name, "text": text }).to_string() } else { text });
    Ok(Exit::Ok)
}

fn page(name: &str) -> Option<String> {
    let erratum = || {
        Erratum::all()
            .find(|erratum| erratum.id.eq_ignore_ascii_case(name))
            .map(|erratum| format!("{}. {}\n\n{}", erratum.id, erratum.title, erratum.text))
    };
    name.parse().map(rule_page).ok().or_else(|| name.parse().map(theorem_page).ok()).or_else(erratum)
}

fn unknown(name: &str) -> String {
    let names = Rule::ALL.iter().map(|rule| rule.name()).chain(Theorem::ALL.iter().map(|theorem| theorem.name()));
    let near: Vec<&str> = names.filter(|known| known.to_lowercase().contains(&name.to_lowercase())).take(8).collect();
    let hint = if near.is_empty() {
        "`polychor explain` lists them".to_owned()
    } else {
        format!("perhaps {}", near.join(", "))
    };
    format!("there is no rule, erratum or theorem `{name}`; {hint}")
}

fn places([preprint, journal]: [&str; 2]) -> String {
    let known: Vec<String> = [("preprint", preprint), ("journal", journal)]
        .iter()
        .filter(|place| !place.1.is_empty())
        .map(|(text, place)| format!("{text} {place}"))
        .collect();
    if known.is_empty() { "in neither text".to_owned() } else { known.join("; ") }
}

fn readings_of(rule: Rule) -> String {
    Reading::NAMED.iter().filter(|&&reading| rule.is_in(reading)).map(Reading::to_string).collect::<Vec<_>>().join(", ")
}

fn numbered_premises(rule: Rule) -> impl Iterator<Item = String> {
    rule.entry().premises.iter().enumerate().map(|(index, premise)| format!("({}) {premise}", index + 1))
}

fn rule_page(rule: Rule) -> String {
    let entry = rule.entry();
    let premises: String = numbered_premises(rule).map(|premise| format!("    {premise}\n")).collect();
    let width = numbered_premises(rule)
        .map(|premise| premise.chars().count())
        .chain([entry.conclusion.chars().count()])
        .max()
        .unwrap_or(0);
    let bar = if premises.is_empty() { String::new() } else { format!("    {}\n", "─".repeat(width.min(100))) };
    let note = if entry.note.is_empty() { String::new() } else { format!("{}\n", entry.note) };
    let corpus = Corpus::embedded();
    let about_it = corpus.cases().iter().filter(|case| case.rules.iter().any(|name| name.parse() == Ok(rule)));
    let examples = about_it.map(|case| {
        (
            case.expect.error.is_some() || case.expect.holds == Some(false),
            case.rules.len(),
            CaseFile::new(vec![case.clone()]).to_yaml(),
        )
    });
    let example = examples.min_by_key(|(negative, rules, text)| (*negative, *rules, text.len())).map(|(.., text)| {
        format!("\nAn example from the corpus:\n{}", indented(text.split_once("cases:\n").map_or("", |parts| parts.1)))
    });
    let place = places([entry.preprint, entry.journal]);
    format!(
        "{rule}: {}\n\n{premises}{bar}    {}\n\n{note}Place: {place}\nReadings: {}\n{}",
        entry.judgment.title().to_lowercase(),
        entry.conclusion,
        readings_of(rule),
        example.unwrap_or_default()
    )
}

fn theorem_page(theorem: Theorem) -> String {
    let errata: Vec<String> = Erratum::all()
        .filter(|erratum| erratum.text.contains(&format!("`{theorem}`")))
        .map(|erratum| erratum.id.to_owned())
        .collect();
    let errata =
        if errata.is_empty() { String::new() } else { format!("Errata that bear on it: {}\n", errata.join(", ")) };
    format!("{theorem}\n\n    {}\n\nPlace: {}\n{errata}", theorem.statement(), places(theorem.places()))
}

/// The rules in catalogue order, grouped by judgment.
fn by_judgment() -> Vec<(Judgment, Vec<Rule>)> {
    let mut rules = Rule::ALL.to_vec();
    rules.sort_by_key(|rule| rule.entry().judgment);
    rules
        .chunk_by(|a, b| a.entry().judgment == b.entry().judgment)
        .map(|group| (group[0].entry().judgment, group.to_vec()))
        .collect()
}

fn index() -> String {
    let paragraph = |title: &str, names: Vec<&str>| {
        format!("{title}:\n{}", names.chunks(7).map(|line| format!("    {}\n", line.join(" "))).collect::<String>())
    };
    let rules: String = by_judgment()
        .into_iter()
        .map(|(judgment, rules)| paragraph(judgment.title(), rules.into_iter().map(Rule::name).collect()))
        .collect();
    let errata: String = Erratum::all().map(|erratum| format!("    {:4}{}\n", erratum.id, erratum.title)).collect();
    format!(
        "{rules}{}Errata:\n{errata}",
        paragraph("Theorems", Theorem::ALL.iter().map(|theorem| theorem.name()).collect())
    )
}

fn catalogue_page() -> String {
    let mut page = String::from(
        "# Rules\n\nEvery rule and clause, as `polychor explain --markdown` prints it from the catalogue in `src/catalogue/`.\n\
         A statement is the printed one, with its slips corrected; its note says what each repair changes, and the\n\
         repaired reading has them all. Clauses of merging and projection are tried in this order, at a process P.\n\
         [calculus.md](calculus.md) has the definitions, and [errata.md](errata.md) the codes such as T1 and G4.\n",
    );
    for (judgment, rules) in by_judgment() {
        page += &format!("\n## {}\n", judgment.title());
        for rule in rules {
            let entry = rule.entry();
            let only = if Reading::NAMED.iter().all(|&reading| rule.is_in(reading)) {
                String::new()
            } else {
                format!("; **only {}**", readings_of(rule))
            };
            let premises: String = numbered_premises(rule).map(|premise| format!("  - given `{premise}`\n")).collect();
            let note =
                if entry.note.is_empty() { String::new() } else { format!("  - {}\n", entry.note.replace('*', "\\*")) };
            page += &format!(
                "\n- **{rule}** `{}` ({}{only})\n{premises}{note}",
                entry.conclusion,
                places([entry.preprint, entry.journal])
            );
        }
    }
    page
}
