//! Words as a POSIX shell needs them, for the commands that reports print.

use std::ffi::OsStr;

pub fn quoted(word: impl AsRef<OsStr>) -> String {
    let word = word.as_ref();
    match word.to_str().filter(|text| !text.contains(|c: char| c.is_control() && c != '\n')) {
        Some(text) => shell_words::quote(text).into_owned(),
        // A report is UTF-8 without control codes, so it cannot hold these bytes as they are.
        None => {
            let escaped = word.as_encoded_bytes().iter().map(|&byte| match byte {
                b'/' | b'.' | b'_' | b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' => char::from(byte).to_string(),
                _ => format!("\\{byte:03o}"),
            });
            format!("\"$(printf '{}')\"", escaped.collect::<String>())
        }
    }
}

/// A flag with its value, and a space before them.
pub fn flag(name: &str, value: impl AsRef<OsStr>) -> String {
    let separator = if value.as_ref().as_encoded_bytes().starts_with(b"-") { "=" } else { " " };
    format!(" {name}{separator}{}", quoted(value))
}
