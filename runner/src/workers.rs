//! The threads that a run is shared between.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::error::RunError;

/// Trees are read recursively, so stacks are large.
const STACK_SIZE: usize = 256 << 20;

/// Runs `work` on `jobs` threads, or on one for each core if that is 0.
pub(crate) fn in_parallel<T: Send>(jobs: usize, work: impl Fn() -> T + Sync) -> Result<Vec<T>, RunError> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs).stack_size(STACK_SIZE).build();
    Ok(pool.map_err(|error| RunError::Workers(error.into()))?.broadcast(|_| work()))
}

/// The result of `work` for each index below `count`, in order. Each thread has a state of its own.
pub(crate) fn shared_out<S, T: Send>(
    jobs: usize,
    count: usize,
    state: impl Fn() -> S + Sync,
    work: impl Fn(&mut S, usize) -> T + Sync,
) -> Result<Vec<T>, RunError> {
    let next = AtomicUsize::new(0);
    let worker = || {
        let mut state = state();
        let indices = std::iter::repeat_with(|| next.fetch_add(1, Relaxed));
        indices.take_while(|&index| index < count).map(|index| (index, work(&mut state, index))).collect::<Vec<_>>()
    };
    let mut results: Vec<(usize, T)> = in_parallel(jobs, worker)?.into_iter().flatten().collect();
    results.sort_by_key(|result| result.0);
    Ok(results.into_iter().map(|result| result.1).collect())
}
