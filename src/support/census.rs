//! How many nodes of syntax and of derivations this thread holds. Subtrees are shared, so that can be far fewer than a term has as a tree.

use std::cell::Cell;

thread_local! {
    static ALIVE: Cell<usize> = const { Cell::new(0) };
}

/// A part of each node, by which it is counted for as long as it lives.
pub(crate) struct Counted(());

impl Counted {
    #[inline]
    pub(crate) fn new() -> Counted {
        ALIVE.set(ALIVE.get() + 1);
        Counted(())
    }
}

impl Clone for Counted {
    fn clone(&self) -> Counted {
        Counted::new()
    }
}

impl Drop for Counted {
    #[inline]
    fn drop(&mut self) {
        ALIVE.set(ALIVE.get() - 1);
    }
}

/// The count at the start of some work.
#[derive(Clone, Copy)]
pub(crate) struct Census(usize);

impl Census {
    pub(crate) fn take() -> Census {
        Census(ALIVE.get())
    }

    /// How many more nodes there are now.
    #[inline]
    pub(crate) fn growth(self) -> usize {
        ALIVE.get().saturating_sub(self.0)
    }
}
