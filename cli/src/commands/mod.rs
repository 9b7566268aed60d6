//! One module for each family of commands.

mod compare;
mod conform;
mod coverage;
mod diff;
mod each_file;
mod explain;
mod export;
mod findings;
mod fuzz;
mod generate;
mod known_failures;
mod programs;
pub mod report_files;
mod rules_page;
mod simulate;
mod summary;

use clap::CommandFactory;
use polychor_runner::Reference;

use crate::arguments::{Arguments, Command};
use crate::output::{Exit, say};

/// An error is wrong usage, or a file that cannot be read or written.
pub fn run(Arguments { command, common }: Arguments) -> Result<Exit, String> {
    match command {
        Command::Check { files, derivation, latex } => programs::check(&common, &files, derivation, latex),
        Command::Run { files, trace } => programs::run(&common, &files, trace),
        Command::Project { files, process } => programs::project(&common, &files, process.as_deref()),
        Command::Simulate(options) => simulate::simulate(&common, &options),
        Command::Theorems(files) => programs::theorems(&common, &files),
        Command::Gen { generation, out, near_miss, trees } => {
            generate::generate(&common, &generation, out.as_deref(), near_miss, &trees)
        }
        Command::Fuzz { search, exhaustive } => fuzz::fuzz(&common, &search, exhaustive.map(usize::from)),
        Command::Conform(options) => conform::conform(&common, &options),
        Command::Diff(options) => diff::diff(&common, &options),
        Command::Compare { old, new } => compare::compare(&common, &old, &new),
        Command::Coverage { corpus, rule } => coverage::coverage(&common, &corpus, &rule),
        Command::Explain { name, markdown } => explain::explain(&common, name.as_deref(), markdown),
        Command::Export { corpus, out, schemas, trees } => {
            export::export(&common, &corpus, out.as_deref(), schemas.as_deref(), &trees)
        }
        Command::Serve { trees } => {
            let mut reference = Reference::default();
            reference.oracle = common.oracle()?;
            reference.insists = common.chosen_reading()?.is_some();
            reference.uses_trees = trees;
            match polychor_runner::serve(&mut reference, std::io::stdin().lock(), std::io::stdout().lock()) {
                Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => Err(error.to_string()),
                _ => Ok(Exit::Ok),
            }
        }
        Command::Completions { shell } => {
            let mut script = vec![];
            clap_complete::generate(shell, &mut Arguments::command(), "polychor", &mut script);
            say(String::from_utf8_lossy(&script));
            Ok(Exit::Ok)
        }
    }
}
