//! The flags that every command has.

use clap::Args;
use polychor::{Limits, Oracle, Reading, Repair};
use polychor_files::FileLimits;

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
    /// Bytes in a file [default: 16777216]
    #[arg(long, global = true, hide_short_help = true, value_name = "N")]
    max_file_size: Option<usize>,
    /// Bytes that YAML aliases add to a file [default: 1048576]
    #[arg(long, global = true, hide_short_help = true, value_name = "N")]
    max_alias_size: Option<usize>,
    /// Depth of nested syntax [default: 200000]
    #[arg(long, global = true, hide_short_help = true, value_name = "N")]
    max_nesting: Option<usize>,
    /// Steps in a run [default: 1000000; 100000 for diff; 2000 for theorems and --trace]
    #[arg(long, global = true, hide_short_help = true, value_name = "N", visible_alias = "fuel")]
    max_steps: Option<usize>,
    /// Network states in a search [default: 200000; 50000 for theorems; 5000 for diff]
    #[arg(long, global = true, hide_short_help = true, value_name = "N")]
    max_states: Option<usize>,
    /// Nodes in a type, and steps in normalising one [default: 500000; 4000 for diff]
    #[arg(long, global = true, hide_short_help = true, value_name = "N")]
    max_type_size: Option<usize>,
    /// Nodes that a run stores [default: 2000000]
    #[arg(long, global = true, hide_short_help = true, value_name = "N")]
    max_term_size: Option<usize>,
    /// Nodes in the projection at one process [default: 1000000; 4000 for diff]
    #[arg(long, global = true, hide_short_help = true, value_name = "N")]
    max_projection_size: Option<usize>,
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
        let mut oracle = Oracle::new(self.chosen_reading()?.unwrap_or_default());
        oracle.limits = self.limits(Limits::default());
        Ok(oracle)
    }

    /// A command's own defaults, with the flags that were given in their place.
    pub fn limits(&self, mut limits: Limits) -> Limits {
        let flags = &self.limits;
        limits.steps = flags.max_steps.unwrap_or(limits.steps);
        limits.states = flags.max_states.unwrap_or(limits.states);
        limits.nesting = flags.max_nesting.unwrap_or(limits.nesting);
        limits.type_size = flags.max_type_size.unwrap_or(limits.type_size);
        limits.term_size = flags.max_term_size.unwrap_or(limits.term_size);
        limits.projection_size = flags.max_projection_size.unwrap_or(limits.projection_size);
        limits
    }

    /// Those that were given, for a command that repeats a part of this run.
    pub fn limit_flags(&self) -> String {
        let flags = &self.limits;
        let given = [
            ("file-size", flags.max_file_size),
            ("alias-size", flags.max_alias_size),
            ("nesting", flags.max_nesting),
            ("steps", flags.max_steps),
            ("states", flags.max_states),
            ("type-size", flags.max_type_size),
            ("term-size", flags.max_term_size),
            ("projection-size", flags.max_projection_size),
        ];
        given.into_iter().filter_map(|(name, limit)| Some(format!(" --max-{name} {}", limit?))).collect()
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
        self.file_limits_over(FileLimits::default())
    }

    pub fn file_limits_over(&self, mut limits: FileLimits) -> FileLimits {
        limits.bytes = self.limits.max_file_size.unwrap_or(limits.bytes);
        limits.alias_bytes = self.limits.max_alias_size.unwrap_or(limits.alias_bytes);
        limits
    }

    pub fn max_output_size(&self) -> usize {
        self.limits.max_output_size
    }
}
