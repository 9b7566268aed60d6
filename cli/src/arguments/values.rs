//! The values of flags that need parsing.

use std::ops::RangeInclusive;
use std::time::Duration;

pub fn sizes(text: &str) -> Result<RangeInclusive<usize>, String> {
    const LARGEST: usize = 10_000;
    let (least, most) = text.split_once("..").unwrap_or((text, text));
    match (least.parse(), most.parse()) {
        (Ok(least @ 1..), Ok(most @ ..=LARGEST)) if least <= most => Ok(least..=most),
        _ => Err(format!("expected a size from 1 to {LARGEST}, or a range of them such as 5..50")),
    }
}

pub fn shard(text: &str) -> Result<(u64, u64), String> {
    match text.split_once('/').map(|(shard, shards)| (shard.parse(), shards.parse())) {
        Some((Ok(shard @ 1..), Ok(shards))) if shard <= shards => Ok((shard, shards)),
        _ => Err("expected K/N with K from 1 to N, such as 2/8".to_owned()),
    }
}

pub fn duration(text: &str) -> Result<Duration, String> {
    let units = [("ms", 0.001), ("s", 1.0), ("m", 60.0), ("h", 3600.0), ("", 1.0)];
    let seconds =
        units.iter().find_map(|(unit, seconds)| Some(text.strip_suffix(unit)?.parse::<f64>().ok()? * seconds));
    let year = 365.0 * 86_400.0;
    seconds
        .filter(|&seconds| seconds > 0.0 && seconds <= year)
        .map(Duration::from_secs_f64)
        .ok_or_else(|| "expected a positive time such as 30, 2.5s, 10m or 1h".to_owned())
}
