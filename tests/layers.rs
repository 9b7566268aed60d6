//! The modules of each crate are those that `docs/architecture.md` lists, and each imports only earlier ones.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const PAGE: &str = include_str!("../docs/architecture.md");

/// The names in the first column of the table for this folder.
fn documented(folder: &str) -> Vec<&'static str> {
    let heading = format!("| Module of `{folder}/`");
    let rows = PAGE.lines().skip_while(|line| !line.starts_with(&heading)).skip(2);
    let first_cells = rows.map_while(|row| row.strip_prefix('|')?.split('|').next());
    first_cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect()
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

/// What follows each `crate::` in a file or a folder, outside comments and unit tests.
fn imports(path: &Path) -> BTreeSet<String> {
    if path.is_dir() {
        return entries(path).iter().flat_map(|entry| imports(entry)).collect();
    }
    let source = std::fs::read_to_string(path).unwrap();
    let code = source.lines().take_while(|line| *line != "#[cfg(test)]").filter(|line| !line.trim().starts_with("//"));
    let paths = code.flat_map(|line| line.split("crate::").skip(1));
    paths.map(|path| path.chars().take_while(|&c| c.is_alphanumeric() || c == '_').collect()).collect()
}

#[test]
fn each_module_is_listed_and_imports_only_those_above_it() {
    let mut faults = vec![];
    for folder in ["src", "generators/src", "runner/src"] {
        let order = documented(folder);
        let mut modules = entries(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder));
        modules.retain(|path| !path.ends_with("lib.rs"));
        assert_eq!(modules.len(), order.len(), "{folder}");
        for path in modules {
            let name = path.file_stem().unwrap().to_str().unwrap();
            let place =
                order.iter().position(|listed| *listed == name).unwrap_or_else(|| panic!("{path:?} is not listed"));
            let upward = imports(&path).into_iter().filter(|imported| !order[..=place].contains(&imported.as_str()));
            faults.extend(upward.map(|imported| format!("{folder}/{name} imports crate::{imported}")));
        }
    }
    assert_eq!(faults, [""; 0]);
}
