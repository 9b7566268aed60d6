//! Splits a text into tokens. The paper's symbols become their ASCII spellings here.

use unicode_normalization::UnicodeNormalization;

use super::hints;
use super::token::{Spelling, Token};
use crate::error::{Error, Result, Span, Stage};
use crate::support::Name;

/// The word as a keyword of choreographies, or of the local language.
#[inline]
pub(super) fn keyword(word: &str, local: bool) -> Option<&'static str> {
    macro_rules! among {
        ($($keyword:literal)*; $($local:literal)*) => {
            match word {
                $($keyword => Some($keyword),)*
                $($local if local => Some($local),)*
                _ => None,
            }
        };
    }
    among!("Bool" "Fun" "Int" "Proc" "Unit" "case" "com" "def" "else" "false" "forall" "fst" "fun" "if" "in" "inl" "inr"
        "let" "of" "processes" "select" "snd" "then" "true" "with" "without";
        "ami" "bot" "choose" "offer" "recv" "send" "sub")
}

/// The symbol that a text begins with, in its ASCII spelling, and its length there.
fn symbol(text: &str) -> Option<(&'static str, usize)> {
    const PLAIN: &str = "()[]{},;:.@*+-=|";
    let first = text.chars().next()?;
    let meaning = match (first, text.as_bytes().get(1)) {
        (':', Some(b':')) => return Some(("::", 2)),
        ('=', Some(b'>')) => return Some(("=>", 2)),
        ('-', Some(b'>')) => return Some(("->", 2)),
        ('→', _) => "->",
        ('⇒', _) => "=>",
        ('×' | '∗', _) => "*",
        ('∅', _) => "∅",
        ('λ', _) => "fun",
        ('Λ', _) => "Fun",
        ('∀', _) => "forall",
        ('∖' | '\\', _) => "without",
        ('⊥', _) => "bot",
        _ => PLAIN.bytes().position(|plain| char::from(plain) == first).map(|at| &PLAIN[at..=at])?,
    };
    Some((meaning, first.len_utf8()))
}

pub(super) fn is_word_character(c: char) -> bool {
    if c.is_ascii() { c.is_ascii_alphanumeric() || matches!(c, '_' | '\'') } else { unicode_ident::is_xid_continue(c) }
}

pub(super) fn tokens(source: &str, local: bool) -> Result<Vec<(Token, Span)>> {
    if u32::try_from(source.len()).is_err() {
        return Err(Error::new(Stage::Limit, "the text is longer than the fixed limit of 4 GiB"));
    }
    let mut tokens = Vec::<(Token, Span)>::with_capacity(source.len().min(1 << 16) / 2);
    let mut rest = source;
    loop {
        rest = skip_blank(rest);
        let start = (source.len() - rest.len()) as u32;
        let span = |length: usize| Span { start, end: start + length as u32 };
        if rest.is_empty() {
            let end = tokens.last().map_or(0, |last| last.1.end);
            tokens.push((Token::End, Span { start: end, end }));
            return Ok(tokens);
        }
        let (token, length) = common_token(rest, local)
            .map_or_else(|| token(rest, tokens.last().map(|last| last.0), local), Ok)
            .map_err(|(message, length)| {
                let hint = rest.chars().next().and_then(hints::on_character).map(str::to_owned);
                Error::new(Stage::Parse, message).at(span(length)).with_help(hint)
            })?;
        tokens.push((token, span(length)));
        rest = &rest[length..];
    }
}

/// Skips white space of any script, byte-order marks, zero-width spaces and comments.
#[inline]
fn skip_blank(mut rest: &str) -> &str {
    loop {
        rest = rest.trim_ascii_start();
        if rest.as_bytes().first().is_none_or(|&byte| byte.is_ascii_graphic() && byte != b'/') {
            return rest;
        }
        rest = rest.trim_start_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'));
        let Some(comment) = rest.strip_prefix("//") else { return rest };
        rest = comment.trim_start_matches(|c| !matches!(c, '\n' | '\r'));
    }
}

fn word_length(text: &str) -> usize {
    let plain = text.bytes().take_while(|&byte| byte.is_ascii() && is_word_character(byte.into())).count();
    plain + text[plain..].find(|c| !is_word_character(c)).unwrap_or(text.len() - plain)
}

/// What [`token`] gives for an ASCII word or a mark that begins no longer one, which most tokens are.
#[inline]
fn common_token(rest: &str, local: bool) -> Option<(Token, usize)> {
    let bytes = rest.as_bytes();
    macro_rules! marks {
        ($($byte:literal $mark:literal)*) => {
            match bytes[0] {
                $($byte => return Some((Token::Symbol($mark), 1)),)*
                first if first.is_ascii_alphabetic() => {}
                _ => return None,
            }
        };
    }
    marks!(b'(' "(" b')' ")" b'[' "[" b']' "]" b'{' "{" b'}' "}" b',' "," b'.' "." b'@' "@" b'*' "*");
    let length = bytes.iter().position(|&byte| !byte.is_ascii_alphanumeric()).unwrap_or(bytes.len());
    if bytes.get(length).is_some_and(|&byte| !byte.is_ascii() || is_word_character(byte.into())) {
        return None;
    }
    let word = &rest[..length];
    Some((
        keyword(word, local).map_or_else(|| Token::Identifier(Name::new(word), Spelling::Bare), Token::Keyword),
        length,
    ))
}

fn token(rest: &str, previous: Option<Token>, local: bool) -> std::result::Result<(Token, usize), (String, usize)> {
    let sign = usize::from(rest.starts_with('-'));
    let word = &rest[..sign + word_length(&rest[sign..])];
    if word.len() > sign && word[sign..].bytes().all(|byte| byte.is_ascii_digit()) {
        let too_large = |_| (format!("{word} does not fit a signed 64-bit integer"), word.len());
        return Ok((Token::Number(word.parse().map_err(too_large)?), word.len()));
    }
    if sign == 0 && !word.is_empty() && !starts_with_binder(word, &rest[word.len()..], previous) {
        return Ok((
            keyword(word, local).map_or_else(|| Token::Identifier(intern(word), Spelling::Bare), Token::Keyword),
            word.len(),
        ));
    }
    if let Some(inside) = rest.strip_prefix('`')
        && let length @ 1.. = word_length(inside)
        && inside[length..].starts_with('`')
    {
        return Ok((Token::Identifier(intern(&inside[..length]), Spelling::Backquoted), length + 2));
    }
    symbol(rest).map(|(meaning, length)| (Token::Symbol(meaning), length)).ok_or_else(|| {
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
    let name_is_due = matches!(previous, Some(Token::Keyword(keyword) | Token::Symbol(keyword)) if ["fun", "Fun", "forall", "let", "def", "{", "@"].contains(&keyword));
    word.strip_prefix(['λ', 'Λ'])
        .is_some_and(|name| !name_is_due && (name.is_empty() || skip_blank(after).starts_with([':', '.'])))
}
