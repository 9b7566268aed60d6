//! The one place where users' files are read and written.

use std::fmt;
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

/// Why a file cannot be used.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FileError {
    pub path: PathBuf,
    pub line: Option<usize>,
    pub message: String,
    /// Whether the file is merely larger than a limit allows.
    pub is_limit: bool,
}

impl FileError {
    pub fn new(path: &Path, message: impl fmt::Display) -> FileError {
        FileError { path: path.to_owned(), line: None, message: message.to_string(), is_limit: false }
    }

    #[must_use]
    pub fn at_line(self, line: Option<usize>) -> FileError {
        FileError { line, ..self }
    }

    pub(crate) fn past_limit(path: &Path, what: &str, limit: usize, flag: &str) -> FileError {
        FileError {
            is_limit: true,
            ..FileError::new(path, format!("{what} the limit of {limit}; raise it with {flag}"))
        }
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}{}: {}",
            self.path.display(),
            self.line.map(|line| format!(":{line}")).unwrap_or_default(),
            self.message
        )
    }
}

impl std::error::Error for FileError {}

/// Bounds on what a file may hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FileLimits {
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

/// Whether the path names a stream that is open already, as `/dev/stdout` and `/dev/fd/3` do. A file may be behind it.
pub fn is_open_stream(path: &Path) -> bool {
    let links = std::iter::successors(Some(path.to_owned()), |link| Some(link.parent()?.join(link.read_link().ok()?)));
    let is_descriptors =
        |folder: PathBuf| folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev"));
    links.take(40).any(|link| link.parent().and_then(|folder| folder.canonicalize().ok()).is_some_and(is_descriptors))
}

/// Writes a whole file or nothing, making its folder if need be. A device, a pipe or an open stream is added to.
pub fn write(path: &Path, text: &str) -> Result<(), FileError> {
    let attempt = || -> std::io::Result<()> {
        let existing = std::fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|existing| !existing.is_file() || is_open_stream(path)) {
            return std::fs::File::options().append(true).open(path)?.write_all(text.as_bytes());
        }
        let target = std::fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        std::fs::create_dir_all(folder)?;
        let mut file = tempfile::Builder::new().make_in(folder, |temporary| std::fs::File::create_new(temporary))?;
        existing.map_or(Ok(()), |existing| file.as_file().set_permissions(existing.permissions()))?;
        file.write_all(text.as_bytes())?;
        file.persist(target).map(drop).map_err(|failure| failure.error)
    };
    attempt().map_err(|error| FileError::new(path, error))
}
