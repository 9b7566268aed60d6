//! Text under construction. Laying it out is left to `pretty`; on one line there is nothing to lay out, and the
//! pieces are only chained, which is several times quicker.

use std::borrow::Cow;
use std::cell::RefCell;
use std::ops::Add;

use pretty::{Arena, DocAllocator, DocBuilder};

/// Where the pieces of one text live.
pub(super) enum Paper<'a> {
    /// Lines break to fit a width.
    Page(&'a Arena<'a>, usize),
    Strip(&'a Strip),
}

/// Each piece with the index of the next.
#[derive(Default)]
pub(super) struct Strip(RefCell<Vec<(Cow<'static, str>, usize)>>);

pub(super) enum Doc<'a> {
    Page(DocBuilder<'a, Arena<'a>>),
    /// The first piece and the last.
    Strip(&'a Strip, usize, usize),
}

impl Strip {
    #[inline]
    fn text(&self, text: Cow<'static, str>) -> Doc<'_> {
        let mut pieces = self.0.borrow_mut();
        pieces.push((text, usize::MAX));
        Doc::Strip(self, pieces.len() - 1, pieces.len() - 1)
    }
}

impl<'a> Paper<'a> {
    #[inline]
    pub(super) fn text(&self, text: Cow<'static, str>) -> Doc<'a> {
        match self {
            Paper::Page(arena, _) => Doc::Page((*arena).text(text)),
            Paper::Strip(strip) => strip.text(text),
        }
    }

    pub(super) fn line(&self) -> Doc<'a> {
        if let Paper::Page(arena, _) = self { Doc::Page((*arena).line()) } else { self.text(" ".into()) }
    }

    pub(super) fn render(&self, doc: Doc<'a>) -> String {
        match (self, doc) {
            (Paper::Page(_, width), Doc::Page(doc)) => doc.group().pretty(*width).to_string(),
            (_, Doc::Strip(strip, first, _)) => {
                let pieces = strip.0.borrow();
                let mut text = String::with_capacity(4 * pieces.len());
                std::iter::successors(pieces.get(first), |piece| pieces.get(piece.1))
                    .for_each(|piece| text.push_str(&piece.0));
                text
            }
            _ => unreachable!("a text is written on one paper"),
        }
    }
}

impl<'a> Doc<'a> {
    #[inline]
    fn beside(&self, text: &'static str) -> Doc<'a> {
        match self {
            Doc::Page(doc) => Doc::Page(doc.0.text(text)),
            Doc::Strip(strip, ..) => strip.text(text.into()),
        }
    }

    pub(super) fn append(self, other: Option<Doc<'a>>) -> Doc<'a> {
        other.into_iter().fold(self, Add::add)
    }

    #[inline]
    pub(super) fn group(self) -> Doc<'a> {
        if let Doc::Page(doc) = self { Doc::Page(doc.group()) } else { self }
    }

    pub(super) fn nest(self, columns: isize) -> Doc<'a> {
        if let Doc::Page(doc) = self { Doc::Page(doc.nest(columns)) } else { self }
    }

    pub(super) fn parens(self) -> Doc<'a> {
        self.beside("(") + self + ")"
    }

    pub(super) fn brackets(self) -> Doc<'a> {
        self.beside("[") + self + "]"
    }

    pub(super) fn braces(self) -> Doc<'a> {
        self.beside("{") + self + "}"
    }
}

impl<'a> Add for Doc<'a> {
    type Output = Doc<'a>;

    #[inline]
    fn add(self, other: Doc<'a>) -> Doc<'a> {
        match (self, other) {
            (Doc::Page(left), Doc::Page(right)) => Doc::Page(left.append(right)),
            (Doc::Strip(strip, first, left_end), Doc::Strip(_, right_start, last)) => {
                strip.0.borrow_mut()[left_end].1 = right_start;
                Doc::Strip(strip, first, last)
            }
            _ => unreachable!("a text is written on one paper"),
        }
    }
}

impl<'a> Add<&'static str> for Doc<'a> {
    type Output = Doc<'a>;

    #[inline]
    fn add(self, text: &'static str) -> Doc<'a> {
        let text = self.beside(text);
        self + text
    }
}
