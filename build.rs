//! Reads each rule's statement from the comment that stands over its code, and hands it to `src/catalogue`.
//! `docs/architecture.md` describes the notation.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{env, fs, io};

/// A premise, by its number, or a conclusion, numbered 0; with the conditions under which it is in force.
struct Line {
    number: usize,
    text: String,
    conditions: Vec<String>,
}

type Statements = BTreeMap<String, Vec<Line>>;

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src");
    let mut statements = Statements::new();
    for path in sources(Path::new("src"))? {
        read_file(&fs::read_to_string(path)?, &mut statements);
    }
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default()).join("statements.rs");
    fs::write(out, statements.iter().map(|(name, lines)| as_constant(name, lines)).collect::<String>())
}

fn sources(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut found = vec![];
    for entry in fs::read_dir(folder)? {
        match entry?.path() {
            path if path.is_dir() => found.extend(sources(&path)?),
            path => found.extend(Some(path).filter(|path| path.extension().is_some_and(|ending| ending == "rs"))),
        }
    }
    found.sort();
    Ok(found)
}

fn read_file(source: &str, statements: &mut Statements) {
    let of_file = source.lines().find_map(|line| line.strip_prefix("//! In force ")?.split('.').next());
    let comments: Vec<&str> = source.lines().map(|line| comment(line).unwrap_or_default()).collect();
    for paragraph in comments.split(|line| line.is_empty()) {
        let stated = paragraph.iter().position(|line| line.starts_with('─'));
        for (name, mut line) in stated.map_or_else(|| clauses(paragraph), |bar| inference(paragraph, bar)) {
            line.conditions.extend(of_file.map(str::to_owned));
            statements.entry(name.to_owned()).or_default().push(line);
        }
    }
}

fn comment(line: &str) -> Option<&str> {
    line.trim().strip_prefix("/// ").or_else(|| line.trim().strip_prefix("// "))
}

/// A text, and the conditions in its margin, as in `(with T1, not preprint)`.
fn with_conditions(line: &str) -> (&str, Vec<String>) {
    let is_margin = |inside: &str| ["with", "preprint", "not preprint"].iter().any(|start| inside.starts_with(start));
    match line.strip_suffix(')').and_then(|line| line.rsplit_once(" (")) {
        Some((text, inside)) if is_margin(inside) => (text.trim_end(), inside.split(", ").map(str::to_owned).collect()),
        _ => (line, vec![]),
    }
}

/// Premises over a bar with the name, and the conclusion under it. A premise that begins with `or` replaces the one before.
fn inference<'a>(paragraph: &[&'a str], bar: usize) -> Vec<(&'a str, Line)> {
    let (name, shared) = with_conditions(paragraph[bar].trim_start_matches(['─', ' ']));
    let mut lines = vec![];
    let mut count = 0;
    for (index, line) in paragraph.iter().enumerate().filter(|line| line.0 != bar) {
        let (texts, own) = with_conditions(line);
        for text in texts.split("    ").map(str::trim).filter(|text| !text.is_empty()) {
            count += usize::from(index < bar && !text.starts_with("or "));
            let number = if index < bar { count } else { 0 };
            let text = text.trim_start_matches("or ").to_owned();
            lines.push((name, Line { number, text, conditions: [&shared[..], &own].concat() }));
        }
    }
    lines
}

/// Lines with a name in the margin. An indented one repeats the left side of the last equation, unless it begins with
/// `given` and so is a premise of the clause before.
fn clauses<'a>(paragraph: &[&'a str]) -> Vec<(&'a str, Line)> {
    let mut lines = Vec::<(&str, Line)>::new();
    let mut left_side = "";
    let squeezed = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    for line in paragraph {
        let (text, own) = with_conditions(line);
        let is_name = |name: &str| name.starts_with(char::is_uppercase) && name.chars().all(char::is_alphanumeric);
        if let Some((name, clause)) = lines.iter().rfind(|line| line.1.number == 0)
            && let Some(premise) = text.trim_start().strip_prefix("given ")
        {
            let number = lines[lines.len() - 1].1.number + 1;
            let conditions = [&clause.conditions[..], &own].concat();
            lines.push((name, Line { number, text: squeezed(premise), conditions }));
        } else if let Some((text, name)) = text.rsplit_once("  ").filter(|split| is_name(split.1)) {
            let repeated = if text.starts_with(' ') { format!("{left_side} = ") } else { String::new() };
            left_side = text.split_once(" = ").filter(|_| repeated.is_empty()).map_or(left_side, |sides| sides.0);
            lines.push((name, Line { number: 0, text: squeezed(&(repeated + text)), conditions: own }));
        }
    }
    lines
}

fn as_constant(name: &str, lines: &[Line]) -> String {
    let condition = |text: &String| match text.split_once(' ') {
        Some(("with", repair)) => format!("With(Repair::{repair})"),
        Some(("without", repair)) => format!("Without(Repair::{repair})"),
        _ => format!("Preprint({})", text == "preprint"),
    };
    let written = |Line { number, text, conditions }: &Line| {
        let conditions: Vec<String> = conditions.iter().map(condition).collect();
        format!("Line {{ number: {number}, text: {text:?}, conditions: &[{}] }}", conditions.join(", "))
    };
    let departures =
        |line: &&Line| line.conditions.iter().filter(|c| c.starts_with("with ") || *c == "preprint").count();
    let printed =
        |number| lines.iter().filter(|line| line.number == number).min_by_key(departures).map(|line| &line.text);
    let premises: Vec<&String> = (1..).map_while(printed).collect();
    let lines = lines.iter().map(written).collect::<Vec<_>>().join(", ");
    let conclusion = printed(0).expect(name);
    format!(
        "pub(crate) const {name}: Stated = Stated {{ lines: &[{lines}], premises: &{premises:?}, conclusion: {conclusion:?} }};\n"
    )
}
