use std::rc::Rc;

use rpds::HashTrieMap;

use super::Name;

/// A persistent map for nested binders: a short list of the newest entries over a trie of the rest,
/// so that binding is cheap and a look-up stays short under thousands of binders.
#[derive(Clone)]
pub(crate) struct Scope<T>(Option<Rc<Link<T>>>);

enum Link<T> {
    Entry { name: Name, value: T, older: Scope<T>, length: usize },
    Trie(HashTrieMap<Name, T>),
}

const LONGEST_LIST: usize = 24;

impl<T> Default for Scope<T> {
    fn default() -> Self {
        Scope(None)
    }
}

impl<T: Clone> Scope<T> {
    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    pub(crate) fn get(&self, wanted: Name) -> Option<&T> {
        let mut scope = self;
        loop {
            match scope.0.as_deref()? {
                Link::Entry { name, value, .. } if *name == wanted => return Some(value),
                Link::Entry { older, .. } => scope = older,
                Link::Trie(trie) => return trie.get(&wanted),
            }
        }
    }

    pub(crate) fn bind(&self, name: Name, value: T) -> Scope<T> {
        let length = match self.0.as_deref() {
            Some(Link::Entry { length, .. }) => length + 1,
            _ => 1,
        };
        Scope(Some(Rc::new(if length > LONGEST_LIST {
            Link::Trie(self.to_trie().insert(name, value))
        } else {
            Link::Entry { name, value, older: self.clone(), length }
        })))
    }

    fn to_trie(&self) -> HashTrieMap<Name, T> {
        match self.0.as_deref() {
            None => HashTrieMap::new(),
            Some(Link::Trie(trie)) => trie.clone(),
            Some(Link::Entry { name, value, older, .. }) => {
                let mut trie = older.to_trie();
                trie.insert_mut(*name, value.clone());
                trie
            }
        }
    }
}
