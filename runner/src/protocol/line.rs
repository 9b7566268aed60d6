//! Reading one line of the protocol, and how large one may be.

use std::fmt;

use serde::Serialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json::Value;

use super::{Reply, Request};

/// No line nests deeper, since trees are read recursively. A chain of 10,000 `let`s fits.
pub(crate) const DEEPEST: usize = 25_000;
/// No request has more bytes.
pub(crate) const LONGEST_REQUEST: usize = 64 << 20;
/// Any thread has the stack for this many levels.
const SHALLOW: usize = 100;
const STACK_FOR_EACH_LEVEL: usize = 8 << 10;

/// Why a line cannot be read.
pub(crate) enum LineError {
    TooDeep,
    /// It is an object, with a fault in some field.
    Malformed(String),
    Garbage(String),
}

impl fmt::Display for LineError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            LineError::TooDeep => write!(f, "it nests deeper than {DEEPEST} levels"),
            LineError::Malformed(error) | LineError::Garbage(error) => f.write_str(error),
        }
    }
}

/// With its line feed.
pub(crate) fn line_of(reply: &Reply) -> Vec<u8> {
    let mut line = Vec::with_capacity(1024);
    let mut writer = serde_json::Serializer::new(&mut line);
    reply.serialize(serde_stacker::Serializer::new(&mut writer)).expect("a reply is plain JSON");
    line.push(b'\n');
    line
}

/// Reads a line and hands it on, with enough stack to walk and to drop its trees.
pub(crate) fn with_line<T: DeserializeOwned, R>(line: &[u8], then: impl FnOnce(T) -> R) -> Result<R, LineError> {
    let openings = memchr::memchr2_iter(b'{', b'[', line).count();
    let depth = if openings <= SHALLOW { openings } else { depth_of_line(line) };
    if depth > DEEPEST {
        return Err(LineError::TooDeep);
    }
    let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line);
    let read = || {
        let mut reader = reader(line);
        let value = T::deserialize(&mut reader).and_then(|value| reader.end().map(|()| value));
        value.or_else(|_| with_care(line)).map(then)
    };
    let room = depth * STACK_FOR_EACH_LEVEL;
    if depth <= SHALLOW { read() } else { stacker::maybe_grow(room, room, read) }
}

fn reader(line: &[u8]) -> serde_json::Deserializer<serde_json::de::SliceRead<'_>> {
    let mut reader = serde_json::Deserializer::from_slice(line);
    reader.disable_recursion_limit();
    reader
}

/// A second, slower reading, which bears broken characters and gives the path to a fault.
fn with_care<T: DeserializeOwned>(line: &[u8]) -> Result<T, LineError> {
    let text = without_lone_surrogates(&String::from_utf8_lossy(line));
    let mut reader = reader(text.as_bytes());
    let value = serde_path_to_error::deserialize(&mut reader).map_err(|error| match error.path().iter().len() {
        0 if error.inner().is_data() && text.trim_start().starts_with('{') => {
            LineError::Malformed(error.inner().to_string())
        }
        0 => LineError::Garbage(error.inner().to_string()),
        _ => {
            let path: String = error.path().to_string().chars().take(200).collect();
            LineError::Malformed(format!("at `{path}`: {}", error.inner()))
        }
    })?;
    reader.end().map(|()| value).map_err(|error| LineError::Garbage(error.to_string()))
}

/// JavaScript and Python write such an escape for a text that was cut in the middle of a character.
fn without_lone_surrogates(line: &str) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let mut kept = String::new();
    let mut rest = line;
    while let Some((before, escape)) = rest.find('\\').map(|at| rest.split_at(at)) {
        let (length, is_lone) = match unit(escape) {
            Some(0xd800..0xdc00) if matches!(unit(&escape[6..]), Some(0xdc00..0xe000)) => (12, false),
            Some(0xd800..0xe000) => (6, true),
            _ => (escape.ceil_char_boundary(2), false),
        };
        kept.extend([before, if is_lone { "\\ufffd" } else { &escape[..length] }]);
        rest = &escape[length..];
    }
    kept + rest
}

pub(crate) fn depth_of_line(line: &[u8]) -> usize {
    let mut depth = 0usize;
    let mut deepest = 0;
    let mut in_string = false;
    let mut escaped = false;
    for &byte in line {
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = in_string,
            b'"' => in_string = !in_string,
            b'{' | b'[' if !in_string => depth += 1,
            b'}' | b']' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    deepest
}

impl Request {
    /// The limit of the protocol that it is past, if any. The runner sends no such request.
    pub(crate) fn excess(&self) -> Option<String> {
        let fields = [&self.program, &self.network, &self.ty, &self.kind, &self.left, &self.right];
        let inputs = fields.into_iter().flatten().chain(self.inputs.iter().flatten());
        // An escape takes at most six bytes. A reply puts the same tree a few levels further in.
        let mut bytes: usize = inputs.clone().map(|input| 6 * input.text.len() + 1_000).sum();
        let mut pending: Vec<(&Value, usize)> = inputs.flat_map(|input| &input.tree).map(|tree| (tree, 10)).collect();
        while let Some((value, depth)) = pending.pop() {
            bytes += 24 + value.as_str().map_or(0, str::len);
            match value {
                _ if depth > DEEPEST => return Some(format!("the request would nest deeper than {DEEPEST} levels")),
                Value::Array(items) => pending.extend(items.iter().map(|item| (item, depth + 1))),
                Value::Object(fields) => pending.extend(fields.values().map(|field| (field, depth + 1))),
                _ => {}
            }
        }
        (bytes > LONGEST_REQUEST).then(|| format!("the request could be longer than {} MiB", LONGEST_REQUEST >> 20))
    }
}

/// The request with null for each tree. A quote inside a string is escaped, so `"tree":` is always a key.
pub(crate) fn without_trees(mut line: &[u8]) -> Vec<u8> {
    const KEY: &[u8] = b",\"tree\":";
    let mut kept = vec![];
    while let Some(at) = memchr::memmem::find(line, KEY) {
        let (before, after) = line.split_at(at + KEY.len());
        let mut values = serde_json::Deserializer::from_slice(after).into_iter::<IgnoredAny>();
        let Some(Ok(_)) = values.next() else { break };
        kept.extend([before, b"null"].concat());
        line = &after[values.byte_offset()..];
    }
    kept.extend(line);
    kept
}
