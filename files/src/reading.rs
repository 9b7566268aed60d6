//! Reading a text, however it was saved.

use std::io::Read;
use std::path::Path;

use crate::error::FileError;

/// Bounds on what a file may hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileLimits {
    /// The length of a file.
    pub bytes: usize,
    /// Bytes that YAML aliases may add to a file.
    pub alias_bytes: usize,
}

impl Default for FileLimits {
    fn default() -> FileLimits {
        FileLimits { bytes: 16 << 20, alias_bytes: 1 << 20 }
    }
}

/// The text of a file, or of standard input for `-`: UTF-8 or UTF-16, without a byte-order mark, with `\n` line ends.
pub fn read(path: &Path, limits: FileLimits) -> Result<String, FileError> {
    let source: Box<dyn Read> = match path.to_str() {
        Some("-") => Box::new(std::io::stdin()),
        _ => Box::new(std::fs::File::open(path).map_err(|error| FileError::new(path, error))?),
    };
    let mut bytes = vec![];
    source
        .take((limits.bytes as u64).saturating_add(1))
        .read_to_end(&mut bytes)
        .map_err(|error| FileError::new(path, error))?;
    if bytes.len() > limits.bytes {
        return Err(FileError::past_limit(path, "the file has more bytes than", limits.bytes, "--max-file-size"));
    }
    let text = decode(&bytes).map_err(|(line, message)| FileError::new(path, message).at_line(line))?;
    // Old DOS editors end a file with Ctrl-Z.
    Ok(text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n"))
}

fn decode(bytes: &[u8]) -> Result<String, (Option<usize>, String)> {
    let advice = "save the file as UTF-8";
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return Err((None, format!("the file is UTF-32; {advice}"))),
        // No text has a NUL, so one beside its first character is the other half of a UTF-16 unit.
        [0xff, 0xfe, ..] | [1..=127, 0, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] | [0, 1..=127, ..] => u16::from_be_bytes,
        _ => {
            return str::from_utf8(bytes).map(str::to_owned).map_err(|error| {
                let (valid, rest) = bytes.split_at(error.valid_up_to());
                let line = valid.iter().filter(|&&byte| byte == b'\n').count() + 1;
                (
                    Some(line),
                    format!("byte 0x{:02X} is not UTF-8, and a legacy code page cannot be guessed; {advice}", rest[0]),
                )
            });
        }
    };
    let (pairs, odd) = bytes.as_chunks::<2>();
    let text = char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<String, _>>().ok();
    text.filter(|_| odd.is_empty())
        .ok_or_else(|| (None, format!("the file starts as UTF-16 but is not valid UTF-16; {advice}")))
}
