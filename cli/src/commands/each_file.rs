//! What the commands on programs share: one verdict for each file, as text or as JSON.

use polychor::{Error, Message, Oracle};
use polychor_files as files;
use serde_json::{Value, json};

use crate::arguments::{Common, Files};
use crate::output::{Exit, complain, diagnostic, faint, is_standard_stream, painted, say, warn};

/// The result for one file. Only the form that will be printed is built.
pub struct Verdict {
    pub status: String,
    pub body: Body,
}

pub enum Body {
    /// Under a heading with the file, the reading and the status.
    Text(String),
    /// As it is, for another program to read.
    Bare(String),
    Fields(Value),
}

pub enum Refusal {
    Rejected(Error),
    /// What there is to print is past the limit.
    TooLong,
    /// A file cannot be written.
    Unwritable(String),
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Refusal {
        Refusal::Rejected(error)
    }
}

impl Verdict {
    pub fn new(
        common: &Common,
        status: impl ToString,
        fields: impl FnOnce() -> Value,
        text: impl FnOnce() -> String,
    ) -> Verdict {
        Verdict {
            status: status.to_string(),
            body: if common.json { Body::Fields(fields()) } else { Body::Text(text()) },
        }
    }
}

pub fn messages_json(messages: &[Message]) -> Value {
    messages.iter().map(|message| json!(polychor_runner::protocol::Message::from(message))).collect()
}

/// The messages, one on a line. An endless run has too many to read, so the middle of a long list is left out.
pub fn messages_text(messages: &[Message]) -> String {
    const AT_EACH_END: usize = 100;
    let lines =
        |messages: &[Message]| messages.iter().map(|message| faint(format!("// {message}")) + "\n").collect::<String>();
    match messages.len().checked_sub(2 * AT_EACH_END) {
        Some(hidden @ 1..) => format!(
            "{}// … {hidden} more, which --json lists\n{}",
            lines(&messages[..AT_EACH_END]),
            lines(&messages[AT_EACH_END + hidden..])
        ),
        _ => lines(messages),
    }
}

pub fn each_file(
    common: &Common,
    Files { paths }: &Files,
    judge: impl Fn(&Oracle, &str) -> Result<Verdict, Refusal>,
) -> Result<Exit, String> {
    let oracle = common.oracle()?;
    let mut worst = Exit::Ok;
    for path in paths {
        let name =
            if is_standard_stream(path) { "<stdin>".to_owned() } else { on_one_line(&path.display().to_string()) };
        let emit = |status: &str, fields: Value| {
            let mut object =
                json!({ "status": status, "file": path.display().to_string(), "reading": oracle.reading.to_string() });
            if let Some((object, fields)) = object.as_object_mut().zip(fields.as_object()) {
                object.extend(fields.clone());
            }
            say(object);
        };
        let unlocated = |stage: &str, message: &str, line: Option<usize>| {
            if common.json {
                emit("error", json!({ "stage": stage, "message": message, "line": line.unwrap_or(1), "column": 1 }))
            } else {
                _ = complain(&format!("{name}{}: {message}", line.map(|line| format!(":{line}")).unwrap_or_default()))
            }
        };
        let source = match files::read(path, common.file_limits()) {
            Ok(source) => source,
            Err(error) => {
                unlocated(if error.is_limit { "limit" } else { "parse" }, &error.message, error.line);
                worst = worst.max(if error.is_limit { Exit::Verdict } else { Exit::Usage });
                continue;
            }
        };
        let judged = judge(&oracle, &source);
        worst = worst.max(Exit::of(judged.as_ref().is_ok_and(|verdict| verdict.status == "ok")));
        match judged {
            Ok(Verdict { status, body: Body::Fields(fields) }) => emit(&status, fields),
            Ok(Verdict { body: Body::Bare(text), .. }) => say(text),
            Ok(Verdict { status, body: Body::Text(text) }) => say(format!(
                "{} {}\n{text}",
                faint(format!("// {name}, reading {}:", oracle.reading)),
                painted(&status, status == "ok")
            )),
            Err(Refusal::Rejected(error)) if common.json => emit("error", error_json(&error, &source)),
            Err(Refusal::Rejected(error)) => warn(diagnostic(&error, &name, &source, oracle.reading)),
            Err(Refusal::TooLong) => unlocated(
                "limit",
                &format!(
                    "the output grows past the limit of {} bytes; raise it with --max-output-size",
                    common.max_output_size()
                ),
                None,
            ),
            Err(Refusal::Unwritable(message)) => return Err(message),
        }
    }
    Ok(worst)
}

/// A name stands in a `//` comment, which a line break would end.
fn on_one_line(name: &str) -> String {
    let escaped = |c: char| if c.is_control() { c.escape_default().to_string() } else { c.to_string() };
    name.chars().map(escaped).collect()
}

fn error_json(error: &Error, source: &str) -> Value {
    let (line, column) = error.span().position(source);
    let mut fields =
        json!({ "stage": error.stage().to_string(), "message": error.message(), "line": line, "column": column });
    if let Some(premise) = error.premise() {
        fields["rule"] = premise.rule.name().into();
        fields["premise"] = premise.number.into();
    }
    if let Some(help) = error.help() {
        fields["help"] = help.into();
        // The message alone is what many tools show.
        fields["message"] = format!("{}; {help}", error.message()).into();
    }
    fields
}
