use std::cell::RefCell;
use std::fmt;
use std::sync::LazyLock;

use lasso::{Key, Spur, ThreadedRodeo};

use rustc_hash::FxHashMap;

use super::NameSet;

static NAMES: LazyLock<ThreadedRodeo> = LazyLock::new(ThreadedRodeo::new);

// The interner locks, so each thread keeps the entries that it has met.
thread_local! {
    static BY_TEXT: RefCell<FxHashMap<&'static str, Name>> = RefCell::default();
    static BY_BYTES: RefCell<FxHashMap<u64, Name>> = RefCell::default();
    static BY_NAME: RefCell<Vec<&'static str>> = RefCell::default();
}

/// An interned identifier: a variable, a function name, a process name or a label. Ordered by spelling.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Name(pub(super) u32);

impl Name {
    /// Fills the slot of a node that is being built or dropped. Never shown.
    pub(crate) const PLACEHOLDER: Name = Name(0);

    /// The name with this spelling. It is kept for as long as the program runs.
    #[inline]
    pub fn new(text: &str) -> Name {
        if text.len() >= 8 {
            return Name::by_text(text);
        }
        // A short name is its own key, which is quicker to hash and compare.
        let bytes = text.bytes().fold(1, |bytes, byte| bytes << 8 | u64::from(byte));
        BY_BYTES.with_borrow_mut(|known| *known.entry(bytes).or_insert_with(|| Name::by_text(text)))
    }

    fn by_text(text: &str) -> Name {
        BY_TEXT.with_borrow_mut(|known| {
            known.get(text).copied().unwrap_or_else(|| {
                let name = Name(NAMES.get_or_intern(text).into_inner().get() - 1);
                known.insert(name.as_str(), name);
                name
            })
        })
    }

    /// Its spelling.
    pub fn as_str(self) -> &'static str {
        let resolve = || NAMES.resolve(&Spur::try_from_usize(self.0 as usize).expect("a name comes from the interner"));
        BY_NAME.with_borrow_mut(|known| match known.get(self.0 as usize) {
            Some(&text) if !text.is_empty() => text,
            _ => {
                known.resize(known.len().max(self.0 as usize + 1), "");
                known[self.0 as usize] = resolve();
                known[self.0 as usize]
            }
        })
    }

    /// This name if it is not taken, otherwise a primed one that is not.
    pub fn avoiding(self, taken: &NameSet) -> Name {
        if !taken.contains(self) {
            return self;
        }
        let stem = self.as_str().split('\'').next().unwrap_or_default();
        let mut fresh = Name::new(&format!("{stem}'"));
        // Counting from the size of the set finds a gap at once, however many were renamed before.
        let mut suffix = taken.len();
        while taken.contains(fresh) {
            fresh = Name::new(&format!("{stem}'{suffix}"));
            suffix += 1;
        }
        fresh
    }
}

impl Ord for Name {
    fn cmp(&self, other: &Name) -> std::cmp::Ordering {
        if self == other { std::cmp::Ordering::Equal } else { self.as_str().bytes().cmp(other.as_str().bytes()) }
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Name) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
