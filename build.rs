//! Lists the files of `lib/`, so that each is built into the binary.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn scheme_files(folder: &Path, found: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            scheme_files(&path, found)?;
        } else if path.extension().is_some_and(|extension| extension == "scm") {
            found.push(path);
        }
    }
    Ok(())
}

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=lib");
    let folder = |variable| PathBuf::from(env::var_os(variable).expect("Cargo sets it"));
    let (library, mut paths) = (folder("CARGO_MANIFEST_DIR").join("lib"), Vec::new());
    scheme_files(&library, &mut paths)?;
    let name_of = |path: &Path| {
        path.strip_prefix(&library).expect("it was found there").to_string_lossy().replace('\\', "/")
    };
    paths.sort_by_key(|path| name_of(path));
    let rows: String =
        paths.iter().map(|path| format!("({:?}, include_str!({path:?})),", name_of(path))).collect();
    fs::write(folder("OUT_DIR").join("library_files.rs"), format!("&[{rows}]"))
}
