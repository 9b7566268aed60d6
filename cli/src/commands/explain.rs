//! `explain`.

use polychor::catalogue::{Erratum, Statement};
use polychor::theorems::Theorem;
use polychor::{Reading, Rule};
use polychor_spec_tests::{CaseFile, Corpus};
use serde_json::json;

use super::rules_page::{self, by_judgment, numbered_premises, places};
use crate::arguments::Common;
use crate::output::{Exit, indented, say};

pub fn explain(common: &Common, name: Option<&str>, markdown: bool) -> Result<Exit, String> {
    let reading = common.oracle()?.reading;
    let (name, text) = match name {
        None if markdown => ("rules", rules_page::whole(reading)),
        None => ("index", index()),
        Some(name) => (name, page(name, reading).ok_or_else(|| unknown(name))?),
    };
    say(if common.json { json!({ "status": "ok", "name": name, "text": text }).to_string() } else { text });
    Ok(Exit::Ok)
}

fn page(name: &str, reading: Reading) -> Option<String> {
    let erratum = || {
        Erratum::all()
            .find(|erratum| erratum.id.eq_ignore_ascii_case(name))
            .map(|erratum| format!("{}. {}\n\n{}", erratum.id, erratum.title, erratum.text))
    };
    name.parse()
        .map(|rule| rule_page(rule, reading))
        .ok()
        .or_else(|| name.parse().map(theorem_page).ok())
        .or_else(erratum)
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

fn typeset(statement: &Statement) -> String {
    let premises: Vec<String> = numbered_premises(statement).collect();
    let width =
        premises.iter().map(String::as_str).chain([statement.conclusion]).map(|line| line.chars().count()).max();
    let bar = width.filter(|_| !premises.is_empty()).map(|width| "─".repeat(width.min(100)));
    indented(&premises.into_iter().chain(bar).chain([statement.conclusion.to_owned()]).collect::<Vec<_>>().join("\n"))
}

fn rule_page(rule: Rule, reading: Reading) -> String {
    let entry = rule.entry();
    let having: Vec<Reading> = Reading::NAMED.into_iter().filter(|&reading| rule.is_in(reading)).collect();
    let shown = [reading].iter().chain(having.iter().rev()).find_map(|&shown| Some((shown, rule.statement(shown)?)));
    let statement = shown.map(|(shown, statement)| {
        let absence =
            if shown == reading { String::new() } else { format!("The reading {reading} has no such rule. ") };
        format!("{absence}In the reading {shown}:\n\n{}\n", typeset(&statement))
    });
    let note = if entry.note.is_empty() { String::new() } else { format!("{}\n", entry.note) };
    let repairs = Some(rules_page::repairs(rule)).filter(|repairs| !repairs.is_empty());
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
        "{rule}: {}\n\n{}{note}Place: {place}\nReadings: {}\n{}{}",
        entry.judgment.title().to_lowercase(),
        statement.unwrap_or_default(),
        having.iter().map(Reading::to_string).collect::<Vec<_>>().join(", "),
        repairs.map(|repairs| format!("Repairs that bear on it: {repairs}\n")).unwrap_or_default(),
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
