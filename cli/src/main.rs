//! The `polychor` command. This runs a choreography from standard input, and prints `5@Bob`:
//!
//! ```sh
//! echo 'com[fun X::Proc. Int@X] Alice Bob 5@Alice' | polychor run -
//! ```

mod arguments;
mod commands;
mod destinations;
mod interruption;
mod output;
mod pictures;
mod shell;

use std::process::ExitCode;

use clap::Parser;
use commands::report_files::ReportFiles;

/// Terms are many small, short-lived allocations, which this allocator is much faster at than the system's.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let arguments = arguments::Arguments::try_parse().unwrap_or_else(|error| {
        if error.use_stderr() {
            ReportFiles::named_in(&std::env::args_os().collect::<Vec<_>>()).supersede(&error.to_string());
        }
        error.exit()
    });
    // JSON trees are read and written recursively.
    let worker = std::thread::Builder::new().stack_size(256 << 20).spawn(move || commands::run(arguments));
    let outcome = worker
        .map_err(|error| error.to_string())
        .and_then(|worker| worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
    match outcome.unwrap_or_else(|message| output::complain(&message)) {
        output::Exit::Ok => ExitCode::from(interruption::status().unwrap_or(0)),
        exit => ExitCode::from(exit as u8),
    }
}
