//! A series of generated programs, shared between workers.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use polychor::syntax::Program;
use polychor::theorems::Budget;
use polychor::{Limits, Oracle, Random, Reading};
use polychor_generators::{Config, Features, small_programs};

use super::progress::Progress;
use crate::corpus::built_in::BUILT_IN;
use crate::draw::Draw;
use crate::error::RunError;
use crate::question::with_node_limit;
use crate::report::KnownFailures;
use crate::runs::LEAST_FUEL;
use crate::workers::in_parallel;

/// `diff` draws programs whose types and projections have at most this many nodes.
const LARGEST_DRAWN: usize = 4_000;
/// With a heavy tail, one size in ten is doubled, one in three of those again, and so on.
const ODDS_OF_DOUBLING: [usize; 4] = [10, 3, 3, 3];

/// How far `fuzz` follows a program grows with its size. A smaller program counts as this large.
const LEAST_BUDGETED_SIZE: usize = 50;
const SPARE_STEPS: usize = 100;
const STEPS_FOR_EACH_NODE: usize = 3;
const SPARE_STATES: usize = 1_000;
const STATES_FOR_EACH_NODE: usize = 40;

/// Which programs to generate. Program `i` depends on the seed and on `i` alone, so the result does not depend on
/// the number of workers.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Campaign {
    /// Decides every program.
    pub seed: u64,
    /// How many programs, over all shards.
    pub count: u64,
    /// Each program's size is drawn from this range.
    pub sizes: RangeInclusive<usize>,
    /// Whether one program in ten has that size doubled, from once to four times.
    pub heavy_tail: bool,
    /// The parts of the language that the programs may use.
    pub features: Features,
    /// 0 for one worker on each core.
    pub jobs: usize,
    /// For the search and the shrinking together. Once there is a finding, the last quarter is left for shrinking.
    pub time: Option<Duration>,
    /// This shard, from 1, and the number of shards.
    pub shard: (u64, u64),
    /// Whether to stop at the first finding.
    pub fail_fast: bool,
    /// For `diff`: whether declining what it announced counts against an implementation.
    pub deny_unsupported: bool,
    /// For `fuzz`: every [small program](polychor_generators::small_programs) up to this size, in place of random ones.
    pub exhaustive: Option<usize>,
    /// For `diff`: on the runner's own work. They are low by default, since a search gains more from many small questions.
    pub limits: Limits,
    /// For `diff`: the disagreements that are counted and not reported.
    pub known_failures: KnownFailures,
}

impl Default for Campaign {
    fn default() -> Campaign {
        let mut limits = Limits::default();
        limits.steps = LEAST_FUEL;
        limits.states = 5_000;
        limits.type_size = LARGEST_DRAWN;
        limits.projection_size = LARGEST_DRAWN;
        Campaign {
            limits,
            known_failures: KnownFailures::default(),
            seed: 0,
            count: 10_000,
            sizes: 5..=50,
            heavy_tail: false,
            features: Features::all(),
            jobs: 0,
            time: None,
            shard: (1, 1),
            fail_fast: false,
            deny_unsupported: false,
            exhaustive: None,
        }
    }
}

/// Hands out the indices of a campaign's programs.
pub(crate) struct Queue<'a> {
    campaign: &'a Campaign,
    progress: &'a Progress,
    started: Instant,
    next: AtomicU64,
    /// No index above this one is handed out.
    last: AtomicU64,
    has_found: AtomicBool,
}

impl Campaign {
    /// The seed of program `index`, which is also the campaign seed that makes it program 0.
    pub fn seed_of(&self, index: u64) -> u64 {
        // A large odd stride keeps the campaigns of nearby seeds from overlapping.
        self.seed.wrapping_add(index.wrapping_mul(0x9e37_79b9_7f4a_7c15))
    }

    /// How program `index` is generated.
    pub fn config_of(&self, reading: Reading, index: u64) -> Config {
        Config::new(reading, self.size_of(index)).with_features(self.features)
    }

    fn size_of(&self, index: u64) -> usize {
        let spread = self.sizes.end().saturating_sub(*self.sizes.start()) + 1;
        let mut random = Random::new(!self.seed_of(index));
        let size = self.sizes.start() + random.below(spread);
        let doublings =
            ODDS_OF_DOUBLING.into_iter().take_while(|&odds| self.heavy_tail && random.below(odds) == 0).count();
        size << doublings
    }

    /// How far program `index` is followed: far enough for nearly every one that ends. It depends on that program's
    /// size alone, so a replay goes as far.
    pub(super) fn budget(&self, index: u64) -> Budget {
        let size = self.size_of(index).max(LEAST_BUDGETED_SIZE);
        Budget::new(SPARE_STEPS + STEPS_FOR_EACH_NODE * size, SPARE_STATES + STATES_FOR_EACH_NODE * size)
    }

    /// What `diff` draws for program `index`. The limits that the user sets change no draw. This is no part of the stable API.
    #[doc(hidden)]
    pub fn draw(&self, reading: Reading, index: u64) -> Draw<'static> {
        let oracle = with_node_limit(Oracle::new(reading), LARGEST_DRAWN);
        Draw { oracle, config: self.config_of(reading, index), cases: &BUILT_IN.written, seed: self.seed_of(index) }
    }

    /// How many programs fall to this shard.
    pub fn share(&self) -> u64 {
        self.count.saturating_sub(self.shard.0 - 1).div_ceil(self.shard.1)
    }

    /// The flags that generate program `index` alone.
    pub fn replay_flags(&self, reading: Reading, index: u64) -> String {
        let off: Vec<&str> = Features::all().minus(self.features).iter().map(|feature| feature.name()).collect();
        let off = if off.is_empty() { String::new() } else { format!(" --no-feature {}", off.join(",")) };
        format!(
            "{} --seed {} --count 1 --size {}{off}",
            reading_flags(reading),
            self.seed_of(index),
            self.config_of(reading, index).size
        )
    }

    /// Calls `visit` on the index of each program, in parallel, until one fails. Gives how many there were.
    pub fn try_each<E: From<RunError> + Send>(
        &self,
        progress: &Progress,
        visit: impl Fn(u64) -> Result<(), E> + Sync,
    ) -> Result<usize, E> {
        let queue = self.queue(progress);
        let worker = || {
            let mut count = 0;
            while let Some(index) = queue.take() {
                visit(index).inspect_err(|_| queue.end_at(index))?;
                count += 1;
            }
            Ok(count)
        };
        in_parallel(self.jobs, worker)?.into_iter().sum()
    }

    pub(crate) fn queue<'a>(&'a self, progress: &'a Progress) -> Queue<'a> {
        progress.allow(self.time);
        Queue {
            campaign: self,
            has_found: AtomicBool::new(false),
            progress,
            started: Instant::now(),
            next: AtomicU64::new(0),
            last: AtomicU64::new(u64::MAX),
        }
    }
}

pub(super) fn reading_flags(reading: Reading) -> String {
    reading
        .omitted()
        .fold(format!("--reading {}", reading.base()), |flags, repair| format!("{flags} --without {repair}"))
}

impl Queue<'_> {
    /// Every worker goes through all the small programs, and visits those whose indices it is handed. Gives the last
    /// size that it got through before the campaign ended.
    pub(super) fn enumerate(&self, oracle: &Oracle, most: usize, visit: &mut dyn FnMut(u64, &Program)) -> usize {
        let mut index = 0;
        let mut due = self.take();
        for size in 1..=most {
            small_programs(oracle, size, &mut |program| {
                if due == Some(index) {
                    visit(index, &program);
                    due = self.take();
                }
                index += 1;
                due.is_some()
            });
            if due.is_none() {
                return size - 1;
            }
        }
        most
    }

    pub(crate) fn take(&self) -> Option<u64> {
        let (shard, shards) = self.campaign.shard;
        let index = self.next.fetch_add(1, Relaxed).checked_mul(shards)?.checked_add(shard - 1)?;
        let quarters = if self.has_found.load(Relaxed) { 3 } else { 4 };
        let out_of_time = self.campaign.time.is_some_and(|time| self.started.elapsed() >= time / 4 * quarters);
        let is_due = index < self.campaign.count
            && index <= self.last.load(Relaxed)
            && !out_of_time
            && !self.progress.is_stopped();
        is_due.then(|| self.progress.count_one()).map(|()| index)
    }

    pub(crate) fn found_at(&self, index: u64) {
        self.has_found.store(true, Relaxed);
        if self.campaign.fail_fast {
            self.end_at(index);
        }
    }

    pub(crate) fn end_at(&self, index: u64) {
        self.last.fetch_min(index, Relaxed);
    }
}

/// How many programs show something, the first of them, and the smallest few with what `T` says of each.
pub(crate) struct Sightings<T> {
    pub(crate) count: u64,
    pub(crate) first: u64,
    /// By size and index.
    pub(crate) smallest: BTreeMap<(usize, u64), T>,
}

impl<T> Default for Sightings<T> {
    fn default() -> Self {
        Sightings { count: 0, first: u64::MAX, smallest: BTreeMap::new() }
    }
}

impl<T> Sightings<T> {
    /// Several are shrunk, and the smallest result is shown.
    const KEPT: usize = 3;

    pub(crate) fn at(index: u64, size: usize, detail: T) -> Self {
        Sightings { count: 1, first: index, smallest: [((size, index), detail)].into() }
    }

    pub(crate) fn add(&mut self, other: Self) {
        self.count += other.count;
        self.first = self.first.min(other.first);
        self.smallest.extend(other.smallest);
        while self.smallest.len() > Self::KEPT {
            self.smallest.pop_last();
        }
    }
}
