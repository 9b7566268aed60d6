//! Reading one line of the protocol, and how large one may be.

use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json::Value;

use super::Request;

/// No line nests deeper, since trees are read recursively. A chain of 10,000 `let`s fits.
const DEEPEST: usize = 25_000;
/// No request has more bytes.
pub(crate) const LONGEST_REQUEST: usize = 64 << 20;
/// Any thread has the stack for this many levels.
const SHALLOW: usize = 100;
const STACK_FOR_EACH_LEVEL: usize = 8 << 10;

/// Reads a line and hands it on, with enough stack to walk and to drop its trees.
pub(crate) fn with_line<T: DeserializeOwned, R>(line: &[u8], then: impl FnOnce(T) -> R) -> Result<R, String> {
    let openings = memchr::memchr2_iter(b'{', b'[', line).count();
    let depth = if openings <= SHALLOW { openings } else { depth_of_line(line) };
    if depth > DEEPEST {
        return Err(format!("it nests deeper than {DEEPEST} levels"));
    }
    let read = || {
        let text = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line);
        let mut reader = serde_json::Deserializer::from_slice(text);
        reader.disable_recursion_limit();
        let value = T::deserialize(&mut reader).and_then(|value| reader.end().map(|()| value));
        value.map(then).map_err(|error| error.to_string())
    };
    let room = depth * STACK_FOR_EACH_LEVEL;
    if depth <= SHALLOW { read() } else { stacker::maybe_grow(room, room, read) }
}

fn depth_of_line(line: &[u8]) -> usize {
    let (mut depth, mut deepest, mut in_string, mut escaped) = (0usize, 0, false, false);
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
