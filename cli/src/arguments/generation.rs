//! The flags of the commands that generate programs.

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::Duration;

use clap::Args;
use polychor_generators::{Feature, Features};
use polychor_runner::Campaign;

use super::values::{duration, shard, sizes};

#[derive(Args)]
pub struct Generation {
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// How many programs [default: 1 for gen, 10000 for fuzz, 1000 for diff; no end with --time]
    #[arg(long, value_name = "N")]
    count: Option<u64>,
    /// About how many nodes each has: a number, or a range to draw from [default: 5..50, with a tail up to 800]
    #[arg(long, value_name = "K", value_parser = sizes)]
    size: Option<RangeInclusive<usize>>,
    /// How many workers [default: one for each core]
    #[arg(long, short, value_name = "J", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    /// Stop after this long: seconds, or a number with s, m or h
    #[arg(long, value_parser = duration)]
    time: Option<Duration>,
    /// Take the Kth of every N programs, from 1/N to N/N
    #[arg(long, value_name = "K/N", default_value = "1/1", value_parser = shard)]
    shard: (u64, u64),
    /// Use only these language features; CONFORMANCE.md lists them
    #[arg(long, value_name = "FEATURE", value_delimiter = ',')]
    feature: Vec<Feature>,
    /// Leave out these language features
    #[arg(long, value_name = "FEATURE", value_delimiter = ',')]
    no_feature: Vec<Feature>,
}

#[derive(Args)]
pub struct Search {
    #[command(flatten)]
    pub generation: Generation,
    /// Stop at the first finding
    #[arg(long)]
    pub fail_fast: bool,
    /// Save each finding as a corpus case in this folder
    #[arg(long, value_name = "DIR", default_value = "counterexamples")]
    pub out: PathBuf,
}

impl Generation {
    pub fn campaign(&self, default_count: u64) -> Campaign {
        let mut campaign = Campaign::default();
        let wanted = if self.feature.is_empty() { Features::all() } else { self.feature.iter().copied().collect() };
        campaign.features = wanted.minus(self.no_feature.iter().copied().collect());
        campaign.count = self.count.unwrap_or(if self.time.is_some() { u64::MAX } else { default_count });
        campaign.seed = self.seed;
        campaign.shard = self.shard;
        campaign.heavy_tail = self.size.is_none();
        campaign.sizes = self.size.clone().unwrap_or(campaign.sizes);
        campaign.jobs = self.jobs.map_or(0, usize::from);
        campaign.time = self.time;
        campaign
    }
}

impl Search {
    pub fn campaign(&self, default_count: u64) -> Campaign {
        let mut campaign = self.generation.campaign(default_count);
        campaign.fail_fast = self.fail_fast;
        campaign
    }
}
