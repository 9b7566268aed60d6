use super::{Term, Type};
use crate::error::Span;
use crate::support::Name;

/// `def f : τ = M;`
#[derive(Clone, Debug)]
pub struct Definition {
    /// f
    pub name: Name,
    /// τ
    pub ty: Type,
    /// M
    pub body: Term,
    /// From `def` to the semicolon.
    pub span: Span,
}

/// A choreography with its processes and its definitions D.
#[derive(Clone, Debug, PartialEq)]
pub struct Program {
    /// As declared, or else in order of first mention.
    pub processes: Vec<Name>,
    /// Each may use any of them.
    pub definitions: Vec<Definition>,
    /// The term that is run.
    pub main: Term,
}

impl Program {
    /// The number of term nodes, definitions included.
    pub fn size(&self) -> usize {
        self.main.size() + self.definitions.iter().map(|definition| definition.body.size()).sum::<usize>()
    }

    /// The same processes and definitions around another term.
    #[must_use]
    pub fn with_main(&self, main: Term) -> Program {
        Program { processes: self.processes.clone(), definitions: self.definitions.clone(), main }
    }

    /// The program with each definition's body, and then the main term, rewritten.
    #[must_use]
    pub fn map_terms(&self, mut rewrite: impl FnMut(&Term) -> Term) -> Program {
        let definitions = self.definitions.iter().map(|d| Definition { body: rewrite(&d.body), ..d.clone() }).collect();
        Program { processes: self.processes.clone(), definitions, main: rewrite(&self.main) }
    }
}

impl PartialEq for Definition {
    fn eq(&self, other: &Definition) -> bool {
        self.name == other.name && self.ty == other.ty && self.body == other.body
    }
}
