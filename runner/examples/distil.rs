//! Adds cases to `spec-tests/distilled` for what generation reaches and the corpus does not.
//!
//! `cargo run --release --example distil -- SEED DRAWS evaluate=100 merge=50`

use std::error::Error;
use std::path::Path;

use polychor_runner::Campaign;
use polychor_spec_tests::{CaseFile, Corpus, FileLimits, Operation, files};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

const USAGE: &str = "usage: distil SEED DRAWS OPERATION=CASES...";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [seed, draws, quotas @ ..] = &arguments[..] else { return Err(USAGE.into()) };
    let quota = |text: &String| -> Result<(Operation, usize), Box<dyn Error>> {
        let (operation, count) = text.split_once('=').ok_or(USAGE)?;
        Ok((operation.parse()?, count.parse()?))
    };
    let quotas = quotas.iter().map(quota).collect::<Result<Vec<_>, _>>()?;
    let mut campaign = Campaign::default();
    (campaign.seed, campaign.count, campaign.sizes) = (seed.parse()?, draws.parse()?, 3..=40);

    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../spec-tests");
    let cases = campaign.distil(&Corpus::load(&root, FileLimits::default())?, &quotas);
    for (operation, _) in quotas {
        let path = root.join(format!("distilled/{operation}.yaml"));
        let earlier = if path.exists() { Corpus::load(&path, FileLimits::default())? } else { Corpus::default() };
        let own = earlier.cases().iter().chain(&cases).filter(|case| case.operation == operation);
        files::write(&path, &CaseFile::new(own.cloned().collect()).to_yaml())?;
    }
    println!("added {} cases", cases.len());
    Ok(())
}
