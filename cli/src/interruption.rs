//! Ctrl-C and SIGTERM end a search early, with its findings so far. A second one ends the program.
//!
//! SIGHUP is left as it was inherited, so that `nohup` works.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use polychor_runner::{Campaign, Progress};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

pub static PROGRESS: Progress = Progress::new();

/// What a shell reports for a program that the first signal ended; 0 until there is one.
static STATUS: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

/// The exit status for the signal that came, if one did.
pub fn status() -> Option<u8> {
    u8::try_from(STATUS.load(SeqCst)).ok().filter(|&status| status > 0)
}

fn catch_signals() -> std::io::Result<()> {
    let has_come = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM] {
        let status = 128 + signal;
        // These run in order, so the first sees only an earlier signal.
        flag::register_conditional_shutdown(signal, status, has_come.clone())?;
        flag::register(signal, has_come.clone())?;
        flag::register_usize(signal, STATUS.clone(), status as usize)?;
    }
    Ok(())
}

/// Runs a campaign that a signal can stop, under a progress bar that is drawn only on a terminal.
pub fn with_progress<T>(campaign: &Campaign, shown: bool, work: impl FnOnce(&Progress) -> T) -> T {
    // Where a signal cannot be caught, it ends the program at once.
    let _ = catch_signals();
    let (bar, template) = match campaign.count {
        _ if !shown => (ProgressBar::hidden(), ""),
        u64::MAX => (ProgressBar::no_length(), "{spinner} {human_pos} programs, {per_sec:0}, {elapsed}"),
        _ => (ProgressBar::new(campaign.share()), "{wide_bar} {human_pos}/{human_len} programs, {eta} left"),
    };
    bar.set_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()));
    let (running, ended) = channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            while ended.recv_timeout(Duration::from_millis(50)) == Err(RecvTimeoutError::Timeout) {
                bar.set_position(PROGRESS.done());
                if status().is_some() {
                    PROGRESS.stop();
                }
            }
            bar.finish_and_clear();
        });
        let _running = running;
        work(&PROGRESS)
    })
}
