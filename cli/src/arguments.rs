//! The command line.

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum};
use polychor::{Limits, Oracle, Reading, Repair, Rule};
use polychor_generators::{Feature, Features};
use polychor_runner::{Campaign, ProcessOptions};
use polychor_spec_tests::{Corpus, FileLimits, Operation};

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

Exit status: 0 if all is ok, 1 for any other verdict, 2 for wrong usage or an unreadable file."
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
        after_help = "Examples:\n  polychor conform\n  polychor conform --rule Tcom --html report.html -- python3 my_adapter.py"
    )]
    Conform(Conform),
    /// Put generated programs to an implementation, and shrink what it gets wrong
    #[command(after_help = "Example:\n  polychor diff --count 500 -- python3 my_adapter.py")]
    Diff {
        #[command(flatten)]
        search: Search,
        #[command(flatten)]
        child: Child,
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
        #[arg(long, value_name = "DIR", conflicts_with_all = ["out", "corpus", "trees"])]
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

#[derive(Args)]
pub struct CorpusChoice {
    /// A folder or a file of cases, in place of the built-in corpus
    #[arg(long, value_name = "DIR")]
    pub corpus: Option<PathBuf>,
}

#[derive(Args)]
pub struct Conform {
    #[command(flatten)]
    pub corpus: CorpusChoice,
    /// Put the input of each case of --corpus to every operation that it can serve, as the built-in corpus does
    #[arg(long, requires = "corpus")]
    pub every_operation: bool,
    /// Only the case with this id, or else those with it in their id
    #[arg(long)]
    pub id: Vec<String>,
    /// Only the cases about these rules
    #[arg(long, value_delimiter = ',')]
    pub rule: Vec<Rule>,
    /// Only the cases of these operations
    #[arg(long, value_delimiter = ',')]
    pub operation: Vec<Operation>,
    /// Only the cases that use one of these features
    #[arg(long, value_delimiter = ',')]
    pub feature: Vec<Feature>,
    /// How many copies of the implementation [default: one for each core]
    #[arg(long, short, value_name = "J", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub jobs: Option<u16>,
    /// The cases listed in this file have to fail
    #[arg(long, value_name = "FILE")]
    pub known_failures: Option<PathBuf>,
    /// Bring this list up to date with the cases that fail
    #[arg(long, value_name = "FILE")]
    pub write_known_failures: Option<PathBuf>,
    /// Write a JUnit XML report
    #[arg(long, value_name = "FILE")]
    pub junit: Option<PathBuf>,
    /// Write a Markdown summary
    #[arg(long, value_name = "FILE")]
    pub markdown: Option<PathBuf>,
    /// Write a self-contained HTML page
    #[arg(long, value_name = "FILE")]
    pub html: Option<PathBuf>,
    #[command(flatten)]
    pub child: Child,
}

#[derive(Args)]
pub struct Child {
    /// How long to wait for each reply: seconds, or a number with s, m or h
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = duration)]
    pub timeout: Duration,
    /// The longest reply, in bytes
    #[arg(long, value_name = "N", default_value_t = ProcessOptions::default().max_reply_bytes)]
    max_reply_size: usize,
    /// Fail if the implementation declines something that it announced
    #[arg(long)]
    pub deny_unsupported: bool,
    /// Show every line sent and received, on standard error
    #[arg(long)]
    wire: bool,
    /// The implementation: a program and its arguments
    #[arg(last = true)]
    pub command: Vec<String>,
}

#[derive(Args)]
#[command(next_help_heading = "Common options")]
pub struct Common {
    /// preprint, journal or repaired [default: repaired, or an implementation's own]
    #[arg(long, global = true)]
    reading: Option<Reading>,
    /// Switch these repairs off; `polychor explain` lists them
    #[arg(long, global = true, value_name = "REPAIR", value_delimiter = ',')]
    without: Vec<Repair>,
    /// Print one JSON object on a line for each result
    #[arg(long, global = true)]
    pub json: bool,
    /// Break lines to fit this many columns
    #[arg(long, global = true, default_value_t = 100, value_name = "N")]
    pub width: u16,
    #[command(flatten)]
    limits: LimitFlags,
}

#[derive(Args)]
#[command(next_help_heading = "Limits")]
struct LimitFlags {
    /// Bytes in a file
    #[arg(long, global = true, hide_short_help = true, value_name = "N", default_value_t = FileLimits::default().bytes)]
    max_file_size: usize,
    /// Bytes that YAML aliases add to a file
    #[arg(long, global = true, hide_short_help = true, value_name = "N", default_value_t = FileLimits::default().alias_bytes)]
    max_alias_size: usize,
    /// Depth of nested syntax
    #[arg(long, global = true, hide_short_help = true, value_name = "N", default_value_t = Limits::default().nesting)]
    max_nesting: usize,
    /// Steps in a run [default: 1000000; 2000 for theorems and --trace]
    #[arg(long, global = true, hide_short_help = true, value_name = "N", visible_alias = "fuel")]
    max_steps: Option<usize>,
    /// Network states in a search [default: 200000; 50000 for theorems]
    #[arg(long, global = true, hide_short_help = true, value_name = "N")]
    max_states: Option<usize>,
    /// Nodes in a type, and steps in normalising one
    #[arg(long, global = true, hide_short_help = true, value_name = "N", default_value_t = Limits::default().type_size)]
    max_type_size: usize,
    /// Nodes that a run stores
    #[arg(long, global = true, hide_short_help = true, value_name = "N", default_value_t = Limits::default().term_size)]
    max_term_size: usize,
    /// Nodes in the projection at one process
    #[arg(long, global = true, hide_short_help = true, value_name = "N", default_value_t = Limits::default().projection_size)]
    max_projection_size: usize,
    /// Bytes in a printed derivation or trace
    #[arg(long, global = true, hide_short_help = true, value_name = "N", default_value_t = 32 << 20)]
    max_output_size: usize,
}

impl Common {
    /// The reading that the user chose, if they chose one.
    pub fn chosen_reading(&self) -> Result<Option<Reading>, String> {
        match (self.reading, &self.without[..]) {
            (reading, []) => Ok(reading),
            (Some(printed), _) if printed.base() != Reading::REPAIRED => {
                Err(format!("--without switches off a repair, and the reading {printed} has none"))
            }
            (reading, omitted) => {
                Ok(Some(omitted.iter().fold(reading.unwrap_or_default(), |reading, &repair| reading.without(repair))))
            }
        }
    }

    pub fn oracle(&self) -> Result<Oracle, String> {
        let (mut oracle, flags) = (Oracle::new(self.chosen_reading()?.unwrap_or_default()), &self.limits);
        let limits = &mut oracle.limits;
        (limits.steps, limits.states) =
            (flags.max_steps.unwrap_or(limits.steps), flags.max_states.unwrap_or(limits.states));
        (limits.nesting, limits.type_size) = (flags.max_nesting, flags.max_type_size);
        (limits.term_size, limits.projection_size) = (flags.max_term_size, flags.max_projection_size);
        Ok(oracle)
    }

    /// The limits on steps and states where each step is typed, projected or printed.
    pub fn budget(&self) -> polychor::theorems::Budget {
        let default = polychor::theorems::Budget::default();
        polychor::theorems::Budget::new(
            self.limits.max_steps.unwrap_or(default.steps),
            self.limits.max_states.unwrap_or(default.states),
        )
    }

    pub fn file_limits(&self) -> FileLimits {
        let mut limits = FileLimits::default();
        (limits.bytes, limits.alias_bytes) = (self.limits.max_file_size, self.limits.max_alias_size);
        limits
    }

    pub fn max_output_size(&self) -> usize {
        self.limits.max_output_size
    }
}

impl Generation {
    pub fn campaign(&self, default_count: u64) -> Campaign {
        let mut campaign = Campaign::default();
        let wanted = if self.feature.is_empty() { Features::all() } else { self.feature.iter().copied().collect() };
        campaign.features = wanted.minus(self.no_feature.iter().copied().collect());
        campaign.count = self.count.unwrap_or(if self.time.is_some() { u64::MAX } else { default_count });
        (campaign.seed, campaign.shard, campaign.heavy_tail) = (self.seed, self.shard, self.size.is_none());
        campaign.sizes = self.size.clone().unwrap_or(campaign.sizes);
        (campaign.jobs, campaign.time) = (self.jobs.map_or(0, usize::from), self.time);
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

impl CorpusChoice {
    pub fn load(&self, common: &Common) -> Result<Corpus, String> {
        self.corpus.as_ref().map_or_else(
            || Ok(Corpus::embedded()),
            |path| Corpus::load(path, common.file_limits()).map_err(|error| error.to_string()),
        )
    }
}

impl Child {
    pub fn options(&self) -> ProcessOptions {
        let mut options = ProcessOptions::default();
        (options.timeout, options.max_reply_bytes, options.shows_traffic) =
            (self.timeout, self.max_reply_size, self.wire);
        options
    }

    /// The flags and the command, as a shell would need them to start the same child again.
    pub fn shell_words(&self) -> String {
        let timeout = (self.timeout != ProcessOptions::default().timeout)
            .then(|| format!(" --timeout {}", self.timeout.as_secs_f64()));
        if self.command.is_empty() {
            String::new()
        } else {
            format!("{} -- {}", timeout.unwrap_or_default(), shell_words::join(&self.command))
        }
    }
}

fn sizes(text: &str) -> Result<RangeInclusive<usize>, String> {
    const LARGEST: usize = 10_000;
    let (least, most) = text.split_once("..").unwrap_or((text, text));
    match (least.parse(), most.parse()) {
        (Ok(least @ 1..), Ok(most @ ..=LARGEST)) if least <= most => Ok(least..=most),
        _ => Err(format!("expected a size from 1 to {LARGEST}, or a range of them such as 5..50")),
    }
}

fn shard(text: &str) -> Result<(u64, u64), String> {
    match text.split_once('/').map(|(shard, shards)| (shard.parse(), shards.parse())) {
        Some((Ok(shard @ 1..), Ok(shards))) if shard <= shards => Ok((shard, shards)),
        _ => Err("expected K/N with K from 1 to N, such as 2/8".to_owned()),
    }
}

fn duration(text: &str) -> Result<Duration, String> {
    let units = [("ms", 0.001), ("s", 1.0), ("m", 60.0), ("h", 3600.0), ("", 1.0)];
    let seconds =
        units.iter().find_map(|(unit, seconds)| Some(text.strip_suffix(unit)?.parse::<f64>().ok()? * seconds));
    let year = 365.0 * 86_400.0;
    seconds
        .filter(|&seconds| seconds > 0.0 && seconds <= year)
        .map(Duration::from_secs_f64)
        .ok_or_else(|| "expected a positive time such as 30, 2.5s, 10m or 1h".to_owned())
}
