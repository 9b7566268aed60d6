//! Other ways to write a program: most mean the same, some mean something else, and some mean nothing.

use polychor::Random;

use crate::randomness::Choices;

/// The other spellings of a token.
fn synonyms(token: &str) -> &'static [&'static str] {
    match token {
        "fun" => &["λ"],
        "Fun" => &["Λ"],
        "forall" => &["∀"],
        "->" => &["→", "-{}->", "->{}", "→∅"],
        "=>" => &["⇒"],
        "*" => &["×", "∗"],
        "without" => &["∖", "\\"],
        "Unit" => &["()", "( )"],
        "Zoë" => &["Zoe\u{308}"],
        "`1`" => &["1", "01"],
        "`2`" => &["2", "002"],
        "`10`" => &["10"],
        "`007`" => &["007"],
        "`in`" => &["in"],
        "`Int`" => &["Int"],
        "`all`" => &["all"],
        _ => &[],
    }
}

const BLANKS: [&str; 9] = ["", "", "\n", "\t", "\r\n", "\u{a0}", "\u{200b}", " // fun x: ( `\n", "//\r"];

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '\'' | '`')
}

/// Words, symbols and runs of white space.
pub fn tokens(text: &str) -> Vec<String> {
    let mut tokens: Vec<String> = vec![];
    for c in text.chars() {
        let goes_on = |last: &String| {
            last.ends_with(is_word) && is_word(c)
                || last.ends_with(char::is_whitespace) && c.is_whitespace()
                || matches!((last.as_str(), c), ("-" | "=", '>') | (":", ':'))
        };
        match tokens.last_mut().filter(|last| goes_on(last)) {
            Some(last) => last.push(c),
            None => tokens.push(c.to_string()),
        }
    }
    tokens
}

/// The text with other symbols, blanks and parentheses, and now and then a slip.
pub fn respelt(text: &str, random: &mut Random) -> String {
    let choices: &mut dyn Choices = random;
    let undeclared = text.split_once(';').filter(|_| text.starts_with("processes") && choices.chance(40));
    let mut tokens = tokens(undeclared.map_or(text, |split| split.1));
    let [symbols, blanks, quotes, sets] = [80, 30, 15, 70].map(|percent| if choices.chance(50) { percent } else { 0 });
    for _ in 0..choices.below(4) {
        regroup(&mut tokens, choices);
    }
    for index in 0..tokens.len() {
        if tokens[index] == "-"
            && choices.chance(sets)
            && let Some(arrow) = tokens[index..].iter().position(|token| token == "->")
        {
            tokens.swap(index, index + arrow);
            tokens[index + arrow].clear();
        }
        let is_tight = index > 0
            && tokens[index - 1].ends_with(is_word)
            && tokens.get(index + 1).is_some_and(|next| next.starts_with(is_word));
        let token = &mut tokens[index];
        if token.ends_with(char::is_whitespace) && choices.chance(blanks) {
            let joins = !is_tight || tokens[index - 1] == "λ" || tokens[index - 1] == "Λ";
            tokens[index] = choices.pick(&BLANKS[if joins { 0 } else { 2 }..]).unwrap_or(" ").to_owned();
        } else if let Some(synonym) = choices.pick(synonyms(token)).filter(|_| choices.chance(symbols)) {
            *token = synonym.to_owned();
        } else if token.starts_with(is_word)
            && token.chars().count() < 2
            && !token.starts_with(char::is_numeric)
            && choices.chance(quotes)
        {
            *token = format!("`{token}`");
        } else if matches!(token.as_str(), "@" | "[") && choices.chance(blanks) {
            *token = format!(" {token} ");
        }
    }
    if choices.chance(25) {
        slip(&mut tokens, choices);
    }
    // Whatever looks ahead has to see past any blank, between any two tokens.
    let filling = choices.pick(&BLANKS[2..]).filter(|_| choices.chance(15)).unwrap_or_default();
    let is_solid = |token: &str| token.starts_with([':', '.', ',', ';', '(', ')', '[', ']', '{', '}', '@']);
    let filled = |token: &String| if is_solid(token) { format!("{filling}{token}{filling}") } else { token.clone() };
    let text: String = tokens.iter().map(filled).collect();
    if choices.chance(40) { text.replace("λ ", "λ").replace("Λ ", "Λ") } else { text }
}

/// Leaves out a pair of parentheses, or doubles it.
fn regroup(tokens: &mut [String], choices: &mut dyn Choices) {
    let mut open = vec![];
    let mut pairs = vec![];
    for (index, token) in tokens.iter().enumerate() {
        match token.as_str() {
            "(" => open.push((index, false)),
            "," => open.last_mut().into_iter().for_each(|innermost| innermost.1 = true),
            ")" => pairs.extend(
                open.pop().filter(|&(start, is_pair)| !is_pair && start + 1 < index).map(|(start, _)| [start, index]),
            ),
            _ => {}
        }
    }
    let is_doubled = choices.chance(25);
    for index in choices.pick(&pairs).into_iter().flatten() {
        tokens[index] = if is_doubled { tokens[index].repeat(2) } else { " ".to_owned() };
    }
}

#[derive(Clone, Copy)]
enum Slip {
    Drop,
    Repeat,
    Insert,
    Replace,
}

/// Drops, repeats, inserts or replaces one token.
fn slip(tokens: &mut [String], choices: &mut dyn Choices) {
    let solid: Vec<usize> = (0..tokens.len()).filter(|&index| !tokens[index].trim().is_empty()).collect();
    let Some((at, other)) = choices.pick(&solid).zip(choices.pick(&solid)) else { return };
    tokens[at] = match choices.among(&[(1, Slip::Drop), (1, Slip::Repeat), (1, Slip::Insert), (1, Slip::Replace)]) {
        Slip::Drop => " ".to_owned(),
        Slip::Repeat => format!("{0} {0}", tokens[at]),
        Slip::Insert => format!(
            "{} {}",
            choices.pick(&[",", "-", ";", "all", "9223372036854775808", "with {}"]).unwrap_or(","),
            tokens[at]
        ),
        Slip::Replace => tokens[other].clone(),
    };
}
