//! Repair P3: the tree of `ami` with which a process finds out, at run time, the presence of a type argument.

use crate::error::{Error, Result};
use crate::involvement::{Presence, Questions};
use crate::local;
use crate::support::{Name, NameSet};
use crate::syntax::Kind;

impl Presence {
    /// A closed local type that has this presence at `me`.
    fn example(&self, kind: &Kind, me: Name) -> Result<local::Type> {
        let Kind::Arrow(domain, codomain) = kind.core() else {
            return Ok(if self.holds() { local::Type::process(me) } else { local::Type::bot() });
        };
        let x = Name::new("A").avoiding(&NameSet::of(me));
        let branch = |test, yes, no| local::Type::new(local::Ty::AmI(test, yes, no));
        let body = Questions::of(domain)?.build(
            x,
            domain,
            me,
            &mut |argument| self.apply(argument).example(codomain, me),
            &branch,
        )?;
        Ok(local::Type::new(local::Ty::Lambda(x, body)))
    }
}

impl Questions {
    /// The tree of `ami` that puts these questions to the variable `x`, with `leaf` for each presence.
    pub(super) fn build<T, E: From<Error>>(
        &self,
        x: Name,
        kind: &Kind,
        me: Name,
        leaf: &mut dyn FnMut(&Presence) -> std::result::Result<T, E>,
        branch: &impl Fn(local::Type, T, T) -> T,
    ) -> std::result::Result<T, E> {
        match self {
            Questions::Settled(presence) => leaf(presence),
            Questions::Ask(arguments, cases) => {
                let mut test = local::Type::var(x);
                for (argument, parameter) in arguments.iter().zip(kind.parameters()) {
                    test = local::Type::app(test, argument.example(parameter, me)?);
                }
                Ok(branch(test, cases[0].build(x, kind, me, leaf, branch)?, cases[1].build(x, kind, me, leaf, branch)?))
            }
        }
    }
}
