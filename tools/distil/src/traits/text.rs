//! The traits of a text: which tokens follow each other.

use polychor_generators::inputs::tokens;

use super::{Topic, Traits};

/// No keyword that begins with a capital is longer.
const LONGEST_TYPE_KEYWORD: usize = 4;
const SPACE: &str = "a space";

fn in_words(token: &str) -> String {
    let is_letter = token.len() == 1 && token.starts_with(char::is_alphabetic);
    let is_process = token.len() > LONGEST_TYPE_KEYWORD && token.starts_with(|first: char| first.is_ascii_uppercase());
    match token.trim_matches(' ') {
        _ if token.starts_with(|first: char| first.is_ascii_digit()) => "a number".to_owned(),
        _ if is_letter || is_process => "a name".to_owned(),
        "" => SPACE.to_owned(),
        solid => format!("\"{}\"", solid.escape_debug()),
    }
}

impl Traits {
    pub(super) fn of_text(&mut self, text: &str) {
        let mut tokens: Vec<String> = tokens(text).iter().map(|token| in_words(token)).collect();
        for pair in tokens.windows(2) {
            self.add(Topic::Nesting, format!("{} stands directly before {}", pair[0], pair[1]));
        }
        tokens.retain(|token| token != SPACE);
        for pair in tokens.windows(2) {
            self.add(Topic::Nesting, format!("{} is followed by {}", pair[0], pair[1]));
        }
    }
}
