//! The only module that knows YAML. `serde_yaml` is no longer maintained, and on its own it keeps the last of two
//! equal keys, expands aliases without a useful bound, and drops text after ` #` or `!tag`. So every file is
//! first screened, event by event, with another parser.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use polychor_files::{FileError, FileLimits};
use saphyr_parser::{Event, Parser, ScalarStyle, Span};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// The keys whose values are free text, where ` #` is more likely meant as text than as a comment.
const TEXT_KEYS: &[&str] = &["about", "source", "program", "network", "type", "kind", "left", "right", "term", "value"];
const DEEPEST: usize = 32;
/// They look like spaces, and YAML takes them for content.
pub(crate) const NON_BREAKING: [char; 3] = ['\u{a0}', '\u{202f}', '\u{2007}'];

pub(crate) struct Document<'a> {
    path: &'a Path,
    text: &'a str,
}

/// A mapping or a sequence that has begun and not ended.
struct Open {
    anchor: usize,
    /// The expanded size of the document where it began.
    start: usize,
    /// For a mapping: its keys so far, and the key whose value is due.
    mapping: Option<(HashSet<String>, Option<String>)>,
}

impl<'a> Document<'a> {
    pub(crate) fn screen(path: &'a Path, text: &'a str, limits: FileLimits) -> Result<Document<'a>, FileError> {
        let document = Document { path, text: text.trim_start_matches('\u{feff}') };
        document.screen_events(limits).map(|()| document)
    }

    fn screen_events(&self, limits: FileLimits) -> Result<(), FileError> {
        let lines: Vec<&str> = self.text.lines().collect();
        let mut open = Vec::<Open>::new();
        let mut anchored = HashMap::new();
        let mut size = 0usize;
        let mut aliased = 0usize;
        for event in Parser::new_from_str(self.text) {
            let (event, span) = event.map_err(|error| self.error(error.marker().line(), error.info()))?;
            let refuse = |message: &str| Err(self.error(span.start.line(), message));
            let mut key = None;
            match event {
                Event::Scalar(.., Some(_)) | Event::MappingStart(_, Some(_)) | Event::SequenceStart(_, Some(_)) => {
                    return refuse("a value that starts with `!` is a YAML tag and would be lost; put it in quotes");
                }
                Event::Scalar(value, style, anchor, None) => {
                    let due = open.last().and_then(|parent| parent.mapping.as_ref()?.1.as_deref());
                    if style == ScalarStyle::Plain
                        && due.is_some_and(|key| TEXT_KEYS.contains(&key))
                        && comment_follows(&lines, span)
                    {
                        return refuse(
                            "` #` starts a YAML comment, so the rest of this line would be lost; put the value in quotes, or the comment on its own line",
                        );
                    }
                    size += value.len() + 1;
                    anchored.insert(anchor, value.len() + 1);
                    key = Some(value.into_owned());
                }
                Event::Alias(anchor) => {
                    // An alias to a node that is still open would expand for ever.
                    let added = anchored.get(&anchor).copied().unwrap_or(usize::MAX);
                    size = size.saturating_add(added);
                    aliased = aliased.saturating_add(added);
                    if aliased > limits.alias_bytes {
                        return Err(FileError::past_limit(
                            self.path,
                            "YAML aliases add more bytes than",
                            limits.alias_bytes,
                            "--max-alias-size",
                        )
                        .at_line(Some(span.start.line())));
                    }
                }
                Event::MappingStart(..) | Event::SequenceStart(..) if open.len() == DEEPEST => {
                    return refuse("the YAML nests deeper than any case file does");
                }
                Event::MappingStart(anchor, None) | Event::SequenceStart(anchor, None) => {
                    open.push(Open {
                        anchor,
                        start: size,
                        mapping: matches!(event, Event::MappingStart(..)).then(Default::default),
                    });
                    size += 1;
                    continue;
                }
                Event::MappingEnd | Event::SequenceEnd => {
                    anchored.extend(open.pop().map(|closed| (closed.anchor, size - closed.start)))
                }
                _ => continue,
            }
            // A node has ended. In a mapping it was a key or a value, in turn.
            if let Some((keys, due)) = open.last_mut().and_then(|parent| parent.mapping.as_mut())
                && due.take().is_none()
            {
                let Some(key) = key else { return refuse("a key has to be plain text") };
                if !keys.insert(key.clone()) {
                    return refuse(&format!("the key `{key}` is given twice"));
                }
                *due = Some(key);
            }
        }
        Ok(())
    }

    pub(crate) fn parse<T: DeserializeOwned>(&self) -> Result<T, FileError> {
        serde_yaml::from_str(self.text)
            .map_err(|error| self.error(error.location().map_or(1, |location| location.line()), &error.to_string()))
    }

    fn error(&self, line: usize, message: &str) -> FileError {
        let indented_by_tab = |line: &str| line.chars().take_while(|c| c.is_whitespace()).any(|c| c == '\t');
        let near_tab = self.text.lines().skip(line.saturating_sub(1)).take(2).any(indented_by_tab);
        let hint = match self.text.lines().nth(line.saturating_sub(1)).and_then(needing_quotes) {
            _ if near_tab => "; a line here is indented with a tab, which YAML does not allow".to_owned(),
            Some(advice) => format!("; {advice}"),
            None => String::new(),
        };
        FileError::new(self.path, format!("{message}{hint}")).at_line(Some(line))
    }
}

/// The text with a plain space for each non-breaking one, except within a program that is in quotes.
pub(crate) fn without_stray_spaces(text: &str) -> String {
    let written: Vec<char> = text.trim_start_matches('\u{feff}').chars().collect();
    let mut mended: Vec<char> = written.iter().map(|c| if NON_BREAKING.contains(c) { ' ' } else { *c }).collect();
    let plain: String = mended.iter().collect();
    let mut follows_program_key = false;
    for (event, span) in Parser::new_from_str(&plain).map_while(Result::ok) {
        if follows_program_key
            && let Event::Scalar(_, ScalarStyle::SingleQuoted | ScalarStyle::DoubleQuoted, ..) = event
        {
            // What indents a later line of the scalar is no part of it.
            let mut is_indentation = false;
            for index in span.start.index()..closing_quote(&written, span.start.index()) {
                is_indentation = mended[index] == '\n' || is_indentation && mended[index] == ' ';
                if !is_indentation {
                    mended[index] = written[index];
                }
            }
        }
        follows_program_key = matches!(&event, Event::Scalar(key, ..) if key == "program");
    }
    mended.into_iter().collect()
}

/// The parser's span of a quoted scalar takes in the spaces and the comment after it.
fn closing_quote(text: &[char], opening: usize) -> usize {
    let mut index = opening + 1;
    while let Some(&c) = text.get(index) {
        match (text[opening], c) {
            ('"', '\\') => index += 2,
            ('\'', '\'') if text.get(index + 1) == Some(&'\'') => index += 2,
            (quote, _) if c == quote => return index,
            _ => index += 1,
        }
    }
    text.len()
}

/// What to write, if the line has a piece of syntax without quotes that YAML reads as something else.
fn needing_quotes(line: &str) -> Option<String> {
    let places = TEXT_KEYS.iter().chain(&["process"]).filter_map(|key| Some((line.find(&format!("{key}: "))?, *key)));
    let mut values: Vec<_> = places.map(|(at, key)| (at, key, line[at + key.len() + 2..].trim())).collect();
    values.sort();
    values.into_iter().find_map(|(at, key, value)| {
        let is_in_braces = line[..at].contains('{');
        let reason = match value.chars().next()? {
            '\'' | '"' | '|' | '>' => return None,
            first @ ('*' | '&' | '[' | '{' | '@' | '`' | '%') => format!("it starts with `{first}`"),
            _ if is_in_braces && value.split([',', '}']).next()?.contains(['[', '{']) => {
                "it has a bracket, inside `{ }`".to_owned()
            }
            _ if is_in_braces && value.split([',', '}']).next()?.contains(": ") => "it has `: `".to_owned(),
            _ if is_in_braces
                && value.split(',').next()?.matches('(').count() > value.split(',').next()?.matches(')').count() =>
            {
                "it has a comma, inside `{ }`".to_owned()
            }
            _ if !is_in_braces && (value.contains(": ") || value.ends_with(':')) => "it has `: `".to_owned(),
            _ => return None,
        };
        let example = if is_in_braces { "…".to_owned() } else { value.replace('\'', "''") };
        Some(format!("the value of `{key}` needs quotes, since {reason}: write {key}: '{example}'"))
    })
}

/// What to write, if the text gives this key a word that YAML reads as no value at all.
pub(crate) fn null_advice(text: &str, key: &str) -> Option<String> {
    let word = ["null", "Null", "NULL"].into_iter().find(|word| text.contains(&format!("{key}: {word}")))?;
    Some(format!("YAML reads {word} as no value, so a name needs quotes: write {key}: '{word}'"))
}

fn comment_follows(lines: &[&str], scalar: Span) -> bool {
    let line = lines.get(scalar.end.line().saturating_sub(1)).copied().unwrap_or_default();
    line.chars().skip(scalar.end.col()).find(|c| !c.is_whitespace()) == Some('#')
}

pub(crate) fn print(value: &impl Serialize) -> String {
    serde_yaml::to_string(value).expect("cases are made of strings, lists and maps")
}
