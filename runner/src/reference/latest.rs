//! The work on the latest program. Consecutive requests mostly ask different things about one text.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use polychor::network::Network;
use polychor::syntax::Program;
use polychor::{Checked, Oracle, Result, RuleSet};

/// A program, with its derivation and its projection once they are asked for.
pub(crate) struct Work {
    oracle: Oracle,
    program: Program,
    checked: OnceCell<Result<Checked>>,
    projected: OnceCell<Result<(Network, RuleSet)>>,
}

thread_local! {
    static LATEST: RefCell<Option<(String, Rc<Work>)>> = const { RefCell::new(None) };
}

impl Work {
    pub(crate) fn on(oracle: Oracle, program: Program) -> Work {
        Work { oracle, program, checked: OnceCell::new(), projected: OnceCell::new() }
    }

    /// `None` if the text is no program.
    pub(crate) fn on_text(oracle: Oracle, text: &str) -> Option<Rc<Work>> {
        LATEST.with_borrow_mut(|latest| {
            if latest.as_ref().is_none_or(|(known, work)| known != text || work.oracle != oracle) {
                *latest = None;
                *latest = Some((text.to_owned(), Rc::new(Work::on(oracle, oracle.parse(text).ok()?))));
            }
            latest.as_ref().map(|latest| latest.1.clone())
        })
    }

    pub(crate) fn checked(&self) -> Result<&Checked> {
        self.checked.get_or_init(|| self.oracle.check(&self.program)).as_ref().map_err(Clone::clone)
    }

    pub(crate) fn projected(&self) -> Result<&(Network, RuleSet)> {
        self.projected.get_or_init(|| self.checked()?.project_explained()).as_ref().map_err(Clone::clone)
    }
}
