//! The threads that a run is shared between.

/// Runs `work` on `jobs` threads, or on one for each core if that is 0. Trees are read recursively, so stacks are large.
pub(crate) fn in_parallel<T: Send>(jobs: usize, work: impl Fn() -> T + Sync) -> Result<Vec<T>, String> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(jobs).stack_size(256 << 20).build();
    Ok(pool.map_err(|error| format!("cannot start the workers: {error}"))?.broadcast(|_| work()))
}
