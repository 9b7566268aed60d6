//! A derivation as an indented tree, as JSON and as LaTeX.

use polychor::{Proof, Reading, Rule};
use serde_json::{Value, json};

use crate::output::faint;

/// A derivation with its conclusions spelt out.
pub struct Tree {
    rule: Rule,
    conclusion: String,
    premises: Vec<Tree>,
}

/// In LaTeX, a subtree whose conclusions are wider than this many characters is set apart under a name.
const WIDEST_ROW: usize = 95;

/// TeX drops a character that its font lacks, and says so only in its log. Here that is an error.
const UNICODE_FONTS: &str = r"% Some names are not in ASCII: use lualatex, and add a font below if it lacks a letter.
\usepackage{iftex}
\ifpdftex \errmessage{This derivation has names that are not in ASCII. Compile it with lualatex}\fi
\usepackage{fontspec}
\tracinglostchars=3
\ifluatex
  \def\others{}
  \newcommand\other[1]{\IfFontExistsTF{#1}{\edef\others{\others'#1:mode=harf;',}}{}}
  \other{DejaVu Sans}\other{Noto Sans Mono CJK SC}\other{Noto Sans CJK SC}\other{FreeSerif}
  \directlua{luaotfload.add_fallback('others', {\others})}
  \IfFontExistsTF{DejaVu Sans Mono}{\setmonofont{DejaVu Sans Mono}[Scale=0.87,RawFeature={fallback=others}]}
    {\setmonofont{cmuntt.otf}[RawFeature={fallback=others}]}
\else
  \setmonofont{DejaVu Sans Mono}[Scale=0.87]
\fi
";

impl Tree {
    /// `None` if the text would be longer than `allowance`. A line costs its depth too, which so stays bounded.
    pub fn all(proofs: &[Proof], mut allowance: usize) -> Option<Vec<Tree>> {
        proofs.iter().map(|proof| Tree::of(proof, 0, &mut allowance)).collect()
    }

    fn of(proof: &Proof, depth: usize, allowance: &mut usize) -> Option<Tree> {
        let conclusion = proof.conclusion();
        *allowance = allowance.checked_sub(conclusion.len() + 3 * depth)?;
        let premises =
            proof.premises().iter().map(|premise| Tree::of(premise, depth + 1, allowance)).collect::<Option<_>>()?;
        Some(Tree { rule: proof.rule(), conclusion, premises })
    }

    pub fn to_json(&self) -> Value {
        let mut node = json!({ "rule": self.rule.name(), "conclusion": self.conclusion });
        node["premises"] = self.premises.iter().map(Tree::to_json).collect();
        node
    }

    pub fn to_text(&self) -> String {
        let mut text = String::new();
        self.write_text(&mut text, "", "");
        text
    }

    fn write_text(&self, text: &mut String, first: &str, rest: &str) {
        *text += &format!("{}{}  {}\n", faint(first), self.rule, self.conclusion);
        for (index, premise) in self.premises.iter().enumerate() {
            let (branch, below) =
                if index + 1 == self.premises.len() { ("└─ ", "   ") } else { ("├─ ", "│  ") };
            premise.write_text(text, &format!("{rest}{branch}"), &format!("{rest}{below}"));
        }
    }

    /// A whole document. It needs LuaLaTeX only if a name is not in ASCII.
    pub fn latex_document(trees: &[Tree], reading: Reading) -> String {
        let mut parts = vec![];
        for tree in trees {
            tree.set_apart(&mut parts);
        }
        let displays: String = parts
            .iter()
            .enumerate()
            .map(|(index, part)| {
                format!("\\begin{{mathpar}}\n\\mathcal{{D}}_{{{}}} = {part}\n\\end{{mathpar}}\n", index + 1)
            })
            .collect();
        let fonts = if displays.is_ascii() { "" } else { UNICODE_FONTS };
        format!(
            "% A typing derivation in the reading {reading}.\n\\documentclass{{article}}\n\\usepackage[landscape,margin=1cm]{{geometry}}\n\\usepackage{{mathpartir}}\n\
             {fonts}\\begin{{document}}\n\\scriptsize\n{displays}\\end{{document}}\n"
        )
    }

    /// Gives the tree a display of its own, and returns its name.
    fn set_apart(&self, parts: &mut Vec<String>) -> String {
        let index = parts.len();
        parts.push(String::new());
        parts[index] = self.latex(parts);
        format!("\\mathcal{{D}}_{{{}}}", index + 1)
    }

    /// How many characters wide the tree is when it is set in one piece; counting stops past `room`.
    fn width(&self, room: usize) -> usize {
        let label = self.rule.name().len() + 2;
        let above = self
            .premises
            .iter()
            .try_fold(label, |used, premise| room.checked_sub(used).map(|left| used + premise.width(left)));
        above.unwrap_or(room + 1).max(label + self.conclusion.chars().count())
    }

    fn latex(&self, parts: &mut Vec<String>) -> String {
        let mut room = 2 * WIDEST_ROW - 30;
        let mut premise = |premise: &Tree| match room.checked_sub(premise.width(room)) {
            Some(left) => {
                room = left;
                premise.latex(parts)
            }
            None => premise.set_apart(parts),
        };
        let premises: Vec<String> = self.premises.iter().map(&mut premise).collect();
        let whole_words = textwrap::Options::new(2 * WIDEST_ROW - 40)
            .break_words(false)
            .word_splitter(textwrap::WordSplitter::NoHyphenation);
        let lines: Vec<String> = textwrap::wrap(&self.conclusion, whole_words)
            .iter()
            .map(|line| format!("\\texttt{{{}}}", line.chars().map(latex_character).collect::<String>()))
            .collect();
        format!("\\inferrule*[right={}]{{{} }}{{{}}}", self.rule, premises.join(" \\\\\n"), lines.join(" \\\\\\\\ "))
    }
}

fn latex_character(c: char) -> String {
    match c {
        '⊢' => "\\ensuremath{\\vdash}".to_owned(),
        '≡' => "\\ensuremath{\\equiv}".to_owned(),
        '{' | '}' | '_' | '\\' | '#' | '$' | '%' | '&' | '^' | '~' => format!("\\symbol{{{}}}", c as u32),
        _ => c.to_string(),
    }
}
