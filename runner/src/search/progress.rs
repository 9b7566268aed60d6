//! How far a campaign has come, and when it has to end.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

/// How long the work in hand, and shrinking, may go on after the time is up or a stop is asked for.
const GRACE: Duration = Duration::from_secs(1);

/// What another thread can see and do while a campaign runs.
#[derive(Debug, Default)]
pub struct Progress {
    done: AtomicU64,
    stopped: AtomicBool,
    shrinking: AtomicBool,
    deadline: Mutex<Option<Instant>>,
}

impl Progress {
    /// For a campaign that has not begun.
    pub const fn new() -> Progress {
        Progress {
            done: AtomicU64::new(0),
            stopped: AtomicBool::new(false),
            shrinking: AtomicBool::new(false),
            deadline: Mutex::new(None),
        }
    }

    /// How many programs have been tried.
    pub fn done(&self) -> u64 {
        self.done.load(Relaxed)
    }

    /// Ends the campaign early. It keeps what it has found, shrunk as far as a second more allows.
    pub fn stop(&self) {
        let mut deadline = self.deadline();
        let soon = Instant::now() + GRACE;
        *deadline = Some(deadline.map_or(soon, |deadline| deadline.min(soon)));
        self.stopped.store(true, Relaxed);
    }

    /// Whether [`Progress::stop`] has been called.
    pub fn is_stopped(&self) -> bool {
        self.stopped.load(Relaxed)
    }

    /// Whether even the work in hand has to end.
    pub fn is_overdue(&self) -> bool {
        self.deadline().is_some_and(|deadline| Instant::now() >= deadline)
    }

    /// Whether a reply that has not come is given up. The end of the time alone does not cut the search's last wait
    /// short, or a hang would go unseen.
    pub fn abandons_replies(&self) -> bool {
        (self.is_stopped() || self.shrinking.load(Relaxed)) && self.is_overdue()
    }

    pub(super) fn begin_shrinking(&self) {
        self.shrinking.store(true, Relaxed);
    }

    /// Starts the clock of a campaign.
    pub(super) fn allow(&self, time: Option<Duration>) {
        self.shrinking.store(false, Relaxed);
        let mut deadline = self.deadline();
        if !self.is_stopped() {
            *deadline = time.and_then(|time| Instant::now().checked_add(time.saturating_add(GRACE)));
        }
    }

    pub(super) fn count_one(&self) {
        self.done.fetch_add(1, Relaxed);
    }

    fn deadline(&self) -> std::sync::MutexGuard<'_, Option<Instant>> {
        self.deadline.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
