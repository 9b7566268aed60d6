//! Reading one line of the protocol.

use serde::de::{DeserializeOwned, IgnoredAny};

/// JSON nested deeper than this is refused, since reading it recurses.
const DEEPEST: usize = 2_000;

pub(crate) fn from_line<T: DeserializeOwned>(line: &[u8]) -> Result<T, String> {
    if line.len() > DEEPEST && nests_too_deep(line) {
        return Err(format!("it nests deeper than {DEEPEST} levels"));
    }
    let mut reader = serde_json::Deserializer::from_slice(line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line));
    reader.disable_recursion_limit();
    T::deserialize(&mut reader).and_then(|value| reader.end().map(|()| value)).map_err(|error| error.to_string())
}

fn nests_too_deep(line: &[u8]) -> bool {
    let (mut depth, mut in_string, mut escaped) = (0usize, false, false);
    line.iter().any(|&byte| {
        match byte {
            _ if escaped => escaped = false,
            b'\\' => escaped = in_string,
            b'"' => in_string = !in_string,
            b'{' | b'[' if !in_string => depth += 1,
            b'}' | b']' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth > DEEPEST
    })
}

/// The request with null for each tree. A quote inside a string is escaped, so `"tree":` is always a key.
pub(crate) fn without_trees(mut line: &[u8]) -> Vec<u8> {
    const KEY: &[u8] = b",\"tree\":";
    let mut kept = vec![];
    while let Some(at) = line.windows(KEY.len()).position(|window| window == KEY) {
        let (before, after) = line.split_at(at + KEY.len());
        let mut values = serde_json::Deserializer::from_slice(after).into_iter::<IgnoredAny>();
        let Some(Ok(_)) = values.next() else { break };
        kept.extend([before, b"null"].concat());
        line = &after[values.byte_offset()..];
    }
    kept.extend(line);
    kept
}
