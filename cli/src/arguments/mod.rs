//! The command line.

mod common;
mod generation;
mod testing;
mod values;

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
pub use common::Common;
pub use generation::{Generation, Search};
use polychor::Rule;
pub use testing::{Conform, CorpusChoice, Diff, KnownLists};

/// The reference oracle and conformance suite for PolyChorλ.
#[derive(Parser)]
#[command(
    name = "polychor",
    version,
    max_term_width = 110,
    after_help = "\
Examples:
  polychor run examples/bookseller.pchor
  polychor simulate --reading journal examples/witnesses/send-mentions-receiver.pchor
  polychor fuzz --without T2
  polychor conform -- python3 my_adapter.py

Exit status: 0 if all is ok, 1 for any other verdict, 2 for wrong usage or an unreadable file,
130 or 143 if it was interrupted."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Subcommand)]
pub enum Command {
    /// Kind and type programs
    #[command(
        after_help = "Examples:\n  polychor check examples/*.pchor\n  echo '5@Alice' | polychor check --derivation -"
    )]
    Check {
        #[command(flatten)]
        files: Files,
        /// Show the derivation as a tree
        #[arg(long)]
        derivation: bool,
        /// Print the derivation as a LaTeX document that uses mathpartir
        #[arg(long, conflicts_with = "derivation")]
        latex: bool,
    },
    /// Reduce programs to their values
    #[command(after_help = "Example:\n  polychor run --trace examples/maybe.pchor")]
    Run {
        #[command(flatten)]
        files: Files,
        /// Show each step with its rules
        #[arg(long)]
        trace: bool,
    },
    /// Project programs to one local program for each process
    #[command(after_help = "Example:\n  polychor project --process Seller examples/bookseller.pchor")]
    Project {
        #[command(flatten)]
        files: Files,
        /// Project to this process alone
        #[arg(long, value_name = "P")]
        process: Option<String>,
    },
    /// Project programs and run their networks
    #[command(
        after_help = "Examples:\n  polychor simulate --svg chart.svg examples/delegation.pchor\n  polychor simulate --explore --reading journal examples/witnesses/pair-order.pchor"
    )]
    Simulate(Simulate),
    /// Test every lemma and theorem on programs
    #[command(
        after_help = "Example:\n  polychor theorems --reading journal examples/witnesses/send-mentions-receiver.pchor"
    )]
    Theorems(Files),
    /// Generate well-typed programs, or near misses
    #[command(
        after_help = "Examples:\n  polychor gen --seed 1 --size 30\n  polychor gen --count 100 --out programs --no-feature higher-kinds"
    )]
    Gen {
        #[command(flatten)]
        generation: Generation,
        /// Write the programs into this folder, and not to standard output
        #[arg(long, value_name = "DIR")]
        out: Option<PathBuf>,
        /// Give each program exactly one fault, which is rejected at this stage
        #[arg(long, value_name = "STAGE", num_args = 0..=1, default_missing_value = "any")]
        near_miss: Option<Fault>,
        #[command(flatten)]
        trees: Trees,
    },
    /// Test the theorems on generated programs
    #[command(
        after_help = "Examples:\n  polychor fuzz --reading preprint\n  polychor fuzz --without P3 --fail-fast\n  polychor fuzz --time 10m --shard 2/8"
    )]
    Fuzz {
        #[command(flatten)]
        search: Search,
        /// Try every program of a small grammar of kinds, types and instantiations, up to this size
        #[arg(long, value_name = "SIZE", conflicts_with_all = ["seed", "size", "count", "feature", "no_feature"], value_parser = clap::value_parser!(u8).range(1..=30))]
        exhaustive: Option<u8>,
    },
    /// Run the corpus against an implementation; by default the reference
    #[command(
        after_help = "Examples:\n  polychor conform\n  polychor conform --rule Tcom --html report.html -- python3 my_adapter.py\n  polychor conform --corpus my-programs --built-in -- python3 my_adapter.py"
    )]
    Conform(Conform),
    /// Put generated programs to an implementation, and shrink what it gets wrong
    #[command(after_help = "Example:\n  polychor diff --count 500 -- python3 my_adapter.py")]
    Diff(Diff),
    /// Show which cases changed between two JSON reports of conform
    #[command(
        after_help = "Example:\n  polychor conform --json-report new.json -- python3 my_adapter.py\n  polychor compare old.json new.json\n\nIt fails if a case fails that did not, or if one that passed is no longer tested."
    )]
    Compare {
        /// The earlier report
        old: PathBuf,
        /// The later report
        new: PathBuf,
    },
    /// Speak the protocol as the reference, on standard input and output
    #[command(after_help = "Example:\n  polychor conform -- polychor serve")]
    Serve {
        /// Read the trees of requests and reply with trees
        #[arg(long)]
        trees: bool,
    },
    /// Show which cases exercise which rule, and what no case does
    #[command(after_help = "Example:\n  polychor coverage --rule Tabs")]
    Coverage {
        #[command(flatten)]
        corpus: CorpusChoice,
        /// List the cases for this rule and its premises
        #[arg(long)]
        rule: Vec<Rule>,
    },
    /// Explain a rule, an erratum or a theorem; without a name, list them
    #[command(
        after_help = "Examples:\n  polychor explain Tcom\n  polychor explain --reading journal Tabs\n  polychor explain P3\n  polychor explain completeness"
    )]
    Explain {
        name: Option<String>,
        /// Print every rule of the reading as Markdown
        #[arg(long, conflicts_with = "name")]
        markdown: bool,
    },
    /// Write the corpus as JSON, or the JSON Schemas
    #[command(after_help = "Examples:\n  polychor export --out corpus.json\n  polychor export --schemas schemas")]
    Export {
        #[command(flatten)]
        corpus: CorpusChoice,
        /// Write to this file, and not to standard output
        #[arg(long, value_name = "FILE")]
        out: Option<PathBuf>,
        /// Write the schemas of the protocol and the corpus into this folder instead
        #[arg(long, value_name = "DIR", conflicts_with_all = ["out", "corpus", "built_in", "trees"])]
        schemas: Option<PathBuf>,
        #[command(flatten)]
        trees: Trees,
    },
    /// Print a completion script for a shell
    #[command(
        after_help = "Example:\n  polychor completions bash > ~/.local/share/bash-completion/completions/polychor"
    )]
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Files {
    /// Programs; `-` is standard input
    #[arg(required = true, value_name = "FILE")]
    pub paths: Vec<PathBuf>,
}

#[derive(Args)]
#[group(skip)]
pub struct Trees {
    /// Write JSON with the trees of the protocol
    #[arg(long)]
    pub trees: bool,
    /// Give each term node in those its type
    #[arg(long, requires = "trees")]
    pub types: bool,
}

#[derive(Args)]
pub struct Simulate {
    #[command(flatten)]
    pub files: Files,
    /// Pick the schedule at random from this seed; otherwise the processes take turns
    #[arg(long)]
    pub seed: Option<u64>,
    /// Try every schedule
    #[arg(long, conflicts_with = "seed")]
    pub explore: bool,
    /// The files hold networks, not choreographies
    #[arg(long)]
    pub network: bool,
    /// Draw the messages as SVG into this file; `-` is standard output
    #[arg(long, value_name = "FILE")]
    pub svg: Option<PathBuf>,
    /// Draw the messages as a Mermaid sequence diagram into this file; `-` is standard output
    #[arg(long, value_name = "FILE")]
    pub mermaid: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Fault {
    Any,
    Kind,
    Type,
    Project,
}
