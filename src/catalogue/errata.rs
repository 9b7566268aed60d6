//! The errata. `docs/errata.md` is their one source.

const PAGE: &str = include_str!("../../docs/errata.md");

/// A slip, a gap, a fault with its repair, or an example that the rules contradict.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Erratum {
    /// Such as `E1`, `G4` or `T2`. A repair's is its [`Repair::name`](crate::Repair::name).
    pub id: &'static str,
    /// Its heading, without the code.
    pub title: &'static str,
    /// In Markdown.
    pub text: &'static str,
}

impl Erratum {
    /// Every erratum, in the order of the page.
    pub fn all() -> impl Iterator<Item = Erratum> {
        PAGE.split("\n### ").skip(1).filter_map(|section| {
            let (heading, text) = section.split("\n## ").next()?.split_once('\n')?;
            let (id, title) = heading.trim().split_once(". ")?;
            Some(Erratum { id, title, text: text.trim() })
        })
    }
}
