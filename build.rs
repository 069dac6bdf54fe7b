//! Lists the files of `lib/`, so that each is built into the binary, and indexes their first lines.

use std::collections::BTreeSet;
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
    fs::write(folder("OUT_DIR").join("library_files.rs"), format!("&[{rows}]"))?;
    let texts = paths.iter().map(fs::read_to_string).collect::<io::Result<Vec<_>>>()?;
    fs::write(folder("OUT_DIR").join("library_index.rs"), index(&texts))
}

/// The words that stand before the first definition of any file, run together in order, and for each
/// its range and a file that has it. It has no pointers, which would have to be patched at start-up.
fn index(texts: &[String]) -> String {
    let mut mentions = BTreeSet::new();
    for (file, text) in texts.iter().enumerate() {
        let header =
            text.lines().take_while(|line| !line.starts_with("(define")).filter(|it| !it.starts_with(';'));
        mentions
            .extend(header.flat_map(|line| line.split([' ', '(', ')', '[', ']'])).map(|word| (word, file)));
    }
    let (mut words, mut rows) = (String::new(), String::new());
    for (word, file) in mentions {
        if !words.ends_with(word) {
            words.push_str(word);
        }
        rows += &format!("({},{},{file}),", words.len() - word.len(), word.len());
    }
    format!("({words:?}, &[{rows}])")
}
