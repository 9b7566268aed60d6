//! One node for each of the first names, shared by all their occurrences on a thread.

use std::cell::OnceCell;

use super::Name;

const NAMES_KEPT: usize = 256;

pub(crate) struct Leaves<T>(Box<[OnceCell<T>]>);

impl<T: Clone> Leaves<T> {
    pub(crate) fn new() -> Leaves<T> {
        Leaves(vec![OnceCell::new(); NAMES_KEPT].into())
    }

    #[inline]
    pub(crate) fn get(&self, name: Name, build: impl FnOnce() -> T) -> T {
        match self.0.get(name.0 as usize) {
            Some(leaf) => leaf.get_or_init(build).clone(),
            None => build(),
        }
    }
}
