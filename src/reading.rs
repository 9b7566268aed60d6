//! Which text of the calculus is in force.

use std::fmt;
use std::str::FromStr;

use strum::{Display, EnumMessage, IntoStaticStr, VariantArray};

/// A named departure from the journal text. `docs/errata.md` gives each one's reason and witness.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Display, EnumMessage, IntoStaticStr, VariantArray,
)]
#[non_exhaustive]
pub enum Repair {
    /// Sets hold atoms
    T1,
    /// A function's type covers its body
    T2,
    /// A restriction is about atoms
    T3,
    /// Both ends of a communication are in its type
    T4,
    /// Definitions name no process
    T5,
    /// Every normal type is a type value
    T6,
    /// A restriction at any depth is a mention
    T7,
    /// Communication swaps the two names
    S1,
    /// Presence decides projection
    P1,
    /// An excluded instance is not projected
    P2,
    /// A process asks whether it is in a type
    P3,
    /// Definitions are projected for each process
    P4,
    /// Local pairs run left to right
    N1,
    /// Bottoms collapse
    N2,
    /// Every normal local type is a type value
    N3,
    /// Local types are compared by cases
    N4,
    /// A step may need no network step
    H1,
    /// Soundness needs termination
    H2,
    /// The lemmas on types speak of atoms
    H3,
    /// No result kind is trusted under a fun
    T8,
    /// Apart means never both present
    T9,
    /// A restriction on an earlier parameter becomes all
    T10,
    /// No unknown type function is passed on inside a transformer
    T11,
    /// Rules ask about normal types
    T12,
    /// A type function is compared by its results
    N5,
}

impl Repair {
    /// Every repair.
    pub const ALL: &[Repair] = Repair::VARIANTS;

    /// Its code, such as `T2`.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The heading of its erratum.
    pub fn title(self) -> &'static str {
        self.get_documentation().unwrap_or_default()
    }
}

impl FromStr for Repair {
    type Err = String;

    fn from_str(text: &str) -> Result<Repair, String> {
        Repair::ALL.iter().copied().find(|repair| repair.name().eq_ignore_ascii_case(text)).ok_or_else(|| {
            let names: Vec<_> = Repair::ALL.iter().map(|repair| repair.name()).collect();
            format!("there is no repair `{text}`; the repairs are {}", names.join(", "))
        })
    }
}

/// One of the two texts, with a set of repairs switched on. Written `preprint`, `journal`, `repaired`
/// or `repaired without T1,P3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Reading {
    base: Base,
    repairs: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Base {
    Preprint,
    Journal,
    Repaired,
}

impl Reading {
    /// The preprint, as printed.
    pub const PREPRINT: Reading = Reading { base: Base::Preprint, repairs: 0 };
    /// The journal version, as printed.
    pub const JOURNAL: Reading = Reading { base: Base::Journal, repairs: 0 };
    /// The journal version with every repair. This is the default.
    pub const REPAIRED: Reading = Reading { base: Base::Repaired, repairs: (1 << Repair::ALL.len()) - 1 };
    /// The three readings that have a name of their own.
    pub const NAMED: [Reading; 3] = [Reading::PREPRINT, Reading::JOURNAL, Reading::REPAIRED];

    /// Whether the repair is switched on.
    #[inline]
    pub fn has(self, repair: Repair) -> bool {
        self.repairs >> repair as u32 & 1 == 1
    }

    /// The same reading with one repair switched off.
    #[must_use]
    pub fn without(self, repair: Repair) -> Reading {
        Reading { repairs: self.repairs & !(1 << repair as u32), ..self }
    }

    /// In a printed reading this is only for finding out which repair mends a violation; it has no name.
    #[must_use]
    pub(crate) fn with(self, repair: Repair) -> Reading {
        Reading { repairs: self.repairs | 1 << repair as u32, ..self }
    }

    /// Whether a term's projection depends on which of its typing derivations is taken.
    pub(crate) fn has_many_derivations(self) -> bool {
        !self.has(Repair::T12) && !self.has(Repair::P1)
    }

    /// Whether the preprint's rule applies where the two texts differ.
    pub fn is_preprint(self) -> bool {
        self.base == Base::Preprint
    }

    /// The named reading that this one starts from.
    pub fn base(self) -> Reading {
        Reading::NAMED[self.base as usize]
    }

    /// The repairs of [`Reading::base`] that are switched off.
    pub fn omitted(self) -> impl Iterator<Item = Repair> {
        Repair::ALL.iter().copied().filter(move |&repair| self.base().has(repair) && !self.has(repair))
    }
}

impl Default for Reading {
    fn default() -> Reading {
        Reading::REPAIRED
    }
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let base = ["preprint", "journal", "repaired"][self.base as usize];
        let omitted: Vec<_> = self.omitted().map(Repair::name).collect();
        if omitted.is_empty() { f.pad(base) } else { f.pad(&format!("{base} without {}", omitted.join(","))) }
    }
}

impl FromStr for Reading {
    type Err = String;

    fn from_str(text: &str) -> Result<Reading, String> {
        if let Some(omitted) = text.strip_prefix("repaired without ") {
            return omitted
                .split(',')
                .try_fold(Reading::REPAIRED, |reading, name| Ok(reading.without(name.trim().parse()?)));
        }
        let named = Reading::NAMED.into_iter().find(|reading| reading.to_string() == text);
        named.ok_or_else(|| format!("there is no reading `{text}`; the readings are preprint, journal and repaired"))
    }
}
