//! Everything that goes to the terminal. Colour is dropped where it is not wanted, NO_COLOR included.

use std::fmt::Display;
use std::io::{ErrorKind, Write};
use std::path::Path;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use anstyle::{AnsiColor, Style};
use polychor::Error;
use same_file::Handle;

/// The exit status. The worst of several files is the command's.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Exit {
    Ok,
    Verdict,
    Usage,
}

impl Exit {
    pub fn of(ok: bool) -> Exit {
        if ok { Exit::Ok } else { Exit::Verdict }
    }
}

/// What a shell reports for a program that a closed pipe ended.
const CLOSED_PIPE: i32 = 141;

/// Prints a text and ends its line. If nobody is reading any more, the program ends quietly.
pub fn say(text: impl Display) {
    let text = text.to_string();
    let line_end = if text.ends_with('\n') { "" } else { "\n" };
    if let Err(error) = write!(anstream::stdout().lock(), "{text}{line_end}") {
        std::process::exit(if error.kind() == ErrorKind::BrokenPipe {
            CLOSED_PIPE
        } else {
            complain(&format!("cannot write the output: {error}")) as i32
        });
    }
}

pub fn warn(text: impl Display) {
    let _ = writeln!(anstream::stderr(), "{text}");
}

pub fn complain(message: &str) -> Exit {
    warn(format!("{}: {message}", painted("error", false)));
    Exit::Usage
}

/// Writes a file whole; or prints it, if the path is `-` or leads to where this program's output goes.
pub fn save(path: &Path, text: &str) -> Result<(), String> {
    match own_stream(path) {
        Some(Stream::Error) => warn(text.trim_end()),
        Some(Stream::Output) => say(text),
        None if is_standard_stream(path) => say(text),
        None => polychor_files::write(path, text).map_err(|error| format!("cannot write {error}"))?,
    }
    Ok(())
}

pub enum Stream {
    Output,
    Error,
}

/// The stream of this program that goes to the file at `path`, as standard output does to `/dev/stdout`.
pub fn own_stream(path: &Path) -> Option<Stream> {
    // Opening a pipe could block.
    let file = path.is_file().then(|| Handle::from_path(path).ok())??;
    let streams = [(Handle::stdout(), Stream::Output), (Handle::stderr(), Stream::Error)];
    streams
        .into_iter()
        .find(|(handle, _)| handle.as_ref().is_ok_and(|handle| *handle == file))
        .map(|(_, stream)| stream)
}

pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

pub fn painted(text: impl Display, good: bool) -> String {
    let style = if good { AnsiColor::Green } else { AnsiColor::Red }.on_default().bold();
    format!("{style}{text}{style:#}")
}

pub fn faint(text: impl Display) -> String {
    let style = Style::new().dimmed();
    format!("{style}{text}{style:#}")
}

/// A report's text with its failures and the two sides of each diff in colour.
pub fn with_diff_colours(text: &str) -> String {
    let colour = |line: &str| match line {
        _ if line.starts_with("FAILED") || line.starts_with("  - ") => painted(line, false),
        _ if line.starts_with("  + ") => painted(line, true),
        _ => line.to_owned(),
    };
    text.lines().map(colour).collect::<Vec<_>>().join("\n")
}

pub fn indented(text: &str) -> String {
    text.lines().map(|line| format!("    {line}\n")).collect()
}

/// An error with the source line that it is about, the premise that fails, and any advice.
pub fn diagnostic(error: &Error, name: &str, source: &str, reading: polychor::Reading) -> String {
    let title = format!("{} error in the reading {reading}: {}", error.stage(), error.message());
    let span = error.span();
    let (line, column) = error.span().position(source);
    let text = source.lines().nth(line - 1).unwrap_or_default();
    let start = text.char_indices().nth(column - 1).map_or(text.len(), |(offset, _)| offset);
    let end = text.floor_char_boundary(start + (span.end - span.start) as usize);
    let snippet =
        Snippet::source(text).line_start(line).path(name).annotation(AnnotationKind::Primary.span(start..end));
    let premise = error.premise().map(|premise| {
        Level::NOTE.message(format!(
            "premise {} of {} fails: {}",
            premise.number,
            premise.rule,
            premise.statement_in(reading)
        ))
    });
    let help = error.help().map(|help| Level::HELP.message(help));
    Renderer::styled().render(&[Level::ERROR.primary_title(title).element(snippet).elements(premise).elements(help)])
}
