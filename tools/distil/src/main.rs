//! Maintains the generated cases of the corpus.
//!
//! ```sh
//! cargo run --release -p distil -- add SEED DRAWS evaluate=100 merge=50   # adds up to so many distilled cases
//! cargo run --release -p distil -- describe                               # writes every `rules` and `about` anew
//! ```

mod boundary;
mod contrast;
mod description;
mod selection;
mod traits;

use std::collections::BTreeMap;
use std::error::Error;
use std::path::{Path, PathBuf};

use polychor_files::{self as files, FileLimits};
use polychor_runner::Campaign;
use polychor_spec_tests::{Case, CaseFile, Corpus, Operation};

use crate::description::Rarities;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const USAGE: &str = "usage: distil add SEED DRAWS OPERATION=CASES...\n       distil describe";
const DISTILLED: &str = "distilled/";
const PLANTED: &str = "planted/";
/// Larger programs seldom make a case that is short enough.
const SIZES: std::ops::RangeInclusive<usize> = 3..=40;

type Fallible<T = ()> = Result<T, Box<dyn Error>>;

fn main() -> Fallible {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../spec-tests");
    let corpus = Corpus::load(&root, FileLimits::default())?;
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["add", seed, draws, quotas @ ..] => {
            let mut campaign = Campaign::default();
            campaign.seed = seed.parse()?;
            campaign.count = draws.parse()?;
            campaign.sizes = SIZES;
            let quotas = quotas.iter().map(|text| quota(text)).collect::<Fallible<Vec<_>>>()?;
            add(&root, &corpus, selection::distil(&campaign, &corpus, &quotas))
        }
        ["describe"] => describe(&corpus),
        _ => Err(USAGE.into()),
    }
}

fn quota(text: &str) -> Fallible<(Operation, usize)> {
    let (operation, count) = text.split_once('=').ok_or(USAGE)?;
    Ok((operation.parse()?, count.parse()?))
}

fn add(root: &Path, corpus: &Corpus, new: Vec<Case>) -> Fallible {
    let rarities = Rarities::among(corpus.cases().iter().chain(&new));
    let mut by_file = generated_files(corpus);
    println!("added {} cases", new.len());
    for mut case in new {
        case.rules = description::rules(&case)?;
        case.about = rarities.about(&case)?;
        by_file.entry(root.join(format!("{DISTILLED}{}.yaml", case.operation))).or_default().push(case);
    }
    save(by_file)
}

/// A planted bug's case keeps its `about`, which says what the bug is.
fn describe(corpus: &Corpus) -> Fallible {
    let rarities = Rarities::among(corpus.cases());
    let mut by_file = generated_files(corpus);
    for case in by_file.values_mut().flatten() {
        case.rules = description::rules(case)?;
        if case.id.starts_with(DISTILLED) {
            case.about = rarities.about(case)?;
        }
    }
    save(by_file)
}

fn generated_files(corpus: &Corpus) -> BTreeMap<PathBuf, Vec<Case>> {
    let mut by_file = BTreeMap::<PathBuf, Vec<Case>>::new();
    for case in corpus.cases().iter().filter(|case| case.id.starts_with(DISTILLED) || case.id.starts_with(PLANTED)) {
        if let Some(file) = corpus.file_of(&case.id) {
            by_file.entry(file.to_owned()).or_default().push(case.clone());
        }
    }
    by_file
}

fn save(by_file: BTreeMap<PathBuf, Vec<Case>>) -> Fallible {
    for (path, cases) in by_file {
        files::write(&path, &with_lists_on_one_line(&CaseFile::new(cases).to_yaml()))?;
    }
    Ok(())
}

/// Writes `rules` and `readings` as the written cases have them.
fn with_lists_on_one_line(yaml: &str) -> String {
    let mut lines = yaml.split_inclusive('\n').peekable();
    let mut text = String::new();
    while let Some(line) = lines.next() {
        if matches!(line, "  rules:\n" | "  readings:\n") {
            let items = std::iter::from_fn(|| lines.next_if(|item| item.starts_with("  - ")));
            let names: Vec<&str> = items.map(|item| item.trim_matches([' ', '-', '\n'])).collect();
            text += &format!("{} [{}]\n", line.trim_end(), names.join(", "));
        } else {
            text += line;
        }
    }
    text
}
