//! Lists the corpus files, so that the library can embed them.

use std::path::Path;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let root = std::env::var("CARGO_MANIFEST_DIR")?;
    let mut table = String::new();
    for entry in walkdir::WalkDir::new(&root).min_depth(1).max_depth(2).sort_by_file_name() {
        let (entry, root) = (entry?, Path::new(&root));
        if entry.depth() == 2 && entry.path().extension().is_some_and(|extension| extension == "yaml") {
            let name = entry.path().strip_prefix(root)?.to_string_lossy().replace('\\', "/");
            table += &format!("({name:?}, include_str!({:?})),\n", entry.path());
        }
    }
    println!("cargo::rerun-if-changed=.");
    Ok(std::fs::write(Path::new(&std::env::var("OUT_DIR")?).join("embedded.rs"), format!("&[{table}]"))?)
}
