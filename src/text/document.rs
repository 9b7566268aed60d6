//! Text under construction. Laying it out is left to `pretty`; on one line there is nothing to lay out, and the
//! pieces are only chained, which is several times quicker.

use std::cell::RefCell;
use std::fmt::Write;
use std::ops::Add;

use pretty::{Arena, DocAllocator, DocBuilder, RefDoc};

/// Where the pieces of one text live.
pub(super) enum Paper<'a> {
    /// Lines break to fit a width.
    Page(&'a Arena<'a>, usize),
    Strip(&'a Strip),
}

/// Each piece with the index of the next.
pub(super) struct Strip(RefCell<Vec<(Piece, u32)>>);

enum Piece {
    Text(&'static str),
    Number(i64),
}

#[derive(Clone, Copy)]
pub(super) enum Doc<'a> {
    Page(&'a Arena<'a>, RefDoc<'a>),
    /// The first piece and the last.
    Strip(&'a Strip, u32, u32),
}

impl Strip {
    pub(super) fn new() -> Strip {
        Strip(RefCell::new(Vec::with_capacity(256)))
    }

    #[inline(always)]
    fn piece(&self, piece: Piece) -> Doc<'_> {
        let mut pieces = self.0.borrow_mut();
        let index = pieces.len() as u32;
        pieces.push((piece, u32::MAX));
        Doc::Strip(self, index, index)
    }

    fn render(&self, first: u32) -> String {
        let pieces = self.0.borrow();
        let mut text = String::with_capacity(4 * pieces.len());
        for (piece, _) in std::iter::successors(pieces.get(first as usize), |piece| pieces.get(piece.1 as usize)) {
            match piece {
                Piece::Text(piece) if let [byte] = piece.as_bytes() => text.push(char::from(*byte)),
                Piece::Text(piece) => text.push_str(piece),
                Piece::Number(n) => _ = write!(text, "{n}"),
            }
        }
        text
    }
}

/// Kept out of line, so that the strip's few instructions can be inlined.
#[inline(never)]
fn laid_out<'a>(arena: &'a Arena<'a>, build: impl FnOnce() -> DocBuilder<'a, Arena<'a>>) -> Doc<'a> {
    Doc::Page(arena, build().into_doc())
}

impl<'a> Paper<'a> {
    #[inline(always)]
    pub(super) fn text(&self, text: &'static str) -> Doc<'a> {
        match *self {
            Paper::Page(arena, _) => laid_out(arena, || arena.text(text)),
            Paper::Strip(strip) => strip.piece(Piece::Text(text)),
        }
    }

    pub(super) fn number(&self, n: i64) -> Doc<'a> {
        match *self {
            Paper::Page(arena, _) => laid_out(arena, || arena.text(n.to_string())),
            Paper::Strip(strip) => strip.piece(Piece::Number(n)),
        }
    }

    #[inline]
    pub(super) fn line(&self) -> Doc<'a> {
        if let Paper::Page(arena, _) = *self { laid_out(arena, || arena.line()) } else { self.text(" ") }
    }

    pub(super) fn render(&self, doc: Doc<'a>) -> String {
        match (self, doc.group()) {
            (Paper::Page(_, width), Doc::Page(_, doc)) => doc.pretty(*width).to_string(),
            (_, Doc::Strip(strip, first, _)) => strip.render(first),
            _ => unreachable!("a text is written on one paper"),
        }
    }
}

impl<'a> Doc<'a> {
    #[inline(always)]
    fn beside(self, text: &'static str) -> Doc<'a> {
        match self {
            Doc::Page(arena, _) => Paper::Page(arena, 0).text(text),
            Doc::Strip(strip, ..) => strip.piece(Piece::Text(text)),
        }
    }

    #[inline(always)]
    fn on_a_page(self, change: impl FnOnce(DocBuilder<'a, Arena<'a>>) -> DocBuilder<'a, Arena<'a>>) -> Doc<'a> {
        if let Doc::Page(arena, doc) = self { laid_out(arena, || change(DocBuilder(arena, doc.into()))) } else { self }
    }

    pub(super) fn append(self, other: Option<Doc<'a>>) -> Doc<'a> {
        other.into_iter().fold(self, Add::add)
    }

    #[inline]
    pub(super) fn group(self) -> Doc<'a> {
        self.on_a_page(DocBuilder::group)
    }

    #[inline]
    pub(super) fn nest(self, columns: isize) -> Doc<'a> {
        self.on_a_page(|doc| doc.nest(columns))
    }

    pub(super) fn between(self, open: &'static str, close: &'static str) -> Doc<'a> {
        self.beside(open) + self + close
    }

    pub(super) fn parens(self) -> Doc<'a> {
        self.between("(", ")")
    }

    pub(super) fn brackets(self) -> Doc<'a> {
        self.between("[", "]")
    }

    pub(super) fn braces(self) -> Doc<'a> {
        self.between("{", "}")
    }
}

impl<'a> Add for Doc<'a> {
    type Output = Doc<'a>;

    #[inline(always)]
    fn add(self, other: Doc<'a>) -> Doc<'a> {
        match (self, other) {
            (Doc::Strip(strip, first, left_end), Doc::Strip(_, right_start, last)) => {
                strip.0.borrow_mut()[left_end as usize].1 = right_start;
                Doc::Strip(strip, first, last)
            }
            (Doc::Page(..), Doc::Page(_, right)) => self.on_a_page(|left| left.append(right)),
            _ => unreachable!("a text is written on one paper"),
        }
    }
}

impl<'a> Add<&'static str> for Doc<'a> {
    type Output = Doc<'a>;

    #[inline(always)]
    fn add(self, text: &'static str) -> Doc<'a> {
        self + self.beside(text)
    }
}
