//! What a parse error says to those who expect a larger language.

use super::token::Token;

pub(crate) const TRANSFORMER: &str = "`com` takes a transformer, a function from a process to the type of the value \
     there, as in `com[fun X::Proc. Int@X] Alice Bob`";
pub(crate) const NO_STRINGS: &str = "the calculus has no strings; let numbers such as `1@Alice` stand for them, or \
     send a label with `select`";
const NO_ARITHMETIC: &str = "the calculus has no arithmetic; take an operation as a parameter, as in \
     `fun add: Int@Alice -> Int@Alice -> Int@Alice. add x y`";
const NO_COMPARISON: &str = "the calculus has no comparison or logic; branch on `true@Alice` or `false@Alice`, or take a \
     test as a parameter, as in `fun less: Int@Alice -> Int@Alice -> Bool@Alice. less x y`";
const LOCATION: &str = "a value is at a process, as in `5@Alice`, and so is its type, as in `Int@Alice`";

/// For a character that begins no token.
pub(super) fn on_character(c: char) -> Option<&'static str> {
    match c {
        '"' | '“' | '”' | '„' | '‘' | '’' | '«' => Some(NO_STRINGS),
        '<' | '>' | '!' | '&' | '≤' | '≥' | '≠' => Some(NO_COMPARISON),
        '/' | '%' | '^' | '÷' | '−' => Some(NO_ARITHMETIC),
        _ => None,
    }
}

/// For an unexpected token, given those before it and those from it on.
pub(super) fn on_token(before: &[Token], rest: &[Token], expected: &str) -> Option<&'static str> {
    use Token::{Identifier, Keyword, Number, Symbol};
    let ends_a_term = matches!(before, [.., Identifier(..) | Number(_) | Symbol(")")]);
    let innermost_bracket = before.iter().rposition(|token| matches!(token, Symbol("[" | "]")));
    let in_transformer = innermost_bracket.is_some_and(|at| before[..=at].ends_with(&[Keyword("com"), Symbol("[")]));
    match (before, rest) {
        ([.., Keyword("com")], _) => Some(TRANSFORMER),
        _ if in_transformer && !before[innermost_bracket?..].contains(&Keyword("fun")) => Some(TRANSFORMER),
        (_, [Symbol("="), Symbol("="), ..] | [Symbol("|"), Symbol("|"), ..]) => Some(NO_COMPARISON),
        (_, [Symbol("="), ..]) if ends_a_term && expected == "`then`" => Some(NO_COMPARISON),
        ([.., Keyword("Int" | "Unit" | "Bool")], _) if expected == "`@`" => Some(LOCATION),
        (_, [Symbol("+" | "-" | "*"), ..]) if ends_a_term => Some(NO_ARITHMETIC),
        ([.., Identifier(..) | Symbol(")"), Number(..0)], _) if expected == "`@`" => Some(NO_ARITHMETIC),
        _ if expected == "`@`" => Some(LOCATION),
        _ => None,
    }
}
