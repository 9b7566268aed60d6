use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg32;

/// A seeded source of choices that gives the same sequence on every platform.
#[derive(Clone, Debug)]
pub struct Random(Pcg32);

impl Random {
    /// The sequence of this seed.
    pub fn new(seed: u64) -> Random {
        Random(Pcg32::seed_from_u64(seed))
    }

    /// A number below `bound`; 0 if there is none.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u64::from(self.0.next_u32()) * bound as u64) >> 32) as usize
    }
}
