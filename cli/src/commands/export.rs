//! `export`.

use std::path::Path;

use polychor_runner::protocol;
use polychor_spec_tests::CaseFile;
use serde_json::json;

use crate::arguments::{Common, CorpusChoice, Trees};
use crate::destinations::keep_apart;
use crate::output::{Exit, save, warn};

pub fn export(
    common: &Common,
    choice: &CorpusChoice,
    out: Option<&Path>,
    schemas: Option<&Path>,
    trees: &Trees,
) -> Result<Exit, String> {
    if let Some(folder) = schemas {
        return protocol::schemas()
            .iter()
            .try_for_each(|(name, schema)| save(&folder.join(name), schema))
            .map(|()| Exit::Ok);
    }
    let out = out.unwrap_or(Path::new("-"));
    keep_apart(&choice.files(), &[("--out", out.to_owned())])?;
    let corpus = choice.load_as_cases(common)?;
    let text = if trees.trees {
        let exported = polychor_runner::try_corpus_trees(&corpus, common.oracle()?, trees.types)
            .map_err(|error| error.to_string())?;
        if let Some(skipped @ [_, ..]) = exported["skipped"].as_array().map(Vec::as_slice) {
            warn(format!("note: {} cases are past a limit, and `skipped` lists them", skipped.len()));
        }
        format!("{exported}\n")
    } else {
        let file = json!(CaseFile::new(corpus.cases().to_vec()));
        if common.json { format!("{file}\n") } else { format!("{file:#}\n") }
    };
    save(out, &text).map(|()| Exit::Ok)
}
