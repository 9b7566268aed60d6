"""Text to tokens."""

import re
import unicodedata

from .errors import Rejected

# A token is its class and its text. The class of a keyword or a symbol is its ASCII spelling.
Token = tuple[str, str]
NAME, NUMBER, END = "a name", "a number", "the end"

KEYWORDS = frozenset(
    ("Bool", "Fun", "Int", "Proc", "Unit", "case", "com", "def", "else", "false", "forall", "fst", "fun", "if", "in")
    + ("inl", "inr", "let", "of", "processes", "select", "snd", "then", "true", "with", "without")
)
LOCAL_KEYWORDS = KEYWORDS | {"ami", "bot", "choose", "offer", "recv", "send", "sub"}

_SPELLINGS = {"∀": "forall", "→": "->", "⇒": "=>", "×": "*", "∗": "*", "⊥": "bot", "∖": "without", "\\": "without"}
_GREEK_BINDERS = {"λ": "fun", "Λ": "Fun"}
_BEFORE_A_NAME = frozenset(("fun", "Fun", "forall", "let", "def", "{", "@"))

_SPACE = r"(?:[^\S\x1c-\x1f]|[\ufeff\u200b]|//[^\n\r]*)*+"
# `re` has no XID_Continue, so a word takes every other non-ASCII character and is checked afterwards.
_LETTER = r"(?:[A-Za-z0-9_']|[^\x00-\x7f\s\ufeff\u200b∀→⇒×∗⊥∖∅])"
_TOKEN = re.compile(
    rf"{_SPACE}(?:(?P<number>-?[0-9]++(?!{_LETTER}))|(?P<word>{_LETTER}+)|`(?P<quoted>{_LETTER}+)`"
    r"|(?P<symbol>->|=>|::|[-()\[\]{},;:.=|@*+\\∀→⇒×∗⊥∖∅])|(?P<end>\Z)|(?P<other>.))",
    re.DOTALL,
)
# The prime, and the joiners and dots that entered XID_Continue after the Unicode version of Python 3.11.
_UNKNOWN_TO_PYTHON = str.maketrans("", "", "'\u200c\u200d\u30fb\uff65")
_BINDER_PUNCTUATION = re.compile(rf"{_SPACE}[:.]")


def tokenise(text: str, keywords: frozenset[str]) -> list[Token]:
    tokens: list[Token] = []
    for found in _TOKEN.finditer(text):
        group = found.lastgroup or "other"
        piece = found[group]
        if group == "symbol":
            if piece == "∅":
                tokens += [("{", piece), ("}", piece)]
            else:
                tokens.append((_SPELLINGS.get(piece, piece), piece))
        elif group == "word":
            if piece[0] in _GREEK_BINDERS and _starts_binder(found, tokens):
                tokens.append((_GREEK_BINDERS[piece[0]], piece[0]))
                piece = piece[1:]
            if piece:
                tokens.append(_word(piece, keywords))
        elif group == "number":
            tokens.append((NUMBER, piece))
        elif group == "quoted":
            # The backquote stays until the parser takes the name, to tell `all` from the keyword.
            tokens.append((NAME, "`" + _identifier(piece)))
        elif group == "other":
            raise Rejected("parse", f"unexpected character {piece!r}")
    tokens.append((END, ""))
    return tokens


def _starts_binder(word: re.Match[str], before: list[Token]) -> bool:
    if before and before[-1][0] in _BEFORE_A_NAME:
        return False
    return len(word["word"]) == 1 or _BINDER_PUNCTUATION.match(word.string, word.end()) is not None


def _word(word: str, keywords: frozenset[str]) -> Token:
    if word.isascii():
        return (word if word in keywords else NUMBER if word.isdigit() else NAME, word)
    return (NAME, _identifier(word))


def _identifier(word: str) -> str:
    if not ("_" + word.translate(_UNKNOWN_TO_PYTHON)).isidentifier():
        raise Rejected("parse", f"{word!r} is not an identifier")
    return unicodedata.normalize("NFC", word)
