//! Splits a text into tokens. The paper's symbols become their ASCII spellings here.

use unicode_normalization::UnicodeNormalization;

use crate::error::{Error, Result, Span, Stage};
use crate::support::Name;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token {
    /// An identifier or a keyword; which, depends on the language being parsed.
    Word(&'static str, Name),
    /// An identifier in backquotes, which is never a keyword.
    Quoted(Name),
    Number(i64),
    Symbol(&'static str),
    End,
}

/// Each spelling and what it stands for, longer before shorter.
const SYMBOLS: &[(&str, &str)] = &[
    ("::", "::"),
    ("=>", "=>"),
    ("->", "->"),
    ("→", "->"),
    ("⇒", "=>"),
    ("×", "*"),
    ("∗", "*"),
    ("∅", "∅"),
    ("(", "("),
    (")", ")"),
    ("[", "["),
    ("]", "]"),
    ("{", "{"),
    ("}", "}"),
    (",", ","),
    (";", ";"),
    (":", ":"),
    (".", "."),
    ("@", "@"),
    ("*", "*"),
    ("+", "+"),
    ("-", "-"),
    ("=", "="),
    ("|", "|"),
    ("λ", "fun"),
    ("Λ", "Fun"),
    ("∀", "forall"),
    ("∖", "without"),
    ("\\", "without"),
    ("⊥", "bot"),
];

pub(super) fn is_word_character(c: char) -> bool {
    if c.is_ascii() { c.is_ascii_alphanumeric() || matches!(c, '_' | '\'') } else { unicode_ident::is_xid_continue(c) }
}

pub(super) fn tokens(source: &str) -> Result<Vec<(Token, Span)>> {
    if u32::try_from(source.len()).is_err() {
        return Err(Error::new(Stage::Limit, "the text is longer than the fixed limit of 4 GiB"));
    }
    let (mut tokens, mut rest) = (Vec::<(Token, Span)>::new(), source);
    loop {
        rest = skip_blank(rest);
        let start = (source.len() - rest.len()) as u32;
        let span = |length: usize| Span { start, end: start + length as u32 };
        if rest.is_empty() {
            let end = tokens.last().map_or(0, |last| last.1.end);
            tokens.push((Token::End, Span { start: end, end }));
            return Ok(tokens);
        }
        let previous = tokens.last().map(|last| last.0);
        let (token, length) =
            token(rest, previous).map_err(|(message, length)| Error::new(Stage::Parse, message).at(span(length)))?;
        tokens.push((token, span(length)));
        rest = &rest[length..];
    }
}

/// Skips white space of any script, byte-order marks, zero-width spaces and comments.
fn skip_blank(mut rest: &str) -> &str {
    loop {
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'));
        let Some(comment) = rest.strip_prefix("//") else { return rest };
        rest = comment.trim_start_matches(|c| !matches!(c, '\n' | '\r'));
    }
}

fn word_length(text: &str) -> usize {
    text.find(|c| !is_word_character(c)).unwrap_or(text.len())
}

fn token(rest: &str, previous: Option<Token>) -> std::result::Result<(Token, usize), (String, usize)> {
    let sign = usize::from(rest.starts_with('-'));
    let word = &rest[..sign + word_length(&rest[sign..])];
    if word.len() > sign && word[sign..].bytes().all(|byte| byte.is_ascii_digit()) {
        let too_large = |_| (format!("{word} does not fit a signed 64-bit integer"), word.len());
        return Ok((Token::Number(word.parse().map_err(too_large)?), word.len()));
    }
    if sign == 0 && !word.is_empty() && !starts_with_binder(word, &rest[word.len()..], previous) {
        let name = intern(word);
        return Ok((Token::Word(name.as_str(), name), word.len()));
    }
    if let Some(inside) = rest.strip_prefix('`')
        && let length @ 1.. = word_length(inside)
        && inside[length..].starts_with('`')
    {
        return Ok((Token::Quoted(intern(&inside[..length])), length + 2));
    }
    let symbol =
        SYMBOLS.iter().find(|(spelling, _)| spelling.as_bytes()[0] == rest.as_bytes()[0] && rest.starts_with(spelling));
    symbol.map(|(spelling, meaning)| (Token::Symbol(meaning), spelling.len())).ok_or_else(|| {
        let c = rest.chars().next().unwrap_or_default();
        (format!("unexpected character `{}` (U+{:04X})", c.escape_debug(), c as u32), c.len_utf8())
    })
}

/// One name can be saved with composed or with decomposed accents.
fn intern(word: &str) -> Name {
    if word.is_ascii() { Name::new(word) } else { Name::new(&word.nfc().collect::<String>()) }
}

/// λ and Λ are letters too. `λx:` is a binder, while `Λίνα` and `fun λόγος:` hold names.
fn starts_with_binder(word: &str, after: &str, previous: Option<Token>) -> bool {
    let name_is_due = matches!(previous, Some(Token::Word(keyword, _) | Token::Symbol(keyword)) if ["fun", "Fun", "forall", "let", "def", "{"].contains(&keyword));
    word.strip_prefix(['λ', 'Λ']).is_some_and(|name| {
        !name_is_due
            && (name.is_empty() || skip_blank(after).starts_with([':', '.']) && previous != Some(Token::Symbol("@")))
    })
}
