//! Places in a source text.

/// A range of bytes in the source text. Empty for syntax that was not parsed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    /// The offset of the first byte.
    pub start: u32,
    /// The offset just past the last byte.
    pub end: u32,
}

impl Span {
    /// The line and column where the span starts, both from 1; a column counts characters.
    pub fn position(self, source: &str) -> (usize, usize) {
        let before = source.get(..self.start as usize).unwrap_or(source).trim_start_matches('\u{feff}');
        let before = before.replace("\r\n", "\n").replace('\r', "\n");
        let line = before.rsplit('\n').next().unwrap_or_default();
        (before.matches('\n').count() + 1, line.chars().count() + 1)
    }
}
